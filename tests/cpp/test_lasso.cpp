// The lasso's three solvers, against the optimality conditions and each other.
#include "check.hpp"

namespace corefit::tests {
namespace {

/// The largest gap between a coefficient's mean gradient and what the lasso allows it.
double lasso_violation(const Matrix& x, const std::vector<double>& y, const Fit& found) {
  const Matrix means = found.predict(MatrixView::of(x));
  double worst = 0.0;
  for (Index j = 0; j < x.cols; ++j) {
    double slope = 0.0;
    for (Index i = 0; i < x.rows; ++i)
      slope += x(i, j) * (means(i, 0) - y[i]) / static_cast<double>(x.rows);
    const double coef = found.coef()[j];
    worst = std::max(worst, coef == 0.0 ? std::abs(slope) - found.alpha
                                        : std::abs(slope + std::copysign(found.alpha, coef)));
  }
  return worst;
}

TEST(lasso_paths_are_optimal) {
  for (const auto& [rows, cols] : {std::pair(400, 5), std::pair(17000, 3), std::pair(30, 45)}) {
    const Linear linear(rows, cols);
    for (const bool is_binary : {false, true}) {
      PathOptions options;
      options.family = is_binary ? Family::binomial() : Family::gaussian();
      options.n_alphas = 29;
      options.min_ratio = 0.03;
      options.folds = 2;
      options.tol = 1e-6;
      const Path path = fit_path(is_binary ? linear.binary() : linear.data(), options);
      REQUIRE(path.warnings.empty() && path.at(0).rank == 1 && path.at(1).rank > 1);
      // No gradient's standard error is above 1.
      for (Index k = 0; k < options.n_alphas; ++k)
        REQUIRE(lasso_violation(linear.x, is_binary ? linear.labels : linear.y, path.at(k)) <
                options.tol);
      REQUIRE(path.best_index(Path::Rule::one_se) <= path.best_index());
      REQUIRE(refuses([&] { path.best().standard_errors(); }, "L1 penalty"));
    }
  }
}

class TwoHalves final : public ChunkSource {
 public:
  TwoHalves(const Matrix& x, const std::vector<double>& y, const std::vector<Index>& folds)
      : x_(x), y_(y), folds_(folds) {}

  void scan(const std::function<void(const Chunk&)>& visit) const override {
    const Index half = x_.rows / 2;
    for (const Index first : {Index{0}, half}) {
      visit({.x = MatrixView::row_major(x_.row(first), half, x_.cols),
             .y = std::span(y_).subspan(first, half),
             .groups = {std::span(folds_).subspan(first, half)}});
    }
  }

 private:
  const Matrix& x_;
  const std::vector<double>& y_;
  const std::vector<Index>& folds_;
};

TEST(whole_hessians_on_a_source_agree_with_working_sets_in_memory) {
  const Linear linear(60, 31);
  std::vector<Index> folds(60);
  std::vector<double> classes(60);
  for (Index i = 0; i < 60; ++i) {
    folds[i] = i % 3;
    classes[i] = linear.labels[i] + (linear.x(i, 0) > 0.3 ? 1 : 0);
  }
  for (const Family& family : {Family::gaussian(), Family::poisson(), Family::multinomial()}) {
    PathOptions options;
    options.family = family;
    options.l1_ratio = 0.7;
    options.standardize = true;
    options.n_alphas = 9;
    options.min_ratio = 0.1;
    options.tol = 1e-8;
    const Path streamed = fit_path(TwoHalves(linear.x, classes, folds), options);
    options.fold_labels = std::span<const Index>(folds);
    const Path in_memory = fit_path({MatrixView::of(linear.x), classes}, options);
    REQUIRE(near(streamed.params.values, in_memory.params.values, 1e-6));
    REQUIRE(near(streamed.cv_loss, in_memory.cv_loss, 1e-6) && streamed.cv_loss.size() == 9);
  }
}

TEST(folds_pick_rows_from_coded_and_sparse_columns) {
  constexpr Index kRows = 300;
  const Linear linear(kRows, 2);
  const std::vector<Index> columns{-1, 0, 1};
  std::vector<std::int32_t> codes(kRows);
  CscMatrix sparse{kRows, 1, {}, {}, {0}};
  Matrix dense(kRows, 5);
  for (Index i = 0; i < kRows; ++i) {
    codes[i] = static_cast<std::int32_t>(i * i % 7 % 3);
    std::copy_n(linear.x.row(i), 2, dense.row(i));
    if (codes[i] > 0) dense(i, 1 + codes[i]) = 1.0;
    if (i % 9 != 0) continue;
    sparse.values.push_back(dense(i, 4) = linear.y[i]);
    sparse.indices.push_back(i);
  }
  sparse.indptr.push_back(std::ssize(sparse.values));
  const std::vector groups{MatrixView::of(linear.x),
                           MatrixView::coded(std::span<const std::int32_t>(codes), columns, 2),
                           MatrixView::of(sparse)};
  for (const Family& family : {Family::gaussian(), Family::binomial()}) {
    PathOptions options;
    options.family = family;
    options.folds = 4;
    options.n_alphas = 11;
    options.tol = 1e-8;
    const Path mixed = fit_path({MatrixView::side_by_side(groups, kRows), linear.labels}, options);
    REQUIRE(near(mixed.cv_loss, fit_path({MatrixView::of(dense), linear.labels}, options).cv_loss,
                 1e-7));
  }
}

TEST(a_path_refuses_bad_folds) {
  const Linear linear(20, 2);
  std::vector<Index> folds(20, 1);
  PathOptions options;
  options.fold_labels = std::span<const Index>(folds);
  for (const Index label : {Index{-1}, kMaxFolds}) {
    folds[4] = label;
    REQUIRE(refuses([&] { fit_path(linear.data(), options); }, "row 4 is in fold"));
  }
  options.folds = 2;
  REQUIRE(refuses([&] { fit_path(linear.data(), options); }, "not both"));
}

}  // namespace
}  // namespace corefit::tests
