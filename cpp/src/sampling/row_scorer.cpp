#include "sampling/row_scorer.hpp"

#include "dataset/row_vectors.hpp"

namespace corefit::detail {
namespace {

double* gradient_norms(const RowScorer& scorer, const Batch& batch) {
  const Model& model = scorer.model;
  const Index predictors = model.traits().predictors;
  double* eta = nullptr;
  double* norms =
      scorer.metric.squared_norms(batch, predictors == 1 ? scorer.theta.data() : nullptr, &eta);
  const LossTerms terms = model.terms(
      batch, eta != nullptr ? eta : model.linear_predictors(batch, scorer.theta.data()));
  double* sizes = terms.slope;
  if (predictors > 1) {
    // The baseline's residual counts too, so that no class is special (Yao and Wang 2019).
    sizes = batch.scratch.filled(batch.rows);
    double* baseline = batch.scratch.filled(batch.rows);
    for (const double* slope = terms.slope; slope < terms.slope + (predictors * batch.rows);
         slope += batch.rows) {
      for (Index i = 0; i < batch.rows; ++i) {
        sizes[i] += square(slope[i]);
        baseline[i] += slope[i];
      }
    }
    for (Index i = 0; i < batch.rows; ++i) sizes[i] = std::sqrt(sizes[i] + square(baseline[i]));
  }
  const double floor = scorer.floor;
  for (Index i = 0; i < batch.rows; ++i) {
    norms[i] = std::max(std::abs(sizes[i]), floor) * std::sqrt(norms[i]);
  }
  return norms;
}

double* mapped_gradient_norms(const RowScorer& scorer, const Batch& batch) {
  double* norms = batch.scratch.take(batch.rows);
  scorer.map.squared_norms(scorer.model.gradients(batch, scorer.theta.data()), norms);
  for (Index i = 0; i < batch.rows; ++i) norms[i] = std::max(std::sqrt(norms[i]), scorer.floor);
  return norms;
}

double* squared_norms(const RowScorer& scorer, const Batch& batch) {
  if (scorer.theta.empty()) return scorer.metric.squared_norms(batch);
  double* eta = nullptr;
  double* norms = scorer.metric.squared_norms(batch, scorer.theta.data(), &eta);
  const double* curvature = scorer.model.terms(batch, eta, true).curvature;
  for (Index i = 0; i < batch.rows; ++i) norms[i] *= curvature[i];
  return norms;
}

}  // namespace

PassPlan RowScorer::plan(const Shape& shape) const {
  return kind == Kind::mapped_gradient ? model.gradients_plan(shape) : metric.plan(shape);
}

double* RowScorer::scores(const Batch& batch) const {
  double* result = nullptr;
  switch (kind) {
    case Kind::squared_norm:
      result = squared_norms(*this, batch);
      break;
    case Kind::gradient:
      result = gradient_norms(*this, batch);
      break;
    case Kind::mapped_gradient:
      result = mapped_gradient_norms(*this, batch);
      break;
  }
  for (Index i = 0; negatives_only && i < batch.rows; ++i)
    result[i] *= batch.y[i] < 0.5 ? 1.0 : 0.0;
  for (Index i = 0; i < batch.rows; ++i) {
    const double score = result[i] * batch.w[i];
    result[i] = score < kHuge ? score : kHuge;
  }
  return result;
}

Vector RowScorer::all_scores(const Dataset& data) const {
  Vector result =
      per_row(data, plan(data.shape()), [&](const Batch& batch) { return scores(batch); });
  if (max_abs(result) >= kHuge) data.check_entries();
  return result;
}

}  // namespace corefit::detail
