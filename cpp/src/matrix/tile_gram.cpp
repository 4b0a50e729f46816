#include "matrix/tile_gram.hpp"

#include "kernels/kernels.hpp"
#include "matrix/tile_forms.hpp"
#include "runtime/contract.hpp"

namespace corefit::detail {
namespace {

/// By a product of each weighted column with those from it on.
void add_narrow_gram(const Tile& x, const double* w, double* out, Index stride, Scratch& scratch) {
  double* weighted = scratch.take(x.rows);
  for (Index j = 0; j < x.cols; ++j) {
    for (Index i = 0; w != nullptr && i < x.rows; ++i) weighted[i] = w[i] * x.columns[j][i];
    kernels().multiply_transposed(dense_columns_tile(x.columns + j, x.rows, x.cols - j),
                                  w != nullptr ? weighted : x.columns[j], out + (j * (stride + 1)));
  }
}

Index packed_values(const Tile& x) { return 2 * kGramDepth * (x.cols + kMaxPadding); }

}  // namespace

bool packs_for_gram(const Tile& x) {
  constexpr Index kMinColumns = 33;  // The kernel may use shorter rows where they lie.
  return is_dense(x) && x.cols >= kMinColumns;
}

void add_packed_gram(const Tile& x, const double* w, double* out, Index stride,
                     const BesideGram& beside, Scratch& scratch) {
  const BesideGram padded{scratch.filled(x.cols + kLaneStep), beside.v,
                          scratch.filled(x.cols + kLaneStep)};
  kernels().dense_gram(x, w, out, stride, padded, scratch.take(packed_values(x)));
  add(std::span(beside.v_sums, x.cols), Values(padded.v_sums, x.cols));
  if (beside.weight_sums != nullptr)
    add(std::span(beside.weight_sums, x.cols), Values(padded.weight_sums, x.cols));
}

void add_tile_gram(const Tile& x, const double* w, double* out, Index stride, Scratch& scratch,
                   bool rough) {
  constexpr Index kEntriesToSort = 4;  // For each column. With fewer, no row of `out` is reused.
  constexpr Index kNarrow = 12;  // Up to here, turning columns into rows costs more than it saves.
  COREFIT_ASSERT(stride >= x.cols && !is_coded(x));
  if (x.cols == 0 || x.rows == 0) return;  // Such a dense tile would count as sparse below.
  if (is_dense(x) && !x.by_rows && x.cols <= kNarrow)
    return add_narrow_gram(x, w, out, stride, scratch);
  const Index entries = stored_entries(x);
  if (static_cast<double>(entries) > kDenseGramShare * static_cast<double>(x.rows * x.cols)) {
    const Index packed = packed_values(x);
    const Tile dense = to_dense(x, scratch);
    rough
        ? kernels().rough_gram(to_rows(dense, scratch), w, out, stride, scratch.take<float>(packed))
        : kernels().dense_gram(dense, w, out, stride, {}, scratch.take(packed));
  } else if (x.cols >= kWideGram && entries > kEntriesToSort * x.cols) {
    kernels().wide_sparse_gram(to_rows(x, scratch), w, out, stride,
                               scratch.take<std::int32_t>((2 * entries) + x.cols + 2));
  } else {
    kernels().sparse_gram(to_rows(x, scratch), w, out, stride);
  }
}

}  // namespace corefit::detail
