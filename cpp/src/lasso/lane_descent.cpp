#include "lasso/lane_descent.hpp"

namespace corefit::detail {
namespace {

class LaneDescent {
 public:
  LaneDescent(const Descent& descent, std::vector<Lane>& lanes)
      : descent_(descent), problem_(descent.problem), lanes_(lanes), shape_(descent.data.shape()) {}

  /// Returns false if every search has ended.
  bool take_round(Index round) {
    live_.clear();
    for (Lane& lane : lanes_) {
      if (!lane.search.is_done()) live_.push_back(&lane);
    }
    if (live_.empty()) return false;
    std::vector<LaneRequest> requests;
    requests.reserve(live_.size());
    for (const Lane* lane : live_) requests.push_back({set_of(*lane).fold, lane->search.trial()});
    for_each_set([&](Index begin, Index end) { request_knots(begin, end, requests); });
    const HessianRows rows = hessian_rows(requests, round);
    const bool is_pilot = &descent_.data != &problem_.data;
    std::vector<LaneSums> sums =
        evaluate_lanes(descent_.data, problem_.model, problem_.settings.folds, requests, rows,
                       is_pilot ? nullptr : problem_.null_search.get());

    std::vector<Lane*> moved;
    for_each_set([&](Index begin, Index end) { take_sums(begin, end, sums, rows, moved); });
    for_each_step(problem_, std::ssize(moved), [&](Index k, SupportPreconditioner& preconditioner) {
      propose(*moved[k], preconditioner);
    });
    return true;
  }

 private:
  const TrainingSet& set_of(const Lane& lane) const { return problem_.sets()[lane.set]; }

  /// Calls visit(begin, end) for the live lanes of each training set.
  template <class Visit>
  void for_each_set(Visit visit) const {
    for (Index begin = 0, end = 0; begin < std::ssize(live_); begin = end) {
      while (end < std::ssize(live_) && live_[end]->set == live_[begin]->set) ++end;
      visit(begin, end);
    }
  }

  void request_knots(Index begin, Index end, std::vector<LaneRequest>& requests) const {
    std::vector<Index> stale;
    std::vector<Values> thetas;
    int renewals = 0;
    for (Index k = begin; k < end; ++k) {
      if (!live_[k]->is_stale) continue;
      stale.push_back(k);
      thetas.emplace_back(requests[k].theta);
      renewals = std::max(renewals, live_[k]->renewals);
    }
    if (stale.empty()) return;
    const double spacing = std::ldexp(kKnotSpacing, -renewals);
    // Lanes that are still slow after a renewal get as many as they need.
    const Index most = renewals > 1 ? most_knots(problem_) : affordable_knots();
    for (const Index place : choose_knots(problem_, set_of(*live_[begin]), thetas, spacing, most))
      requests[stale[place]].wants_hessian = true;
  }

  /// For one training set. Fewer would leave the Hessians between them too far out to be of use.
  Index affordable_knots() const {
    constexpr double kRoundsForKnots = 3;
    constexpr double kLeastKnots = 4;
    const double count = kRoundsForKnots * round_cost(std::ssize(problem_.alphas())) / knot_cost();
    return static_cast<Index>(
        std::min(std::max(count, kLeastKnots), static_cast<double>(most_knots(problem_))));
  }

  double knot_cost() const {
    constexpr double kRoughShare = 0.5;  // Single precision doubles the vectors' width.
    return hessian_cost(shape_, problem_.model) * (descent_.may_be_rough ? kRoughShare : 1.0);
  }

  /// Rough nanoseconds for a row, without the Hessians.
  double round_cost(Index lanes) const {
    constexpr double kStreamedReads = 10;  // Decoding a row costs as much as reading it this often.
    return (static_cast<double>(lanes) * lane_cost(shape_, problem_.model, lanes)) +
           (descent_.data.streams() ? kStreamedReads * (shape_.read_cost() + kLossCost) : 0.0);
  }

  HessianRows hessian_rows(const std::vector<LaneRequest>& requests, Index round) const {
    // A Hessian from so many rows for each slot leaves about an eighth of the way.
    constexpr double kRowsPerSlot = 250;
    constexpr double kRoundsPerHessian = 2;  // What the Hessians may cost before they are sampled.
    constexpr double kLeastSaving = 0.6;     // A higher rate would not repay drawing the rows.
    constexpr int kRoughRenewals = 2;
    int renewals = 0;
    double knots = 0;
    for (std::size_t k = 0; k < live_.size(); ++k) {
      if (!requests[k].wants_hessian) continue;
      renewals = std::max(renewals, live_[k]->renewals);
      knots += 1;
    }
    if (knots == 0) return {};
    HessianRows rows{.rough = descent_.may_be_rough && renewals < kRoughRenewals};
    const Index lanes = descent_.is_start ? std::ssize(problem_.alphas()) : std::ssize(live_);
    const double affordable = kRoundsPerHessian * round_cost(lanes) / (knots * knot_cost());
    const double needed = kRowsPerSlot * static_cast<double>(problem_.size()) /
                          static_cast<double>(descent_.data.rows());
    const double rate = std::ldexp(std::max(affordable, needed), 2 * renewals);
    if (rate > kLeastSaving) return rows;
    const auto cols = static_cast<double>(descent_.data.cols());
    rows.rate = rate;
    rows.metric = RowMetric::standardised(descent_.moments, problem_.sets()[0].weight / cols);
    rows.seed = descent_.data.context().seed() + round;
    return rows;
  }

  void take_sums(Index begin, Index end, std::vector<LaneSums>& sums, const HessianRows& rows,
                 std::vector<Lane*>& moved) const {
    const HessianQuality quality{rows.rate < 1.0 || rows.rough ? kBorrowedError : 0.0, rows.rough};
    Knots knots;
    std::vector<Lane*> accepted;
    for (Index k = begin; k < end; ++k) {
      Lane& lane = *live_[k];
      if (!lane.search.take(std::move(sums[k].training), std::move(sums[k].held_out))) {
        lane.is_stale = true;
        continue;
      }
      accepted.push_back(&lane);
      if (sums[k].hessian.empty()) continue;
      if (!all_finite(diagonal(sums[k].hessian))) {
        lane.renewals += 1;  // Single precision may have overflowed.
        continue;
      }
      knots.push_back(std::make_shared<const Knot>(Knot{lane.alpha, lane.search.theta(),
                                                        lane.search.sums().gradient,
                                                        std::move(sums[k].hessian), quality}));
    }
    for (Lane* lane : accepted) {
      if (lane->is_stale) lane->borrow(knots);
      if (!lane->knots.empty()) moved.push_back(lane);
    }
  }

  void propose(Lane& lane, SupportPreconditioner& preconditioner) const {
    PointSearch& search = lane.search;
    const KnotPair& pair = lane.knots;
    // A factor may cost as much as the lane's share of a pass.
    preconditioner.expire(static_cast<double>(descent_.data.rows()) *
                          round_cost(std::ssize(live_)) / static_cast<double>(live_.size()));
    Matrix between;
    search.propose(StoredHessian(pair.hessian(pair.share_at(search.theta()), between)),
                   pair.quality_at(problem_, set_of(lane), search.theta()), preconditioner);
    if (!search.is_done()) judge_hessian(lane);
  }

  void judge_hessian(Lane& lane) const {
    constexpr double kLanesPerKnot = 6;
    constexpr double kSlowRatio = 0.25;  // Never worth keeping: a rare column may hide behind it.
    constexpr double kRoundsWhenNew = 1.5;
    const PointSearch& search = lane.search;
    // The ratio is that of the Hessian before, if this one is new.
    const double measured = lane.drift > 0.0 ? search.ratio() : 0.0;
    const bool has_drifted = kErrorPerGap * lane.drift > measured / 2;
    lane.drift += curvature_gap(problem_, set_of(lane), search.theta(), search.trial()) + kEpsilon;
    const double ratio = std::max(measured, kErrorPerGap * lane.drift);
    const double rounds_left =
        std::log(std::max(descent_.tol, kEpsilon) / search.distance()) / std::log(ratio) - 1;
    const auto live = static_cast<double>(live_.size());
    const double knots = std::clamp(descent_.is_start ? live : live / kLanesPerKnot, 1.0,
                                    static_cast<double>(affordable_knots()));
    const double price = knots * knot_cost() / round_cost(std::ssize(live_));
    // A source may be far slower to read than any estimate, so its passes are kept few.
    lane.is_stale = ratio > kSlowRatio ||
                    rounds_left > (descent_.data.streams() ? 1.0 : kRoundsWhenNew + price);
    if (lane.is_stale && measured > 0.0 && !has_drifted) lane.renewals += 1;
  }

  const Descent& descent_;
  const PathProblem& problem_;
  std::vector<Lane>& lanes_;
  Shape shape_;
  std::vector<Lane*> live_;
};

}  // namespace

Index most_knots(const PathProblem& problem) {
  constexpr double kMostKnots = 16;
  constexpr double kCopies = 4;  // The old ones, and the new ones on a few threads.
  const double values = kCopies * static_cast<double>(problem.sets().size()) *
                        square(static_cast<double>(problem.size()));
  return static_cast<Index>(std::clamp(kMaxPathValues / values, 1.0, kMostKnots));
}

void descend(const Descent& descent, std::vector<Lane>& lanes) {
  LaneDescent rounds(descent, lanes);
  for (Index round = 0; round < descent.max_passes; ++round) {
    if (!rounds.take_round(round)) return;
  }
}

}  // namespace corefit::detail
