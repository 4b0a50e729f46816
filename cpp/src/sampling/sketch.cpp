#include "sampling/sketch.hpp"

#include "kernels/kernels.hpp"

namespace corefit::detail {

PassPlan SketchPass::plan(const Shape& shape) const {
  return {.by_rows = true,
          .cost_per_entry = 2,
          .large_summary = true,
          .summary_values = band * copies * (shape.cols + 2)};
}

void SketchPass::add(const Block& block, Summary& sketch) const {
  LossTerms terms{};
  if (!theta.empty()) terms = model.terms(block, model.predictors(block, theta.data()), true);
  const std::uint32_t* words =
      random.words(block.first * copies, block.rows * copies, block.scratch);
  for (std::int32_t i = 0; i < block.rows; ++i) {
    const double curvature = theta.empty() ? 1.0 : terms.curvature[i];
    const double root = std::sqrt(block.w[i] * curvature / static_cast<double>(copies));
    const double residual = theta.empty() || root == 0.0 ? 0.0 : -terms.slope[i] / curvature;
    for (Index copy = 0; copy < copies; ++copy) {
      const std::uint64_t word = *words++;
      double* row = sketch.row((copy * band) + static_cast<Index>(((word >> 1U) * band) >> 31U));
      const double factor = std::copysign(root, 0.5 - static_cast<double>(word & 1U));
      row[0] += factor * block.intercept;
      kernels().add_rows(block.x, &i, &factor, 1, row + 1);
      row[sketch.cols - 1] += factor * residual;
    }
  }
}

}  // namespace corefit::detail
