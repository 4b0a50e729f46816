#include <numeric>

#include "check.hpp"

namespace corefit::tests {
namespace {

TEST(a_line_by_hand) {
  const std::vector<double> x{0, 1, 2, 3};
  const std::vector<double> y{1, 3, 4, 8};
  const Fit line = fit({MatrixView::row_major(x.data(), 4, 1), y});
  REQUIRE(near(line.params, std::vector{0.7, 2.2}, 1e-14));
  REQUIRE(near(line.standard_errors(), std::vector{std::sqrt(0.63), std::sqrt(0.18)}, 1e-14));
  REQUIRE(line.summary().find("2.2000") != std::string::npos);
}

TEST(one_pass_lands_near_the_full_fit) {
  const Linear problem(40000, 4);
  const Fit exact = fit(problem.data());
  OnePassOptions options;
  options.size = plan_size(problem.data(), 0.1, {.method = PlannedMethod::one_pass});
  const Fit quick = fit_one_pass(problem.data(), options);
  REQUIRE(quick.passes == 1 && quick.warnings.empty() && options.size < 20000);
  for (std::size_t j = 0; j < exact.params.size(); ++j)
    REQUIRE(std::abs(quick.params[j] - exact.params[j]) < 0.5 * exact.standard_errors()[j]);
}

TEST(every_method_finds_the_truth) {
  const Linear problem(40000, 4);
  for (const Index blocks : {1, 25}) {
    const auto with = [&]<class Options>(Options options) {
      options.blocks = blocks;
      options.size = 5000;
      options.check = true;
      return options;
    };
    REQUIRE(finds_the_truth(fit_core_elements(problem.data(), with(CoreElementsOptions()))));
    REQUIRE(finds_the_truth(fit_sketch(problem.data(), with(SketchOptions()))));
    for (const Sampling sampling : {Sampling::poisson, Sampling::multinomial}) {
      const auto drawn = [&](auto options) {
        options.sampling = sampling;
        return with(options);
      };
      REQUIRE(finds_the_truth(fit_uniform(problem.data(), drawn(UniformOptions()))));
      REQUIRE(finds_the_truth(fit_leverage(problem.data(), drawn(LeverageOptions()))));
      REQUIRE(finds_the_truth(fit_optimal(problem.data(), drawn(OptimalOptions()))));
    }
    for (const Design design :
         {Design::iboss, Design::oss, Design::d_optimal, Design::d_optimal_diagonal}) {
      SubdataOptions options = with(SubdataOptions());
      options.design = design;
      options.size = 1000;
      REQUIRE(finds_the_truth(fit_subdata(problem.data(), options)));
    }
  }
}

TEST(a_far_subsample_warns_unless_told_not_to_check) {
  Linear problem(40000, 2);
  problem.x(7, 0) = 100;
  UniformOptions options;
  options.size = 2000;
  REQUIRE(fit_uniform(problem.data(), options).warned(Warning::Kind::accuracy));
  options.check = false;
  const UniformOptions copy = options;
  REQUIRE(!fit_uniform(problem.data(), copy).excess_loss);
}

// With a canonical link and an intercept, the fitted means add up to the responses.
TEST(canonical_families_match_the_total) {
  const Linear problem(30000, 40);
  const double total = std::accumulate(problem.labels.begin(), problem.labels.end(), 0.0);
  for (const Family& family : {Family::binomial(), Family::poisson(), Family::multinomial()}) {
    FitOptions options;
    options.family = family;
    const Matrix means = fit(problem.binary(), options).predict(MatrixView::of(problem.x));
    double fitted = 0.0;
    for (Index i = 0; i < means.rows; ++i) fitted += means(i, means.cols - 1);
    REQUIRE(std::abs(fitted - total) < 1e-6 * std::sqrt(total));
  }
}

TEST(the_other_families_fit_group_means) {
  const std::vector<double> x{0, 0, 0, 1, 1, 1};
  const std::vector<double> y{0.05, 0.1, 0.45, 0.2, 0.9, 0.7};
  const MatrixView view = MatrixView::row_major(x.data(), 6, 1);
  FitOptions options;
  for (const Family& family :
       {Family::binomial("probit"), Family::binomial("cloglog"), Family::negative_binomial(2),
        Family::gamma("inverse"), Family::inverse_gaussian(), Family::tweedie(1.3)}) {
    options.family = family;
    REQUIRE(near(fit({view, y}, options).predict(view).values,
                 std::vector{0.2, 0.2, 0.2, 0.6, 0.6, 0.6}, 1e-6));
  }
  options.family = Family::quantile(0.5);
  REQUIRE(near(fit({view, y}, options).params, std::vector{0.1, 0.6}, 1e-9));
  REQUIRE(finds_the_truth(fit(Linear(20000, 3).data(), options)));
}

/// Least squares, with the intercept as its first parameter.
class Squares final : public MEstimator {
 public:
  std::vector<double> start() const override { return {0, 0}; }
  void evaluate(const Rows& rows, std::span<const double> params, std::span<double> losses,
                Matrix& gradients) const override {
    for (Index i = 0; i < rows.count; ++i) {
      const double error = params[0] + (params[1] * rows.x[i]) - rows.y[i];
      losses[i] = 0.5 * error * error;
      gradients(i, 0) = error;
      gradients(i, 1) = error * rows.x[i];
    }
  }
};

TEST(an_own_estimator) {
  const Linear problem(30000, 1);
  FitOptions exact;
  OptimalOptions sampled;
  exact.family = sampled.family = Family::custom(std::make_shared<Squares>());
  REQUIRE(near(fit(problem.data(), exact).params, fit(problem.data()).params, 1e-8));
  REQUIRE(finds_the_truth(fit_optimal(problem.data(), sampled)));
}

TEST(doubts_are_flags_and_bad_input_throws) {
  Linear problem(500, 3);
  for (Index i = 0; i < 500; ++i) problem.x(i, 2) = problem.labels[i];
  FitOptions options;
  options.family = Family::binomial();
  REQUIRE(fit(problem.binary(), options).warned(Warning::Kind::separation));
  for (Index i = 0; i < 500; ++i) problem.x(i, 2) = problem.x(i, 0);
  REQUIRE(fit(problem.data()).warned(Warning::Kind::rank));
  REQUIRE(refuses([&] { fit(problem.data(), options); }, "y must be between 0 and 1"));
  REQUIRE(refuses([&] { fit(MatrixView::of(problem.x)); }, "y is missing"));
  FitOptions shifted;
  shifted.offset = problem.labels;
  REQUIRE(refuses([&] { fit(problem.data(), shifted).predict(MatrixView::of(problem.x)); },
                  "had an offset"));
  options.progress = [] { throw std::invalid_argument("cancelled"); };
  REQUIRE(refuses([&] { fit(problem.binary(), options); }, "cancelled"));
}

TEST(samplers) {
  const std::vector<double> scores{1, 0, 1, 2, 100};
  REQUIRE(near(inclusion_probabilities(scores, 2), std::vector{0.25, 0.0, 0.25, 0.5, 1.0}, 1e-15));
  REQUIRE(sample_poisson(scores, 4).indices == std::vector<Index>{0, 2, 3, 4});
  REQUIRE(std::ranges::count(sample_multinomial(scores, 5000).indices, 1) == 0);
}

TEST(panels_and_coresets) {
  const Linear problem(20000, 2);
  PanelFitOptions options;
  PanelCoresetOptions drawing;
  options.periods = drawing.periods = 100;
  options.ar_order = drawing.ar_order = 2;
  const PanelFit best = fit_panel(problem.data(), options);
  REQUIRE(finds_the_truth(best));
  REQUIRE(std::abs((panel_objective(problem.data(), best.parameters(), Initial::drop, options) /
                    best.objective) -
                   1) < 1e-10);
  const PanelCoreset coreset = panel_coreset(problem.data(), drawing);
  REQUIRE(std::abs((coreset.objective(best.parameters()) / best.objective) - 1) <=
          coreset.epsilon.value_or(0.0));
  REQUIRE(finds_the_truth(coreset.fit()));
  options.clusters = drawing.clusters = 2;
  drawing.size = 3000;
  REQUIRE(fit_panel(problem.data(), options).objective < best.objective);
  REQUIRE(panel_coreset(problem.data(), drawing).fit().rho.rows == 2);

  LstsqCoresetOptions exact;
  exact.method = CoresetMethod::caratheodory;
  const Sample rows = lstsq_coreset(problem.data(), exact);
  std::vector<double> weights(20000);
  for (std::size_t k = 0; k < rows.indices.size(); ++k) weights[rows.indices[k]] = rows.weights[k];
  FitOptions weighted;
  weighted.sample_weight = weights;
  REQUIRE(near(fit(problem.data(), weighted).params, fit(problem.data()).params, 1e-9));
}

}  // namespace
}  // namespace corefit::tests
