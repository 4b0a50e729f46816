#include "solvers/objective.hpp"

#include <algorithm>

#include "dataset/batch_algebra.hpp"

namespace corefit::detail {
namespace {

bool is_matrix(Curvature curvature) { return curvature >= Curvature::observed; }

void add_custom(const EvaluatePass& pass, const Batch& batch, Evaluation& sums) {
  double* losses = batch.scratch.take(batch.rows);
  const DenseRows gradients = pass.model.gradients(batch, pass.theta.data(), losses);
  sums.loss += dot(batch.span(losses), batch.span(batch.w));
  add_transposed(gradients, batch.w, sums.gradient.data());
  if (is_matrix(pass.curvature)) pass.model.add_hessian(batch, pass.theta.data(), sums.hessian);
}

/// Each row's mean of the curvatures by each predictor alone.
const double* mean_curvatures(const Batch& batch, const double* curvature, Index predictors) {
  if (predictors == 1) return curvature;
  double* mean = batch.scratch.filled(batch.rows);
  for (Index k = 0; k < predictors; curvature += (predictors - k++) * batch.rows) {
    add(std::span(mean, batch.rows), batch.span(curvature), 1 / static_cast<double>(predictors));
  }
  return mean;
}

void add_derivatives(const EvaluatePass& pass, const Batch& batch, const LossTerms& terms,
                     Evaluation& sums) {
  const LossTraits& traits = pass.model.traits();
  const Index width = batch.x.cols() + 1;
  if (is_matrix(pass.curvature) && traits.predictors == 1) {
    const bool is_plain = traits.quadratic && !batch.weighted;
    Batch rows = batch;
    if (pass.rough) rows.x = batch.x.rough();
    return add_gram(rows, is_plain ? nullptr : times_weights(batch, terms.curvature),
                    sums.hessian.row(0), width, times_weights(batch, terms.slope),
                    sums.gradient.data());
  }
  const double* curvatures = terms.curvature;
  for (Index k = 0; k < traits.predictors; curvatures += (traits.predictors - k++) * batch.rows) {
    const double* slopes = times_weights(batch, terms.slope + (k * batch.rows));
    sums.diagonal.empty()
        ? add_transposed(batch, slopes, &sums.gradient[k * width])
        : add_transposed_and_squares(batch, slopes, times_weights(batch, curvatures),
                                     &sums.gradient[k * width], &sums.diagonal[k * width]);
  }
  if (is_matrix(pass.curvature))
    pass.model.add_curvature(batch, terms.curvature, batch.w, sums.hessian);
}

void add_statistics(const Model& model, const Batch& batch, const double* eta, Evaluation& sums) {
  if (model.traits().estimates_dispersion()) {
    sums.pearson += model.pearson(batch, eta);
  } else {
    sums.saturated += model.saturated(batch, 1.0);
  }
}

void add_class_rows(const Model& model, const Batch& batch, Vector& class_rows) {
  const Index width = batch.x.cols() + 1;
  const bool has_labels = model.traits().predictors > 1;
  const double top = model.traits().separating_max_y();
  double* has_class = batch.scratch.take(batch.rows);
  for (Index k = 0; k * width < std::ssize(class_rows); ++k) {
    // y lies strictly between these where a row has the class.
    const auto label = static_cast<double>(k);
    const double low = label - 1;
    const double high = has_labels ? label + 1 : top + label;
    for (Index i = 0, end = batch.rows; i < end; ++i) {
      const double inside = std::min({batch.y[i] - low, high - batch.y[i], batch.w[i]});
      has_class[i] = inside > 0.0 ? 1.0 : 0.0;
    }
    add_transposed(batch, has_class, &class_rows[k * width]);
  }
}

double largest_eta_change(const Model& model, const Batch& batch, const Vector& step,
                          const double* eta) {
  const double* change = model.linear_predictors(batch, step.data(), false);
  const LossTraits& traits = model.traits();
  double share = 0.0;
  for (Index i = 0; traits.bounded && i < batch.rows; ++i) {
    if (batch.w[i] > 0.0) share = std::max(share, change[i] / (change[i] - eta[i]));
  }
  if (traits.bounded && (!traits.log_scale || share >= 1.0)) return share;
  return max_abs(Values(change, traits.predictors * batch.rows));
}

void draw_rows(const HessianDraw& draw, const Batch& batch, const double* curvature, double* norms,
               PoissonDraws& draws) {
  const double inverse = 1 / draw.mean_curvature;
  for (Index i = 0; i < batch.rows; ++i) {
    const double relative = std::abs(curvature[i]) * inverse;
    norms[i] = draw.rate * batch.w[i] * (relative + (0.5 * norms[i] * (1 + relative)));
  }
  draws.draw(draw.random, batch.first, batch.rows, norms, batch.scratch);
}

}  // namespace

PassPlan EvaluatePass::plan(const Shape& shape) const {
  if (model.is_custom()) return model.gradients_plan(shape);
  PassPlan result =
      is_matrix(curvature) ? gram_plan(shape) : PassPlan{.multiplies_then_transposes = true};
  const auto predictors = static_cast<double>(model.traits().predictors);
  result.cost_per_entry *= is_matrix(curvature) ? square(predictors) : predictors;

  result.cost_per_entry += kLossCost / (1 + shape.entries_per_row);
  const Index size = model.size(shape.cols);
  result.large_accumulator = size > (is_matrix(curvature) ? kLargeGram : kMaxColumns);
  result.accumulator_values = size * (is_matrix(curvature) ? size : 2);
  return result;
}

Evaluation EvaluatePass::start(Index cols) const {
  const Index size = model.size(cols);
  Evaluation sums{.gradient = Vector(size)};
  if (curvature == Curvature::diagonal) sums.diagonal.resize(size);
  if (is_matrix(curvature)) sums.hessian = large_square(size);
  if (counts_classes) sums.class_rows.resize(size + cols + 1);
  return sums;
}

void EvaluatePass::add(const Batch& batch, Accumulator& sums) const {
  if (model.is_custom()) return add_custom(*this, batch, sums);
  const LossTraits& traits = model.traits();
  double* eta = nullptr;
  double* norms = nullptr;
  if (draw.rate > 0.0) {
    norms = draw.metric.squared_norms(batch, traits.predictors == 1 ? theta.data() : nullptr, &eta);
  }
  const bool from_response = !std::isnan(response_mean);
  if (eta == nullptr && !from_response) eta = model.linear_predictors(batch, theta.data());
  const LossTerms terms = from_response ? model.response_terms(batch, response_mean, batch.offset)
                                        : model.terms(batch, eta, curvature == Curvature::expected);

  sums.loss += dot(batch.span(terms.loss), batch.span(batch.w));
  add_derivatives(*this, batch, terms, sums);
  const double* curvatures = mean_curvatures(batch, terms.curvature, traits.predictors);
  sums.curvature += dot(batch.span(curvatures), batch.span(batch.w));
  for (Index i = 0; batch.offset != nullptr && i < batch.rows; ++i) {
    sums.offset_squares += batch.w[i] * curvatures[i] * square(batch.offset[i]);
  }
  if (!step.empty())
    sums.eta_change = std::max(sums.eta_change, largest_eta_change(model, batch, step, eta));
  if (statistics) add_statistics(model, batch, eta, sums);
  if (counts_classes) add_class_rows(model, batch, sums.class_rows);
  if (norms != nullptr) draw_rows(draw, batch, curvatures, norms, sums.draws);
}

void EvaluatePass::merge(Accumulator& sums, Accumulator& later) {
  sums.loss += later.loss;
  detail::add(sums.gradient, later.gradient);
  detail::add(sums.diagonal, later.diagonal);
  detail::add(sums.hessian.values, later.hessian.values);
  sums.eta_change = std::max(sums.eta_change, later.eta_change);
  sums.curvature += later.curvature;
  sums.offset_squares += later.offset_squares;
  sums.pearson += later.pearson;
  sums.saturated += later.saturated;
  detail::add(sums.class_rows, later.class_rows);
  sums.draws.merge(later.draws);
}

void EtaChangePass::add(const Batch& batch, Accumulator& largest) const {
  const double* change = model.linear_predictors(batch, step.data(), false);
  largest = std::max(largest, max_abs(Values(change, model.traits().predictors * batch.rows)));
}

Objective Objective::of(Dataset data, Model model, double alpha, Values penalty_weights) {
  Penalty penalty =
      Penalty::ridge(alpha > 0.0 ? alpha * data.totals().weight : 0.0, model.size(data.cols()),
                     model.width(data.cols()), penalty_weights);
  return {std::move(data), std::move(model), std::move(penalty)};
}

Objective Objective::with_weak_prior(const Moments& moments) const {
  if (!model.traits().log_scale) return *this;
  return {data, model, penalty.with_weak_prior(moments, row_weight())};
}

double Objective::row_weight() const {
  return data.totals().weight / static_cast<double>(data.totals().rows);
}

EvaluatePass Objective::pass(Vector theta, Curvature curvature) const {
  return {.model = model, .theta = std::move(theta), .curvature = curvature};
}

Evaluation Objective::evaluate(const EvaluatePass& pass) const {
  COREFIT_ASSERT(std::ssize(pass.theta) == size() && size() == model.size(data.cols()));
  Evaluation sums = null_search ? null_search->run_beside(pass, data, pass.model) : data.run(pass);
  sums.loss += penalty.value(pass.theta);
  penalty.add_gradient(pass.theta, sums.gradient);
  if (!sums.diagonal.empty()) add(sums.diagonal, penalty.strengths());
  if (!sums.hessian.empty()) {
    model.symmetrise(sums.hessian);
    add_to_diagonal(sums.hessian, penalty.strengths());
  }
  if (!std::isfinite(sums.loss) || !all_finite(sums.gradient) || !all_finite(sums.diagonal) ||
      !all_finite(diagonal(sums.hessian))) {
    data.check_entries();
    sums.loss = kInfinity;
  }
  return sums;
}

}  // namespace corefit::detail
