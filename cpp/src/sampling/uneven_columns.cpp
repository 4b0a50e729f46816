#include "sampling/uneven_columns.hpp"

#include <algorithm>

namespace corefit::detail {
namespace {

double shift_of(const Dataset& data, Index column) {
  return data.shift().empty() ? 0.0 : data.shift()[column];
}

}  // namespace

Spread Spread::of(const Dataset& data) {
  const Moments moments = column_moments(data);
  Spread spread;
  for (Index j = 0; j < data.cols(); ++j) {
    spread.means.push_back(moments.mean(j + 1) + shift_of(data, j));
    spread.squares.push_back(moments.centred_squares(j + 1));
  }
  return spread;
}

UnevenColumns::UnevenColumns(const Dataset& chunk, const Moments& moments, const Spread& source,
                             double usual, double spare_rows)
    : centre_(chunk.cols() + 1), multipliers_(chunk.cols() + 1) {
  constexpr double kRowsPerColumn = 2000;  // Over the source. They give a robust error to about 2%.
  constexpr double kUneven = 2;            // Times the usual share. Chance seldom gives as much.
  constexpr double kRounding = 1e-9;       // Of the raw squares.
  for (Index j = 0; j < chunk.cols(); ++j) {
    const Index slot = j + 1;
    const double centre = centre_[slot] = source.means.at(j) - shift_of(chunk, j);
    const double squares =
        moments.centred_squares(slot) + (moments.sums[0] * square(moments.mean(slot) - centre));
    if (!(squares > kRounding * moments.squares[slot])) continue;
    const double share = squares / std::max(squares, source.squares.at(j));
    if (share == 1.0) unforeseen_.push_back(j);
    if (share < std::min(kUneven * usual, 1.0)) continue;
    const bool zeros_stand_out = 2 * moments.sums[0] * square(centre) > squares;
    multipliers_[slot] = kRowsPerColumn * share / squares;
    extra_rows_ +=
        std::min(kRowsPerColumn * share, zeros_stand_out ? kInfinity : moments.nonzeros[slot]);
  }
  if (extra_rows_ > spare_rows) scale(multipliers_, spare_rows / extra_rows_);
  extra_rows_ = std::min(extra_rows_, spare_rows);
}

void UnevenColumns::add_to(RowMetric& metric, double size) const {
  // Over all rows, the metric sums to about 1 for each slot.
  const double unit = static_cast<double>(centre_.size()) / size;
  const RowMetric own = RowMetric::diagonal(multipliers_, centre_);
  metric.constant += unit * own.constant;
  add(metric.quadratic, own.quadratic, unit);
  add(metric.linear, own.linear, unit);
}

}  // namespace corefit::detail
