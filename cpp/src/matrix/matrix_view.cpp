#include "corefit/matrix_view.hpp"

#include <limits>

#include "matrix/validation.hpp"
#include "matrix/view_parts.hpp"
#include "runtime/errors.hpp"

namespace corefit {

using detail::reject;
using detail::ViewParts;

MatrixView::MatrixView(Index rows, Index cols, ViewParts parts)
    : MatrixView(
          column_major<double>(parts.starts.empty() ? nullptr : parts.starts[0], rows, cols)) {
  parts_ = std::make_shared<const ViewParts>(std::move(parts));
}

const double* const* MatrixView::columns() const {
  return parts_ && !parts_->starts.empty() ? parts_->starts.data() : nullptr;
}

MatrixView MatrixView::of_columns(std::span<const std::span<const double>> columns) {
  return of_columns(std::vector<ColumnView>(columns.begin(), columns.end()));
}

MatrixView MatrixView::of_columns(std::span<const ColumnView> columns) {
  if (columns.empty()) reject("X has no columns");
  ViewParts parts;
  for (const ColumnView& column : columns) {
    if (column.size() != columns[0].size()) {
      reject("column ", parts.columns.size(), " of X has ", column.size(),
             " values, but column 0 has ", columns[0].size());
    }
    parts.columns.push_back(column);
    if (column.kind() == ColumnView::Kind::floating && column.value_bytes() == sizeof(double))
      parts.starts.push_back(static_cast<const double*>(column.data()));
  }
  if (parts.starts.size() < columns.size()) parts.starts.clear();
  return {columns[0].size(), std::ssize(columns), std::move(parts)};
}

MatrixView MatrixView::coded(ColumnView codes, std::span<const Index> column_of_level, Index cols,
                             std::optional<ColumnView> multiplier) {
  constexpr Index kMaxLevels = std::numeric_limits<std::int32_t>::max() - 1;
  if (codes.kind() == ColumnView::Kind::floating) reject("codes must be integers");
  if (std::max(std::ssize(column_of_level), cols) > kMaxLevels)
    reject("a coded column may have at most ", kMaxLevels, " levels and columns");
  detail::check_column_count(cols);
  if (multiplier && multiplier->size() != codes.size())
    reject("the multiplier has ", multiplier->size(), " values, but there are ", codes.size(),
           " codes");
  detail::Coding coding{.codes = codes, .codes_are_places = true, .multiplier = multiplier};
  for (Index level = 0; level < std::ssize(column_of_level); ++level) {
    const Index column = column_of_level[level];
    if (column < kNoColumn || column >= cols)
      reject("level ", level, " has the column ", column, ", which is outside -1 to ", cols - 1);
    coding.places.push_back(static_cast<std::int32_t>(column + 1));
    coding.codes_are_places = coding.codes_are_places && column + 1 == level;
  }
  return {codes.size(), cols, {.coding = std::move(coding)}};
}

MatrixView MatrixView::side_by_side(std::span<const MatrixView> groups, Index rows) {
  ViewParts parts;
  Index cols = 0;
  for (const MatrixView& group : groups) {
    if (group.rows() != rows)
      reject("the group at column ", cols, " of X has ", group.rows(), " rows, not ", rows);
    cols += group.cols();
    if (group.parts_ && !group.parts_->groups.empty()) {
      parts.groups.insert(parts.groups.end(), group.parts_->groups.begin(),
                          group.parts_->groups.end());
    } else if (!group.parts_ || group.cols() > 0) {
      parts.groups.push_back(group);
    }
  }
  return {rows, cols, std::move(parts)};
}

}  // namespace corefit
