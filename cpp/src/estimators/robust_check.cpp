#include <iomanip>
#include <numeric>

#include "dataset/row_vectors.hpp"
#include "estimators/block_median.hpp"
#include "estimators/check.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// The weighted loss of all rows but the twentieth that fit worst, with the penalty.
double trimmed_loss(const Objective& objective, const Vector& theta) {
  constexpr double kKeptShare = 0.95;
  const Model& model = objective.model;
  const Dataset& rows = objective.data;
  const PassPlan plan = model.is_custom() ? model.gradients_plan(rows.shape()) : PassPlan();
  Vector losses = per_row(rows, plan, [&](const Batch& batch) {
    double* loss = model.is_custom()
                       ? batch.scratch.take(batch.rows)
                       : model.terms(batch, model.linear_predictors(batch, theta.data())).loss;
    if (model.is_custom()) model.gradients(batch, theta.data(), loss);
    for (Index i = 0; i < batch.rows; ++i)
      loss[i] = std::isnan(loss[i]) ? kInfinity : batch.w[i] * loss[i];
    return loss;
  });
  const auto cut = losses.begin() + std::llround(kKeptShare * static_cast<double>(losses.size()));
  std::nth_element(losses.begin(), cut, losses.end());
  return std::accumulate(losses.begin(), cut, objective.penalty.value(theta));
}

/// Whether over half of the rows have one response, so that the few others are the signal.
bool has_rare_events(const Dataset& rows) {
  Vector y = per_row(rows, {.reads_x = false}, [](const Batch& batch) { return batch.y; });
  const double middle = median(y);
  return 2 * std::ranges::count(y, middle) > std::ssize(y);
}

/// The estimate, with its intercept moved to match the rival's predictors in a typical row.
Vector at_level_of(const Vector& rival, Vector theta, const Dataset& rows) {
  Vector gaps = multiply(rows, difference(rival, theta));
  theta[0] += median(gaps);
  return theta;
}

/// The median of exact fits on blocks of 10 rows for each parameter, which resist far more
/// outliers. Nothing if such blocks would say little: with labels, rare events or few rows.
std::optional<Vector> small_blocks_fit(const Problem& problem, const Objective& objective,
                                       const Vector& theta) {
  constexpr Index kBlocks = 15;
  const Index each = std::max<Index>(10 * problem.parameters(), 50);
  if (objective.model.is_custom() || objective.model.traits().classes > 0) return std::nullopt;
  const Dataset few = problem.data.probe(kBlocks * each, problem.seed + 1);
  if (2 * few.rows() < kBlocks * each || has_rare_events(few)) return std::nullopt;
  std::vector<Solution> fits;
  for (Index k = 0; k < kBlocks; ++k) {
    std::vector<Index> rows;
    for (Index i = k; i < few.rows(); i += kBlocks) rows.push_back(i);
    fits.push_back(solve(Objective::of(few.gather(std::move(rows)), objective.model, problem.alpha),
                         {.tol = 0.01, .seed = problem.seed}));
    fits.back().cholesky = {};
  }
  return median_along(fits, decorrelating_axes(objective, theta, problem.seed), theta).theta;
}

}  // namespace

void check_by_robust_loss(const Problem& problem, Estimate& estimate, const char* advice) {
  constexpr Index kJudgingRows = 20000;  // They measure a ratio of two losses to about 1%.
  // Small blocks miss a long tail, which flatters their trimmed loss, mostly through their level.
  // So they must win by far, or else by less when both fits are at one level.
  constexpr double kExcessOverSmallBlocks = 1.0;
  constexpr double kExcessAtOneLevel = 0.3;
  measure_excess(problem, estimate);
  const Vector& theta = estimate.solution.theta;
  const Objective objective = on_all_rows(problem, estimate);
  if (objective.model.traits().bounded && estimate.excess == kInfinity) {
    estimate.warnings.push_back(
        {Warning::Kind::accuracy, text("the means of some rows leave the link's range. Use ",
                                       safe_link(objective.model.family()))});
  }
  const Objective judged = objective.on(problem.data.probe(kJudgingRows, problem.seed));
  const Solution& optimum = estimate.optimum;
  const auto excess_of = [&](const Vector& judged_fit, const Vector& rival) {
    const double ours = trimmed_loss(judged, judged_fit);
    const double theirs = trimmed_loss(judged, rival);
    return theirs == 0.0 ? 0.0 : (ours - theirs) / (std::abs(theirs) + loss_floor(optimum));
  };

  const char* rival = "the full-data optimum";
  double excess = estimate.excess > kLargeExcess ? excess_of(theta, optimum.theta) : 0.0;
  if (!(excess > kLargeExcess)) {
    const std::optional<Vector> resistant = small_blocks_fit(problem, objective, theta);
    rival = "that of a more resistant fit";
    if (!resistant) return;
    excess = excess_of(theta, *resistant);
    const double levelled = excess_of(at_level_of(*resistant, theta, judged.data), *resistant);
    if (!(excess > kExcessOverSmallBlocks || std::min(excess, levelled) > kExcessAtOneLevel))
      return;
  }
  estimate.warnings.push_back(
      {Warning::Kind::accuracy,
       text("without the 5% of the rows that fit worst, the loss is ", std::fixed,
            std::setprecision(0), 100 * excess, "% above ", rival, ". ", advice)});
}

}  // namespace corefit::detail
