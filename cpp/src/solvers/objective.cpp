#include "solvers/objective.hpp"

#include <algorithm>

#include "dataset/batch_algebra.hpp"
#include "kernels/kernels.hpp"

namespace corefit::detail {
namespace {

bool is_full(Curvature curvature) { return curvature >= Curvature::observed; }

void add_own(const EvaluatePass& pass, const Block& block, Evaluation& sums) {
  double* losses = block.scratch.take(block.rows);
  const Tile gradients = pass.model.gradients(block, pass.theta.data(), losses);
  sums.loss += dot(block.span(losses), block.span(block.w));
  kernels().multiply_transposed(gradients, block.w, sums.gradient.data());
  if (is_full(pass.curvature)) pass.model.add_own_hessian(block, pass.theta.data(), sums.hessian);
}

LossTerms response_terms(const EvaluatePass& pass, const Block& block) {
  // Each predictor starts from its response, drawn towards the mean so that the link is finite.
  const Loss& loss = pass.model.loss();
  const double pull = loss.traits().classes > 0 ? 0.5 : 0.1;
  double* eta = block.scratch.take(block.rows);
  for (Index i = 0; i < block.rows; ++i) {
    const double y = block.y[i];
    const double target = loss.traits().dispersion || loss.traits().classes > 0
                              ? pass.response_mean
                              : std::min(pass.response_mean, 1.0);
    eta[i] = loss.link(y + (pull * (target - y)));
  }
  const LossTerms terms = pass.model.terms(block, eta, true);
  for (Index i = 0; i < block.rows; ++i) {
    const double offset = block.offset != nullptr ? block.offset[i] : 0.0;
    terms.slope[i] += terms.curvature[i] * (offset - eta[i]);
  }
  return terms;
}

/// Each row's mean of the curvatures by each predictor alone.
const double* own_curvatures(const Block& block, const double* curvature, Index predictors) {
  if (predictors == 1) return curvature;
  double* mean = block.scratch.filled(block.rows);
  for (Index k = 0; k < predictors; curvature += (predictors - k++) * block.rows) {
    add(std::span(mean, block.rows), block.span(curvature), 1 / static_cast<double>(predictors));
  }
  return mean;
}

void add_statistics(const Model& model, const Block& block, const double* eta, Evaluation& sums) {
  if (model.traits().dispersion) {
    const LossTerms terms = model.terms(block, eta, true);
    for (Index i = 0; i < block.rows; ++i) {
      // Where a mean is so far out that the curvature underflows, the term is nothing.
      if (block.w[i] > 0.0 && terms.curvature[i] > 0.0)
        sums.pearson += block.w[i] * square(terms.slope[i]) / terms.curvature[i];
    }
    return;
  }
  for (Index i = 0; i < block.rows; ++i) {
    if (block.w[i] > 0.0) sums.saturated += model.loss().saturated(block.y[i], block.w[i], 1.0);
  }
}

double largest_move(const Model& model, const Block& block, const Vector& step, const double* eta) {
  const double* change = model.predictors(block, step.data(), false);
  if (!model.traits().bounded)
    return largest_magnitude(Values(change, model.traits().predictors * block.rows));
  double largest = 0.0;
  for (Index i = 0; i < block.rows; ++i) {
    if (block.w[i] > 0.0) largest = std::max(largest, change[i] / (change[i] - eta[i]));
  }
  return largest;
}

void draw_rows(const HessianDraw& draw, const Block& block, const double* curvature, double* norms,
               Draws& draws) {
  const double inverse = 1 / draw.mean_curvature;
  for (Index i = 0; i < block.rows; ++i) {
    const double relative = std::abs(curvature[i]) * inverse;
    norms[i] = draw.rate * block.w[i] * (relative + (0.5 * norms[i] * (1 + relative)));
  }
  draws.draw(draw.random, block.first, block.rows, norms, block.scratch);
}

}  // namespace

PassPlan EvaluatePass::plan(const Shape& shape) const {
  if (!model.linear()) return model.gradients_plan(shape);
  PassPlan result = is_full(curvature) ? gram_plan(shape) : PassPlan{.there_and_back = true};
  const auto predictors = static_cast<double>(model.traits().predictors);
  result.cost_per_entry *= is_full(curvature) ? square(predictors) : predictors;
  result.cost_per_entry += 8 / (1 + shape.entries_per_row);
  const Index size = model.size(shape.cols);
  result.large_summary = size > (is_full(curvature) ? 128 : kMaxColumns);
  result.summary_values = size * (is_full(curvature) ? size : 2);
  return result;
}

Evaluation EvaluatePass::start(Index cols) const {
  const Index size = model.size(cols);
  Evaluation sums{.gradient = Vector(size)};
  if (curvature == Curvature::diagonal) sums.diagonal.resize(size);
  if (is_full(curvature)) sums.hessian = Matrix(size, size);
  return sums;
}

void EvaluatePass::add(const Block& block, Summary& sums) const {
  if (!model.linear()) return add_own(*this, block, sums);
  const LossTraits& traits = model.traits();
  const Index width = block.x.cols + 1;
  double* eta = nullptr;
  double* norms = nullptr;
  if (draw.rate > 0.0) {
    norms = draw.metric.squared_norms(block, traits.predictors == 1 ? theta.data() : nullptr, &eta);
  }
  const bool from_response = !std::isnan(response_mean);
  if (eta == nullptr && !from_response) eta = model.predictors(block, theta.data());
  const LossTerms terms = from_response ? response_terms(*this, block)
                                        : model.terms(block, eta, curvature == Curvature::expected);

  sums.loss += dot(block.span(terms.loss), block.span(block.w));
  const double* own = terms.curvature;
  for (Index k = 0; k < traits.predictors; own += (traits.predictors - k++) * block.rows) {
    add_transposed(block, times_weights(block, terms.slope + (k * block.rows)),
                   &sums.gradient[k * width]);
    if (!sums.diagonal.empty()) {
      add_squares(block, times_weights(block, own), &sums.diagonal[k * width]);
    }
  }
  if (is_full(curvature) && traits.quadratic && !block.weighted) {
    add_gram(block, nullptr, sums.hessian.row(0), width);
  } else if (is_full(curvature)) {
    model.add_curvature(block, terms.curvature, block.w, sums.hessian);
  }

  own = own_curvatures(block, terms.curvature, traits.predictors);
  sums.curvature += dot(block.span(own), block.span(block.w));
  for (Index i = 0; block.offset != nullptr && i < block.rows; ++i) {
    sums.offset_squares += block.w[i] * own[i] * square(block.offset[i]);
  }
  if (!step.empty()) sums.move = std::max(sums.move, largest_move(model, block, step, eta));
  if (statistics) add_statistics(model, block, eta, sums);
  if (norms != nullptr) draw_rows(draw, block, own, norms, sums.draws);
}

void EvaluatePass::merge(Summary& sums, Summary& later) {
  sums.loss += later.loss;
  detail::add(sums.gradient, later.gradient);
  detail::add(sums.diagonal, later.diagonal);
  detail::add(sums.hessian.values, later.hessian.values);
  sums.move = std::max(sums.move, later.move);
  sums.curvature += later.curvature;
  sums.offset_squares += later.offset_squares;
  sums.pearson += later.pearson;
  sums.saturated += later.saturated;
  sums.draws.merge(later.draws);
}

Objective Objective::of(Dataset data, Model model, double alpha) {
  Vector penalty(model.size(data.cols()), alpha > 0.0 ? alpha * data.totals().weight : 0.0);
  for (Index j = 0; j < std::ssize(penalty); j += model.width(data.cols())) penalty[j] = 0.0;
  return {std::move(data), std::move(model), std::move(penalty)};
}

double Objective::penalty_at(Values theta) const {
  double total = 0.0;
  for (Index j = 0; j < size(); ++j) total += 0.5 * penalty[j] * theta[j] * theta[j];
  return total;
}

double Objective::row_weight() const {
  return data.totals().weight / static_cast<double>(data.totals().rows);
}

EvaluatePass Objective::pass(Vector theta, Curvature curvature) const {
  return {.model = model, .theta = std::move(theta), .curvature = curvature};
}

Evaluation Objective::evaluate(const EvaluatePass& pass) const {
  Evaluation sums = data.run(pass);
  sums.loss += penalty_at(pass.theta);
  for (Index j = 0; j < size(); ++j) sums.gradient[j] += penalty[j] * pass.theta[j];
  if (!sums.diagonal.empty()) add(sums.diagonal, penalty);
  if (!sums.hessian.empty()) {
    model.complete(sums.hessian);
    add_to_diagonal(sums.hessian, penalty);
  }
  if (!std::isfinite(sums.loss) || !all_finite(sums.gradient) || !all_finite(sums.diagonal) ||
      !all_finite(diagonal(sums.hessian))) {
    data.check_entries();
    sums.loss = kInfinity;
  }
  return sums;
}

}  // namespace corefit::detail
