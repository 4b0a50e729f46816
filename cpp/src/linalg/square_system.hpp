#pragma once

#include <vector>

#include "linalg/dense.hpp"

namespace corefit::detail {

/// Solves A Z = B for a square A that need not be symmetric. If A is singular, it uses the
/// generalised inverse that drops aliased columns in order and solves for the rest by least
/// squares.
class SquareSystem {
 public:
  explicit SquareSystem(const Matrix& a);

  /// `dropped` receives the columns that were left out.
  Matrix solve(Matrix b, std::vector<Index>* dropped = nullptr) const;

 private:
  Matrix scaled(const Matrix& a) const;
  void scale_rows(Matrix& m) const;
  Matrix solve_singular(const Matrix& b, std::vector<Index>* dropped) const;

  Vector unit_;  // It scales A by its diagonal, so that singularity does not depend on the units.
  bool singular_ = false;
  Matrix lu_;                  // L and U; or the scaled A, if that is singular.
  std::vector<Index> places_;  // Where the pivoting put each row.
};

}  // namespace corefit::detail
