#include "sampling/sketch.hpp"

namespace corefit::detail {

PassPlan SketchPass::plan(const Shape& shape) const {
  return {.tiling = {Access::rows},
          .cost_per_entry = 2,
          .large_accumulator = true,
          .accumulator_values = band * copies * (shape.cols + 2)};
}

void SketchPass::add(const Batch& batch, Accumulator& sketch) const {
  LossTerms terms{};
  if (!theta.empty())
    terms = model.terms(batch, model.linear_predictors(batch, theta.data()), true);
  const std::uint32_t* words =
      random.words(batch.first * copies, batch.rows * copies, batch.scratch);
  for (std::int32_t i = 0; i < batch.rows; ++i) {
    const double curvature = theta.empty() ? 1.0 : terms.curvature[i];
    const double root = std::sqrt(batch.w[i] * curvature / static_cast<double>(copies));
    const double residual = theta.empty() || root == 0.0 ? 0.0 : -terms.slope[i] / curvature;
    for (Index copy = 0; copy < copies; ++copy) {
      const std::uint64_t word = *words++;
      double* row = sketch.row((copy * band) + static_cast<Index>(((word >> 1U) * band) >> 31U));
      const double multiplier = std::copysign(root, 0.5 - static_cast<double>(word & 1U));
      row[0] += multiplier * batch.intercept;
      batch.x.add_row(i, multiplier, row + 1);
      row[sketch.cols - 1] += multiplier * residual;
    }
  }
}

}  // namespace corefit::detail
