// Columns of which one chunk holds more than its share of the source, such as a dummy for one day
// in a file that is sorted by date. By the chunk's own spread they look common.
#pragma once

#include "dataset/row_metric.hpp"

namespace corefit::detail {

/// Each column's mean in the caller's coordinates, and its weighted sum of squares about that.
struct Spread {
  Vector means;
  Vector squares;

  static Spread of(const Dataset& data);
};

class UnevenColumns {
 public:
  /// `source` is as a pilot knows it. The chunk has the share `usual` of its rows, and may draw at
  /// most `spare_rows` for these columns.
  UnevenColumns(const Dataset& chunk, const Moments& moments, const Spread& source, double usual,
                double spare_rows);

  /// Those that vary more in the chunk than the pilot expects of the whole source.
  const std::vector<Index>& unforeseen() const { return unforeseen_; }
  /// The rows that they need, beyond the chunk's usual draw.
  double extra_rows() const { return extra_rows_; }
  /// Makes a standardised metric draw those beside `size` others.
  void add_to(RowMetric& metric, double size) const;

 private:
  std::vector<Index> unforeseen_;
  double extra_rows_ = 0.0;
  Vector centre_;       // These two are over slots.
  Vector multipliers_;  // Of a squared distance from the centre, for a row's chance.
};

}  // namespace corefit::detail
