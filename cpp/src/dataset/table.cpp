#include "dataset/table.hpp"

namespace corefit::detail {

void OwnedTable::add_row(const OwnedTable& from, Index row) {
  x.add_row(from.x, row);
  if (!from.y.empty()) y.push_back(from.y[row]);
  if (!from.weights.empty()) weights.push_back(from.weights[row]);
  if (!from.offset.empty()) offset.push_back(from.offset[row]);
}

void OwnedTable::merge(OwnedTable& later) {
  x.merge(later.x);
  append(y, later.y);
  append(weights, later.weights);
  append(offset, later.offset);
}

void Scatter::merge(const Scatter& other) {
  if (other.weight == 0.0) return;
  const double share = other.weight / (weight + other.weight);
  const double gap = other.mean - mean;
  squares += other.squares + (weight * share * gap * gap);
  mean += share * gap;
  weight += other.weight;
}

}  // namespace corefit::detail
