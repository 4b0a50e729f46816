// The null model: an intercept alone, with the offset. It costs a fit no read of X, and no pass
// over a stream, where it rides on the passes that the fit makes anyway.
//
// The rows' sums at one intercept become a single row with the same slope and expected curvature,
// and the loss falls by that row's loss. Each family's slope is linear in y, so that is exact if
// there is no offset; and with one, for least squares and for a power variance under the log link.
// Elsewhere it is a step of Fisher's scoring.
#pragma once

#include <optional>

#include "families/model.hpp"

namespace corefit::detail {

/// They add up over the rows.
struct NullSums {
  double loss = 0.0;
  double slope = 0.0;
  double curvature = 0.0;  ///< The expected one.
  Vector class_weights;    ///< In place of those, for softmax.

  void merge(const NullSums& later);
};

struct NullPass {
  using Accumulator = NullSums;
  Model model;
  double intercept = 0.0;

  static PassPlan plan(const Shape& /*shape*/) { return {.reads_x = false}; }
  Accumulator start(Index cols) const;
  void add(const Batch& batch, Accumulator& sums) const;
  static void merge(Accumulator& sums, Accumulator& later) { sums.merge(later); }

  /// The same sums with no pass, for least squares and for binary labels.
  std::optional<NullSums> from_totals(const Totals& totals) const;
  NullSums run_on(const Dataset& data) const;
};

/// The least loss of the null model. NaN where it is not known.
struct NullFit {
  double loss = kNaN;
  double intercept = kNaN;
  double loss_of_mean = kNaN;  ///< For least squares: what the intercept takes from the loss.

  static NullFit of_least_squares(const Scatter& targets) {
    return {targets.squares / 2, targets.mean, targets.weight * square(targets.mean) / 2};
  }
};

class NullSearch {
 public:
  NullSearch() = default;
  /// From this intercept, for rows whose mean response is about `mean`.
  NullSearch(double intercept, double mean, bool has_offset)
      : next_(intercept), mean_(mean), has_offset_(has_offset) {}

  /// The pass that a stream's next one should carry, if any.
  std::optional<NullPass> wanted_pass(const Dataset& data, const Model& model);
  /// The sums of that pass.
  void take(const Model& model, const NullSums& sums);
  /// Runs another pass, which on a stream carries that one.
  template <Pass P>
  typename P::Accumulator run_beside(const P& pass, const Dataset& data, const Model& model) {
    const std::optional<NullPass> rider = data.streams() ? wanted_pass(data, model) : std::nullopt;
    if (!rider) return data.run(pass);
    auto [sums, null_sums] = data.run(BothPasses<P, NullPass>{pass, *rider});
    take(model, null_sums);
    return std::move(sums);
  }
  /// With the passes that have been taken.
  NullFit found(const Model& model) const;
  /// On rows in memory, it first takes those that are still wanted.
  NullFit finish(const Dataset& data, const Model& model);

 private:
  void begin(const Dataset& data, const Model& model);
  bool is_for(const Model& model) const { return model.family().parameter == nu_; }

  double next_ = kNaN;
  double mean_ = kNaN;
  bool has_offset_ = false;
  std::optional<double> nu_;  // The family's parameter in the last pass.
  NullFit best_;              // The best point that a pass has seen.
  NullFit predicted_;         // From there.
  double doubt_ = kInfinity;  // Of the predicted loss, as a share of it.
};

}  // namespace corefit::detail
