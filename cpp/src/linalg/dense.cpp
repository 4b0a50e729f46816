#include "linalg/dense.hpp"

#include <algorithm>
#include <cmath>

#include "kernels/kernels.hpp"
#include "runtime/contract.hpp"
#include "runtime/large_vector.hpp"

namespace corefit::detail {

/// Rows read together, so that the strided writes of a transpose share cache lines.
constexpr Index kMirrorBand = 16;

double dot(Values a, Values b) {
  COREFIT_ASSERT(a.size() <= b.size());
  return kernels().dot(a.data(), b.data(), std::ssize(a));
}

double sum(Values a) { return kernels().sum(a.data(), std::ssize(a)); }

double max_abs(Values a) { return kernels().max_abs(a.data(), std::ssize(a)); }

bool all_finite(Values a) {
  return std::isfinite(sum(a)) ||
         std::ranges::all_of(a, [](double value) { return std::isfinite(value); });
}

void add(std::span<double> to, Values from, double multiplier) {
  COREFIT_ASSERT(from.size() <= to.size());
  for (std::size_t k = 0; k < from.size(); ++k) to[k] += multiplier * from[k];
}

void scale(std::span<double> values, double multiplier) {
  for (double& value : values) value *= multiplier;
}

Vector difference(Values to, Values from) {
  Vector result(to.begin(), to.end());
  add(result, from, -1.0);
  return result;
}

Vector values_at(Values values, std::span<const Index> places) {
  Vector result(places.size());
  for (std::size_t k = 0; k < places.size(); ++k) result[k] = values[places[k]];
  return result;
}

double median(std::span<double> values) {
  COREFIT_ASSERT(!values.empty());
  const auto middle = values.begin() + (std::ssize(values) / 2);
  std::nth_element(values.begin(), middle, values.end());
  if (values.size() % 2 == 1) return *middle;
  return (0.5 * *middle) + (0.5 * *std::max_element(values.begin(), middle));
}

void sort_distinct(std::vector<Index>& values) {
  std::ranges::sort(values);
  // NOLINTNEXTLINE(modernize-use-ranges): clang 14 cannot compile the subrange of GCC's library.
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

void require_narrow(Index columns, const char* what) {
  if (columns <= kMaxColumns) return;
  reject(what, " needs a ", columns, " x ", columns, " matrix, and the limit is ", kMaxColumns,
         " columns. Use fit with alpha > 0 and the default cov, which is matrix-free, or drop "
         "columns. A category of many levels can be absorbed");
}

void add_transposed(const DenseRows& a, const double* v, double* out) {
  kernels().multiply_transposed(tile_of(a), v, out);
}

void add_rows(const DenseRows& a, std::span<const Index> rows, Values multipliers, double* out) {
  const std::vector<std::int32_t> narrow(rows.begin(), rows.end());
  kernels().add_rows(tile_of(a), narrow.data(), multipliers.data(), std::ssize(rows), out);
}

Matrix large_matrix(Index rows, Index cols) {
  Matrix result;
  result.rows = rows;
  result.cols = cols;
  result.values.reserve(rows * cols);
  advise_huge_pages(result.values.data(), rows * cols * sizeof(double));
  result.values.resize(rows * cols);
  return result;
}

Matrix identity(Index size) {
  Matrix result(size, size);
  for (Index j = 0; j < size; ++j) result(j, j) = 1.0;
  return result;
}

Matrix transposed(const Matrix& a) {
  Matrix result(a.cols, a.rows);
  for (Index first = 0; first < a.rows; first += kMirrorBand) {
    for (Index j = 0; j < a.cols; ++j) {
      for (Index i = first; i < std::min(first + kMirrorBand, a.rows); ++i) result(j, i) = a(i, j);
    }
  }
  return result;
}

Matrix submatrix(const Matrix& a, Index first, Index size) {
  COREFIT_ASSERT(first + size <= std::min(a.rows, a.cols));
  Matrix result(size, size);
  for (Index i = 0; i < size; ++i) std::copy_n(a.row(first + i) + first, size, result.row(i));
  return result;
}

Matrix repeat_on_diagonal(const Matrix& a, Index count) {
  Matrix result(count * a.rows, count * a.cols);
  for (Index i = 0; i < result.rows; ++i)
    std::copy_n(a.row(i % a.rows), a.cols, result.row(i) + (i / a.rows * a.cols));
  return result;
}

Vector diagonal(const Matrix& a) {
  Vector result(a.rows);
  for (Index j = 0; j < a.rows; ++j) result[j] = a(j, j);
  return result;
}

void add_to_diagonal(Matrix& a, Values values) {
  COREFIT_ASSERT(std::ssize(values) <= std::min(a.rows, a.cols));
  for (Index j = 0; j < std::ssize(values); ++j) a(j, j) += values[j];
}

void mirror_upper(Matrix& a) {
  COREFIT_ASSERT(a.rows == a.cols);
  for (Index first = 0; first < a.rows; first += kMirrorBand) {
    for (Index j = first + 1; j < a.cols; ++j) {
      for (Index i = first; i < std::min(first + kMirrorBand, j); ++i) a(j, i) = a(i, j);
    }
  }
}

Vector multiply(const Matrix& a, Values v) {
  Vector result(a.rows);
  COREFIT_ASSERT(a.rows == 0 || std::ssize(v) >= a.cols);
  kernels().multiply(tile_of(DenseRows::of(a)), v.data(), result.data());
  return result;
}

Vector multiply_transposed(const Matrix& a, Values v) {
  Vector result(a.cols);
  COREFIT_ASSERT(std::ssize(v) >= a.rows);
  add_transposed(DenseRows::of(a), v.data(), result.data());
  return result;
}

PackedMap::PackedMap(const Matrix& b, Values bias, bool upper)
    : plain_(b),
      packed_(b.rows * (b.cols + kMaxPadding)),
      bias_(b.cols + kMaxPadding),
      outputs_(b.cols),
      upper_(upper) {
  kernels().pack(b.values.data(), b.rows, b.cols, packed_.data());
  std::ranges::copy(bias, bias_.begin());
}

void PackedMap::apply(const Tile& x, double* out) const {
  COREFIT_ASSERT(x.by_rows && x.cols == plain_.rows);
  kernels().product(x, packed_.data(), bias_.data(), outputs_, upper_, false, out);
}

void PackedMap::squared_norms(const Tile& x, double* out) const {
  COREFIT_ASSERT(x.by_rows && x.cols == plain_.rows);
  kernels().product(x, packed_.data(), bias_.data(), outputs_, upper_, true, out);
}

}  // namespace corefit::detail
