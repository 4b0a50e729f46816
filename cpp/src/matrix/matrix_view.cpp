#include "corefit/matrix_view.hpp"

#include "runtime/errors.hpp"

namespace corefit {

MatrixView MatrixView::of_columns(std::span<const std::span<const double>> columns) {
  if (columns.empty()) detail::reject("X has no columns");
  std::vector<const double*> starts;
  for (const std::span<const double> column : columns) {
    if (column.size() != columns[0].size()) {
      detail::reject("column ", starts.size(), " of X has ", column.size(),
                     " values, but column 0 has ", columns[0].size());
    }
    starts.push_back(column.data());
  }
  MatrixView view = column_major(starts[0], std::ssize(columns[0]), std::ssize(columns));
  view.columns_ = std::make_shared<const std::vector<const double*>>(std::move(starts));
  return view;
}

}  // namespace corefit
