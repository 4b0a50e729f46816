#include "families/null_quantile.hpp"

#include <algorithm>

#include "dataset/batch_algebra.hpp"

namespace corefit::detail {
namespace {

/// Each is a value and its weight.
using Weighted = std::vector<std::pair<double, double>>;

/// Lists the rows from `low` to `high`, and sums the others.
struct BracketPass {
  struct Accumulator {
    Weighted inside;
    double weight_below = 0.0;
    double weight_above = 0.0;
    double gaps_below = 0.0;  ///< These two are weighted distances from the bracket.
    double gaps_above = 0.0;
  };
  double low = -kInfinity;
  double high = kInfinity;

  static PassPlan plan(const Shape& /*shape*/) { return {.reads_x = false}; }
  static Accumulator start(Index /*cols*/) { return {}; }
  void add(const Batch& batch, Accumulator& found) const {
    const double* values = targets(batch);
    const auto sum_beyond = [&](double edge, double sign, double& weight, double& gaps) {
      double* each = batch.scratch.take(batch.rows);
      for (Index i = 0, end = batch.rows; i < end; ++i)
        each[i] = std::max(sign * (values[i] - edge), 0.0);
      gaps += dot(batch.span(each), batch.span(batch.w));
      kernels().replace_unweighted(each, batch.w, 0.0, batch.rows, each);
      weight += sum(batch.span(each));
    };
    sum_beyond(low, -1.0, found.weight_below, found.gaps_below);
    sum_beyond(high, 1.0, found.weight_above, found.gaps_above);
    // Without a branch, which would be mispredicted in every other row.
    auto* rows = batch.scratch.take<Index>(batch.rows);
    Index count = 0;
    for (Index i = 0, end = batch.rows; i < end; ++i) {
      rows[count] = i;
      count += static_cast<Index>(values[i] >= low) & static_cast<Index>(values[i] <= high);
    }
    for (Index k = 0; k < count; ++k) found.inside.emplace_back(values[rows[k]], batch.w[rows[k]]);
  }
  static void merge(Accumulator& found, Accumulator& later) {
    append(found.inside, later.inside);
    found.weight_below += later.weight_below;
    found.weight_above += later.weight_above;
    found.gaps_below += later.gaps_below;
    found.gaps_above += later.gaps_above;
  }
};

/// The least value up to which the rows have that weight. It reorders them.
double value_at_weight(Weighted& rows, double wanted) {
  auto first = rows.begin();
  for (auto last = rows.end(); last - first > 1;) {
    const auto middle = first + ((last - first) / 2);
    std::nth_element(first, middle, last);
    double below = 0.0;
    std::for_each(first, middle, [&](const auto& row) { below += row.second; });
    (below >= wanted ? last : first) = middle;
    wanted -= below >= wanted ? 0.0 : below;
  }
  return first->first;
}

}  // namespace

NullFit fit_null_quantile(const Dataset& data, double tau) {
  constexpr Index kProbeRows = 10000;
  constexpr double kMargin = 0.02;  // Four standard errors of the probe's median.
  const Dataset few = data.probe(kProbeRows);
  Weighted probed = few.run(BracketPass{}).inside;
  const auto bound = [&](double share) {
    return value_at_weight(probed, share * few.totals().weight);
  };
  const double total = data.totals().weight;
  BracketPass bracket{bound(tau - kMargin), bound(tau + kMargin)};
  BracketPass::Accumulator found = data.run(bracket);
  if (found.weight_below >= tau * total || found.weight_above > (1 - tau) * total)
    found = data.run(bracket = {});
  const double quantile = value_at_weight(found.inside, (tau * total) - found.weight_below);
  double below = found.gaps_below;
  double above = found.gaps_above;
  if (found.weight_below > 0.0) below += found.weight_below * (quantile - bracket.low);
  if (found.weight_above > 0.0) above += found.weight_above * (bracket.high - quantile);
  for (const auto& [value, weight] : found.inside)
    (value < quantile ? below : above) += weight * std::abs(value - quantile);
  return {((1 - tau) * below) + (tau * above), quantile};
}

}  // namespace corefit::detail
