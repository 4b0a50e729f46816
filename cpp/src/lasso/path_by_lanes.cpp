// A GLM's path in three stages, each of which starts the next: a few alphas on a pilot's rows; a
// few knots on all rows; and then every alpha and fold.
#include <numeric>

#include "lasso/constant_fit.hpp"
#include "lasso/lane_descent.hpp"
#include "lasso/solve_path.hpp"

namespace corefit::detail {
namespace {

bool is_well_conditioned(const Dataset& data) {
  const Cholesky cholesky = Cholesky::from_gram(gram_matrix(data));
  return cholesky.inflation() < kRoughInflation &&
         std::ranges::all_of(
             cholesky.dropped(), [&](Index j) { return cholesky.squared_norms()[j] == 0.0; });
}

class LanePath {
 public:
  explicit LanePath(PathProblem& problem) : problem_(problem), constant_(open_glm_path(problem)) {
    require_room_for_matrices(problem.size(), std::ssize(problem.sets()));
    take_pilot();
  }

  void solve() {
    const PathSettings& settings = problem_.settings;
    if (constant_.is_null) null_ = {constant_.point.theta, constant_.point.loss};
    Vector gradient = constant_.gradient;
    if (!null_ && settings.alphas.empty()) gradient = find_null();
    const double largest = problem_.largest_alpha(gradient, constant_.mean_curvature);
    problem_.set_alphas(largest);
    const Vector& alphas = problem_.alphas();
    while (null_ && known_ < std::ssize(alphas) && problem_.is_null_at(alphas[known_], largest))
      problem_.record(0, known_++, *null_);

    starts_.assign(alphas.size(), null_ ? null_->theta : constant_.point.theta);
    if (!settings.start.empty()) {
      starts_[0] = settings.start;
    } else if (known_ < std::ssize(alphas)) {
      find_starts();
    }
    finish();
  }

 private:
  void take_pilot() {
    constexpr Index kShareOfRows = 32;
    constexpr Index kRowsPerSlot = 30;
    constexpr Index kMinRows = 4000;
    constexpr Index kLeastSaving = 3;
    const Dataset& data = problem_.data;
    const Index rows =
        std::max({data.rows() / kShareOfRows, kRowsPerSlot * problem_.size(), kMinRows});
    if (data.streams() || kLeastSaving * rows <= data.rows()) {
      // A source's first pass has kept its rows, so they cost nothing.
      Dataset few = data.probe(data.streams() ? data.rows() : rows, data.context().seed()).packed();
      if (few.rows() > 0) pilot_ = std::make_unique<const Dataset>(std::move(few));
    }
    may_be_rough_ = data.shape().gains_from_rough_gram() &&
                    problem_.model.traits().predictors == 1 &&
                    is_well_conditioned(pilot_ ? *pilot_ : data);
  }

  /// A pilot's row stands for many, so a rare column's few rows would take it far out.
  Vector pilot_prior() const {
    constexpr double kPriorVariance = 4;  // Of the change of eta that a typical value makes.
    const TrainingSet& all = problem_.sets()[0];
    const double unseen_weight = (all.weight / static_cast<double>(pilot_->rows())) -
                                 (all.weight / static_cast<double>(all.rows));
    Vector ridge(problem_.size());
    for (Index j = 0; problem_.model.traits().log_scale && j < problem_.size(); ++j) {
      if (const Index slot = j % problem_.width(); slot > 0)
        ridge[j] = std::max(unseen_weight, 0.0) * square(all.typical[slot]) / kPriorVariance;
    }
    return ridge;
  }

  Lane lane_at(Index set_number, Index place, double alpha, Vector start, double tol,
               bool on_pilot) const {
    const TrainingSet& set = problem_.sets()[set_number];
    ElasticNet penalty = set.penalty.times(alpha);
    SafePoint safe = constant_.point;
    if (on_pilot) {
      add(penalty.ridge, pilot_prior());
      safe.loss = kInfinity;
    }
    return {
        set_number,
        place,
        {problem_, set, std::move(penalty), set.typical, std::move(start), std::move(safe), tol}};
  }

  void search(std::vector<Lane>& lanes, const Dataset& data, double tol, bool is_start) const {
    constexpr Index kMaxPassesForStart = 15;  // One that needs more is no good.
    Index most = is_start ? kMaxPassesForStart : problem_.settings.max_passes;
    if (&data == &problem_.data) most = std::min(most, problem_.settings.max_passes);
    descend({problem_, data, constant_.moments, tol, most, may_be_rough_, is_start}, lanes);
  }

  /// The pilot's own error, in the standard errors of all rows.
  double pilot_tol() const {
    return std::max(std::sqrt(static_cast<double>(problem_.sets()[0].rows) /
                              static_cast<double>(pilot_->rows())),
                    1.0);
  }

  /// Fits the unpenalised slots, and returns the gradient there.
  Vector find_null() {
    constexpr double kTol = 1e-4;  // It decides the alphas, which should not depend on the search.
    Vector start = constant_.point.theta;
    if (pilot_) {
      std::vector<Lane> rough{lane_at(0, 0, kInfinity, start, 1.0, true)};
      search(rough, *pilot_, 1.0, true);
      start = rough[0].search.result().theta;
    }
    const double tol = std::min(kTol, problem_.settings.tol);
    std::vector<Lane> lanes{lane_at(0, 0, kInfinity, std::move(start), tol, false)};
    search(lanes, problem_.data, tol, false);
    const Lane& lane = lanes[0];
    null_ = lane.search.result();
    if (lane.knots.empty()) return constant_.gradient;
    const Vector step = difference(null_->theta, lane.search.theta());
    Vector gradient = lane.search.sums().gradient;
    add(gradient, multiply(lane.knots.before->hessian, step));
    return gradient;
  }

  /// Fits these alphas roughly, and predicts the rest from them.
  void refine_starts(const Dataset& data, const std::vector<Index>& places, double tol) {
    const bool on_pilot = &data != &problem_.data;
    std::vector<Lane> lanes;
    lanes.reserve(places.size());
    for (const Index k : places)
      lanes.emplace_back(lane_at(0, k, problem_.alphas()[k], starts_[k], tol, on_pilot))
          .borrow(knots_);
    search(lanes, data, tol, true);
    Knots used;
    Knots ends;  // Where the searches ended.
    for (const Lane& lane : lanes) {
      const KnotPair& pair = lane.knots;
      if (pair.empty() || lane.search.theta().empty()) continue;
      used.insert(used.end(), {pair.before, pair.after});
      Matrix between;
      ends.push_back(std::make_shared<const Knot>(
          Knot{lane.alpha, lane.search.theta(), lane.search.sums().gradient,
               pair.hessian(pair.share_at(lane.search.theta()), between)}));
    }
    if (ends.empty()) return;
    starts_ = predict_path(problem_, ends, on_pilot ? pilot_prior() : Vector());
    if (!on_pilot) knots_ = nearest_knots(std::move(used));
  }

  /// In order, and for each alpha the one nearest to its start.
  Knots nearest_knots(Knots knots) const {
    std::ranges::stable_sort(knots, {}, [&](const std::shared_ptr<const Knot>& knot) {
      return std::pair(knot->alpha, curvature_gap(problem_, problem_.sets()[0], knot->theta,
                                                  starts_[knot->alpha]));
    });
    const auto same_alpha = [](const auto& a, const auto& b) { return a->alpha == b->alpha; };
    // NOLINTNEXTLINE(modernize-use-ranges): as in sort_distinct.
    knots.erase(std::unique(knots.begin(), knots.end(), same_alpha), knots.end());
    return knots;
  }

  /// The first alpha, the last, and others evenly between them on a log scale.
  std::vector<Index> spaced_alphas() const {
    constexpr double kLogRatio = 0.7;  // Each is about half of the one before.
    const Vector& alphas = problem_.alphas();
    Vector way(alphas.size());
    for (std::size_t k = 0; k < way.size(); ++k) way[k] = std::log(alphas.front() / alphas[k]);
    return places_along(way, kLogRatio, most_knots(problem_));
  }

  void find_starts() {
    constexpr double kKnotTol = 1;  // In standard errors. The knots' models then reach the rest.
    constexpr Index kLanesPerKnot = 3;  // With fewer, the knots would save no work.
    const bool has_many = std::ssize(starts_) >= kLanesPerKnot * std::ssize(spaced_alphas());
    if (pilot_) refine_starts(*pilot_, spaced_alphas(), pilot_tol());
    if (problem_.data.streams() || !has_many) return;
    if (!pilot_) refine_starts(problem_.data, spaced_alphas(), kKnotTol);
    const std::vector<Values> thetas(starts_.begin(), starts_.end());
    refine_starts(
        problem_.data,
        choose_knots(problem_, problem_.sets()[0], thetas, kKnotSpacing, most_knots(problem_)),
        kKnotTol);
  }

  void finish() {
    const PathSettings& settings = problem_.settings;
    const Index count = std::ssize(starts_);
    // So many training sets share their passes, that their lanes stay within the limit.
    constexpr double kVectorsPerLane = 16;
    const auto together = static_cast<Index>(std::max(
        kMaxPathValues / (kVectorsPerLane * static_cast<double>(count * problem_.size())), 1.0));
    for (Index first = 0; first < std::ssize(problem_.sets()); first += together) {
      std::vector<Lane> lanes;
      for (Index set = first; set < std::min(first + together, std::ssize(problem_.sets()));
           ++set) {
        for (Index k = set == 0 ? known_ : 0; k < count; ++k) {
          Lane& lane = lanes.emplace_back(
              lane_at(set, k, problem_.alphas()[k], starts_[k], settings.tol, false));
          if (set == 0) lane.borrow(knots_);
        }
      }
      search(lanes, problem_.data, settings.tol, false);
      for (const Lane& lane : lanes) problem_.record(lane.set, lane.alpha, lane.search.result());
    }
  }

  PathProblem& problem_;
  ConstantFit constant_;
  std::unique_ptr<const Dataset> pilot_;  // Null if it would not pay.
  bool may_be_rough_ = false;
  std::optional<PathPoint> null_;
  Index known_ = 0;  // The first alphas, whose fit on all rows is that one.
  std::vector<Vector> starts_;
  Knots knots_;  // On all rows.
};

}  // namespace

void solve_path_by_lanes(PathProblem& problem) { LanePath(problem).solve(); }

}  // namespace corefit::detail
