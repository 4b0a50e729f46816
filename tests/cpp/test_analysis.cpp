// What follows a fit, each against another way to the same number.
#include "check.hpp"
#include "linalg/special.hpp"

namespace corefit::tests {
namespace {

TEST(tails_have_their_closed_forms) {
  for (const double x : {1e-3, 0.5, 3.0, 4.5, 40.0, 900.0}) {
    const auto agree = [](double a, double b) { return std::abs(a - b) <= 1e-12 * b; };
    REQUIRE(agree(detail::chi_squared_tail(x, 1), std::erfc(std::sqrt(x / 2))));
    REQUIRE(agree(detail::chi_squared_tail(x, 2), std::exp(-x / 2)));
    REQUIRE(agree(detail::chi_squared_tail(x, 4), (1 + (x / 2)) * std::exp(-x / 2)));
    REQUIRE(agree(detail::f_tail(x, 2, 6), std::pow(1 + (x / 3), -3)));
  }
}

TEST(a_test_of_all_slopes_follows_from_r_squared) {
  const Linear linear(300, 3);
  const Fit found = fit(linear.data());
  Matrix slopes(3, 4);
  for (Index j = 0; j < 3; ++j) slopes(j, j + 1) = 1.0;
  const WaldTest test = found.wald_test(slopes);
  const double r_squared = found.r_squared.value_or(0.0);
  REQUIRE(test.df == 3 && test.df_denominator == 296);
  REQUIRE(std::abs((test.statistic * (1 - r_squared) / r_squared) - (296.0 / 3)) < 1e-8);
  REQUIRE(found.wald_test(slopes, found.coef()).p_value == 1.0);
  REQUIRE(refuses([&] { found.wald_test(Matrix(1, 3, 1.0)); }, "each of the 4 parameters"));
}

TEST(rates_have_their_residuals_intervals_and_effects) {
  const Linear linear(3000, 2);
  std::vector<double> times;
  std::vector<double> counts;
  for (const double y : linear.y) {
    times.push_back(1 + static_cast<double>(times.size() % 3));
    counts.push_back(std::floor(times.back() * std::exp(y / 2)));
  }
  const std::vector<double> offset = exposure_offset(times);
  const NewRows rows{MatrixView::of(linear.x), offset};
  FitOptions options;
  options.offset = offset;
  options.family = Family::quasi_poisson();
  options.cov = Covariance::hc3;
  const Fit found = fit({rows.x, counts}, options);
  const Fit null = fit({MatrixView::side_by_side({}, 3000), counts}, options);
  REQUIRE(std::abs(found.null_deviance.value_or(0) - null.deviance.value_or(1)) < 1e-6);
  REQUIRE(!found.bic());

  const Matrix residuals = found.residuals(rows, counts, Residual::deviance);
  const Matrix bounds = found.predict_interval(rows);
  const Matrix eta = found.predict_link(rows);
  double deviance = 0.0;
  double mean = 0.0;
  for (Index i = 0; i < 3000; ++i) {
    deviance += residuals(i, 0) * residuals(i, 0);
    mean += counts[i] / 3000;
    REQUIRE(std::abs((std::log(bounds(i, 0) * bounds(i, 1)) / 2) - eta(i, 0)) < 1e-12);
  }
  REQUIRE(std::abs(deviance - found.deviance.value_or(0)) < 1e-6);
  const std::vector expected{mean * found.coef()[0], mean * found.coef()[1]};
  REQUIRE(near(found.marginal_effects(rows).estimates, expected, 1e-7));
}

TEST(marginal_effects_after_absorbing_equal_those_of_dummies) {
  const Linear linear(600, 2);
  std::vector<int> codes(600);
  for (int i = 0; i < 600; ++i) codes[i] = i % 3;
  const std::vector<Index> columns{MatrixView::kNoColumn, 0, 1};
  const std::vector groups{MatrixView::of(linear.x), MatrixView::coded(codes, columns, 2)};
  const MatrixView both = MatrixView::side_by_side(groups, 600);
  FitOptions options;
  options.family = Family::binomial();
  const MarginalEffects dummies = fit({both, linear.labels}, options).marginal_effects({both});
  options.absorb = {{codes, "g"}};
  const std::vector absorb{ColumnView(codes)};
  const MarginalEffects found =
      fit(linear.binary(), options).marginal_effects({groups[0], {}, absorb});
  REQUIRE(near(found.estimates, std::span(dummies.estimates).first(2), 1e-7));
  REQUIRE(near(found.standard_errors, std::span(dummies.standard_errors).first(2), 1e-7));
}

}  // namespace
}  // namespace corefit::tests
