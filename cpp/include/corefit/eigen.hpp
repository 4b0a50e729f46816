// Views of Eigen's matrices and vectors. It includes no Eigen header, so it works with your
// version.
#pragma once

#include <span>
#include <stdexcept>

#include "corefit/matrix_view.hpp"

namespace corefit {

/// A contiguous dense matrix or map, or a compressed sparse one. It must outlive the view.
template <class EigenMatrix>
MatrixView view(const EigenMatrix& x) {
  if constexpr (requires { x.outerIndexPtr(); }) {
    if (!x.isCompressed())
      throw std::invalid_argument("call makeCompressed() on the sparse matrix");
    const std::span values(x.valuePtr(), x.nonZeros());
    const std::span indices(x.innerIndexPtr(), x.nonZeros());
    const std::span starts(x.outerIndexPtr(), x.outerSize() + 1);
    return EigenMatrix::IsRowMajor ? MatrixView::csr(values, indices, starts, x.rows(), x.cols())
                                   : MatrixView::csc(values, indices, starts, x.rows(), x.cols());
  } else {
    if (x.innerStride() != 1 || (x.outerSize() > 1 && x.outerStride() != x.innerSize())) {
      throw std::invalid_argument("the matrix is not contiguous. Copy the block first");
    }
    return EigenMatrix::IsRowMajor ? MatrixView::row_major(x.data(), x.rows(), x.cols())
                                   : MatrixView::column_major(x.data(), x.rows(), x.cols());
  }
}

/// A contiguous vector of doubles, for y, the weights or the offset.
template <class EigenVector>
  requires(EigenVector::IsVectorAtCompileTime != 0)
std::span<const double> span(const EigenVector& values) {
  if (values.innerStride() != 1) throw std::invalid_argument("the vector is not contiguous");
  return {values.data(), static_cast<std::size_t>(values.size())};
}

}  // namespace corefit
