#include "dataset/batch_algebra.hpp"

#include <algorithm>

#include "kernels/kernels.hpp"
#include "matrix/tile_forms.hpp"

namespace corefit::detail {
namespace {

/// Above this share of stored entries, the dense kernel's speed outweighs its wasted work.
constexpr double kDenseEnough = 0.22;
/// From this many columns on, a Gram matrix is so far beyond the cache that it pays to sort a long
/// sparse tile by column.
constexpr Index kWideGram = 900;
constexpr Index kWideTile = Index{1} << 19;

}  // namespace

double* linear_predictor(const Batch& batch, const double* theta, const double* offset) {
  double* eta = batch.scratch.filled(batch.rows, batch.intercept * theta[0]);
  if (offset != nullptr) add({eta, static_cast<std::size_t>(batch.rows)}, batch.span(offset));
  kernels().multiply(batch.x, theta + 1, eta);
  return eta;
}

void add_transposed(const Batch& batch, const double* v, double* out) {
  // Summing each batch apart keeps the rounding error from growing with the number of rows.
  const bool apart = batch.x.by_rows && stored_entries(batch.x) >= 8 * batch.x.cols;
  double* part = apart ? batch.scratch.filled(batch.x.cols) : out + 1;
  kernels().multiply_transposed(batch.x, v, part);
  for (Index j = 0; apart && j < batch.x.cols; ++j) out[j + 1] += part[j];
  out[0] += batch.intercept * sum(batch.span(v));
}

void add_squares(const Batch& batch, const double* w, double* out) {
  out[0] += batch.intercept * sum(batch.span(w));
  kernels().squares_transposed(batch.x, w, out + 1);
}

const double* times_weights(const Batch& batch, const double* values) {
  if (!batch.weighted) return values;
  double* product = batch.scratch.take(batch.rows);
  for (Index i = 0; i < batch.rows; ++i) product[i] = batch.w[i] * values[i];
  return product;
}

const double* targets(const Batch& batch) {
  if (batch.offset == nullptr) return batch.y;
  double* difference = batch.scratch.take(batch.rows);
  for (Index i = 0; i < batch.rows; ++i) difference[i] = batch.y[i] - batch.offset[i];
  return difference;
}

PassPlan gram_plan(const Shape& shape) {
  const bool dense = shape.entries_per_row > kDenseEnough * static_cast<double>(shape.cols);
  const Index sparse_tile = shape.cols >= kWideGram ? kWideTile : PassPlan().tile_entries;
  return {.by_rows = shape.sparse && !dense,
          .tile_entries = dense ? kGramDepth * (shape.cols + 8) : sparse_tile,
          .min_rows = dense ? kGramDepth : PassPlan().min_rows,
          .cost_per_entry = 1 + (shape.entries_per_row * (dense ? 0.03 : 0.5)),
          .large_summary = shape.cols > 128,
          .summary_values = (shape.cols + 1) * (shape.cols + 1)};
}

void add_gram(const Tile& x, const double* w, double* out, Index stride, Scratch& scratch) {
  if (static_cast<double>(stored_entries(x)) >
      kDenseEnough * static_cast<double>(x.rows * x.cols)) {
    kernels().dense_gram(to_dense(x, scratch), w, out, stride,
                         scratch.take(2 * kGramDepth * (x.cols + kMaxPadding)));
  } else if (const Index entries = stored_entries(x); x.cols >= kWideGram && entries > 4 * x.cols) {
    kernels().wide_sparse_gram(to_rows(x, scratch), w, out, stride,
                               scratch.take<std::int32_t>((2 * entries) + x.cols + 2));
  } else {
    kernels().sparse_gram(to_rows(x, scratch), w, out, stride);
  }
}

void add_gram(const Batch& batch, const double* w, double* out, Index stride) {
  add_gram(batch.x, w, out + stride + 1, stride, batch.scratch);
  if (batch.intercept == 0.0) return;
  add_transposed(batch, w != nullptr ? w : batch.scratch.filled(batch.rows, 1.0), out);
}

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

std::pair<double*, Index> RunningTriangle::room() {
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
  const Tile& x = batch.x;
  for (Index first = 0; first < batch.rows;) {
    auto [to, count] = room();
    count = std::min(count, batch.rows - first);
    for (Index i = 0; i < count; ++i) to[i] = multipliers[first + i] * batch.intercept;
    for (Index j = 0; j < x.cols; ++j) {
      to += columns_.cols;
      for (Index i = 0; i < count; ++i) to[i] = multipliers[first + i] * entry_at(x, first + i, j);
    }
    std::copy_n(last + first, count, to + columns_.cols);
    first += count;
    filled_ += count;
  }
}

void RunningTriangle::add(const Matrix& rows) {
  for (Index i = 0; i < rows.rows; ++i, ++filled_) {
    double* to = room().first;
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
