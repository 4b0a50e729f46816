#include "dataset/running_triangle.hpp"

#include <algorithm>

#include "kernels/kernels.hpp"

namespace corefit::detail {

Index RunningTriangle::capacity(Index width) {
  // Each reduction repeats the triangle's own rows, so a long buffer is quicker. The odd spare rows
  // keep the columns from sharing cache lines. A wide one makes do with twice the triangle.
  constexpr Index kTriangles = 5;
  constexpr Index kSpareRows = 259;
  constexpr Index kMaxValues = Index{1} << 24;
  return (width * std::clamp<Index>(kMaxValues / ((width * width) + 1), 2, kTriangles)) +
         kSpareRows;
}

RunningTriangle::RunningTriangle(Index width) : columns_(width, capacity(width)) {}

std::pair<double*, Index> RunningTriangle::free_rows() {
  if (filled_ == columns_.cols) reduce();
  return {columns_.row(0) + filled_, columns_.cols - filled_};
}

void RunningTriangle::reduce() {
  kernels().householder(columns_.row(0), filled_, columns_.rows, columns_.cols);
  filled_ = std::min(filled_, columns_.rows);
  for (Index j = 0; j < filled_; ++j) {
    std::fill(columns_.row(j) + j + 1, columns_.row(j) + filled_, 0.0);
  }
}

void RunningTriangle::add(const Batch& batch, const double* multipliers, const double* last) {
  const Tiles x = batch.x;
  COREFIT_ASSERT(columns_.rows == x.cols() + 2);
  for (Index first = 0; first < batch.rows;) {
    auto [to, count] = free_rows();
    count = std::min(count, batch.rows - first);
    for (Index i = 0; i < count; ++i) to[i] = multipliers[first + i] * batch.intercept;
    for (Index j = 0; j < x.cols(); ++j) {
      to += columns_.cols;
      for (Index i = 0; i < count; ++i) to[i] = multipliers[first + i] * x.at(first + i, j);
    }
    std::copy_n(last + first, count, to + columns_.cols);
    first += count;
    filled_ += count;
  }
}

void RunningTriangle::add(const Matrix& rows) {
  for (Index i = 0; i < rows.rows; ++i, ++filled_) {
    double* to = free_rows().first;
    for (Index j = 0; j < rows.cols; ++j) to[j * columns_.cols] = rows(i, j);
  }
}

Matrix RunningTriangle::triangle() {
  if (filled_ > 0) reduce();
  Matrix r(columns_.rows, columns_.rows);
  for (Index i = 0; i < filled_; ++i) {
    for (Index j = i; j < r.cols; ++j) r(i, j) = columns_(j, i);
  }
  return r;
}

}  // namespace corefit::detail
