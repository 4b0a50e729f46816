#include "dataset/table.hpp"

#include "dataset/pass.hpp"

namespace corefit::detail {

Table OwnedTable::table() const {
  return {starts.empty() ? MatrixView::row_major(values.data(), rows, cols)
                         : MatrixView::csr(values, indices, starts, rows, cols),
          y, weights, offset};
}

void OwnedTable::add_row(const OwnedTable& from, Index row) {
  const bool sparse = !from.starts.empty();
  const Index begin = sparse ? from.starts[row] : row * from.cols;
  const Index end = sparse ? from.starts[row + 1] : begin + from.cols;
  cols = from.cols;
  rows += 1;
  values.insert(values.end(), from.values.begin() + begin, from.values.begin() + end);
  if (sparse) {
    indices.insert(indices.end(), from.indices.begin() + begin, from.indices.begin() + end);
    if (starts.empty()) starts.push_back(0);
    starts.push_back(std::ssize(values));
  }
  if (!from.y.empty()) y.push_back(from.y[row]);
  if (!from.weights.empty()) weights.push_back(from.weights[row]);
  if (!from.offset.empty()) offset.push_back(from.offset[row]);
}

void OwnedTable::merge(OwnedTable& later) {
  if (!starts.empty() && !later.starts.empty()) {
    starts.pop_back();
    for (Index& start : later.starts) start += std::ssize(values);
  }
  rows += std::exchange(later.rows, 0);
  cols = std::max(cols, later.cols);
  append(values, later.values);
  append(indices, later.indices);
  append(starts, later.starts);
  append(y, later.y);
  append(weights, later.weights);
  append(offset, later.offset);
}

}  // namespace corefit::detail
