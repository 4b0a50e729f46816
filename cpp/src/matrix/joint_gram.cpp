#include "matrix/joint_gram.hpp"

#include <algorithm>

#include "kernels/kernels.hpp"
#include "matrix/coded_tile.hpp"
#include "matrix/tile_forms.hpp"
#include "matrix/tile_gram.hpp"

namespace corefit::detail {
namespace {

/// The dense columns are taken together, wherever they lie, so that a coded tile meets them all in
/// one sweep of its rows.
class JointGram {
 public:
  JointGram(std::span<const Tile> tiles, const double* w, double* out, Index stride,
            const BesideGram& beside, Scratch& scratch)
      : tiles_(tiles),
        w_(w),
        out_(out),
        stride_(stride),
        beside_(beside),
        scratch_(scratch),
        firsts_(scratch.take<Index>(std::ssize(tiles))) {
    Index dense_cols = 0;
    for (Index t = 0, first = 0; t < std::ssize(tiles); first += tiles[t++].cols) {
      firsts_[t] = first;
      dense_cols += is_dense(tiles[t]) ? tiles[t].cols : 0;
    }
    auto* columns = scratch.take<const double*>(dense_cols);
    dense_numbers_ = scratch.take<Index>(dense_cols);
    for (Index t = 0, k = 0; t < std::ssize(tiles); ++t) {
      if (!is_dense(tiles[t])) continue;
      const Tile x = to_columns(tiles[t], scratch);
      for (Index j = 0; j < x.cols; ++j, ++k) {
        columns[k] = x.columns[j];
        dense_numbers_[k] = firsts_[t] + j;
      }
    }
    dense_ = dense_columns_tile(columns, tiles[0].rows, dense_cols);
  }

  void add() {
    add_dense();
    const DenseRows weighted = weighted_dense_rows();
    for (Index t = 0; t < std::ssize(tiles_); ++t) {
      const Scratch::Scope reused(scratch_);
      if (is_coded(tiles_[t])) add_coded(tiles_[t], firsts_[t], weighted);
      if (is_sparse(tiles_[t])) add_sparse(tiles_[t], firsts_[t]);
      for (Index later = t + 1; later < std::ssize(tiles_); ++later) add_pair(t, later);
    }
  }

 private:
  double& entry(Index j, Index k) { return out_[(std::min(j, k) * stride_) + std::max(j, k)]; }

  void add_dense() {
    const Scratch::Scope reused(scratch_);
    const Index count = dense_.cols;
    double* gram = scratch_.filled(count * count);
    add_tile_gram(dense_, w_, gram, count, scratch_);
    for (Index j = 0; j < count; ++j) {
      double* line = out_ + (dense_numbers_[j] * stride_);
      for (Index k = j; k < count; ++k) line[dense_numbers_[k]] += gram[(j * count) + k];
    }
  }

  /// [w, v, diag(w) (the dense columns)], padded; or w alone, if no coded tile needs more.
  DenseRows weighted_dense_rows() {
    if ((dense_.cols == 0 && beside_.v == nullptr) || std::ranges::none_of(tiles_, is_coded))
      return {w_, dense_.rows, 1};
    const Index width = (((dense_.cols + 1) / kSumLanes) + 1) * kSumLanes;
    double* rows = scratch_.take(dense_.rows * width);
    kernels().weigh_into_rows(dense_, w_, beside_.v != nullptr ? beside_.v : w_, rows, width);
    return {rows, dense_.rows, width};
  }

  /// With itself, and with the dense columns.
  void add_coded(const Tile& x, Index first, const DenseRows& weighted) {
    const double* totals = coded_transposed_product(x, weighted, scratch_);
    const double* squares = nullptr;
    if (x.values != nullptr) {
      const double* terms = product_of(w_, x.values, x.rows, scratch_);
      squares = coded_transposed_product(x, {terms, x.rows, 1}, scratch_);
    }
    for (Index j = 0; j < x.cols; ++j, totals += weighted.cols) {
      if (beside_.weight_sums != nullptr) beside_.weight_sums[first + j] += totals[0];
      if (beside_.v != nullptr) beside_.v_sums[first + j] += totals[1];
      entry(first + j, first + j) += squares != nullptr ? squares[j] : totals[0];
      for (Index k = 0; k < dense_.cols; ++k) entry(first + j, dense_numbers_[k]) += totals[k + 2];
    }
  }

  /// With itself, and with the dense columns.
  void add_sparse(const Tile& x, Index first) {
    add_tile_gram(x, w_, &entry(first, first), stride_, scratch_);
    for (Index k = 0; k < dense_.cols; ++k) {
      const Scratch::Scope reused(scratch_);
      double* totals = scratch_.filled(x.cols);
      const double* weighted = product_of(w_, dense_.columns[k], x.rows, scratch_);
      kernels().multiply_transposed(x, weighted, totals);
      for (Index j = 0; j < x.cols; ++j) entry(first + j, dense_numbers_[k]) += totals[j];
    }
  }

  void add_pair(Index left, Index right) {
    const Tile& a = tiles_[left];
    const Tile& b = tiles_[right];
    if (is_dense(a) || is_dense(b)) return;
    double* corner = &entry(firsts_[left], firsts_[right]);
    if (is_coded(a) && is_coded(b)) return add_coded_pair_gram(a, b, w_, corner, stride_, scratch_);
    const Scratch::Scope reused(scratch_);
    const Tile b_rows = to_rows(b, scratch_);
    for_each_entry(a, [&](Index i, Index j, double value) {
      for (Index k = b_rows.starts[i]; k < b_rows.ends[i]; ++k)
        corner[(j * stride_) + b_rows.indices[k]] += w_[i] * value * b_rows.values[k];
    });
  }

  std::span<const Tile> tiles_;
  const double* w_;
  double* out_;
  Index stride_;
  BesideGram beside_;
  Scratch& scratch_;
  Index* firsts_;  // Each tile's first column.
  Tile dense_;
  Index* dense_numbers_;  // Of its columns in X.
};

}  // namespace

void add_joint_gram(std::span<const Tile> tiles, const double* w, double* out, Index stride,
                    const BesideGram& beside, Scratch& scratch) {
  const Scratch::Scope reused(scratch);
  if (w == nullptr) w = scratch.filled(tiles[0].rows, 1.0);
  JointGram(tiles, w, out, stride, beside, scratch).add();
}

}  // namespace corefit::detail
