#include "lasso/path_problem.hpp"

#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// That of all rows, and then that of each fold's others.
std::vector<RowSums> training_sums(const std::vector<RowSums>& parts) {
  std::vector<RowSums> sums = sums_of_others(parts);
  RowSums all = sums[0];
  all.merge(parts[0]);
  sums.insert(sums.begin(), std::move(all));
  return sums;
}

}  // namespace

void check_fit_count(Index folds, Index alphas) {
  // A fit's search keeps over a kilobyte, however few its columns.
  constexpr Index kMaxFits = 1'000'000;
  if (folds * alphas > kMaxFits) {
    reject(folds, " folds times ", alphas, " alphas are too many fits. The limit is ", kMaxFits);
  }
}

PathProblem::PathProblem(Objective objective, PathSettings path_settings)
    : data(std::move(objective.data)),
      model(std::move(objective.model)),
      null_search(std::move(objective.null_search)),
      settings(std::move(path_settings)),
      coordinates_(data, model) {}

TrainingSet PathProblem::training_set(Index fold, const RowSums& sums,
                                      const Moments& shifted) const {
  const Moments& moments = sums.moments;
  const double weight = sums.weight();
  const double row_weight = weight / static_cast<double>(sums.rows);
  data.require_finite(moments.squares);
  TrainingSet set{fold,
                  sums.rows,
                  weight,
                  {Vector(size()), Vector(size())},
                  Vector(width(), 1.0),
                  Vector(width(), 1.0)};
  for (Index j = 1; j < width(); ++j) {
    set.spreads[j] = std::sqrt(shifted.centred_squares(j) / weight);
    set.typical[j] = std::sqrt(set.spreads[j] > 0.0 ? shifted.typical_square(j, row_weight)
                                                    : moments.squares[j] / weight);
    const bool is_idle = data.has_intercept() ? set.spreads[j] == 0.0 : moments.squares[j] == 0.0;
    const double unit = settings.standardize ? set.spreads[j] : 1.0;
    const double strength =
        weight * unit * (settings.penalty_weights.empty() ? 1.0 : settings.penalty_weights[j - 1]);
    for (Index slot = j; slot < size(); slot += width()) {
      set.penalty.l1[slot] = is_idle ? kInfinity : strength * settings.l1_ratio;
      set.penalty.ridge[slot] = is_idle ? 0.0 : strength * unit * (1 - settings.l1_ratio);
    }
  }
  return set;
}

void PathProblem::set_training_sets(const std::vector<RowSums>& parts) {
  const std::vector<RowSums> sums = training_sums(parts);
  // Only an intercept brings a shift, and the spread of a column that is far from zero needs one.
  std::vector<RowSums> shifted;
  if (settings.standardize && !data.has_intercept()) {
    if (const Dataset centred = data.with_intercept(); !centred.shift().empty())
      shifted = training_sums(centred.run(RowSumsPass{settings.folds}));
  }
  const auto add_set = [&](Index fold, double held_weight) {
    sets_.push_back(
        training_set(fold, sums[fold + 1], (shifted.empty() ? sums : shifted)[fold + 1].moments));
    solution_.held_weights.push_back(held_weight);
  };
  add_set(kNoFold, 0.0);
  for (Index fold = 0; !settings.folds.empty() && fold < std::ssize(parts); ++fold) {
    if (parts[fold].rows == 0) continue;
    if (sums[fold + 1].rows == 0)
      reject("cross-validation needs at least 2 folds with rows of positive weight, but has 1");
    add_set(fold, parts[fold].weight());
  }
}

bool PathProblem::has_free_columns() const {
  for (Index j = 1; j < width(); ++j) {
    if (sets_[0].penalty.is_free(j)) return true;
  }
  return false;
}

Vector PathProblem::constant_theta() const {
  const Totals& totals = data.totals();
  Vector theta(size());
  if (data.has_intercept() && !model.is_softmax())
    theta[0] = model.constant_for(totals.y / totals.weight, totals);
  return theta;
}

double PathProblem::largest_alpha(Values null_gradient, double mean_curvature) const {
  constexpr double kRidgeShrinkage = 10;
  const TrainingSet& all = sets_[0];
  double largest = 0.0;
  double trace = 0.0;  // Of the Hessian, in units of the ridge.
  Index count = 0;
  for (Index j = 0; j < size(); ++j) {
    if (all.penalty.l1[j] > 0.0) {
      largest = std::max(largest, std::abs(null_gradient[j]) / all.penalty.l1[j]);
    } else if (all.penalty.ridge[j] > 0.0) {
      trace +=
          all.weight * mean_curvature * square(all.spreads[j % width()]) / all.penalty.ridge[j];
      ++count;
    }
  }
  if (count > 0) largest = kRidgeShrinkage * trace / static_cast<double>(std::min(count, all.rows));
  data.require_finite({&largest, 1});
  return largest;
}

bool PathProblem::is_null_at(double alpha, double largest) const {
  constexpr double kRounding = 1e-10;
  return settings.l1_ratio > 0.0 && alpha >= (1 - kRounding) * largest;
}

void PathProblem::set_alphas(double largest) {
  Vector& grid = solution_.alphas = settings.alphas;
  if (largest == 0.0) largest = 1.0;  // No column has any pull, so every alpha gives the same fit.
  for (Index k = 0; settings.alphas.empty() && k < settings.count; ++k) {
    const auto last = static_cast<double>(std::max<Index>(settings.count - 1, 1));
    grid.push_back(largest * std::pow(settings.min_ratio, static_cast<double>(k) / last));
  }
  check_fit_count(std::ssize(sets_) - 1, std::ssize(grid));
  Matrix& params = solution_.params;
  params = large_matrix(std::ssize(grid), coordinates_.size());
  solution_.points.assign(sets_.size(), std::vector<PathPoint>(grid.size()));
}

double PathProblem::dispersion(const TrainingSet& set, double loss) const {
  const auto rows = static_cast<double>(set.rows);
  // Small weights are taken as relative, or they would make any distance look short.
  if (!model.traits().estimates_dispersion()) return std::min(set.weight / rows, 1.0);
  return std::max(2 * loss / rows, std::numeric_limits<double>::min());
}

void PathProblem::record(Index set, Index alpha, PathPoint point) {
  if (set == 0) std::ranges::copy(coordinates_.to_user(point.theta), solution_.params.row(alpha));
  point.theta = Vector();
  solution_.points[set][alpha] = std::move(point);
}

PathSolution PathProblem::finish() {
  // Only unpenalised slots can diverge, so they do at every alpha or at none.
  for (std::vector<PathPoint>& points : solution_.points) {
    const auto separated = std::ranges::find(points, Status::separated, &PathPoint::status);
    for (PathPoint& point : points) {
      if (separated == points.end() || point.status != Status::converged) continue;
      point.status = Status::separated;
      point.diverging = separated->diverging;
    }
  }
  return std::move(solution_);
}

}  // namespace corefit::detail
