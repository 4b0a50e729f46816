// Fits Eigen's dense and sparse matrices without a copy, and checks the answer with Eigen's own.
#include <Eigen/Cholesky>
#include <Eigen/SparseCore>
#include <corefit/corefit.hpp>
#include <corefit/eigen.hpp>
#include <iostream>

int main() try {
  const Eigen::MatrixXd x = Eigen::MatrixXd::Random(50000, 3).cwiseMax(0.0);
  const Eigen::VectorXd y = x.rowwise().sum() + Eigen::VectorXd::Random(x.rows());
  const Eigen::SparseMatrix<double> sparse = x.sparseView();
  const Eigen::VectorXd expected = (x.transpose() * x).llt().solve(x.transpose() * y);

  corefit::FitOptions options;
  options.fit_intercept = false;
  for (const corefit::MatrixView& view : {corefit::view(x), corefit::view(sparse)}) {
    const corefit::Fit fit = corefit::fit({view, corefit::span(y)}, options);
    std::cout << fit.summary();
    if (!expected.isApprox(Eigen::Map<const Eigen::VectorXd>(fit.params.data(), 3), 1e-10))
      return 1;
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
