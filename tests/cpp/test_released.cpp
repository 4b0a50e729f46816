// The C++ surface of release 0.1. Most of this test is that it compiles.
#include <type_traits>

#include "check.hpp"

namespace corefit::tests {
namespace {

using Doubles = std::vector<double>;
using Scores = std::span<const double>;

/// Whether the function's pointer still converts to the released type.
template <class Signature>
bool declared_as(std::type_identity_t<Signature>* function) {
  return function != nullptr;
}

TEST(released_functions) {
  REQUIRE(declared_as<Fit(const Data&, const FitOptions&)>(fit));
  REQUIRE(declared_as<Fit(const Data&, const CoreElementsOptions&)>(fit_core_elements));
  REQUIRE(declared_as<Fit(const Data&, const UniformOptions&)>(fit_uniform));
  REQUIRE(declared_as<Fit(const Data&, const LeverageOptions&)>(fit_leverage));
  REQUIRE(declared_as<Fit(const Data&, const OptimalOptions&)>(fit_optimal));
  REQUIRE(declared_as<Fit(const Data&, const SubdataOptions&)>(fit_subdata));
  REQUIRE(declared_as<Fit(const Data&, const SketchOptions&)>(fit_sketch));
  REQUIRE(declared_as<Matrix(const Data&, const WeightOptions&)>(gram));
  REQUIRE(declared_as<CscMatrix(const Data&, Index, const RunOptions&)>(select_core_elements));
  REQUIRE(
      declared_as<CoreElementsBound(const Data&, Index, const RunOptions&)>(core_elements_bound));
  REQUIRE(declared_as<Doubles(const Data&, const LeverageScoreOptions&)>(leverage_scores));
  REQUIRE(
      declared_as<Doubles(const Data&, const Fit&, const OptimalScoreOptions&)>(optimal_scores));
  REQUIRE(declared_as<Doubles(Scores, Index, const RunOptions&)>(inclusion_probabilities));
  REQUIRE(declared_as<Sample(Scores, Index, const RunOptions&)>(sample_multinomial));
  REQUIRE(declared_as<Sample(Scores, Index, const RunOptions&)>(sample_poisson));
  REQUIRE(declared_as<double(const Data&, const PanelParameters&, Initial, const PanelOptions&)>(
      panel_objective));
  REQUIRE(declared_as<PanelFit(const Data&, const PanelFitOptions&)>(fit_panel));
  REQUIRE(declared_as<Doubles(const Data&, const SensitivityOptions&)>(panel_sensitivities));
  REQUIRE(declared_as<Doubles(const Data&, const SensitivityOptions&)>(entity_sensitivities));
  REQUIRE(declared_as<PanelCoreset(const Data&, const PanelCoresetOptions&)>(panel_coreset));
  REQUIRE(declared_as<Sample(const Data&, const LstsqCoresetOptions&)>(lstsq_coreset));
  REQUIRE(declared_as<BuildInfo()>(build_info));
}

TEST(released_defaults) {
  const FitOptions exact;
  REQUIRE(exact.n_threads == 0 && exact.rng == 0 && exact.feature_names.empty());
  REQUIRE(!exact.poll && !exact.progress && exact.sample_weight.empty() && exact.offset.empty());
  REQUIRE(exact.fit_intercept && exact.alpha == 0 && exact.cov == Covariance::automatic);
  REQUIRE(!exact.check && exact.family.name == "gaussian" && exact.tol == 1e-6);
  REQUIRE(exact.max_passes == 100 && exact.start.empty() && exact.groups.empty());
  REQUIRE(CoreElementsOptions().check && SubdataOptions().check);
  REQUIRE(SubdataOptions().design == Design::iboss && SketchOptions().family.link.empty());

  const OptimalOptions optimal;
  REQUIRE(optimal.size == 0 && optimal.blocks == 1 && optimal.sampling == Sampling::poisson);
  REQUIRE(optimal.weighted && !optimal.keep_positives && optimal.criterion == Criterion::l);
  REQUIRE(optimal.matrix.empty() && optimal.pilot_size == 0 && optimal.pilot == Pilot::balanced);
  REQUIRE(optimal.uniform_mix == 0.1 && optimal.standardize && optimal.combine == Combine::pool);
  REQUIRE(optimal.cap == Cap::automatic && optimal.cap_factor == 5);
  REQUIRE(LeverageOptions().uniform_mix == 0.1 && !LeverageScoreOptions().fit_intercept);
  REQUIRE(LeverageOptions().method == LeverageMethod::exact && !OptimalScoreOptions().standardize);

  const PanelFitOptions panel;
  REQUIRE(panel.entity.empty() && panel.time.empty() && panel.periods == 0 && panel.time_step == 0);
  REQUIRE(panel.ar_order == 1 && panel.clusters == 1 && panel.fit_intercept && panel.alpha == 0);
  REQUIRE(panel.initial == Initial::drop && panel.restarts == 10);
  const PanelCoresetOptions coreset;
  REQUIRE(coreset.lambda == 0.2 && coreset.size == 0 && !coreset.epsilon && coreset.entities == 0);
  REQUIRE(LstsqCoresetOptions().method == CoresetMethod::sensitivity);
}

TEST(released_options_can_be_written_in_braces) {
  const Linear problem(2000, 2);
  const Data data = problem.data();
  ModelOptions model;
  model.alpha = 1e-9;
  const SubsampleOptions shared{model, 500, 1};
  REQUIRE(shared.alpha == 1e-9 && SubsampleOptions{.size = 7}.size == 7);
  const SketchOptions nested{{{.alpha = 0.1}, 500}, Family::poisson()};
  REQUIRE(nested.alpha == 0.1 && nested.size == 500 && nested.family.name == "poisson");
  REQUIRE(finds_the_truth(fit(data, {.family = Family::gaussian(), .tol = 1e-3})));
  REQUIRE(finds_the_truth(fit_uniform(data, {.keep_positives = false})));
  REQUIRE(finds_the_truth(fit_leverage(data, {.uniform_mix = 0.5})));
  REQUIRE(finds_the_truth(fit_optimal(data, {.pilot_size = 100})));
  REQUIRE(finds_the_truth(fit_sketch(data, {shared, Family::gaussian()})));
}

TEST(released_members_of_a_fit) {
  UniformOptions options;
  options.size = 500;
  const Fit found = fit_uniform(Linear(2000, 2).data(), options);
  REQUIRE(found.method == "uniform sampling" && found.family.link == "identity");
  REQUIRE(found.has_intercept && !found.has_offset && found.predictors == 1 && found.converged);
  REQUIRE(found.cov.rows == 3 && found.subsampling_cov.cols == 3 && found.cov_type == "robust");
  REQUIRE(found.degrees_of_freedom == static_cast<double>(found.sample.weights.size() - 3));
  REQUIRE(found.n_obs == 2000 && found.rank == 3 && found.passes > 0 && found.dispersion > 0.0);
  REQUIRE(!found.log_likelihood && !found.aic && found.feature_names.empty());
  REQUIRE(found.intercept() == found.params[0] && found.coef().size() == 2);
  REQUIRE(found.p_values().size() == 3 && found.conf_int().cols == 2 && found.warnings.empty());
}

}  // namespace
}  // namespace corefit::tests
