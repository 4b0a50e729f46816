#include <iomanip>
#include <numeric>

#include "data/row_vectors.hpp"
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
  const PassPlan plan = model.linear() ? PassPlan() : model.gradients_plan(rows.shape());
  Vector losses = per_row(rows, plan, [&](const Block& block) {
    double* loss = model.linear() ? model.terms(block, model.predictors(block, theta.data())).loss
                                  : block.scratch.take(block.rows);
    if (!model.linear()) model.gradients(block, theta.data(), loss);
    for (Index i = 0; i < block.rows; ++i)
      loss[i] = std::isnan(loss[i]) ? kInfinity : block.w[i] * loss[i];
    return loss;
  });
  const auto cut = losses.begin() + std::llround(kKeptShare * static_cast<double>(losses.size()));
  std::nth_element(losses.begin(), cut, losses.end());
  return std::accumulate(losses.begin(), cut, objective.penalty_at(theta));
}

/// The median of exact fits on blocks so small that they resist outliers in up to about one row in
/// 15 times the parameters. Nothing if such blocks would say little: with labels, rare events or
/// few rows.
std::optional<Vector> small_blocks_fit(const Task& task, const Objective& objective,
                                       const Vector& theta) {
  constexpr Index kBlocks = 15;
  const Index each = std::max<Index>(10 * task.parameters(), 50);
  const LossTraits& traits = objective.model.traits();
  const Totals& totals = task.data.totals();
  const bool rare_events = totals.least_y == traits.least && 2 * totals.high_rows < totals.rows;
  if (!objective.model.linear() || traits.classes > 0 || rare_events ||
      totals.rows < kBlocks * each)
    return std::nullopt;
  const Dataset few = task.data.probe(kBlocks * each, task.seed + 1);
  if (few.rows() < kBlocks * task.parameters()) return std::nullopt;
  std::vector<Solution> fits;
  for (Index k = 0; k < kBlocks; ++k) {
    std::vector<Index> rows;
    for (Index i = k; i < few.rows(); i += kBlocks) rows.push_back(i);
    fits.push_back(solve(Objective::of(few.gather(std::move(rows)), objective.model, task.alpha),
                         {.tol = 0.01, .seed = task.seed}));
    fits.back().factor = {};
  }
  return median_along(fits, decorrelating_axes(objective, theta, task.seed), theta).theta;
}

}  // namespace

void check_by_robust_loss(const Task& task, Estimate& estimate, const char* cure) {
  constexpr Index kJudgingRows = 20000;  // They measure a ratio of two losses to about 1%.
  // Small blocks also miss a long tail, which flatters their trimmed loss, so they must win by far.
  constexpr double kExcessOverSmallBlocks = 1.0;
  measure_excess(task, estimate);
  const Vector& theta = estimate.solution.theta;
  const Objective objective = Objective::of(task.data, estimate.solution.model, task.alpha);
  const Objective judged = objective.on(task.data.probe(kJudgingRows, task.seed));
  const Solution& optimum = estimate.optimum;
  const double own = trimmed_loss(judged, theta);
  const auto excess_over = [&](const Vector& rival) {
    const double theirs = trimmed_loss(judged, rival);
    return theirs == 0.0 ? 0.0 : (own - theirs) / (std::abs(theirs) + loss_floor(optimum));
  };

  const char* rival = "the full-data optimum";
  double excess = estimate.excess > kLargeExcess ? excess_over(optimum.theta) : 0.0;
  if (!(excess > kLargeExcess)) {
    const std::optional<Vector> resistant = small_blocks_fit(task, objective, theta);
    rival = "that of a more resistant fit";
    excess = resistant ? excess_over(*resistant) : 0.0;
    if (!(excess > kExcessOverSmallBlocks)) return;
  }
  estimate.warnings.push_back(
      {Warning::Kind::accuracy,
       text("without the 5% of the rows that fit worst, the loss is ", std::fixed,
            std::setprecision(0), 100 * excess, "% above ", rival, ". ", cure)});
}

}  // namespace corefit::detail
