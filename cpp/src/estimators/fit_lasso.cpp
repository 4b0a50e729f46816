#include "estimators/fit_lasso.hpp"

#include "lasso/solve_path.hpp"
#include "runtime/errors.hpp"
#include "solvers/nu_search.hpp"

namespace corefit::detail {
namespace {

/// A source's first pass also sums all that least squares needs.
std::shared_ptr<FoldGramsJob> rider_for(const Family& family, const Folds& folds) {
  if (!Model(family).traits().quadratic) return nullptr;
  auto job = std::make_shared<FoldGramsJob>();
  job->folds = folds;
  return job;
}

PathSolution solve_penalised(const Problem& problem, PathSettings settings, FoldGramsJob* rider) {
  check_penalty_weights(settings.penalty_weights, problem);
  const Index count = settings.alpha_count();
  if (count > 1 && static_cast<double>(count * problem.parameters()) > kMaxPathValues) {
    reject(count, " alphas of ", problem.parameters(),
           " parameters would take over 2 GiB. Use fewer alphas");
  }
  return solve_path({problem.objective(), std::move(settings)},
                    rider != nullptr ? std::move(rider->grams) : FoldGrams());
}

Vector falling_alphas(const PathOptions& options) {
  const Index count = options.alphas.empty() ? options.n_alphas : std::ssize(options.alphas);
  if (count < 1 || count > kMaxAlphas)
    reject("a path has from 1 to ", kMaxAlphas, " alphas, not ", count);
  if (!(options.min_ratio > 0.0 && options.min_ratio < 1.0))
    reject("min_ratio must be strictly between 0 and 1, not ", options.min_ratio);
  for (const double alpha : options.alphas) {
    if (!(alpha > 0.0 && alpha < kInfinity))
      reject("alphas must be positive and finite, but one is ", alpha,
             alpha == 0.0 ? ". For no penalty, use fit" : "");
  }
  Vector alphas = options.alphas;
  std::ranges::sort(alphas, std::greater());
  return alphas;
}

Folds folds_of(const PathOptions& options, bool source_has_labels) {
  const bool is_labelled = !options.fold_labels.empty() || source_has_labels;
  if (options.folds != 0 && is_labelled)
    reject("give the number of folds or their labels, not both");
  if (options.folds != 0 && (options.folds < 2 || options.folds > kMaxFolds))
    reject("folds must be between 2 and ", kMaxFolds, ", not ", options.folds);
  return {options.folds, is_labelled, options.rng};
}

}  // namespace

void check_l1_ratio(double l1_ratio) {
  if (!(l1_ratio >= 0.0 && l1_ratio <= 1.0))
    reject("l1_ratio must be between 0 and 1, not ", l1_ratio);
}

void check_lasso(const Family& family, Covariance cov, LabelCounts labels) {
  if (labels.absorb > 0)
    reject(
        "an L1 penalty cannot be used with absorb. Give the levels columns instead, as with C(g)");
  if (labels.groups > 0 || is_sandwich(cov))
    reject("a fit with an L1 penalty has no standard errors, so it takes no ",
           labels.groups > 0 ? "groups" : "cov");
  if (family.name == "custom" || family.name == "quantile")
    reject("the ", family.name,
           " family takes no L1 penalty and has no path. Use fit with l1_ratio=0");
  if (estimates_nu(family)) {
    reject(
        "with an L1 penalty or a path, the negative binomial needs a fixed nu, as in "
        "NegativeBinomial(nu=2). A fit without one can estimate it");
  }
  const Model model(family);
  // A bounded link of counts or events is convex too, though some rows have no curvature.
  if (model.traits().convex || (model.traits().bounded && !model.traits().dispersion)) return;
  reject("the ", family.name, " family is not convex under the ", model.family().link,
         " link, so with an L1 penalty it may have several optima. Use its canonical link, or the "
         "gamma family with the log link");
}

Fit fit_lasso(const Data& data, const FitOptions& options) {
  check_lasso(options.family, options.cov,
              {std::ssize(options.absorb),
               std::ssize(options.more_groups) + (options.groups.empty() ? 0 : 1)});
  const auto rider = rider_for(options.family, {});
  const Problem problem = Problem::open(data, options, options.family, Labels(), rider);
  check_lasso(options.family, options.cov, problem.data.label_counts());
  PathSettings settings{.l1_ratio = options.l1_ratio,
                        .penalty_weights = options.penalty_weights,
                        .alphas = {options.alpha},
                        .tol = options.tol,
                        .max_passes = options.max_passes};
  if (!options.start.empty())
    settings.start = Coordinates(problem.data, problem.model).from_user(options.start, "start");
  PathSolution solution = solve_penalised(problem, std::move(settings), rider.get());
  const double gap = solution.points[0][0].gap;
  Fit fit = make_path(problem, options.l1_ratio, std::move(solution)).at(0);
  if (options.check && std::isfinite(gap)) fit.excess_loss = gap;
  return fit;
}

}  // namespace corefit::detail

corefit::Path corefit::fit_path(const Data& data, const PathOptions& options) {
  using namespace detail;
  check_l1_ratio(options.l1_ratio);
  check_search(options.tol, options.max_passes);
  check_lasso(options.family);
  PathSettings settings{.l1_ratio = options.l1_ratio,
                        .penalty_weights = options.penalty_weights,
                        .standardize = options.standardize,
                        .alphas = falling_alphas(options),
                        .count = options.n_alphas,
                        .min_ratio = options.min_ratio,
                        .folds = folds_of(options, false),
                        .tol = options.tol,
                        .max_passes = options.max_passes};
  check_fit_count(options.folds, settings.alpha_count());
  Labels labels;
  if (!options.fold_labels.empty()) labels.groups = {options.fold_labels};
  const auto rider = rider_for(options.family, settings.folds);
  const Problem problem = Problem::open(data, {options, options.fit_intercept, options.offset},
                                        options.family, labels, rider);
  const auto [absorb, groups] = problem.data.label_counts();
  if (absorb > 0 || groups > 1)
    reject(
        "a path takes no absorb, and only its folds as groups, but the source's chunks have more");
  settings.folds = folds_of(options, groups > 0);
  if (const Index rows = problem.data.totals().rows; options.folds > rows)
    reject("there are ", options.folds, " folds, but only ", rows, rows > 1 ? " rows" : " row");
  if (problem.data.cols() == 0) reject("a path needs columns to penalise, and X has none");
  if (!options.penalty_weights.empty() &&
      std::ranges::count(options.penalty_weights, 0.0) == problem.data.cols())
    reject("penalty_weights is zero for every column, so there is no path. Use fit");
  return make_path(problem, options.l1_ratio,
                   solve_penalised(problem, std::move(settings), rider.get()));
}
