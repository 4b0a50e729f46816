#include "absorbed/level_effects.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "dataset/batch_algebra.hpp"
#include "runtime/hash.hpp"

namespace corefit::detail {
namespace {

using Kind = Effects::Kind;

/// The mean that stands in for a response at the end of its range, as a share of the mean response.
constexpr double kSeparatedMean = 1e-13;

struct LeftOutRows {
  std::vector<std::int32_t> codes;  ///< For each row, one for each factor.
  Vector gaps;                      ///< What the effects must add up to, to fit the row.
  double log_weight = 0.0;
  Scatter targets;
};

struct LeftOutPass {
  using Accumulator = LeftOutRows;
  Model model;
  std::shared_ptr<const LevelMap> levels;
  Vector coef;
  double mean = 0.0;

  /// The link of y, or of a mean that is very near it.
  double eta_of(double y) const {
    const LossTraits& traits = model.traits();
    if (traits.log_scale) y = std::max(y, 0.0);  // Noise may take it below the link's range.
    if (y == traits.min_y || (traits.log_scale && y == 0.0)) y += kSeparatedMean * mean;
    return model.loss().link(y == traits.max_y ? y - kSeparatedMean : y);
  }

  static PassPlan plan(const Shape& /*shape*/) { return {}; }
  static Accumulator start(Index /*cols*/) { return {}; }
  void add(const Batch& batch, Accumulator& found) const {
    const double* kept = levels->read(batch).batch.w;
    if (kept == batch.w) return;
    double* eta = batch.scratch.filled(batch.rows);
    batch.x.add_product(coef.data(), eta);
    auto* codes = batch.scratch.take<std::int32_t>(levels->places() * batch.rows);
    for (Index k = 0; k < levels->places(); ++k) batch.read_codes(k, codes + (k * batch.rows));
    for (Index i = 0; i < batch.rows; ++i) {
      if (kept[i] == batch.w[i]) continue;
      for (Index k = 0; k < levels->places(); ++k)
        found.codes.push_back(codes[(k * batch.rows) + i]);
      const double offset = batch.offset != nullptr ? batch.offset[i] : 0.0;
      found.gaps.push_back(eta_of(batch.y[i]) - eta[i] - offset);
      found.targets.merge({batch.w[i], batch.y[i] - offset});
      found.log_weight += std::log(batch.w[i]);
    }
  }
  static void merge(Accumulator& found, Accumulator& later) {
    append(found.codes, later.codes);
    append(found.gaps, later.gaps);
    found.targets.merge(later.targets);
    found.log_weight += later.log_weight;
  }
};

/// In the reverse of the order in which they were left out, so that a row's other levels are known.
void fit_left_out_rows(const LeftOutPass& pass, const LeftOutRows& rows, const Census& census,
                       std::vector<Effects>& factors) {
  const Index count = std::ssize(factors);
  const auto turn_of = [&](Index row, Index k) {
    return census.turns[k][rows.codes[(row * count) + k]];
  };
  std::vector<std::pair<std::int32_t, Index>> order;
  for (Index row = 0; row < std::ssize(rows.gaps); ++row) {
    std::int32_t first = std::numeric_limits<std::int32_t>::max();
    for (Index k = 0; k < count; ++k)
      first = turn_of(row, k) > 0 ? std::min(first, turn_of(row, k)) : first;
    order.emplace_back(-first, row);
  }
  std::ranges::sort(order);
  for (Effects& factor : factors) {
    for (std::size_t code = 0; code < factor.kinds.size(); ++code) {
      if (factor.kinds[code] == Kind::minus_infinity) factor.values[code] = pass.eta_of(0.0);
      if (factor.kinds[code] == Kind::plus_infinity) factor.values[code] = pass.eta_of(1.0);
    }
  }
  for (const auto& [negative_turn, row] : order) {
    const std::int32_t* codes = &rows.codes[row * count];
    double gap = rows.gaps[row];
    for (Index k = 0; k < count; ++k) gap -= factors[k].values[codes[k]];
    Index owner = 0;
    while (turn_of(row, owner) != -negative_turn) ++owner;
    const Kind kind = factors[owner].kinds[codes[owner]];
    if (kind == Kind::singleton || (kind == Kind::minus_infinity) == (gap < 0.0))
      factors[owner].values[codes[owner]] += gap;
    for (Index k = 0; kind == Kind::singleton && !factors[0].slack.empty() && k < count; ++k) {
      if (k != owner) factors[owner].slack[codes[owner]] -= factors[k].slack[codes[k]];
    }
  }
}

/// `by_level` has an entry for each level at that place. Other codes get zero.
Vector by_code(const LevelMap& levels, Index place, const double* by_level) {
  Vector result;
  result.reserve(levels.numbers[place].size());
  for (const Index number : levels.numbers[place])
    result.push_back(number == levels.spare() ? 0.0 : by_level[number - levels.starts[place]]);
  return result;
}

}  // namespace

AllEffects effects_of_all_levels(const AbsorbedNewton& newton, const Census& census) {
  const LevelMap& levels = *census.levels;
  const Dataset& data = newton.data();
  Parameters found = newton.parameters();
  newton.redundancy().normalise(found.effects);
  Vector slack = newton.redundancy().random_change();
  const auto has_loose_level = [](const std::vector<Kind>& kinds) {
    return std::ranges::count(kinds, Kind::undetermined) > 0;
  };
  const bool has_slack = !slack.empty() || std::ranges::any_of(census.kinds, has_loose_level) ||
                         (census.singleton_rows > 0 && census.separated_rows > 0);
  if (has_slack) slack.resize(levels.spare());
  AllEffects all{std::vector<Effects>(levels.places())};
  for (Index place = 0; place < levels.places(); ++place) {
    Effects& factor = all.factors[levels.factors[place]];
    factor.values = by_code(levels, place, &found.effects[levels.starts[place]]);
    factor.kinds = census.kinds[levels.factors[place]];
    if (has_slack) factor.slack = by_code(levels, place, &slack[levels.starts[place]]);
    for (Index code = 0; code < std::ssize(factor.slack); ++code) {
      const Kind kind = factor.kinds[code];
      if (kind != Kind::estimated && kind != Kind::singleton)
        factor.slack[code] = hash_fraction(~place, code);
    }
  }
  if (census.leaves_out_rows()) {
    const LeftOutPass pass{newton.model(), census.levels, found.coef,
                           data.totals().y / data.totals().weight};
    const LeftOutRows rows = data.run(pass);
    fit_left_out_rows(pass, rows, census, all.factors);
    all.log_weight = rows.log_weight;
    all.targets = rows.targets;
  }
  const double shift = dot(data.shift(), found.coef);
  for (double& value : all.factors[levels.factors.back()].values) value -= shift;
  return all;
}

}  // namespace corefit::detail
