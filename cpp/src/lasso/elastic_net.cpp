#include "lasso/elastic_net.hpp"

namespace corefit::detail {

ElasticNet ElasticNet::times(double alpha) const {
  ElasticNet result{Vector(size()), Vector(size())};
  for (Index j = 0; j < size(); ++j) {
    if (is_free(j)) continue;
    result.l1[j] = std::isinf(alpha) ? alpha : alpha * l1[j];
    result.ridge[j] = std::isinf(alpha) ? 0.0 : alpha * ridge[j];
  }
  return result;
}

ElasticNet ElasticNet::on(std::span<const Index> slots) const {
  return {values_at(l1, slots), values_at(ridge, slots)};
}

double ElasticNet::value(Values theta) const { return change(Vector(size()), theta); }

double ElasticNet::change(Values from, Values to) const {
  double total = 0.0;
  for (Index j = 0; j < size(); ++j) {
    if (from[j] == to[j]) continue;
    total += (l1[j] * (std::abs(to[j]) - std::abs(from[j]))) +
             (ridge[j] * (to[j] - from[j]) * (to[j] + from[j]) / 2);
  }
  return total;
}

}  // namespace corefit::detail
