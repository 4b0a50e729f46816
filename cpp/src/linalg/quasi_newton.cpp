#include "linalg/quasi_newton.hpp"

#include <utility>

namespace corefit::detail {

void QuasiNewton::record(Vector step, Vector change) {
  constexpr std::size_t kMemory = 30;
  const double product = dot(step, change);
  if (!(product > 0.0)) return;
  if (pairs_.size() == kMemory) pairs_.pop_front();
  pairs_.push_back({std::move(step), std::move(change), product});
}

Vector QuasiNewton::apply(Vector gradient, const Inverse& base, bool rescale) const {
  Vector shares(pairs_.size());
  for (std::size_t k = pairs_.size(); k-- > 0;) {
    shares[k] = dot(pairs_[k].step, gradient) / pairs_[k].product;
    add(gradient, pairs_[k].change, -shares[k]);
  }
  Vector result = base(gradient);
  if (rescale && !pairs_.empty()) {
    const Pair& last = pairs_.back();
    scale(result, last.product / dot(last.change, base(last.change)));
  }
  for (std::size_t k = 0; k < pairs_.size(); ++k) {
    add(result, pairs_[k].step, shares[k] - (dot(pairs_[k].change, result) / pairs_[k].product));
  }
  return result;
}

}  // namespace corefit::detail
