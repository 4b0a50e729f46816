#include "inference/r_squared.hpp"

#include <cmath>

#include "dataset/row_vectors.hpp"
#include "runtime/hash.hpp"

namespace corefit::detail {
namespace {

/// Whether a column is constant, or adjacent ones add up to 1, as the levels of a category with no
/// baseline do. Such a sum is orthogonal to a random vector whose own mean is zero.
bool has_constant(const Dataset& data) {
  constexpr Index kProbeRows = 2000;  // A column that is constant in these is nearly so in all.
  constexpr double kRounding = 1e-9;
  const Dataset few = data.probe(kProbeRows);
  const auto count = static_cast<double>(few.rows());
  Vector v(few.rows());
  for (Index i = 0; i < few.rows(); ++i) v[i] = hash_fraction(0, i) / count;
  const double centre = sum(v) / count;
  for (double& value : v) value -= centre;
  const Vector spreads = multiply_transposed(few, v);
  const Vector means = multiply_transposed(few, Vector(few.rows(), 1 / count));
  double mean = 0.0;  // These two are of the slots from `first` to `last`.
  double spread = 0.0;
  for (Index first = 1, last = 1; last < std::ssize(means); ++last) {
    if (std::abs(spreads[last]) < kRounding * std::abs(means[last])) return true;
    if (means[last] > 1 || (means[last] < kRounding && spreads[last] != 0.0)) {
      first = last + 1;
      mean = spread = 0.0;
      continue;
    }
    mean += means[last];
    spread += spreads[last];
    for (; mean > 1 + kRounding; ++first) {
      mean -= means[first];
      spread -= spreads[first];
    }
    if (mean > 1 - kRounding && std::abs(spread) < kRounding) return true;
  }
  return false;
}

}  // namespace

double loss_to_explain(const Dataset& data, const Model& model, const NullFit& null) {
  constexpr double kRounding = 16 * kEpsilon;  // Of a residual about the mean, as a share of that.
  const Totals& totals = data.totals();
  double total = null.loss;
  if (!std::isfinite(total)) return kNaN;
  bool varies = totals.has_offset || totals.min_y < totals.max_y;
  if (model.traits().quadratic) {
    if (!data.has_intercept() && data.label_counts().absorb == 0 && !has_constant(data))
      total += null.loss_of_mean;
    varies = total > square(kRounding) * null.loss_of_mean;
  }
  return varies && total > 0.0 ? total : kNaN;
}

}  // namespace corefit::detail
