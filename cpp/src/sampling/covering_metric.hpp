// A cheap stand-in for leverage, by which no column or combination of columns is left out.
#pragma once

#include "dataset/row_metric.hpp"

namespace corefit::detail {

/// The standardised norm, plus the part of the leverage that lies in the few combinations of
/// columns with little spread, such as a category's rare baseline. A row that departs from a
/// combination with no spread in `rows` has an enormous norm. It will serve data of that `shape`.
RowMetric covering_metric(const Dataset& rows, const Moments& moments, const Shape& shape);

}  // namespace corefit::detail
