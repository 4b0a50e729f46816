#include "matrix/tile_gram.hpp"

#include "kernels/kernels.hpp"
#include "matrix/tile_forms.hpp"
#include "runtime/contract.hpp"

namespace corefit::detail {

void add_tile_gram(const Tile& x, const double* w, double* out, Index stride, Scratch& scratch) {
  constexpr Index kEntriesToSort = 4;  // For each column. With fewer, no row of `out` is reused.
  COREFIT_ASSERT(stride >= x.cols);
  const Index entries = stored_entries(x);
  if (static_cast<double>(entries) > kDenseGramShare * static_cast<double>(x.rows * x.cols)) {
    kernels().dense_gram(to_dense(x, scratch), w, out, stride,
                         scratch.take(2 * kGramDepth * (x.cols + kMaxPadding)));
  } else if (x.cols >= kWideGram && entries > kEntriesToSort * x.cols) {
    kernels().wide_sparse_gram(to_rows(x, scratch), w, out, stride,
                               scratch.take<std::int32_t>((2 * entries) + x.cols + 2));
  } else {
    kernels().sparse_gram(to_rows(x, scratch), w, out, stride);
  }
}

void add_cross_gram(const Tile& a, const Tile& b, const double* w, double* out, Index stride,
                    Scratch& scratch) {
  COREFIT_ASSERT(a.rows == b.rows && stride >= b.cols);
  const auto weight = [w](Index i) { return w != nullptr ? w[i] : 1.0; };
  if (is_sparse(a)) {
    const Tile b_rows = to_rows(b, scratch);
    return for_each_entry(a, [&](Index i, Index j, double value) {
      const auto row = static_cast<std::int32_t>(i);
      const double multiplier = weight(i) * value;
      kernels().add_rows(b_rows, &row, &multiplier, 1, out + (j * stride));
    });
  }
  double* column = scratch.take(a.rows);
  for (Index j = 0; j < a.cols; ++j) {
    for (Index i = 0; i < a.rows; ++i) column[i] = weight(i) * entry_at(a, i, j);
    kernels().multiply_transposed(b, column, out + (j * stride));
  }
}

}  // namespace corefit::detail
