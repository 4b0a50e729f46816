#include "lasso/knots.hpp"

#include "runtime/parallel.hpp"

namespace corefit::detail {
namespace {

Vector mixed(const Vector& a, const Vector& b, double share) {
  Vector result(a.size());
  for (std::size_t j = 0; j < a.size(); ++j) result[j] = a[j] + (share * (b[j] - a[j]));
  return result;
}

}  // namespace

KnotPair KnotPair::around(const Knots& knots, Index alpha) {
  auto after = std::ranges::lower_bound(knots, alpha, {}, &Knot::alpha);
  if (after == knots.end()) return {knots.back(), knots.back()};
  return {after == knots.begin() || (*after)->alpha == alpha ? *after : *(after - 1), *after};
}

double KnotPair::share_at(Values theta) const {
  if (before == after) return 0.0;
  const Vector way = difference(after->theta, before->theta);
  const Vector pull = multiply(before->hessian, way);
  const double share = dot(pull, difference(theta, before->theta)) / dot(pull, way);
  return share > 0.0 ? std::min(share, 1.0) : 0.0;
}

Vector KnotPair::theta(double share) const { return mixed(before->theta, after->theta, share); }

Vector KnotPair::gradient(double share) const {
  const Vector way = difference(after->theta, before->theta);
  const Vector rise = difference(after->gradient, before->gradient);
  Vector result = mixed(before->gradient, after->gradient, share);
  add(result, difference(multiply(before->hessian, way), rise), share * square(1 - share));
  add(result, difference(rise, multiply(after->hessian, way)), square(share) * (1 - share));
  return result;
}

const Matrix& KnotPair::hessian(double share, Matrix& between) const {
  if (share == 0.0 || share == 1.0) return (share == 0.0 ? before : after)->hessian;
  if (between.empty()) between = large_square(before->hessian.rows);
  const double* from = before->hessian.values.data();
  const double* to = after->hessian.values.data();
  for (std::size_t k = 0; k < between.values.size(); ++k)
    between.values[k] = from[k] + (share * (to[k] - from[k]));
  return between;
}

HessianQuality KnotPair::quality_at(const PathProblem& problem, const TrainingSet& set,
                                    const Vector& at) const {
  constexpr double kMostError = 3;  // One that is worse makes progress so slow that it is replaced.
  if (before == after && before->theta == at) return before->quality;
  const double gap = std::min(curvature_gap(problem, set, at, before->theta),
                              curvature_gap(problem, set, at, after->theta));
  return {std::clamp(kErrorPerGap * gap, kBorrowedError, kMostError),
          before->quality.is_rough || after->quality.is_rough};
}

double curvature_gap(const PathProblem& problem, const TrainingSet& set, Values a, Values b) {
  // A rare column's rows count for less, since one borrowed Hessian that is poor is soon replaced.
  constexpr double kRareShare = 0.3;
  double squares = 0.0;
  double rare = 0.0;
  for (Index j = 0; j < problem.size(); ++j) {
    if (j % problem.width() == 0) continue;  // An intercept mostly makes up for the columns' means.
    squares += square((a[j] - b[j]) * set.spreads[j % problem.width()]);
    rare = std::max(rare, std::abs(a[j] - b[j]) * set.typical[j % problem.width()]);
  }
  const double change = std::max(std::sqrt(squares), kRareShare * rare);
  if (problem.model.traits().log_scale) return change;
  // The curvature is about a power of eta.
  const Totals& totals = problem.data.totals();
  return 2 * change / std::abs(problem.model.loss().link(totals.y / totals.weight));
}

std::vector<Index> places_along(Values way, double spacing, Index most) {
  const double intervals = std::min(std::ceil(way.back() / spacing), static_cast<double>(most - 1));
  const auto interval_of = [&](Index place) {
    return std::floor(way[place] / way.back() * intervals);
  };
  std::vector<Index> places{0};
  for (Index k = 1; k < std::ssize(way); ++k) {
    if (interval_of(k) > interval_of(places.back())) places.push_back(k);
  }
  return places;
}

std::vector<Index> choose_knots(const PathProblem& problem, const TrainingSet& set,
                                const std::vector<Values>& thetas, double spacing, Index most) {
  const Index count = std::ssize(thetas);
  Vector way(count);
  for (Index k = 1; k < count; ++k)
    way[k] = way[k - 1] + curvature_gap(problem, set, thetas[k - 1], thetas[k]);
  if (most <= 1 || !(way.back() > 0.0 && way.back() < kInfinity)) return {count / 2};
  return places_along(way, spacing, most);
}

std::vector<Vector> predict_path(const PathProblem& problem, const Knots& knots,
                                 Values more_ridge) {
  constexpr double kAccuracy = 3e-3;  // Of the step. The model itself is not much better.
  const Vector& alphas = problem.alphas();
  std::vector<Vector> thetas(alphas.size());
  for_each_step(problem, std::ssize(alphas), [&](Index k, SupportPreconditioner& preconditioner) {
    const KnotPair pair = KnotPair::around(knots, k);
    ElasticNet penalty = problem.sets()[0].penalty.times(alphas[k]);
    add(penalty.ridge, more_ridge);
    preconditioner.expire();
    Matrix between;
    const auto step_from = [&](double share) {
      const Matrix& hessian = pair.hessian(share, between);
      const StoredHessian columns(hessian);
      const Vector theta = pair.theta(share);
      const Vector gradient = pair.gradient(share);
      Vector damping = diagonal(hessian);
      scale(damping, kRoughDamping);
      return proximal_step({columns, theta, gradient, penalty, problem.width(), damping},
                           {.relative = kAccuracy}, preconditioner)
          .theta;
    };
    // The first step finds the place along the line at which to take the model.
    thetas[k] = step_from(pair.before == pair.after ? 0.0 : 0.5);
    if (pair.before != pair.after) thetas[k] = step_from(pair.share_at(thetas[k]));
  });
  return thetas;
}

void for_each_step(const PathProblem& problem, Index count,
                   const std::function<void(Index, SupportPreconditioner&)>& solve) {
  constexpr Index kNeighbours = 8;
  constexpr double kEntryCost = 10;  // Nanoseconds of a step for each entry of its Hessian.
  const int threads = problem.data.context().threads_for(
      kEntryCost * static_cast<double>(count) * square(static_cast<double>(problem.size())));
  parallel_for((count + kNeighbours - 1) / kNeighbours, threads, [&](Index task) {
    SupportPreconditioner preconditioner;
    for (Index k = task * kNeighbours; k < std::min((task + 1) * kNeighbours, count); ++k)
      solve(k, preconditioner);
  });
}

}  // namespace corefit::detail
