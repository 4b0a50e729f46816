// Small dense algebra on parameter-sized vectors and matrices.
#pragma once

#include <limits>
#include <span>
#include <vector>

#include "corefit/types.hpp"
#include "kernels/tile.hpp"

namespace corefit::detail {

using Vector = std::vector<double>;
using Values = std::span<const double>;

inline constexpr double kEpsilon = std::numeric_limits<double>::epsilon();
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();

inline double square(double value) { return value * value; }
/// Over the length of `a`.
double dot(Values a, Values b);
double sum(Values a);
double max_abs(Values a);
bool all_finite(Values a);
/// to += multiplier * from, over the length of `from`.
void add(std::span<double> to, Values from, double multiplier = 1.0);
void scale(std::span<double> values, double multiplier);
/// to - from
Vector difference(Values to, Values from);
/// The values at those places.
Vector values_at(Values values, std::span<const Index> places);
/// Reorders `values`.
double median(std::span<double> values);

/// Moves `later` to the end of `to`, and leaves it empty.
template <class T>
void append(std::vector<T>& to, std::vector<T>& later) {
  if (to.empty()) {
    to = std::move(later);
  } else {
    if (4 * later.size() > to.size()) to.reserve(to.size() + later.size());
    to.insert(to.end(), later.begin(), later.end());
  }
  later = std::vector<T>();
}

/// Sorts them, and removes the repeats.
void sort_distinct(std::vector<Index>& values);

/// Refuses at once if `what` would need a square matrix of more than kMaxColumns.
void require_narrow(Index columns, const char* what);

/// A view of row-major values, whose rows are `stride` apart and may overlap.
struct DenseRows {
  const double* values;
  Index rows;
  Index cols;
  Index stride = cols;

  static DenseRows of(const Matrix& a) { return {a.values.data(), a.rows, a.cols}; }
  const double* row(Index i) const { return values + (i * stride); }
  DenseRows slice(Index begin, Index end) const { return {row(begin), end - begin, cols, stride}; }
};

inline Tile tile_of(const DenseRows& a) {
  return {.kind = TileKind::dense,
          .by_rows = true,
          .rows = a.rows,
          .cols = a.cols,
          .values = a.values,
          .stride = a.stride};
}
/// out += A' v
void add_transposed(const DenseRows& a, const double* v, double* out);

/// out += the sum of multipliers[k] * (row rows[k] of A)
void add_rows(const DenseRows& a, std::span<const Index> rows, Values multipliers, double* out);

/// Zeros, where there may be thousands of rows and the first touch of its memory would show.
Matrix large_matrix(Index rows, Index cols);
inline Matrix large_square(Index size) { return large_matrix(size, size); }
Matrix identity(Index size);
Matrix transposed(const Matrix& a);
/// The square block on the diagonal that starts at `first`.
Matrix submatrix(const Matrix& a, Index first, Index size);
/// The block-diagonal matrix of `count` copies.
Matrix repeat_on_diagonal(const Matrix& a, Index count);
Vector diagonal(const Matrix& a);
void add_to_diagonal(Matrix& a, Values values);
/// Copies the upper triangle onto the lower one.
void mirror_upper(Matrix& a);
Vector multiply(const Matrix& a, Values v);
Vector multiply_transposed(const Matrix& a, Values v);

/// The map x -> x'B + bias', laid out once for many tiles.
class PackedMap {
 public:
  PackedMap() = default;
  /// `upper` promises that B is zero below its diagonal. An empty `bias` is zero.
  PackedMap(const Matrix& b, Values bias, bool upper);

  Index outputs() const { return outputs_; }
  const Matrix& matrix() const { return plain_; }
  /// Writes a row-major (x.rows, outputs) matrix. The tile must be by rows.
  void apply(const Tile& x, double* out) const;
  void apply(const DenseRows& x, double* out) const { apply(tile_of(x), out); }
  /// Writes the squared norm of each mapped row.
  void squared_norms(const Tile& x, double* out) const;
  void squared_norms(const DenseRows& x, double* out) const { squared_norms(tile_of(x), out); }

  /// The packed layout depends on the instruction set, so the plain one travels.
  template <class Archive>
  void transfer(Archive& archive) {
    archive(plain_, bias_, upper_);
    if (archive.reading()) *this = PackedMap(plain_, bias_, upper_);
  }

 private:
  Matrix plain_;
  Vector packed_;
  Vector bias_;
  Index outputs_ = 0;
  bool upper_ = false;
};

}  // namespace corefit::detail
