// The shape and the sparse structure of a view: checks, and the repair of unsorted indices.
#pragma once

#include <optional>

#include "corefit/matrix_view.hpp"
#include "kernels/tile.hpp"
#include "runtime/context.hpp"
#include "runtime/scratch.hpp"

namespace corefit::detail {

inline Index index_at(const MatrixView::Array& array, Index k) {
  return array.wide ? static_cast<const std::int64_t*>(array.data)[k]
                    : static_cast<const std::int32_t*>(array.data)[k];
}

inline double value_at(const MatrixView::Array& array, Index k) {
  return array.wide ? static_cast<const double*>(array.data)[k]
                    : static_cast<const float*>(array.data)[k];
}

void check_column_count(Index cols);
/// Checks what takes constant time: the sizes, and both ends of `indptr`.
void check_shape(const MatrixView& x);

/// Throws for the first fault in `indptr` or `indices` within one row of CSR or column of CSC.
void check_line(const MatrixView& x, Index line);

/// Checks all of a CSC view. Returns a sorted copy if it has unsorted or duplicate indices.
std::optional<CscMatrix> check_csc(const MatrixView& x, const Context& context);

/// A sparse tile by rows, with its indices sorted and its duplicates added.
Tile sort_rows(const Tile& x, Scratch& scratch);

}  // namespace corefit::detail
