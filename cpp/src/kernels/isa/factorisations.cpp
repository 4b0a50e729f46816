// Eigen's blocked factorisations. A row-major matrix is handed over as its column-major transpose.
// They work on Eigen's aligned copies, because the last bits of a result depend on the alignment.
#include "kernels/isa/simd.hpp"

#include <Eigen/Cholesky>
#include <Eigen/LU>
#include <Eigen/QR>

namespace corefit::detail::COREFIT_ISA {
namespace {

using Eigen::MatrixXd;
using Map = Eigen::Map<MatrixXd>;
using ConstMap = Eigen::Map<const MatrixXd>;

bool cholesky(double* a, Index size) {
  const Eigen::LLT<MatrixXd> factor(ConstMap(a, size, size));
  Map(a, size, size) = factor.matrixLLT();
  return factor.info() == Eigen::Success;
}

void solve_upper(const double* r, Index size, double* b, Index b_cols) {
  const MatrixXd lower = ConstMap(r, size, size);
  MatrixXd right = ConstMap(b, b_cols, size);
  lower.triangularView<Eigen::Lower>().solveInPlace<Eigen::OnTheRight>(right);
  Map(b, b_cols, size) = right;
}

double solve_general(const double* a, Index size, double* b, Index b_cols) {
  const Eigen::PartialPivLU<MatrixXd> lu(ConstMap(a, size, size).transpose());
  const MatrixXd right = ConstMap(b, b_cols, size).transpose();
  const MatrixXd solution = lu.solve(right);
  Map(b, b_cols, size) = solution.transpose();
  return lu.matrixLU().diagonal().cwiseAbs().minCoeff() > 0.0 ? lu.rcond() : 0.0;
}

void householder(double* a, Index rows, Index cols, Index stride) {
  Eigen::Map<MatrixXd, 0, Eigen::OuterStride<>> matrix(a, rows, cols, Eigen::OuterStride<>(stride));
  matrix = Eigen::HouseholderQR<MatrixXd>(matrix).matrixQR();
}

}  // namespace

void install_factorisations(Kernels& table) {
  table.cholesky = cholesky;
  table.solve_upper = solve_upper;
  table.solve_general = solve_general;
  table.householder = householder;
}

}  // namespace corefit::detail::COREFIT_ISA
