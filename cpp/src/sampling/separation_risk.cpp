#include "sampling/separation_risk.hpp"

#include <algorithm>
#include <cmath>

#include "dataset/row_vectors.hpp"

namespace corefit::detail {

SeparationRisk::SeparationRisk(const Objective& objective) : rows_(objective.data) {
  constexpr double kRounding = 1e-10;
  const LossTraits& traits = objective.model.traits();
  if (!traits.log_scale || traits.predictors > 1 || !objective.penalty.is_zero()) return;
  const Moments moments = column_moments(rows_);
  for (Index j = 0; j < rows_.cols(); ++j) {
    const double squares = moments.squares[j + 1];
    if (std::abs(moments.sums[j + 1] - squares) < kRounding * squares) dummies_.push_back(j);
  }
  const Vector y = per_row(rows_, {.reads_x = false}, [](const Batch& batch) { return batch.y; });
  for (const double end : {traits.min_y, traits.max_y}) {
    if (std::ranges::find(y, end) == y.end()) continue;
    Vector& off_end = off_each_end_.emplace_back(y.size());
    std::ranges::transform(y, off_end.begin(), [end](double v) { return v != end ? 1.0 : 0.0; });
    const Vector counts = multiply_transposed(rows_, off_end);
    std::erase_if(dummies_, [&](Index j) { return counts[j + 1] == 0.0; });
  }
}

std::vector<SeparationRisk::OfColumn> SeparationRisk::chances(const Vector& log_missed) const {
  std::vector<OfColumn> found;
  if (dummies_.empty()) return found;
  const Vector log_lost = multiply_transposed(rows_, log_missed);
  for (Vector terms : off_each_end_) {
    for (std::size_t i = 0; i < terms.size(); ++i) terms[i] *= log_missed[i];
    const Vector log_none_off_end = multiply_transposed(rows_, terms);
    for (const Index j : dummies_) {
      // A column that only looks like a dummy can give anything.
      const double chance = std::exp(std::min(log_none_off_end[j + 1], 0.0)) -
                            std::exp(std::min(log_lost[j + 1], 0.0));
      found.push_back({j, std::max(chance, 0.0)});
    }
  }
  return found;
}

}  // namespace corefit::detail
