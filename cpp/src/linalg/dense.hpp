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
double dot(Values a, Values b);
double sum(Values a);
double max_abs(Values a);
bool all_finite(Values a);
/// to += factor * from
void add(std::span<double> to, Values from, double multiplier = 1.0);
void scale(std::span<double> values, double multiplier);
/// Reorders `values`.
double median(std::span<double> values);

Tile tile_of(const Matrix& a);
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
  /// Writes a row-major (x.rows, outputs) matrix. The tile must be by rows.
  void apply(const Tile& x, double* out) const;
  /// Writes the squared norm of each mapped row.
  void squared_norms(const Tile& x, double* out) const;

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
