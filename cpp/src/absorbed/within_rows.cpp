#include "absorbed/within_rows.hpp"

#include <algorithm>
#include <cmath>

#include "dataset/batch_algebra.hpp"

namespace corefit::detail {
namespace {

/// Then X need not be turned into rows.
bool is_narrow(const LevelTable& table) { return table.width <= 2 * kSumLanes; }

/// Replaces the earlier values.
double largest_change(const Batch& rows, const double* eta, bool as_share, double* earlier) {
  double* changes = rows.scratch.take(rows.rows);
  for (Index i = 0; i < rows.rows; ++i) changes[i] = eta[i] - earlier[i];
  for (Index i = 0; as_share && i < rows.rows; ++i) changes[i] /= eta[i];
  if (rows.weighted) kernels().replace_unweighted(rows.w, changes, 0.0, rows.rows, changes);
  std::copy_n(eta, rows.rows, earlier);
  return max_abs(rows.span(changes));
}

}  // namespace

PassPlan WithinRows::plan(const Shape& shape) const {
  constexpr Index kNarrowRows = 512;  // Their lanes stay in the first-level cache.
  const auto width = static_cast<double>(table->width);
  const double lane_cost = width * (static_cast<double>(levels->places()) + (0.05 * width));
  const Tiling narrow{.entries = 0, .min_rows = kNarrowRows};
  return {
      .tiling = is_narrow(*table) ? narrow : Tiling{.access = Access::rows, .min_rows = kGramDepth},
      .cost_per_entry = (lane_cost + kLossCost) / std::max(shape.entries_per_row, 1.0)};
}

WithinBatch WithinRows::read(const Batch& batch) const {
  const LevelledBatch rows = levels->read(batch);
  const Index cols = batch.x.cols();
  const Index width = table->width;
  double* lanes =
      is_narrow(*table) ? batch.scratch.filled(batch.rows * width) : batch.x.mapped(map);
  if (is_narrow(*table)) batch.x.add_narrow_product(map.matrix().values.data(), width, lanes);
  kernels().subtract_by_places(rows.levels, levels->places(), table->row(0), batch.rows, width,
                               lanes);
  double* eta = batch.scratch.take(batch.rows);
  for (Index i = 0; i < batch.rows; ++i) eta[i] = -lanes[(i * width) + cols];
  if (batch.offset != nullptr) add(std::span(eta, batch.rows), batch.span(batch.offset));
  return {rows, {lanes, batch.rows, cols, width}, eta};
}

BatchScores WithinRows::of(const Batch& batch) const {
  const WithinBatch rows = read(batch);
  const double* slopes = times_weights(rows.batch, model.terms(rows.batch, rows.eta).slope);
  return {rows.batch.w, {{Tiles(rows.lanes, batch.scratch), slopes, 0}}};
}

PassPlan WithinPass::plan(const Shape& shape) const {
  PassPlan result = rows.plan(shape);
  result.large_accumulator = true;
  result.accumulator_values = std::ssize(rows.table->values) + (shape.cols * shape.cols);
  return result;
}

WithinSums WithinPass::start(Index cols) const {
  const Index levels = rows.levels->spare();
  const Index width = rows.table->width;
  return {LevelTable::zeros(levels, cols + 1),
          LargeVector<double>(sums_weights ? levels + 1 : 0, 0.0), Matrix(width, width)};
}

void WithinPass::add(const Batch& batch, Accumulator& sums) const {
  const WithinBatch within = rows.read(batch);
  const Batch& live = within.batch;
  const DenseRows& lanes = within.lanes;
  const Model& model = rows.model;
  const Index count = batch.rows;
  const Index width = lanes.stride;
  const LossTerms terms = std::isnan(response_mean)
                              ? model.terms(live, within.eta, curvature == Curvature::expected)
                              : model.response_terms(live, response_mean, within.eta);
  const double* curvatures = times_weights(live, terms.curvature);
  const double* slopes = times_weights(live, terms.slope);

  double* weighed = batch.scratch.take(count * width);
  kernels().weigh_lanes(lanes.values, curvatures, slopes, lanes.cols, count, width, weighed,
                        sums.products.row(0));
  if (width > kSumLanes) {
    const Tiles columns(lanes, batch.scratch);
    columns.add_gram(curvatures, sums.products.row(0), width);
    double* gradient = batch.scratch.filled(lanes.cols);
    columns.add_transposed(slopes, gradient);
    for (Index j = 0; j < lanes.cols; ++j) sums.products(j, lanes.cols) += gradient[j];
  }
  for (Index place = 0; place < rows.levels->places(); ++place) {
    const std::int32_t* levels = within.levels[place];
    kernels().sum_by_place(levels, nullptr, weighed, count, width, 0, sums.by_level.row(0));
    if (sums_weights)
      kernels().sum_by_place(levels, nullptr, curvatures, count, 1, 0, sums.weights.data());
  }

  sums.loss += dot(live.span(terms.loss), live.span(live.w));
  sums.curvature += sum(live.span(curvatures));
  double* product = batch.scratch.take(count);
  for (const double* values : {within.eta, batch.offset}) {
    if (values == nullptr) continue;
    for (Index i = 0; i < count; ++i) product[i] = std::abs(curvatures[i]) * values[i];
    sums.eta_squares += dot(live.span(product), live.span(values));
  }
  if (model.traits().estimates_dispersion() && !model.traits().quadratic)
    sums.pearson += model.pearson(live, within.eta);
  if (row_curvatures != nullptr) std::copy_n(curvatures, count, row_curvatures + batch.first);
  if (row_etas == nullptr) return;
  sums.plain_eta_squares += dot(live.span(times_weights(live, within.eta)), live.span(within.eta));
  sums.slope_squares += dot(live.span(slopes), live.span(slopes));
  sums.eta_change =
      std::max(sums.eta_change,
               largest_change(live, within.eta, model.traits().bounded, row_etas + batch.first));
}

void WithinPass::merge(Accumulator& sums, Accumulator& later) {
  detail::add(sums.by_level.values, later.by_level.values);
  detail::add(sums.weights, later.weights);
  detail::add(sums.products.values, later.products.values);
  sums.loss += later.loss;
  sums.pearson += later.pearson;
  sums.curvature += later.curvature;
  sums.eta_squares += later.eta_squares;
  sums.plain_eta_squares += later.plain_eta_squares;
  sums.slope_squares += later.slope_squares;
  sums.eta_change = std::max(sums.eta_change, later.eta_change);
}

}  // namespace corefit::detail
