#include "sampling/row_scorer.hpp"

#include "dataset/row_vectors.hpp"

namespace corefit::detail {
namespace {

double* gradient_norms(const RowScorer& scorer, const Block& block) {
  const Model& model = scorer.model;
  const Index predictors = model.traits().predictors;
  double* eta = nullptr;
  double* norms =
      scorer.metric.squared_norms(block, predictors == 1 ? scorer.theta.data() : nullptr, &eta);
  const LossTerms terms =
      model.terms(block, eta != nullptr ? eta : model.predictors(block, scorer.theta.data()));
  double* sizes = terms.slope;
  if (predictors > 1) {
    // The baseline's residual counts too, so that no class is special (Yao and Wang 2019).
    sizes = block.scratch.filled(block.rows);
    double* baseline = block.scratch.filled(block.rows);
    for (const double* slope = terms.slope; slope < terms.slope + (predictors * block.rows);
         slope += block.rows) {
      for (Index i = 0; i < block.rows; ++i) {
        sizes[i] += square(slope[i]);
        baseline[i] += slope[i];
      }
    }
    for (Index i = 0; i < block.rows; ++i) sizes[i] = std::sqrt(sizes[i] + square(baseline[i]));
  }
  const double floor = scorer.floor;
  for (Index i = 0; i < block.rows; ++i) {
    norms[i] = std::max(std::abs(sizes[i]), floor) * std::sqrt(norms[i]);
  }
  return norms;
}

double* mapped_gradient_norms(const RowScorer& scorer, const Block& block) {
  double* norms = block.scratch.take(block.rows);
  scorer.map.squared_norms(scorer.model.gradients(block, scorer.theta.data()), norms);
  for (Index i = 0; i < block.rows; ++i) norms[i] = std::max(std::sqrt(norms[i]), scorer.floor);
  return norms;
}

double* squared_norms(const RowScorer& scorer, const Block& block) {
  if (scorer.theta.empty()) return scorer.metric.squared_norms(block);
  double* eta = nullptr;
  double* norms = scorer.metric.squared_norms(block, scorer.theta.data(), &eta);
  const double* curvature = scorer.model.terms(block, eta, true).curvature;
  for (Index i = 0; i < block.rows; ++i) norms[i] *= curvature[i];
  return norms;
}

}  // namespace

PassPlan RowScorer::plan(const Shape& shape) const {
  return kind == Kind::mapped_gradient ? model.gradients_plan(shape) : metric.plan(shape);
}

double* RowScorer::scores(const Block& block) const {
  double* result = nullptr;
  switch (kind) {
    case Kind::squared_norm:
      result = squared_norms(*this, block);
      break;
    case Kind::gradient:
      result = gradient_norms(*this, block);
      break;
    case Kind::mapped_gradient:
      result = mapped_gradient_norms(*this, block);
      break;
  }
  for (Index i = 0; negatives_only && i < block.rows; ++i)
    result[i] *= block.y[i] < 0.5 ? 1.0 : 0.0;
  for (Index i = 0; i < block.rows; ++i) {
    const double score = result[i] * block.w[i];
    result[i] = score < kHuge ? score : kHuge;
  }
  return result;
}

Vector RowScorer::all_scores(const Dataset& data) const {
  Vector result =
      per_row(data, plan(data.shape()), [&](const Block& block) { return scores(block); });
  if (largest_magnitude(result) >= kHuge) data.check_entries();
  return result;
}

}  // namespace corefit::detail
