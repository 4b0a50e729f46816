#include "dataset/batch_algebra.hpp"

namespace corefit::detail {

double* linear_predictor(const Batch& batch, const double* theta, const double* offset) {
  double* eta = batch.scratch.filled(batch.rows, batch.intercept * theta[0]);
  if (offset != nullptr) add({eta, static_cast<std::size_t>(batch.rows)}, batch.span(offset));
  batch.x.add_product(theta + 1, eta);
  return eta;
}

void add_transposed(const Batch& batch, const double* v, double* out) {
  batch.x.add_transposed(v, out + 1);
  out[0] += batch.intercept * sum(batch.span(v));
}

void add_squares(const Batch& batch, const double* w, double* out) {
  out[0] += batch.intercept * sum(batch.span(w));
  batch.x.add_squares(w, out + 1);
}

void add_transposed_and_squares(const Batch& batch, const double* v, const double* w, double* out,
                                double* squares) {
  out[0] += batch.intercept * sum(batch.span(v));
  squares[0] += batch.intercept * sum(batch.span(w));
  batch.x.add_transposed_and_squares(v, w, out + 1, squares + 1);
}

const double* times_weights(const Batch& batch, const double* values) {
  if (!batch.weighted) return values;
  double* product = batch.scratch.take(batch.rows);
  for (Index i = 0; i < batch.rows; ++i) product[i] = batch.w[i] * values[i];
  return product;
}

Batch pick_rows(const Batch& batch, std::span<const std::int32_t> rows, Index earlier) {
  Scratch& scratch = batch.scratch;
  return {.first = batch.first,
          .rows = std::ssize(rows),
          .x = batch.x.picked(rows, earlier),
          .intercept = batch.intercept,
          .y = pick_values(batch.y, rows, scratch),
          .w = batch.weighted ? pick_values(batch.w, rows, scratch) : batch.w,
          .offset = pick_values(batch.offset, rows, scratch),
          .weighted = batch.weighted,
          .scratch = scratch};
}

const double* targets(const Batch& batch) {
  if (batch.offset == nullptr) return batch.y;
  double* difference = batch.scratch.take(batch.rows);
  for (Index i = 0; i < batch.rows; ++i) difference[i] = batch.y[i] - batch.offset[i];
  return difference;
}

PassPlan gram_plan(const Shape& shape) {
  return {.tiling = shape.gram_tiling(),
          .cost_per_entry = shape.gram_cost_per_entry(),
          .large_accumulator = shape.cols > kLargeGram,
          .accumulator_values = (shape.cols + 1) * (shape.cols + 1)};
}

void add_gram(const Batch& batch, const double* w, double* out, Index stride, const double* v,
              double* v_out) {
  const bool has_intercept = batch.intercept != 0.0;
  batch.x.add_gram(w, out + stride + 1, stride,
                   {has_intercept ? out + 1 : nullptr, v, v != nullptr ? v_out + 1 : nullptr});
  if (!has_intercept) return;
  out[0] += w != nullptr ? sum(batch.span(w)) : static_cast<double>(batch.rows);
  if (v != nullptr) v_out[0] += sum(batch.span(v));
}

}  // namespace corefit::detail
