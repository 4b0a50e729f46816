#pragma once

#include <vector>

#include "panel/stacking.hpp"

namespace corefit::detail {

/// Bounds a coreset's relative error over all parameters, by the generalised eigenvalues of its
/// stacked Gram matrices against the full ones.
///
/// The objective is a quadratic form in full (initial="drop"), or in full + partial + c * first
/// with c = 1 - |rho|^2 (initial="keep"). The error is linear in c, so its two ends cover all
/// between.
class Certificate {
 public:
  explicit Certificate(const StackedGrams& all);

  double epsilon(const StackedGrams& coreset) const;
  /// The dimensions that the rows with every lag span, and that all rows span.
  Index full_rank() const { return ranks_.front(); }
  Index rank() const { return ranks_.back(); }

 private:
  std::vector<Matrix> forms_;
  std::vector<Matrix> whiteners_;
  std::vector<Index> ranks_;
};

}  // namespace corefit::detail
