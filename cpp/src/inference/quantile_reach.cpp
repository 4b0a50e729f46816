#include "inference/quantile_reach.hpp"

#include <algorithm>
#include <array>
#include <numbers>
#include <numeric>

#include "dataset/batch_algebra.hpp"

namespace corefit::detail {
namespace {

/// The multiples of a move at which the slope is measured.
constexpr std::array kLengths{1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0, 12.0, 16.0};
constexpr Index kBins = kLengths.size();

/// For each move and each way along it: the slope gained between one length and the next.
struct CrossingsPass {
  using Accumulator = Matrix;
  const Vector& theta;
  const Vector& balance;
  PackedMap moves;
  double tau;
  double on_plane;

  static PassPlan plan(const Shape& shape) {
    constexpr double kMappedValues = 1e4;  // For a batch, so that they stay in the cache.
    const auto cols = static_cast<double>(shape.cols);
    return {
        .tiling = {Access::rows, static_cast<Index>(kMappedValues *
                                                    (shape.entries_per_row + kWorkingValuesPerRow) /
                                                    (cols + kWorkingValuesPerRow))},
        .cost_per_entry = (0.05 * cols) + (cols / (1 + shape.entries_per_row))};
  }
  static Accumulator start(Index cols) { return {cols + 1, 2 * kBins}; }
  void add(const Batch& batch, Accumulator& slopes) const {
    const double* eta = linear_predictor(batch, theta.data(), batch.offset);
    const double* changes = batch.x.mapped(moves);
    for (Index i = 0; i < batch.rows; ++i, changes += slopes.rows) {
      const double residual = batch.y[i] - eta[i];
      const double distance = std::abs(residual);
      for (Index j = 0; j < slopes.rows; ++j) {
        const double change = std::abs(changes[j]);
        if (distance >= kLengths.back() * change) continue;
        if (distance <= on_plane) {
          const double rising =
              balance.empty() ? 0.5 : std::clamp(1 - tau + balance[batch.first + i], 0.0, 1.0);
          slopes(j, changes[j] > 0.0 ? 0 : kBins) += rising * batch.w[i] * change;
          slopes(j, changes[j] > 0.0 ? kBins : 0) += (1 - rising) * batch.w[i] * change;
          continue;
        }
        const auto bin =
            std::ranges::count_if(kLengths, [&](double t) { return t * change < distance; });
        slopes(j, (residual * changes[j] > 0.0 ? 0 : kBins) + bin) += batch.w[i] * change;
      }
    }
  }
  static void merge(Accumulator& slopes, Accumulator& later) {
    detail::add(slopes.values, later.values);
  }
};

/// The length, from 1 up, at which the slope reaches `wanted`; or if it never does, that of the
/// last rows to change sides. `ridge` is the penalty's slope at length 1.
double length_to_reach(const double* gains, double ridge, double wanted) {
  double slope = gains[0] + ridge;
  double last = 1.0;
  for (Index k = 1; k < kBins && slope < wanted; ++k) {
    const double span = kLengths[k] - kLengths[k - 1];
    const double gain = gains[k] + (ridge * span);
    if (gain > 0.0) last = kLengths[k - 1] + (span * std::min((wanted - slope) / gain, 1.0));
    slope += gain;
  }
  return last;
}

/// Row j of `moves` is the direction for slot j, at any scale.
Vector reach_along(Matrix moves, const Objective& objective, const Vector& theta,
                   const QuantileHessian& hessian, const Matrix& cov) {
  constexpr double kErrors = 2;
  for (Index j = 0; j < moves.rows; ++j) {
    scale(std::span(moves.row(j), moves.cols),
          cov(j, j) > 0.0 ? kErrors * std::sqrt(cov(j, j)) / moves(j, j) : 0.0);
  }
  const Matrix slopes = objective.data.run_in_memory(
      CrossingsPass{theta, hessian.balance,
                    RowMetric::mapped(transposed(moves), objective.data.has_intercept()).map,
                    objective.model.tau(), kOnQuantilePlane * objective.model.bandwidth()});
  const Matrix whitened = multiply(moves, transposed(hessian.cholesky.root()));
  Vector reach(moves.rows);
  for (Index j = 0; j < moves.rows; ++j) {
    const Values root(whitened.row(j), moves.cols);
    const double ridge = 2 * objective.penalty.value(Values(moves.row(j), moves.cols));
    reach[j] = std::hypot(length_to_reach(slopes.row(j), ridge, dot(root, root)),
                          length_to_reach(slopes.row(j) + kBins, ridge, dot(root, root))) /
               std::numbers::sqrt2;
  }
  return reach;
}

}  // namespace

Vector quantile_reach(const Objective& objective, const Vector& theta,
                      const QuantileHessian& hessian, const Matrix& cov) {
  constexpr double kClearlyMore = 1.5;  // Less is the noise of a few dozen rows.
  // The others may follow at the least cost in loss, or as they do from sample to sample.
  Vector reach = reach_along(hessian.cholesky.inverse(), objective, theta, hessian, cov);
  const Vector typical = reach_along(cov, objective, theta, hessian, cov);
  for (std::size_t j = 0; j < reach.size(); ++j) {
    reach[j] = std::max(reach[j], typical[j]);
    if (!(reach[j] > kClearlyMore)) reach[j] = 1.0;
  }
  return reach;
}

void widen_by_reach(Matrix& cov, const Vector& reach) {
  if (cov.empty() || max_abs(reach) == 1.0) return;
  const Matrix moves = cov;
  std::vector<Index> order(reach.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater<>(), [&](Index j) { return reach[j]; });
  for (const Index j : order) {
    const double lacking = (square(reach[j]) * moves(j, j)) - cov(j, j);
    if (!(lacking > 0.0)) continue;
    const Values move(moves.row(j), moves.cols);
    for (Index i = 0; i < cov.rows; ++i)
      add(std::span(cov.row(i), cov.cols), move, lacking * move[i] / square(move[j]));
  }
}

}  // namespace corefit::detail
