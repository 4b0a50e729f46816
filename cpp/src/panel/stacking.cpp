#include "panel/stacking.hpp"

#include <algorithm>
#include <numeric>

#include "dataset/batch_algebra.hpp"
#include "kernels/kernels.hpp"

namespace corefit::detail {
namespace {

struct StackedGramPass {
  using Accumulator = StackedGrams;
  Stacking stacking;

  PassPlan plan(const Shape& /*shape*/) const {
    return stacking.plan(2 + (0.1 * static_cast<double>(stacking.size())));
  }
  Accumulator start(Index /*cols*/) const { return StackedGrams::zeros(stacking); }
  void add(const Batch& batch, Accumulator& grams) const {
    const StackedBatch stacked(batch, stacking);
    grams.add(stacked, 0, stacked.rows, batch.scratch);
  }
  static void merge(Accumulator& grams, Accumulator& later) { grams.merge(later); }
};

/// From this length on, a product for each run is quicker than one with weights of 0 and 1.
constexpr Index kLongRun = 24;

/// Adds the rows from `begin` on that have every lag, and returns their weight. `early` lists the
/// others, and then the end.
double add_full_rows(const StackedBatch& batch, Index begin, std::span<const Index> early,
                     Matrix& full, Scratch& scratch) {
  const Index count = early.back() - begin;
  if (batch.weighted || (std::ssize(early) - 1) * kLongRun > count * batch.order) {
    double* w = scratch.take(count);
    std::copy_n(batch.w + begin, count, w);
    for (const Index row : early.first(early.size() - 1)) w[row - begin] = 0.0;
    Tiles(batch.stacked(begin, early.back()), scratch).add_gram(w, full.row(0), full.cols);
    return sum(Values(w, count));
  }
  for (const Index stop : early) {
    const Scratch::Scope reused(scratch);
    if (stop > begin)
      Tiles(batch.stacked(begin, stop), scratch).add_gram(nullptr, full.row(0), full.cols);
    begin = stop + 1;
  }
  return static_cast<double>(count + 1 - std::ssize(early));
}

}  // namespace

PassPlan Stacking::plan(double cost_per_entry) const {
  return {.tiling = {.access = Access::dense_rows, .min_rows = kGramDepth},
          .cost_per_entry = cost_per_entry,
          .large_accumulator = size() > kLargeGram,
          .accumulator_values = 3 * size() * size(),
          .reads_keys = true,
          .overlap = order};
}

const Index* lag_depths(const Batch& batch, Index order, Index step) {
  auto* depths = batch.scratch.take<Index>(batch.rows);
  const Index rows = batch.rows;
  const Index* entity = batch.entity;
  const Index* time = batch.time;
  std::fill_n(depths, rows, order);
  for (Index begin = 0, end = 1; begin < rows; begin = end++) {
    while (end < rows && entity[end] == entity[begin] && time[end] - time[end - 1] == step) ++end;
    std::iota(depths + begin, depths + std::min(begin + order, end), 0);
  }
  return depths;
}

StackedBatch::StackedBatch(const Batch& batch, const Stacking& stacking)
    : rows(batch.rows - batch.overlap),
      first(batch.first + batch.overlap),
      order(stacking.order),
      width(stacking.width()),
      entity(batch.entity + batch.overlap),
      w((batch.period_weights != nullptr ? batch.period_weights : batch.w) + batch.overlap),
      weighted(batch.period_weights != nullptr) {
  double* values = batch.scratch.take((order + batch.rows) * width);
  values = std::fill_n(values, order * width, 0.0);
  const double* y = targets(batch);
  double* rest = batch.scratch.take(batch.rows);
  const double one = batch.intercept;
  const double level = one * stacking.centre[0];
  for (Index i = 0; i < batch.rows; ++i) rest[i] = y[i] - level;
  for (Index i = 0; i < batch.rows; ++i) values[i * width] = one;
  batch.x.copy_with_residuals(stacking.centre.data() + 1, rest, values + 1, width);
  z = values + (batch.overlap * width);
  depth = lag_depths(batch, order, stacking.step) + batch.overlap;
}

DenseRows StackedBatch::stacked(Index begin, Index end) const {
  return {lag(begin, order), end - begin, (order + 1) * width, width};
}

Index StackedBatch::entity_end(Index begin) const {
  return std::upper_bound(entity + begin, entity + rows, entity[begin]) - entity;
}

void RowCounts::add(const RowCounts& more) {
  all += more.all;
  weight += more.weight;
  with_every_lag += more.with_every_lag;
  weight_with_every_lag += more.weight_with_every_lag;
}

StackedGrams StackedGrams::zeros(const Stacking& stacking) {
  const Index size = stacking.size();
  return {Matrix(size, size), Matrix(size, size), Matrix(stacking.width(), stacking.width())};
}

void StackedGrams::add(const StackedBatch& batch, Index begin, Index end, Scratch& scratch) {
  const Scratch::Scope reused(scratch);
  auto* early = scratch.take<Index>(end - begin + 1);
  std::size_t early_count = 0;
  Vector padded;
  Vector padded_weights;
  Vector lone;
  Vector lone_weights;
  const auto is_early = [order = batch.order](Index depth) { return depth < order; };
  for (Index i = begin;
       (i = std::find_if(batch.depth + i, batch.depth + end, is_early) - batch.depth) < end; ++i) {
    const Index depth = batch.depth[i];
    early[early_count++] = i;
    if (batch.w[i] == 0.0) continue;
    Vector& kept = depth > 0 ? padded : lone;
    if (depth > 0) kept.resize(kept.size() + ((batch.order - depth) * batch.width));
    kept.insert(kept.end(), batch.lag(i, depth), batch.lag(i, -1));
    (depth > 0 ? padded_weights : lone_weights).push_back(batch.w[i]);
  }
  early[early_count] = end;
  const double full_weight = add_full_rows(batch, begin, {early, early_count + 1}, full, scratch);
  const Values w(batch.w + begin, end - begin);
  const auto used = static_cast<double>(
      batch.weighted ? std::ranges::count_if(w, [](double v) { return v > 0.0; }) : end - begin);
  const auto early_rows = static_cast<double>(padded_weights.size() + lone_weights.size());
  rows.add({.all = used,
            .weight = sum(w),
            .with_every_lag = used - early_rows,
            .weight_with_every_lag = full_weight});
  const auto add_rows = [&](const Vector& kept, const Vector& weights, Matrix& out) {
    if (kept.empty()) return;
    Tiles(DenseRows{kept.data(), std::ssize(weights), out.cols}, scratch)
        .add_gram(weights.data(), out.row(0), out.cols);
  };
  add_rows(padded, padded_weights, partial);
  add_rows(lone, lone_weights, first);
}

void StackedGrams::merge(const StackedGrams& later) {
  detail::add(full.values, later.full.values);
  detail::add(partial.values, later.partial.values);
  detail::add(first.values, later.first.values);
  rows.add(later.rows);
}

void StackedGrams::mirror() {
  for (Matrix* gram : {&full, &partial, &first}) mirror_upper(*gram);
}

Matrix StackedGrams::cumulated(bool with_first) const {
  Matrix result = full;
  detail::add(result.values, partial.values);
  const Index corner = full.rows - first.rows;
  for (Index j = 0; with_first && j < first.rows; ++j) {
    detail::add(std::span(result.row(corner + j) + corner, first.cols),
                Values(first.row(j), first.cols));
  }
  return result;
}

Matrix StackedGrams::unlagged() const {
  return submatrix(cumulated(true), full.rows - first.rows, first.rows);
}

StackedGrams stacked_grams(const Dataset& data, const Stacking& stacking) {
  StackedGrams grams = data.run(StackedGramPass{stacking});
  grams.mirror();
  data.require_finite(diagonal(grams.cumulated(true)));
  return grams;
}

std::span<double> EntitySums::at(Index entity) {
  if (entities.empty() || entities.back() != entity) {
    entities.push_back(entity);
    sums.rows += 1;
    sums.values.resize(sums.rows * sums.cols);
  }
  return {sums.row(sums.rows - 1), static_cast<std::size_t>(sums.cols)};
}

void EntitySums::merge(EntitySums& later) {
  for (Index k = 0; k < later.sums.rows; ++k)
    add(at(later.entities[k]), Values(later.sums.row(k), sums.cols));
}

}  // namespace corefit::detail
