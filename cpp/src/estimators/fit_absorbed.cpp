#include "estimators/fit_absorbed.hpp"

#include "runtime/errors.hpp"

namespace corefit::detail {

Labels labels_of(std::span<const Absorbed> absorb, std::vector<ColumnView> groups) {
  Labels labels{.groups = std::move(groups)};
  for (const Absorbed& factor : absorb) labels.absorb.push_back(factor.codes);
  return labels;
}

void check_can_absorb(const Family& family, bool streams) {
  if (family.name == "quantile" || family.name == "multinomial" || family.name == "custom") {
    reject("the ", family.name,
           " family cannot absorb effects. Give the levels columns instead, as with C(g)");
  }
  if (streams && !Model(family).traits().quadratic) {
    reject("the ", family.name, " family", family.name == "gaussian" ? "'s log link" : "",
           " with absorbed effects cannot stream, because its weights change with each step. "
           "It needs the data in memory");
  }
}

Fit fit_absorbed(Problem problem, const AbsorbedSettings& settings,
                 std::span<const Absorbed> absorb, Matrix* within_gram) {
  check_can_absorb(problem.model.family(), problem.data.streams());
  require_narrow(problem.data.cols(), "absorb");
  problem.data = problem.data.without_intercept();
  AbsorbedSolution found = solve_absorbed(problem.objective(), settings);
  if (found.rows == 0) {
    reject("the effects fit every row exactly: ", found.singleton_rows,
           " are alone in a level, and ", found.separated_rows,
           " are in levels whose y never varies from one end of its range. Absorb fewer levels");
  }
  Estimate estimate{.solution = std::move(found.solution),
                    .inference = std::move(found.inference),
                    .null = found.null};
  diagnose(problem, false, estimate);
  if (found.explains_y) {
    estimate.warnings.push_back(
        {Warning::Kind::rank,
         "the absorbed effects explain y exactly, as when it never changes within a level. The "
         "coefficients and their standard errors are only rounding. Absorb fewer factors"});
  }
  const double loss = estimate.inference.loss;
  if (problem.check) {
    const double least = estimate.solution.loss - found.loss_gap;
    estimate.excess = found.loss_gap > 0.0 ? found.loss_gap / std::max(least, 0.0) : 0.0;
  }
  Fit fit = make_fit(problem, std::move(estimate), "exact");
  fit.n_obs = found.rows;
  fit.rank += found.effects_rank;
  if (fit.aic) *fit.aic += 2 * static_cast<double>(found.effects_rank);
  fit.effects = std::move(found.effects);
  for (Index k = 0; k < std::ssize(fit.effects); ++k) {
    const bool is_named = k < std::ssize(absorb) && !absorb[k].name.empty();
    fit.effects[k].name = is_named ? absorb[k].name : text("factor ", k);
  }
  fit.singleton_rows = found.singleton_rows;
  fit.separated_rows = found.separated_rows;
  if (!found.explains_y && !found.within_gram.empty() && found.within_gram.values.back() > 0.0)
    fit.within_r_squared = 1 - (2 * loss / found.within_gram.values.back());
  if (within_gram != nullptr) *within_gram = std::move(found.within_gram);
  return fit;
}

}  // namespace corefit::detail
