// Eigen's matrix product and pivoting decompositions. The last bits of a decomposition depend on
// the alignment, so those work on Eigen's aligned copies.
#include "kernels/isa/simd.hpp"

#include <Eigen/LU>
#include <Eigen/QR>

namespace corefit::detail::COREFIT_ISA {
namespace {

using Eigen::MatrixXd;

/// The packed product, whatever the sizes: Eigen's small ones depend on the alignment too.
template <int kLeft, int kRight>
void add_packed_product(const Operand& a, const Operand& b, double multiplier, double* out,
                        Index stride) {
  using Eigen::Dynamic;
  Eigen::internal::gemm_blocking_space<Eigen::RowMajor, double, double, Dynamic, Dynamic, Dynamic>
      blocking(a.rows, b.cols, a.cols, 1, true);
  Eigen::internal::general_matrix_matrix_product<Eigen::Index, double, kLeft, false, double, kRight,
                                                 false, Eigen::RowMajor, 1>::run(a.rows, b.cols,
                                                                                 a.cols, a.values,
                                                                                 a.stride, b.values,
                                                                                 b.stride, out, 1,
                                                                                 stride, multiplier,
                                                                                 blocking);
}

void add_product(const Operand& a, const Operand& b, double multiplier, double* out, Index stride) {
  using Eigen::ColMajor;
  using Eigen::RowMajor;
  if (a.transposed) return add_packed_product<ColMajor, RowMajor>(a, b, multiplier, out, stride);
  if (b.transposed) return add_packed_product<RowMajor, ColMajor>(a, b, multiplier, out, stride);
  add_packed_product<RowMajor, RowMajor>(a, b, multiplier, out, stride);
}

double lu(double* a, Index size, Index* places) {
  Eigen::Map<MatrixXd> transpose(a, size, size);
  const Eigen::PartialPivLU<MatrixXd> solver(transpose.transpose());
  transpose = solver.matrixLU().transpose();
  for (Index i = 0; i < size; ++i) places[i] = solver.permutationP().indices()[i];
  return solver.matrixLU().diagonal().cwiseAbs().minCoeff() > 0.0 ? solver.rcond() : 0.0;
}

void householder(double* a, Index rows, Index cols, Index stride) {
  Eigen::Map<MatrixXd, 0, Eigen::OuterStride<>> matrix(a, rows, cols, Eigen::OuterStride<>(stride));
  matrix = Eigen::HouseholderQR<MatrixXd>(matrix).matrixQR();
}

}  // namespace

void install_decompositions(Kernels& kernels) {
  kernels.add_product = add_product;
  kernels.lu = lu;
  kernels.householder = householder;
}

}  // namespace corefit::detail::COREFIT_ISA
