#include "sampling/score_vector.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "kernels/kernels.hpp"
#include "runtime/errors.hpp"
#include "runtime/parallel.hpp"
#include "sampling/capping.hpp"

namespace corefit::detail {
namespace {

constexpr Index kSegment = 4096;

void cap(Values scores, double multiplier, double* out) {
  for (std::size_t i = 0; i < scores.size(); ++i) {
    out[i] = scores[i] > 0.0 ? std::min(1.0, multiplier * scores[i]) : 0.0;
  }
}

/// `count` sorted uniforms on (0, total), from normalised exponential gaps.
Vector sorted_uniforms(Index count, double total, const Random& random) {
  Vector points = random.uniforms(0, count + 1);
  kernels().log(points.data(), count + 1, points.data());
  std::partial_sum(points.begin(), points.end(), points.begin());
  scale(points, total / points.back());
  points.pop_back();
  for (double& point : points) point = std::min(point, total * (1 - kEpsilon));
  return points;
}

}  // namespace

ScoreVector::ScoreVector(Values scores, Context& context) : scores_(scores), context_(context) {
  if (scores.empty()) reject("scores is empty");
  summarise();
  if (largest_ == 0.0) reject("scores are all zero, so nothing can be drawn");
  if (largest_ < 1e290 && largest_ > 1e-200) return;
  const int power = largest_ > 1 ? -64 : 900;
  for (const double score : scores) rescaled_.push_back(std::ldexp(score, power));
  scores_ = rescaled_;
  summarise();
}

Index ScoreVector::segments() const { return (std::ssize(scores_) + kSegment - 1) / kSegment; }

void ScoreVector::for_each_segment(const Visit& visit) const {
  constexpr Index kPerTask = 32;
  parallel_for((segments() + kPerTask - 1) / kPerTask, context_.threads(), [&](Index task) {
    context_.poll();
    Scratch scratch;
    for (Index k = task * kPerTask; k < std::min((task + 1) * kPerTask, segments()); ++k) {
      scratch.reset();
      visit(k,
            scores_.subspan(k * kSegment, std::min(kSegment, std::ssize(scores_) - (k * kSegment))),
            scratch);
    }
  });
}

void ScoreVector::summarise() {
  ends_.assign(segments(), 0.0);
  Vector largest(segments());
  for_each_segment([&](Index k, Values part, Scratch& /*scratch*/) {
    ends_[k] = sum(part);
    largest[k] = max_abs(part);
    if (std::isfinite(ends_[k]) && kernels().minimum(part.data(), std::ssize(part)) >= 0.0) return;
    const auto bad =
        std::ranges::find_if(part, [](double s) { return !(s >= 0.0 && s < kInfinity); });
    if (bad == part.end()) return;
    reject("scores must be finite and not negative, but score ",
           (k * kSegment) + (bad - part.begin()), " is ", std::isnan(*bad) ? "NaN" : text(*bad));
  });
  largest_ = max_abs(largest);
  std::partial_sum(ends_.begin(), ends_.end(), ends_.begin());
}

double ScoreVector::capping_multiplier(Index size) const {
  check_size(size);
  double multiplier = static_cast<double>(size) / ends_.back();
  if (multiplier * largest_ < 1 - 1e-9) return multiplier;
  while (true) {
    const double threshold = ScoreTally::threshold_for(multiplier);
    std::vector<ScoreTally> parts(segments());
    for_each_segment(
        [&](Index k, Values part, Scratch& /*scratch*/) { parts[k].add(part, threshold); });
    ScoreTally tally;
    for (ScoreTally& part : parts) tally.merge(part);
    multiplier = tally.solve(static_cast<double>(size));
    if (std::isinf(multiplier) || multiplier * threshold <= 1.0) return multiplier;
  }
}

Vector ScoreVector::inclusion_probabilities(Index size) const {
  const double multiplier = capping_multiplier(size);
  Vector result(scores_.size());
  for_each_segment([&](Index k, Values part, Scratch& /*scratch*/) {
    cap(part, multiplier, &result[k * kSegment]);
  });
  return result;
}

Sample ScoreVector::poisson(Index size, const Random& random) const {
  const double multiplier = capping_multiplier(size);
  std::vector<PoissonDraws> parts(segments());
  for_each_segment([&](Index k, Values part, Scratch& scratch) {
    double* q = scratch.take(std::ssize(part));
    cap(part, multiplier, q);
    parts[k].draw(random, k * kSegment, std::ssize(part), q, scratch);
  });
  PoissonDraws draws;
  for (PoissonDraws& part : parts) draws.merge(part);
  Vector weights = draws.inverse_probabilities();
  return {std::move(draws.rows), std::move(weights)};
}

Sample ScoreVector::multinomial(Index size, const Random& random) const {
  constexpr Index kMaxDraws = Index{1} << 40;
  check_size(size);
  if (size > kMaxDraws) reject("size is too large to draw with replacement: ", size);
  const double total = ends_.back();
  const Vector points = sorted_uniforms(size, total, random);
  Sample sample{std::vector<Index>(size), Vector(size)};
  for_each_segment([&](Index k, Values part, Scratch& /*scratch*/) {
    const double before = k > 0 ? ends_[k - 1] : 0.0;
    Index draw = std::ranges::lower_bound(points, before) - points.begin();
    if (draw == size || points[draw] >= ends_[k]) return;
    // Rounding may leave a point beyond the running sum. It goes to the last positive score.
    std::size_t last = part.size() - 1;
    while (part[last] == 0.0) --last;
    std::size_t i = 0;
    for (double running = part[0]; draw < size && points[draw] < ends_[k]; ++draw) {
      const double point = points[draw] - before;
      while (running <= point && i < last) running += part[++i];
      sample.indices[draw] = (k * kSegment) + static_cast<Index>(i);
      sample.weights[draw] = total / (static_cast<double>(size) * part[i]);
    }
  });
  return sample;
}

}  // namespace corefit::detail
