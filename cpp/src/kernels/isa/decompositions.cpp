// Eigen's matrix product and pivoting factorisations. The last bits of a factorisation depend on
// the alignment, so those work on Eigen's aligned copies.
#include "kernels/isa/simd.hpp"

#include <Eigen/LU>
#include <Eigen/QR>

namespace corefit::detail::COREFIT_ISA {
namespace {

using Eigen::MatrixXd;

/// The packed product, whatever the sizes: Eigen's small ones depend on the alignment too.
template <int kLeft, int kRight>
void add_packed_product(const Operand& a, const Operand& b, double factor, double* out,
                        Index stride) {
  using Eigen::Dynamic;
  Eigen::internal::gemm_blocking_space<Eigen::RowMajor, double, double, Dynamic, Dynamic, Dynamic>
      blocking(a.rows, b.cols, a.cols, 1, true);
  Eigen::internal::general_matrix_matrix_product<Eigen::Index, double, kLeft, false, double, kRight,
                                                 false, Eigen::RowMajor, 1>::run(a.rows, b.cols,
                                                                                 a.cols, a.values,
                                                                                 a.stride, b.values,
                                                                                 b.stride, out, 1,
                                                                                 stride, factor,
                                                                                 blocking);
}

void add_product(const Operand& a, const Operand& b, double factor, double* out, Index stride) {
  using Eigen::ColMajor;
  using Eigen::RowMajor;
  if (a.flipped) return add_packed_product<ColMajor, RowMajor>(a, b, factor, out, stride);
  if (b.flipped) return add_packed_product<RowMajor, ColMajor>(a, b, factor, out, stride);
  add_packed_product<RowMajor, RowMajor>(a, b, factor, out, stride);
}

double lower_upper(double* a, Index size, Index* places) {
  Eigen::Map<MatrixXd> transpose(a, size, size);
  const Eigen::PartialPivLU<MatrixXd> lu(transpose.transpose());
  transpose = lu.matrixLU().transpose();
  for (Index i = 0; i < size; ++i) places[i] = lu.permutationP().indices()[i];
  return lu.matrixLU().diagonal().cwiseAbs().minCoeff() > 0.0 ? lu.rcond() : 0.0;
}

void householder(double* a, Index rows, Index cols, Index stride) {
  Eigen::Map<MatrixXd, 0, Eigen::OuterStride<>> matrix(a, rows, cols, Eigen::OuterStride<>(stride));
  matrix = Eigen::HouseholderQR<MatrixXd>(matrix).matrixQR();
}

}  // namespace

void install_factorisations(Kernels& table) {
  table.add_product = add_product;
  table.lower_upper = lower_upper;
  table.householder = householder;
}

}  // namespace corefit::detail::COREFIT_ISA
