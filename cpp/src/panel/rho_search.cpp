// Durbin's (1960) regression gives every lag of x coefficients of its own, so its sum of squares is
// a lower bound on the objective, and is quadratic in rho. Only inside an ellipsoid can it, and so
// the objective, be below the best found. That is tiny if the model is right. It is searched along
// lines, of which one covers it all for a single lag, and from scattered starts.
#include "panel/rho_search.hpp"

#include <cmath>

#include "dataset/random.hpp"

namespace corefit::detail {
namespace {

constexpr double kFinalTol = 1e-6;
constexpr double kRoughTol = 1e-2;  // Enough to compare two minima.

/// The rho for which (rho - centre)' shape (rho - centre) is at most 1.
struct Ellipsoid {
  Vector centre;
  Matrix shape;
  Matrix axes;  ///< Conjugate half-axes, as rows.
};

/// The products of y at each pair of lags, from lag 0 up, after regression on all lags of [1, x].
Matrix durbin_products(const PanelSums& sums, const Stacking& stacking) {
  const Index width = stacking.width();
  const Index lags = stacking.order + 1;
  const auto place_of_y = [&](Index lag) { return ((lags - lag) * width) - 1; };
  Matrix gram = sums.main;
  Matrix responses(gram.rows, lags);
  Matrix products(lags, lags);
  for (Index lag = 0; lag < lags; ++lag) {
    const Index place = place_of_y(lag);
    for (Index other = 0; other < lags; ++other)
      products(lag, other) = sums.main(place, place_of_y(other));
    for (Index i = 0; i < gram.rows; ++i) {
      responses(i, lag) = sums.main(i, place);
      gram(i, place) = gram(place, i) = 0.0;
    }
  }
  const Matrix whitened =
      multiply(transposed(Cholesky::from_gram(std::move(gram)).inverse_root()), responses);
  add(products.values, cross_product(whitened).values, -1.0);
  return products;
}

class RhoSearch {
 public:
  RhoSearch(const PanelSums& sums, const Stacking& stacking, double alpha, ArFit local)
      : sums_(sums),
        stacking_(stacking),
        alpha_(alpha),
        order_(stacking.order),
        durbin_(durbin_products(sums, stacking)),
        best_(std::move(local)) {}

  ArFit run() {
    constexpr int kMaxRounds = 4;
    for (int round = 0; round < kMaxRounds; ++round) {
      const std::optional<Ellipsoid> region = region_below(best_.upper_bound());
      if (!region) break;
      const double before = best_.upper_bound();
      search(*region, round);
      if (best_.upper_bound() == before) break;
      best_ = descend(sums_, stacking_, alpha_, std::move(best_), kFinalTol);
      if (order_ == 1) break;
    }
    return std::move(best_);
  }

 private:
  /// It holds every rho of norm up to kMaxNorm whose objective is below `level`, and those further
  /// out that the data determine. Nothing if there is no room.
  std::optional<Ellipsoid> region_below(double level) const {
    // Where x explains the lags of y, Durbin's bound is flat, and a ridge must close the region.
    constexpr double kMaxNorm = 3;
    const Values cross(durbin_.row(0) + 1, order_);
    Matrix shape = submatrix(durbin_, 1, order_);
    const double gap = level - durbin_(0, 0) + dot(cross, Cholesky::from_gram(shape).solve(cross));
    if (!(gap > 0.0)) return std::nullopt;
    add_to_diagonal(shape, Vector(order_, gap / square(kMaxNorm)));
    const Cholesky cholesky = Cholesky::from_gram(shape);
    Ellipsoid region{cholesky.solve(cross), std::move(shape), transposed(cholesky.inverse_root())};
    const double ridge = gap * std::max(1.0, dot(region.centre, region.centre) / square(kMaxNorm));
    const double room = level + ridge - durbin_(0, 0) + dot(cross, region.centre);
    if (!(room > 0.0)) return std::nullopt;
    scale(region.shape.values, 1 / room);
    scale(region.axes.values, std::sqrt(room));
    return region;
  }

  void search(const Ellipsoid& region, int round) {
    constexpr Index kMaxAxes = 4;
    constexpr Index kStartsForLag = 12;
    constexpr Index kMaxStarts = 48;
    const ArFit origin = best_;
    // The way in which the sum of rho, and with it the distance from a unit root, changes most.
    std::vector<Vector> directions{
        multiply_transposed(region.axes, multiply(region.axes, Vector(order_, 1.0)))};
    for (Index k = 0; order_ > 1 && k < std::min(order_, kMaxAxes); ++k)
      directions.emplace_back(region.axes.row(k), region.axes.row(k) + order_);
    bool uneven = false;
    for (Vector& direction : directions) {
      const double length = std::sqrt(dot(direction, direction));
      for (const double multiplier : {1 / length, -1.0}) {
        scale(direction, multiplier);
        uneven = scan(origin, direction, region) || uneven;
      }
    }
    if (!uneven || order_ == 1) return;
    const Index starts = std::min(kStartsForLag * order_, kMaxStarts);
    const Vector normals = Random(0, Stage::restart, round).normals(starts * order_);
    for (Index k = 0; k < starts; ++k) {
      const Values towards(&normals[k * order_], order_);
      Vector rho = region.centre;
      add(rho, multiply_transposed(region.axes, towards),
          std::sqrt(static_cast<double>(k) / static_cast<double>(starts) / dot(towards, towards)));
      if (sums_.has_first_periods()) scale(rho, std::min(1.0, kRhoBall / std::sqrt(dot(rho, rho))));
      try_from(fit_beta(sums_, stacking_, alpha_, std::move(rho)));
    }
  }

  /// How far the ray from `rho` runs before it leaves the region, and the ball if there is one.
  double room_along(const Vector& rho, const Vector& direction, const Ellipsoid& region) const {
    const auto exit_of = [](double curvature, double slope, double excess) {
      return (std::sqrt(std::max(square(slope) - (curvature * excess), 0.0)) - slope) / curvature;
    };
    const Vector offset = difference(rho, region.centre);
    const Vector curved = multiply(region.shape, direction);
    const double room = exit_of(dot(direction, curved), dot(offset, curved),
                                dot(offset, multiply(region.shape, offset)) - 1);
    if (!sums_.has_first_periods()) return room;
    return std::min(room, exit_of(1.0, dot(rho, direction), dot(rho, rho) - kRhoBall));
  }

  /// The angle through which the filtered columns and residual turn, for each unit that rho moves.
  /// `change` is the Gram matrix of their derivative. `fastest` carries a power iteration along.
  static double turning_rate(const ArFit& at, const Matrix& change, Vector& fastest) {
    constexpr int kIterations = 3;
    double rate = 0.0;
    for (int k = 0; k < kIterations; ++k) {
      // A little of every column, or one that turns quickly only here could be missed.
      for (double& value : fastest) value += 1e-3;
      Vector combination = multiply(at.cholesky.inverse_root(), fastest);
      combination.push_back(0.0);
      const double length = std::sqrt(dot(fastest, fastest));
      fastest = multiply_transposed(at.cholesky.inverse_root(), multiply(change, combination));
      const double grown = std::sqrt(dot(fastest, fastest));
      rate = grown / length;
      if (grown > 0.0) scale(fastest, 1 / grown);
    }
    return std::sqrt(std::max(rate, dot(at.b, multiply(change, at.b)) / at.upper_bound()));
  }

  /// Walks from `origin` to the region's edge, and descends from every dip. Returns whether that
  /// took more than a step.
  bool scan(const ArFit& origin, const Vector& direction, const Ellipsoid& region) {
    constexpr double kTurnForStep = 0.2;    // In radians: too little to hide a minimum.
    constexpr double kShortestStep = 3e-5;  // Nearer a unit root, rounding spoils the objective.
    constexpr int kMaxSteps = 2000;
    Vector filter(direction.rbegin(), direction.rend());
    filter.push_back(0.0);
    const Matrix change = sums_.lag_combination(filter);
    const double room = room_along(origin.rho, direction, region);
    Vector fastest(origin.cholesky.size());
    ArFit here = origin;
    bool falling = false;
    int steps = 0;
    for (double gone = 0.0; gone < room && steps < kMaxSteps; ++steps) {
      gone += std::max(kShortestStep, kTurnForStep / turning_rate(here, change, fastest));
      Vector rho = origin.rho;
      add(rho, direction, std::min(gone, room));
      ArFit next = fit_beta(sums_, stacking_, alpha_, std::move(rho));
      const bool was_falling = std::exchange(falling, next.upper_bound() < here.upper_bound());
      if (was_falling && !falling) try_from(std::move(here));
      here = std::move(next);
    }
    if (falling) try_from(std::move(here));
    return steps > 1;
  }

  void try_from(ArFit start) {
    ArFit found = descend(sums_, stacking_, alpha_, std::move(start), kRoughTol);
    if (found.upper_bound() + (2 * std::min(found.rounding, best_.rounding)) < best_.upper_bound())
      best_ = std::move(found);
  }

  const PanelSums& sums_;
  const Stacking& stacking_;
  double alpha_;
  Index order_;
  Matrix durbin_;
  ArFit best_;
};

}  // namespace

ArFit search_rho(const PanelSums& sums, const Stacking& stacking, double alpha, Vector start) {
  ArFit local = nearest_minimum(sums, stacking, alpha, std::move(start), kFinalTol);
  if (stacking.order == 0 || local.objective <= local.rounding) return local;
  return RhoSearch(sums, stacking, alpha, std::move(local)).run();
}

}  // namespace corefit::detail
