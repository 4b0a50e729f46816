#include "linalg/spectrum.hpp"

#include <Eigen/Eigenvalues>

#include <stdexcept>

namespace corefit::detail {

Vector eigenvalues(const Matrix& symmetric, Matrix* vectors) {
  const Index size = symmetric.rows;
  const Eigen::MatrixXd matrix = Eigen::Map<const Eigen::MatrixXd>(symmetric.row(0), size, size);
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(
      matrix, vectors != nullptr ? Eigen::ComputeEigenvectors : Eigen::EigenvaluesOnly);
  if (solver.info() != Eigen::Success) throw std::runtime_error("eigenvalues did not converge");
  if (vectors != nullptr) {
    *vectors = Matrix(size, size);
    Eigen::Map<Eigen::MatrixXd>(vectors->row(0), size, size) = solver.eigenvectors();
  }
  return {solver.eigenvalues().data(), solver.eigenvalues().data() + size};
}

}  // namespace corefit::detail
