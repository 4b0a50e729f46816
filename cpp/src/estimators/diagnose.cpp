// The wording of the warnings that follow from a solution.
#include <iomanip>

#include "estimators/problem.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// As in "set alpha > 0".
const char* cure_by_penalty(const Problem& problem) {
  return problem.alpha > 0.0 && !problem.penalty_weights.empty() ? "their penalty_weights above 0"
                                                                 : "alpha > 0";
}

using Kind = Warning::Kind;

bool absorbs(const Problem& problem) { return problem.data.label_counts().absorb > 0; }

void warn_of_aliases(const Problem& problem, bool on_sample, Estimate& estimate) {
  const NullSpace& space = estimate.solution.aliased;
  if (space.slots.empty()) return;
  const bool measures = on_sample && !estimate.lost;
  const NullNorms norms = measures ? NullNorms::measure(problem.data, space) : NullNorms();
  std::vector<Index> aliased;
  std::vector<Index> lost;
  for (Index k = 0; k < std::ssize(space.slots); ++k) {
    const bool is_lost =
        measures ? !norms.vanishes(space, k)
                 : estimate.lost && std::ranges::count(*estimate.lost, space.slots[k]) > 0;
    (is_lost ? lost : aliased).push_back(space.slots[k] - 1);
  }
  const Context& context = problem.data.context();
  if (absorbs(problem)) {
    estimate.warnings.push_back(
        {Kind::rank, text("X is rank-deficient. Explained by the absorbed effects, alone or with "
                          "earlier columns: ",
                          context.describe(aliased),
                          ". Each has coefficient 0 and no standard error. Drop them")});
  } else if (!aliased.empty()) {
    const bool wide = problem.data.totals().rows < problem.parameters();
    estimate.warnings.push_back(
        {Kind::rank,
         text("X is rank-deficient", wide ? ", with fewer rows than parameters" : "",
              ". Aliased (zero, or a combination of the intercept and earlier columns): ",
              context.describe(aliased),
              ". Each has coefficient 0 and no standard error. Drop them, or set ",
              cure_by_penalty(problem))});
  }
  if (!lost.empty()) {
    estimate.warnings.push_back(
        {Kind::rank,
         text("the sample lost ", context.describe(lost),
              ", which the full data can estimate. Each has coefficient 0 and no standard "
              "error. Raise size, or use fit_optimal or fit_leverage, which cover rare columns")});
  }
}

void warn_of_unresolved(const Problem& problem, Estimate& estimate) {
  const Index width = problem.model.width(problem.data.cols());
  std::vector<Index> columns;
  bool intercept = false;
  for (const Index slot : dropped_slots(problem, estimate)) {
    const Index column = (slot % width) - 1;
    intercept = intercept || (column < 0 && problem.data.has_intercept());
    if (column >= 0 && std::ranges::count(columns, column) == 0 &&
        !estimate.solution.aliased.has(column + 1)) {
      columns.push_back(column);
    }
  }
  if (columns.empty() && !intercept) return;
  std::string which = columns.empty() ? "the intercept" : problem.data.context().describe(columns);
  if (problem.model.is_custom()) which = text("parameter ", columns.empty() ? 0 : columns[0]);
  estimate.warnings.push_back(
      {Kind::rank,
       text("the Hessian is singular in ", which,
            ": the rows do not determine it, or it is nearly aliased. It has no standard "
            "error. Drop it, or set alpha > 0")});
}

void warn_of_clusters(const ClusterFacts& clusters, std::vector<Warning>& warnings) {
  // With fewer, a test at 5% rejects a true hypothesis far more often.
  constexpr double kMinClusters = 20;
  if (!clusters.counts.empty() && clusters.least() < kMinClusters) {
    warnings.push_back(
        {Kind::accuracy,
         text("there are only ", clusters.least(), " clusters. With fewer than ", kMinClusters,
              ", clustered standard errors are unreliable, and usually too small. "
              "Cluster at a finer level, or use a wild cluster bootstrap")});
  }
  if (clusters.indefinite) {
    warnings.push_back(
        {Kind::accuracy,
         "the covariance clustered several ways is indefinite, so its negative part was set aside, "
         "or in a large model made NaN. That happens with few clusters, or with columns for the "
         "clusters' own levels. Absorb those, or cluster one way"});
  }
}

}  // namespace

void diagnose(const Problem& problem, bool on_sample, Estimate& estimate) {
  warn_of_aliases(problem, on_sample, estimate);
  const Solution& solution = estimate.solution;
  if (solution.status != Status::separated) warn_of_unresolved(problem, estimate);
  std::vector<Warning>& warnings = estimate.warnings;
  warn_of_clusters(estimate.inference.clusters, warnings);
  if (const Index count = estimate.inference.lone_rows; count > 0) {
    warnings.push_back(
        {Kind::accuracy,
         text(
             "HC3 leaves out ", count, count == 1 ? " row" : " rows",
             " of leverage 1, as in a level with one row. The standard error of a coefficient that "
             "such a row decides is far too small. Merge or drop those levels")});
  }
  if (solution.status == Status::separated && solution.diverging.empty() && absorbs(problem)) {
    warnings.push_back({Kind::separation,
                        "separation: some levels together predict some rows perfectly, so their "
                        "effects grow without bound. The coefficients are those of the other "
                        "rows. Merge or drop those levels"});
  } else if (solution.status == Status::effects_unsolved) {
    warnings.push_back(
        {Kind::convergence,
         "did not converge: the equations of the absorbed effects ran out of "
         "iterations. Raise max_passes, which sets their limit, or absorb fewer factors"});
  } else if (solution.status == Status::separated) {
    const std::string which = solution.diverging.empty()
                                  ? "the intercept"
                                  : problem.data.context().describe(solution.diverging);
    warnings.push_back(
        {Kind::separation, text("separation: some rows", on_sample ? " of the sample" : "",
                                " are predicted perfectly, so the coefficients of ", which,
                                " grow without bound and their standard errors mean nothing. ",
                                on_sample ? "Raise size, set " : "Set ", cure_by_penalty(problem),
                                ", or merge or drop those columns")});
  } else if (solution.status == Status::out_of_passes) {
    warnings.push_back({Kind::convergence,
                        text("did not converge: the last step was ", std::setprecision(2),
                             solution.distance, " standard errors long. ",
                             on_sample ? "Raise size" : "Raise max_passes", ", or set alpha > 0")});
    if (problem.model.traits().bounded) {
      warnings.back().message += text(". The optimum may lie at the edge of the link's range: try ",
                                      safe_link(problem.model.family()));
    }
  } else if (solution.status == Status::stalled) {
    warnings.push_back(
        {Kind::convergence,
         text("did not converge: no step lowers the loss further. It may overflow, or the "
              "optimum may lie at the edge of the link's range. Rescale X, or try ",
              safe_link(problem.model.family()), " or alpha > 0")});
  }
  if (solution.is_separated_short()) {
    warnings.back().message +=
        text(". The search stopped ", std::setprecision(2), solution.distance,
             " standard errors short, so the other coefficients are off too");
  }
  if (solution.status == Status::at_edge) {
    warnings.push_back(
        {Kind::convergence,
         text("did not converge: the loss falls all the way to the edge of the ",
              problem.model.family().link, " link's range, where ",
              is_binomial(problem.model.family()) ? "a probability is 1"
                                                  : "a mean is zero or infinite",
              ". This link does not suit the data, so use ", safe_link(problem.model.family()))});
  }
  if (solution.poisson_limit) {
    warnings.push_back(
        {Kind::convergence,
         text("nu grows without bound, because the counts are not overdispersed. The fit "
              "equals the poisson family's; use that")});
  }
}

void diagnose_errors(Fit& fit) {
  const auto is_variance = [](double value) { return std::isfinite(value); };
  if (fit.cov.empty() || std::ranges::count_if(diagonal(fit.cov), is_variance) >= fit.rank) return;
  const bool saturated =
      !(fit.degrees_of_freedom > 0.0) || fit.n_obs <= fit.rank ||
      (!fit.sample.indices.empty() && std::ssize(fit.sample.indices) <= fit.rank);
  fit.warnings.push_back(
      {Kind::rank, saturated ? "there are no standard errors, because the parameters use up the "
                               "rows. Use more rows or fewer columns, or pass cov=None"
                             : "some standard errors could not be computed: too few rows determine "
                               "them, or they overflow. Use more rows, or rescale X and y"});
}

}  // namespace corefit::detail
