// Fits Eigen's dense and sparse matrices without a copy, and checks the answer with Eigen's own.
// Then fits a table with a category.
#include <Eigen/Cholesky>
#include <Eigen/SparseCore>
#include <corefit/corefit.hpp>
#include <corefit/eigen.hpp>
#include <iostream>

namespace {

void fit_a_table() {
  const std::vector<float> price{1.5, 2.0, 3.5, 1.0, 2.5, 3.0};
  const std::vector<std::uint8_t> region{0, 1, 2, 2, 0, 1};
  const std::vector<int> sold{9, 7, 2, 8, 6, 4};
  const std::vector<corefit::Index> column_of_region{corefit::MatrixView::kNoColumn, 0, 1};
  const std::vector groups{corefit::MatrixView::of_columns(std::vector{corefit::ColumnView(price)}),
                           corefit::MatrixView::coded(region, column_of_region, 2)};
  const auto table = corefit::MatrixView::side_by_side(groups, std::ssize(sold));
  std::cout << corefit::fit({table, corefit::ColumnView(sold)}).summary();
}

}  // namespace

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
  fit_a_table();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
