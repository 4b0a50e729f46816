// From a path's points to what the caller sees: its fits, its cross-validated losses and warnings.
#include <set>

#include "estimators/fit_lasso.hpp"
#include "inference/r_squared.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

using Points = std::vector<PathPoint>;

/// "alpha 0.5 (index 3)", "alphas 0.5 to 0.1 (indices 3 to 9), 0.01 (index 20)"
std::string describe_alphas(const Vector& alphas, const std::set<Index>& places) {
  constexpr int kMaxRuns = 6;
  std::string listed = places.size() > 1 ? "alphas " : "alpha ";
  if (alphas.size() == 1) return text(listed, alphas[0]);
  int runs = 0;
  for (const Index first : places) {
    if (places.contains(first - 1)) continue;
    if (++runs > kMaxRuns) return text(listed, " and others, down to ", alphas[*places.rbegin()]);
    Index last = first;
    while (places.contains(last + 1)) ++last;
    listed += text(runs > 1 ? ", " : "", alphas[first],
                   last > first ? text(" to ", alphas[last], " (indices ", first, " to ", last, ")")
                                : text(" (index ", first, ")"));
  }
  return listed;
}

/// Of the alphas from `first` to `end`, in these training sets.
void add_warnings(const Problem& problem, const Vector& alphas, std::span<const Points> sets,
                  Index first, Index end, const char* subject, std::vector<Warning>& warnings) {
  std::set<Index> unconverged;
  std::set<Index> diverging;
  bool is_separated = false;
  bool has_stalled = false;
  for (const Points& points : sets) {
    for (Index k = first; k < end; ++k) {
      const PathPoint& point = points[k];
      is_separated |= point.status == Status::separated;
      has_stalled |= point.status == Status::stalled;
      diverging.insert(point.diverging.begin(), point.diverging.end());
      if (point.status != Status::converged && point.status != Status::separated)
        unconverged.insert(k);
    }
  }
  if (is_separated) {
    const std::vector<Index> columns(diverging.begin(), diverging.end());
    warnings.push_back(
        {Warning::Kind::separation,
         columns.empty()
             ? text(subject,
                    " has no finite intercept, since its rows lack a class or have only zeros in y")
             : text(subject, " is separated by ", problem.data.context().describe(columns),
                    ", with no penalty to keep the coefficients finite. Give them a positive "
                    "weight in penalty_weights")});
  }
  if (unconverged.empty()) return;
  std::string advice = has_stalled
                           ? "Rounding hides the rest of the way, as it does if columns are nearly "
                             "collinear or far from zero. Centre them, or raise tol"
                           : "Raise max_passes";
  if (problem.model.traits().bounded)
    advice = text("The optimum may be at the edge of the link's range. Try ",
                  safe_link(problem.model.family()));
  warnings.push_back(
      {Warning::Kind::convergence,
       text(subject, " did not converge at ", describe_alphas(alphas, unconverged), ". ", advice)});
}

/// As glmnet has them: each fold counts by its weight.
void cross_validate(const PathSolution& solution, Path& path) {
  const Index folds = std::ssize(solution.points) - 1;
  const double total = sum(solution.held_weights);
  for (std::size_t k = 0; folds > 0 && k < solution.alphas.size(); ++k) {
    double mean = 0.0;
    double squares = 0.0;
    for (Index set = 1; set <= folds; ++set) mean += 2 * solution.points[set][k].held_loss / total;
    for (Index set = 1; set <= folds; ++set) {
      const double weight = solution.held_weights[set];
      squares += weight * square((2 * solution.points[set][k].held_loss / weight) - mean);
    }
    path.cv_loss.push_back(mean);
    path.cv_stderr.push_back(
        std::isinf(mean) ? mean : std::sqrt(squares / total / static_cast<double>(folds - 1)));
  }
}

/// Whether a path of the usual length ends while its loss still falls quickly.
bool ends_too_soon(const Path& path) {
  constexpr double kUsualRatio = 1.001e-3;  // A shorter path was the caller's own choice.
  constexpr double kQuickShare = 0.1;  // Of the whole fall, in each halving of alpha at the end.
  const Vector& alphas = path.alphas;
  const Vector& loss = path.cv_loss;
  if (loss.size() < 3 || alphas.back() > kUsualRatio * alphas.front() ||
      std::ranges::min(loss) < loss.back() || !all_finite(loss))
    return false;
  const std::size_t before = loss.size() - 2;
  const double halvings = std::log2(alphas[before] / alphas.back());
  return halvings <= 1.0 &&
         loss[before] - loss.back() > kQuickShare * halvings * (loss.front() - loss.back());
}

void warn_of_infinite_losses(const Model& model, Path& path) {
  std::set<Index> infinite;
  for (Index k = 0; k < std::ssize(path.cv_loss); ++k) {
    if (std::isinf(path.cv_loss[k])) infinite.insert(k);
  }
  if (infinite.empty()) return;
  path.cv_warnings.push_back(
      {Warning::Kind::accuracy,
       text(
           "the held-out loss is infinite at ", describe_alphas(path.alphas, infinite),
           ", so best cannot choose there. ",
           model.traits().bounded
               ? text("A held-out mean leaves the link's range. Try ", safe_link(model.family()))
               : "A held-out row lies so far out that its mean overflows. Transform that column")});
}

}  // namespace

Path make_path(const Problem& problem, double l1_ratio, PathSolution solution) {
  const Dataset& data = problem.data;
  const Vector& alphas = solution.alphas;
  const std::span<const Points> sets = solution.points;
  const NullFit null = problem.null_search->finish(data, problem.model);
  Path path{alphas, std::move(solution.params)};
  data.require_finite(path.params.values);
  path.shared = make_fit(
      problem,
      {.solution = {.model = problem.model, .theta = Vector(problem.model.size(data.cols()))},
       .null = null},
      "exact");
  path.shared.params.clear();
  path.shared.l1_ratio = l1_ratio;
  const double explainable = loss_to_explain(data, problem.model, null);
  for (Index k = 0; k < std::ssize(alphas); ++k) {
    const PathPoint& point = sets[0][k];
    Path::Step& step = path.steps.emplace_back(
        Path::Step{unless_nan(2 * point.loss), unless_nan(1 - (point.loss / explainable))});
    const Values params(path.params.row(k), path.params.cols);
    step.rank = path.params.cols - std::ranges::count(params, 0.0);
    for (Index j = 0; data.has_intercept() && j < path.params.cols; j += data.cols() + 1)
      step.rank += params[j] == 0.0 ? 1 : 0;
    step.converged = point.status == Status::converged;
    add_warnings(problem, alphas, sets.first(1), k, k + 1, "the fit", step.warnings);
  }
  add_warnings(problem, alphas, sets.first(1), 0, std::ssize(alphas), "the path", path.warnings);
  add_warnings(problem, alphas, sets.subspan(1), 0, std::ssize(alphas),
               "the path without one of the folds", path.cv_warnings);
  cross_validate(solution, path);
  warn_of_infinite_losses(problem.model, path);
  path.warnings.insert(path.warnings.end(), path.cv_warnings.begin(), path.cv_warnings.end());
  // The path itself is right, so only a choice from it is in doubt.
  if (ends_too_soon(path)) {
    path.cv_warnings.push_back(
        {Warning::Kind::accuracy,
         text("the held-out loss still falls quickly at the last alpha, ", alphas.back(),
              ". Lower min_ratio, or if the columns' units differ, pass standardize=True")});
  }
  return path;
}

}  // namespace corefit::detail

namespace corefit {

Fit Path::at(Index index) const {
  if (index < 0 || index >= std::ssize(steps))
    detail::reject("the path has ", steps.size(), " alphas, and none at index ", index);
  const Step& step = steps[index];
  Fit fit = shared;
  fit.alpha = alphas[index];
  fit.params.assign(params.row(index), params.row(index) + params.cols);
  fit.deviance = step.deviance;
  fit.r_squared = step.r_squared;
  fit.rank = step.rank;
  fit.converged = step.converged;
  fit.warnings = step.warnings;
  return fit;
}

Fit Path::best(Rule rule) const {
  Fit fit = at(best_index(rule));
  fit.warnings.insert(fit.warnings.end(), cv_warnings.begin(), cv_warnings.end());
  return fit;
}

Index Path::best_index(Rule rule) const {
  if (cv_loss.empty()) detail::reject("this path was not cross-validated. Pass folds to fit_path");
  Index best = -1;
  for (Index k = 0; k < std::ssize(cv_loss); ++k) {
    if (std::isfinite(cv_loss[k]) && (best < 0 || cv_loss[k] < cv_loss[best])) best = k;
  }
  if (best < 0) detail::reject("no alpha has a finite cross-validated loss");
  if (rule == Rule::min) return best;
  const double bar = cv_loss[best] + cv_stderr[best];
  return std::ranges::find_if(cv_loss, [&](double loss) { return loss <= bar; }) - cv_loss.begin();
}

}  // namespace corefit
