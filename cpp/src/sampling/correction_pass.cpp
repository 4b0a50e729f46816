#include "sampling/correction_pass.hpp"

#include <algorithm>
#include <cmath>

#include "dataset/batch_algebra.hpp"
#include "dataset/row_vectors.hpp"
#include "dataset/underflow.hpp"
#include "sampling/capping.hpp"

namespace corefit::detail {
namespace {

/// Of the draw. Curvature serves the Hessian at the anchor, and the norm alone that elsewhere. The
/// residual finds a level's few events, and serves the robust covariance.
constexpr std::array<double, CorrectionDraw::kParts> kDrawShares{0.4, 0.35, 0.15, 0.1};

/// A batch at the anchor. A custom estimator has only norms.
struct AnchoredRows {
  double* norms;
  double* eta = nullptr;
  LossTerms terms{};
  double* curvatures;  ///< The size of each row's.
  double* pearson;     ///< Squared residuals.

  AnchoredRows(const CorrectionDraw& draw, const Batch& batch)
      : curvatures(batch.scratch.filled(batch.rows)), pearson(batch.scratch.filled(batch.rows)) {
    const auto& [model, theta] = draw.anchor;
    const Index predictors = model.traits().predictors;
    const bool shares_read = predictors == 1 && !model.is_custom();
    norms = draw.metric.squared_norms(batch, shares_read ? theta.data() : nullptr, &eta);
    if (model.is_custom()) return;
    if (!shares_read) eta = model.linear_predictors(batch, theta.data());
    terms = model.terms(batch, eta);
    const double* own = terms.curvature;
    for (Index k = 0; k < predictors; own += (predictors - k++) * batch.rows) {
      for (Index i = 0, end = batch.rows; i < end; ++i) curvatures[i] += std::abs(own[i]);
    }
    take_pearson(model, batch);
  }

  void take_pearson(const Model& model, const Batch& batch) const {
    constexpr double kTiny = 1e-300;  // Where the curvature underflows, the slope may too.
    const Index count = batch.rows;
    if (model.traits().predictors > 1) {
      kernels().exp(terms.loss, count, pearson);  // One over the chance of the row's own class.
      for (Index i = 0; i < count; ++i) pearson[i] -= 1;
      return;
    }
    std::copy_n(terms.curvature, count, pearson);
    model.loss().expected_curvature({count, batch.y, eta, batch.scratch}, pearson);
    for (Index i = 0; i < count; ++i) pearson[i] = square(terms.slope[i]) / (pearson[i] + kTiny);
  }

  /// A row in which anything is not finite is drawn for certain, and so needs no correction.
  double* chances(const CorrectionDraw& draw, const Batch& batch) const {
    const auto [by_curvature, by_norm, by_pearson, uniform] = draw.multipliers;
    double* q = batch.scratch.take(batch.rows);
    for (Index i = 0, end = batch.rows; i < end; ++i) {
      const double rest = by_norm + (by_curvature * curvatures[i]) + (by_pearson * pearson[i]);
      q[i] = batch.w[i] * (uniform + (norms[i] * rest));
    }
    const double* loss = terms.loss != nullptr ? terms.loss : q;
    if (std::isfinite(sum(batch.span(q)) + sum(batch.span(loss)))) return q;
    for (Index i = 0; i < batch.rows; ++i) {
      if (!std::isfinite(q[i] + loss[i])) q[i] = batch.w[i] > 0.0 ? 1.0 : 0.0;
    }
    return q;
  }

  /// Its terms may be infinite, which a weight of zero would not remove.
  void forget(Index row, Index rows, Index predictors) const {
    if (terms.loss == nullptr) return;
    terms.loss[row] = pearson[row] = 0.0;
    for (Index k = 0; k < predictors; ++k)
      terms.slope[(k * rows) + row] = eta[(k * rows) + row] = 0;
    for (Index k = 0; k < predictors * (predictors + 1) / 2; ++k)
      terms.curvature[(k * rows) + row] = 0.0;
  }
};

PassPlan plan_of(const CorrectionDraw& draw, const Shape& shape) {
  const Model& model = draw.anchor.model;
  return model.is_custom() ? model.gradients_plan(shape) : draw.metric.plan(shape);
}

}  // namespace

CorrectionDraw CorrectionDraw::planned(const Dataset& data, Anchor anchor, RowMetric metric,
                                       double size) {
  constexpr Index kProbeRows = 4000;  // They give the size to a few percent.
  const auto rows = static_cast<double>(data.totals().rows);
  const Dataset probe = data.probe(std::max(kProbeRows, data.cols()));
  metric.constant += 1 / data.totals().weight;  // The intercept's leverage.
  CorrectionDraw draw{std::move(anchor), std::move(metric)};
  const double stands_for = rows / static_cast<double>(probe.rows());
  // A row that will be drawn for certain must not count for more, or it alone would set the rates.
  const double most_norm = stands_for * static_cast<double>(probe.cols() + 1) / size;
  Matrix parts(kParts, probe.rows());
  probe.for_each_batch(plan_of(draw, probe.shape()), [&](const Batch& batch) {
    const AnchoredRows found(draw, batch);
    for (Index i = 0; i < batch.rows; ++i) {
      const double norm = std::min(batch.w[i] * found.norms[i], most_norm);
      const std::array own{norm * found.curvatures[i], norm, norm * found.pearson[i], batch.w[i]};
      for (Index k = 0; k < kParts; ++k)
        parts(k, batch.first + i) = std::isfinite(own[k]) ? own[k] : 0.0;
    }
  });
  for (Index k = 0; k < kParts; ++k) {
    const double total = sum(Values(parts.row(k), parts.cols));
    draw.multipliers[k] = total > kMinScale ? kDrawShares[k] * size / total : 0.0;
  }
  Vector chances = draw.chances(probe);
  scale(chances, 1 / stands_for);
  scale(draw.multipliers, multiplier_for_size(chances, Vector(chances.size(), stands_for), size));
  if (size >= rows) draw.multipliers.back() = kInfinity;
  return draw;
}

Vector CorrectionDraw::chances(const Dataset& data) const {
  return per_row(data, plan_of(*this, data.shape()), [&](const Batch& batch) {
    return AnchoredRows(*this, batch).chances(*this, batch);
  });
}

PassPlan CorrectionPass::plan(const Shape& shape) const {
  const Model& model = draw.anchor.model;
  PassPlan result = EvaluatePass{.model = model,
                                 .curvature = second_order ? Curvature::observed : Curvature::none}
                        .plan(shape);
  if (!model.is_custom() && draw.metric.map.outputs() > 0) result.tiling.access = Access::rows;
  return result;
}

CorrectionPass::Accumulator CorrectionPass::start(Index cols) const {
  const Index size = draw.anchor.model.size(cols);
  return {{.gradient = Vector(size), .hessian = second_order ? large_square(size) : Matrix()},
          {},
          rider ? rider->start(cols) : NullSums()};
}

void CorrectionPass::add(const Batch& batch, Accumulator& found) const {
  const auto& [model, theta] = draw.anchor;
  const AnchoredRows rows(draw, batch);
  auto& [correction, draws, null] = found;
  if (rider) rider->add(batch, null);
  std::size_t next = draws.rows.size();
  draws.draw(random, batch.first, batch.rows, rows.chances(draw, batch), batch.scratch);

  // Each row's weight in all rows, less that in the sample.
  double* missed = batch.scratch.take(batch.rows);
  std::copy_n(batch.w, batch.rows, missed);
  for (; next < draws.rows.size(); ++next) {
    const Index i = draws.rows[next] - batch.first;
    missed[i] *= 1 - (1 / draws.probabilities[next]);
    if (missed[i] == 0.0) rows.forget(i, batch.rows, model.traits().predictors);
  }
  Batch rest = batch;
  rest.w = missed;
  rest.weighted = true;
  if (model.is_custom())
    return add_transposed(model.gradients(batch, theta.data()), missed, correction.gradient.data());

  correction.loss += dot(batch.span(rows.terms.loss), batch.span(missed));
  if (model.traits().estimates_dispersion())
    correction.pearson += dot(batch.span(rows.pearson), batch.span(missed));
  for (Index k = 0; k < model.traits().predictors; ++k) {
    add_transposed(rest, times_weights(rest, rows.terms.slope + (k * batch.rows)),
                   &correction.gradient[k * (batch.x.cols() + 1)]);
  }
  if (second_order) model.add_curvature(rest, rows.terms.curvature, missed, correction.hessian);
  if (!sums_nu) return;
  kernels().exp(rows.eta, batch.rows, rows.eta);
  correction.nu.add(rest, rows.eta, model.family().parameter.value_or(kNaN));
}

void CorrectionPass::merge(Accumulator& found, Accumulator& later) {
  found.correction.merge(later.correction);
  found.draws.merge(later.draws);
  found.null.merge(later.null);
}

CorrectionPass::Accumulator CorrectionPass::run_on(const Dataset& data) const {
  Accumulator found = data.run(*this);
  data.require_finite(found.correction.gradient);
  data.require_finite(found.correction.hessian.values);
  if (second_order) draw.anchor.model.symmetrise(found.correction.hessian);
  return found;
}

}  // namespace corefit::detail
