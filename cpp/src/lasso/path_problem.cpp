#include "lasso/path_problem.hpp"

#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// A ridge's path starts where that of this l1_ratio would, as in glmnet.
constexpr double kRidgeStartRatio = 1e-3;

}  // namespace

void RowSums::merge(const RowSums& other) {
  if (other.rows == 0) return;
  if (std::exchange(rows, rows + other.rows) == 0) {
    moments = other.moments;
    return;
  }
  MomentsPass::merge(moments, other.moments);
}

PathProblem::PathProblem(Objective objective, PathSettings path_settings)
    : data(std::move(objective.data)),
      model(std::move(objective.model)),
      null_search(std::move(objective.null_search)),
      settings(std::move(path_settings)),
      coordinates_(data, model) {}

TrainingSet PathProblem::training_set(Index fold, const RowSums& sums) const {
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
    set.spreads[j] = std::sqrt(moments.centred_squares(j) / weight);
    set.typical[j] = std::sqrt(set.spreads[j] > 0.0 ? moments.typical_square(j, row_weight)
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
  const auto add_to = [](RowSums& total, const RowSums& part) { total.merge(part); };
  RowSums all;
  for (const RowSums& part : parts) all.merge(part);
  sets_ = {training_set(kNoFold, all)};
  solution_.held_weights = {0.0};
  if (settings.folds.empty()) return;
  const std::vector<RowSums> others = sums_of_others(parts, add_to);
  for (Index fold = 0; fold < std::ssize(parts); ++fold) {
    if (parts[fold].rows == 0) continue;
    if (others[fold].rows == 0)
      reject("cross-validation needs at least 2 folds with rows of positive weight, but has 1");
    sets_.push_back(training_set(fold, others[fold]));
    solution_.held_weights.push_back(parts[fold].weight());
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
  if (data.has_intercept() && model.family().name != "multinomial")
    theta[0] = model.constant_for(totals.y / totals.weight, totals);
  return theta;
}

double PathProblem::largest_alpha(Values null_gradient) const {
  const TrainingSet& all = sets_[0];
  double largest = 0.0;
  for (Index j = 0; j < size(); ++j) {
    if (all.penalty.is_free(j)) continue;
    const double unit = settings.standardize ? all.spreads[j % width()] : 1.0;
    const double l1 = all.penalty.l1[j] > 0.0 ? all.penalty.l1[j]
                                              : kRidgeStartRatio * all.penalty.ridge[j] / unit;
    largest = std::max(largest, std::abs(null_gradient[j]) / l1);
  }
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
