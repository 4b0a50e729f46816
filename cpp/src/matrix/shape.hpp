// What the rest of the library may know of X's storage: its size, and what work on it costs.
#pragma once

#include <cstdint>

#include "corefit/types.hpp"

namespace corefit::detail {

/// What a pass will do with X, which decides the form of its tiles.
enum class Access : std::uint8_t {
  products,     ///< Products with vectors, scans and Gram matrices. Each group stays as stored.
  sparse_gram,  ///< The same, with the sparse groups turned to rows once for all of those.
  rows,         ///< Those, and work on whole rows. The groups are joined into one tile.
  dense,        ///< Products, and `Tiles::at`.
  dense_rows,   ///< Anything, and `Tiles::dense_rows`.
};

/// Beside its entries, a row brings this many values to the cache: its response, weight and terms.
inline constexpr Index kWorkingValuesPerRow = 8;

/// How a pass wants X cut into batches.
struct Tiling {
  Access access = Access::products;
  Index entries = 12288;  ///< The default leaves a batch in the second-level cache.
  Index min_rows = 16;    ///< Fewer would not repay the calls that each batch makes.
};

/// Whether rows that go into so many combinations each are best made dense, a band of columns at a
/// time.
bool pays_to_lay_out_bands(double entries_per_row, Index cols, double uses, bool by_rows);

class Shape {
 public:
  Shape() = default;
  /// Dense, by rows.
  explicit Shape(Index col_count)
      : cols(col_count), entries_per_row(static_cast<double>(col_count)), dense_cols_(col_count) {}

  /// That of a stream of such chunks, which is seen through copies of its rows.
  Shape streamed(double mean_entries_per_row) const;

  Index batch_rows(const Tiling& tiling) const;
  /// For passes that call `Tiles::add_gram`.
  Tiling gram_tiling() const;
  /// For passes that call `Tiles::add_row_combinations`, with a row in so many `uses` on average.
  /// Each combination wants `rows` in a batch.
  Tiling combination_tiling(double uses, double rows) const;

  /// Rough nanoseconds on one core: to read a row, and to add it to a Gram matrix.
  double read_cost() const;
  double gram_cost() const;
  /// Whether `Tiles::rough` would about halve that cost.
  bool gains_from_rough_gram() const;
  /// As `PassPlan::cost_per_entry`, for a Gram matrix.
  double gram_cost_per_entry() const;
  /// The cost of a row that is fetched alone, as a multiple of its cost where rows are stored
  /// whole.
  double fetch_overhead() const;
  /// Whether each row lies in one run of all its values.
  bool has_dense_rows() const { return is_dense() && by_rows_; }
  /// Whether `Tiles::add_quadratic_forms` serves, and is quicker than mapping each row.
  bool prefers_quadratic_forms() const;

  Index cols = 0;
  double entries_per_row = 0.0;  ///< Stored ones, on average.

 private:
  friend class ColumnGroups;
  bool is_dense() const { return dense_cols_ == cols; }
  /// Whether the groups differ in kind, or are coded.
  bool is_mixed() const { return coded_groups_ > 0 || (dense_cols_ > 0 && !is_dense()); }
  double sparse_entries() const;
  bool has_dense_gram() const;
  /// The least rows of a batch, for groups that are not stored by rows.
  Index column_run(double row_values, bool dense) const;

  Index dense_cols_ = 0;
  Index coded_groups_ = 0;
  Index coded_cols_ = 0;
  bool sparse_columns_ = false;  // Some group is CSC.
  bool by_rows_ = true;          // Every group is.
};

}  // namespace corefit::detail
