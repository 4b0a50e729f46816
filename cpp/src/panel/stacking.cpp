#include "panel/stacking.hpp"

#include <cstring>

#include "data/block_algebra.hpp"

namespace corefit::detail {
namespace {

struct StackedGramPass {
  using Summary = StackedGrams;
  Stacking stacking;

  PassPlan plan(const Shape& /*shape*/) const {
    return stacking.plan(2 + (0.1 * static_cast<double>(stacking.size())));
  }
  Summary start(Index /*cols*/) const { return StackedGrams::zeros(stacking); }
  void add(const Block& block, Summary& grams) const {
    const StackedBlock stacked(block, stacking);
    grams.add(stacked, 0, stacked.rows, block.scratch);
  }
  static void merge(Summary& grams, Summary& later) { grams.merge(later); }
};

}  // namespace

PassPlan Stacking::plan(double cost_per_entry) const {
  return {.by_rows = true,
          .dense = true,
          .least_rows = 192,
          .cost_per_entry = cost_per_entry,
          .large_summary = size() > 128,
          .keys = true,
          .overlap = order};
}

const Index* lag_depths(const Block& block, Index order, Index step) {
  auto* depths = block.scratch.take<Index>(block.rows);
  Index run = depths[0] = 0;
  for (Index i = 1; i < block.rows; ++i) {
    const bool follows =
        block.entity[i] == block.entity[i - 1] && block.time[i] - block.time[i - 1] == step;
    depths[i] = run = follows ? std::min(run + 1, order) : 0;
  }
  return depths;
}

StackedBlock::StackedBlock(const Block& block, const Stacking& stacking)
    : rows(block.rows - block.lead),
      first(block.first + block.lead),
      order(stacking.order),
      width(stacking.width()),
      entity(block.entity + block.lead),
      w((block.multiples != nullptr ? block.multiples : block.w) + block.lead),
      weighted(block.multiples != nullptr) {
  double* values = block.scratch.take((order + block.rows) * width);
  values = std::fill_n(values, order * width, 0.0);
  const double* fitted = linear_predictor(block, stacking.centre.data(), block.offset);
  for (Index i = 0; i < block.rows; ++i) {
    double* row = values + (i * width);
    row[0] = block.intercept;
    const double* x = block.x.values + (i * block.x.stride);
    // In pairs, because a call to copy so short a row would cost more than the copy.
    for (Index j = 0; j + 1 < block.x.cols; j += 2)
      std::memcpy(row + 1 + j, x + j, 2 * sizeof(double));
    row[block.x.cols] = x[block.x.cols - 1];
    row[width - 1] = block.y[i] - fitted[i];
  }
  z = values + (block.lead * width);
  depth = lag_depths(block, order, stacking.step) + block.lead;
}

Tile StackedBlock::stacked(Index begin, Index end) const {
  return {.rows = end - begin,
          .cols = (order + 1) * width,
          .values = lag(begin, order),
          .stride = width};
}

Index StackedBlock::entity_end(Index begin) const {
  return std::upper_bound(entity + begin, entity + rows, entity[begin]) - entity;
}

StackedGrams StackedGrams::zeros(const Stacking& stacking) {
  const Index size = stacking.size();
  return {Matrix(size, size), Matrix(size, size), Matrix(stacking.width(), stacking.width())};
}

void StackedGrams::add(const StackedBlock& block, Index begin, Index end, Scratch& scratch) {
  const Scratch::Scope reused(scratch);
  const Index size = full.cols;
  double* full_weights = scratch.take(end - begin);
  Vector padded;
  Vector padded_weights;
  Vector lone;
  Vector lone_weights;
  const double* w = block.w + begin;
  std::copy_n(w, end - begin, full_weights);
  const auto weighted_rows = static_cast<double>(
      block.weighted ? std::count_if(w, block.w + end, [](double v) { return v > 0.0; })
                     : end - begin);
  const auto is_early = [order = block.order](Index depth) { return depth < order; };
  for (Index i = begin;
       (i = std::find_if(block.depth + i, block.depth + end, is_early) - block.depth) < end; ++i) {
    const Index depth = block.depth[i];
    if (std::exchange(full_weights[i - begin], 0.0) == 0.0) continue;
    Vector& rows = depth > 0 ? padded : lone;
    if (depth > 0) rows.resize(rows.size() + ((block.order - depth) * block.width));
    rows.insert(rows.end(), block.lag(i, depth), block.lag(i, -1));
    (depth > 0 ? padded_weights : lone_weights).push_back(block.w[i]);
  }
  const Values used(full_weights, end - begin);
  const auto early = static_cast<double>(padded_weights.size() + lone_weights.size());
  detail::add(counts, Vector{weighted_rows - early, sum(used), weighted_rows,
                             sum(Values(block.w + begin, end - begin))});
  add_gram(block.stacked(begin, end), full_weights, full.row(0), size, scratch);
  const auto add_rows = [&](const Vector& rows, const Vector& weights, Matrix& out) {
    if (rows.empty()) return;
    add_gram(
        {.rows = std::ssize(weights), .cols = out.cols, .values = rows.data(), .stride = out.cols},
        weights.data(), out.row(0), out.cols, scratch);
  };
  add_rows(padded, padded_weights, partial);
  add_rows(lone, lone_weights, first);
}

void StackedGrams::merge(const StackedGrams& later) {
  detail::add(full.values, later.full.values);
  detail::add(partial.values, later.partial.values);
  detail::add(first.values, later.first.values);
  detail::add(counts, later.counts);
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
