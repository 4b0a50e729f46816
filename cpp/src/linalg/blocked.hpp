// The cubic work on parameter-sized matrices, cut into bands that threads share and between which
// the caller may cancel. The bands depend on the sizes alone, and so do the bits of the result.
#pragma once

#include <functional>

#include "linalg/dense.hpp"

namespace corefit::detail {

/// The side of a block that stays in the second-level cache.
inline constexpr Index kBlock = 128;

/// Calls body(begin, end) for bands that cover `first` to `last`, the later ones first. `products`
/// is the number of multiplications in all.
void for_bands(Index first, Index last, double products,
               const std::function<void(Index, Index)>& body);

/// The rectangle of a matrix that starts at (row, col).
Operand rectangle_of(const Matrix& a, Index row, Index col, Index rows, Index cols);
inline Operand operand_of(const Matrix& a) {
  return {a.values.data(), a.rows, a.cols, a.cols, false};
}
Operand transposed(const Operand& a);
/// Adds multiplier * A B to the rectangle of `out` that starts at (row, col), on this thread.
void add_product(Matrix& out, Index row, Index col, double multiplier, const Operand& a,
                 const Operand& b);

/// The unknowns of a triangular system: a rectangle of a matrix, with a row for each equation.
struct Unknowns {
  Matrix& matrix;
  Index row;
  Index col;
  Index cols;
};
/// Overwrites Z with inverse(T) Z, on this thread, for the lower or the upper triangle T of `a`.
/// `diagonal` stands in for T's own; a zero there makes that row of Z zero.
void forward_substitute(const Operand& a, const double* diagonal, const Unknowns& z);
void backward_substitute(const Operand& a, const double* diagonal, const Unknowns& z);

Matrix multiply(const Matrix& a, const Matrix& b);
/// A'A
Matrix cross_product(const Matrix& a);
/// U U' for an upper triangular U.
Matrix times_its_transpose(const Matrix& upper);
/// bread * meat * bread', exactly symmetric.
Matrix sandwich(const Matrix& bread, const Matrix& meat);

}  // namespace corefit::detail
