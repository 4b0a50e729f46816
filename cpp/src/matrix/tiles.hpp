// A batch's rows of X, and all that a pass can do with them.
#pragma once

#include <span>

#include "kernels/kernels.hpp"
#include "linalg/dense.hpp"
#include "matrix/joint_gram.hpp"
#include "matrix/tile_forms.hpp"
#include "runtime/contract.hpp"

namespace corefit::detail {

/// A tile for each column group, side by side. A view: the tiles and any results live in the
/// scratch.
class Tiles {
 public:
  /// For a pass that does not read X.
  Tiles() = default;
  Tiles(std::span<const Tile> tiles, Scratch& scratch);
  /// Values that a pass has computed.
  Tiles(const DenseRows& values, Scratch& scratch);

  Index rows() const { return tiles_.front().rows; }
  Index cols() const { return cols_; }

  // With any access.

  /// out += X v
  void add_product(const double* v, double* out) const;
  /// out += X B, where B and `out` have kSumLanes columns, or twice as many.
  void add_narrow_product(const double* b, Index width, double* out) const;
  /// out += X' v
  void add_transposed(const double* v, double* out) const;
  /// out += the diagonal of X' diag(w) X
  void add_squares(const double* w, double* out) const;
  /// Both of those.
  void add_transposed_and_squares(const double* v, const double* w, double* out,
                                  double* squares) const;
  /// Adds X' diag(w) X to the upper triangle of `out`, and may spoil the lower one. Null `w` means
  /// ones.
  void add_gram(const double* w, double* out, Index stride, BesideGram beside = {}) const;
  /// out += [c, X]' diag(w) [c, X] V, where V and `out` have two columns.
  void add_normal_products(double c, const double* w, NormalSlot* slots) const;
  /// out += X v, and norms[i] += sum over j of x_ij (a_j x_ij + b_j).
  void add_product_and_norms(const double* v, const double* a, const double* b, double* out,
                             double* norms) const;
  /// Adds each column's sum and count of non-zeros.
  void add_sums(double* sums, double* nonzeros) const;
  /// The same, and lists the entries with x <= low[col] or x >= high[col], zeros too, in row order
  /// within a column.
  std::span<const Hit> scan(Values low, Values high, double* sums, double* nonzeros) const;
  /// Adds combination k to row k of `out`.
  void add_row_combinations(const RowCombinations& combinations, double* out, Index stride) const;
  /// Adds multipliers[i] * (row i) to row places[i] of `out`.
  void add_rows_by_place(const std::int32_t* places, const double* multipliers, double* out,
                         Index stride) const;
  /// Calls visit(row, col, value) for each entry that may be non-zero, in order within a row.
  template <class Visit>
  void for_each_entry(Visit visit) const {
    for_each_tile([&](const Tile& x, Index first) {
      detail::for_each_entry(x, [&](Index i, Index j, double value) {
        visit(i, first + j, kept_ != nullptr ? value * kept_[i] : value);
      });
    });
  }
  /// The same within some increasing `columns`, with a column's place among them in place of its
  /// number. `places` has that for every column, or -1.
  template <class Visit>
  void for_each_entry_of(std::span<const Index> columns, const std::int32_t* places,
                         Visit visit) const {
    for_each_tile([&](const Tile& x, Index first) {
      const auto visit_kept = [&](Index i, Index j, double value) {
        if (const Index place = places[first + j]; place >= 0)
          visit(i, place, kept_ != nullptr ? value * kept_[i] : value);
      };
      if (is_coded(x) || (is_sparse(x) && x.by_rows)) return detail::for_each_entry(x, visit_kept);
      for (const Index column : columns) {
        if (column >= first && column < first + x.cols)
          for_each_in_column(x, column - first, visit_kept);
      }
    });
  }
  /// A copy of some of the rows, of which there must be one at least. `earlier` is as in
  /// `pick_rows`.
  Tiles picked(std::span<const std::int32_t> rows, Index earlier) const;
  /// Multiplies each row by its value in `kept`, which is 0 or 1. Products and Gram matrices do
  /// that without a copy.
  Tiles masked(const double* kept) const;
  /// Its Gram matrices may be in single precision. Their weights must not be negative.
  Tiles rough() const;
  /// With the mask and any shift applied. What follows needs that.
  Tiles written_out() const;

  // With Access::rows or Access::dense_rows.

  /// out += multiplier * (that row)
  void add_row(std::int32_t row, double multiplier, double* out) const {
    kernels().add_rows(joined_rows(), &row, &multiplier, 1, out);
  }
  /// The rows after the map, in memory that the caller may change.
  double* mapped(const PackedMap& map) const;
  /// out += X' B, where B and `out` have `width` columns, a multiple of kLaneStep.
  void add_transposed_product(const double* b, Index width, double* out) const {
    kernels().transposed_product(joined_rows(), b, width, out);
  }
  /// Writes the squared norms of the mapped rows.
  void mapped_norms(const PackedMap& map, double* out) const {
    map.squared_norms(joined_rows(), out);
  }
  /// out[i] += x_i' M x_i, from the upper triangle of M. Only if `Shape::prefers_quadratic_forms`.
  void add_quadratic_forms(const double* m, Index stride, double* out) const;

  // With Access::dense or Access::dense_rows.

  double at(Index row, Index col) const {
    COREFIT_ASSERT(is_one_written_tile() && is_dense(tiles_[0]));
    return entry_at(tiles_[0], row, col);
  }

  // With Access::dense_rows.

  DenseRows dense_rows() const;
  /// Writes the rows of [X, y - X v], `stride` apart.
  void copy_with_residuals(const double* v, const double* y, double* out, Index stride) const;

 private:
  friend class OwnedRows;

  /// Calls visit(tile, the number of its first column).
  template <class Visit>
  void for_each_tile(Visit visit) const {
    COREFIT_ASSERT(!tiles_.empty());
    Index first = 0;
    for (const Tile& tile : tiles_) {
      visit(tile, first);
      first += tile.cols;
    }
  }

  bool is_one_written_tile() const {
    return tiles_.size() == 1 && kept_ == nullptr && tiles_[0].shift == nullptr;
  }
  bool is_one_tile_of_sparse_rows() const {
    return is_one_written_tile() && is_sparse(tiles_[0]) && tiles_[0].by_rows;
  }
  /// Times the mask. Null stands for ones.
  const double* kept_part(const double* per_row) const;
  /// out += the same
  void add_kept(const double* per_row, double* out) const;
  Tiles unmasked() const { return masked(nullptr); }
  /// A coded tile becomes sparse.
  Tiles without_codes() const;

  const Tile& joined_rows() const {
    COREFIT_ASSERT(is_one_written_tile() && tiles_[0].by_rows);
    return tiles_[0];
  }

  std::span<const Tile> tiles_;
  Scratch* scratch_ = nullptr;
  Index cols_ = 0;
  const double* kept_ = nullptr;
  bool rough_ = false;
};

/// The columns in which `Tiles::scan` lists zeros.
std::vector<Index> columns_that_admit_zero(Values low, Values high);

}  // namespace corefit::detail
