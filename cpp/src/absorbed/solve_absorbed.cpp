#include "absorbed/solve_absorbed.hpp"

#include "absorbed/absorbed_inference.hpp"
#include "absorbed/level_effects.hpp"
#include "solvers/nu_search.hpp"

namespace corefit::detail {
namespace {

struct WithinNuPass {
  using Accumulator = NuSums;
  WithinRows rows;
  double nu = 1.0;

  PassPlan plan(const Shape& shape) const { return rows.plan(shape); }
  static Accumulator start(Index /*cols*/) { return {}; }
  void add(const Batch& batch, Accumulator& sums) const {
    const WithinBatch within = rows.read(batch);
    double* mu = batch.scratch.take(batch.rows);
    kernels().exp(within.eta, batch.rows, mu);
    // A row that was left out is fitted exactly, and bears on nu as it would with dummies.
    for (Index i = 0; i < batch.rows; ++i) mu[i] = within.batch.w[i] > 0.0 ? mu[i] : batch.y[i];
    sums.add(batch, mu, nu);
  }
  static void merge(Accumulator& sums, Accumulator& later) { sums.merge(later); }
};

Solution search_with_nu(AbsorbedNewton& newton, AbsorbedSearch& search,
                        const AbsorbedSettings& settings) {
  const auto refit = [&](const Model& model, double tol, Index max_passes) {
    newton.set_model(model);
    return search.run(tol, max_passes);
  };
  const auto sums = [&](double nu) {
    return newton.data().run_in_memory(WithinNuPass{newton.rows(), nu});
  };
  return search_nu({newton.data().totals(), false, refit, sums, sums}, settings.tol,
                   settings.max_passes);
}

Matrix within_gram(const AbsorbedNewton& newton, const Matrix& gram, double loss) {
  const Vector coef = newton.parameters().coef;
  const Index cols = std::ssize(coef);
  const Matrix columns = newton.basis().gram_of_columns(gram);
  Vector with_y = multiply(columns, coef);
  newton.ridge().add_gradient(coef, with_y);
  Matrix result(cols + 1, cols + 1);
  for (Index j = 0; j < cols; ++j) {
    std::copy_n(columns.row(j), cols, result.row(j));
    result(j, cols) = result(cols, j) = with_y[j];
  }
  result(cols, cols) = (2 * loss) + dot(coef, with_y);
  return result;
}

}  // namespace

AbsorbedSolution solve_absorbed(const Objective& objective, const AbsorbedSettings& settings) {
  const Census census = take_census(objective.data, objective.model.traits());
  AbsorbedSolution result{.rows = census.rows,
                          .singleton_rows = census.singleton_rows,
                          .separated_rows = census.separated_rows};
  if (census.rows == 0) return result;
  // At the default, that is fifty times what a thin graph of levels needs.
  constexpr Index kIterationsPerPass = 30;
  constexpr Index kEndless = Index{1} << 32;
  AbsorbedNewton newton(objective, census,
                        kIterationsPerPass * std::min(settings.max_passes, kEndless));
  AbsorbedSearch search(newton);
  const Solution& solution = result.solution = estimates_nu(objective.model.family())
                                                   ? search_with_nu(newton, search, settings)
                                                   : search.run(settings.tol, settings.max_passes);
  result.loss_gap = search.loss_gap();
  result.explains_y = search.effects_fit_exactly(solution);
  AllEffects all = effects_of_all_levels(newton, census);
  result.effects = std::move(all.factors);
  result.effects_rank = newton.redundancy().rank();
  result.inference =
      settings.cov == Covariance::none
          ? Inference{.loss = std::max(solution.loss - newton.penalty(), 0.0)}
          : infer_with_effects(newton, search, census, solution, settings.cov, all.log_weight);
  if (objective.model.traits().quadratic) {
    result.within_gram =
        within_gram(newton, search.step_at_solution(Curvature::expected).gram, solution.loss);
    Scatter left = objective.data.totals().targets;
    left.remove(all.targets);
    result.null = NullFit::of_least_squares(left);
  } else if (settings.wants_null) {
    result.null = NullSearch().finish(census.rows_left(objective.data), solution.model);
  }
  return result;
}

}  // namespace corefit::detail
