// The functions through which all vectorised code is reached. Matrices are row-major.
#pragma once

#include <cstdint>

#include "kernels/tile.hpp"

namespace corefit::detail {

/// No instruction set pads a packed row by more than this many columns.
inline constexpr Index kMaxPadding = 24;
/// So many values fill whole vectors in every instruction set.
inline constexpr Index kLaneStep = 8;
/// The rows that `dense_gram` packs at a time.
inline constexpr Index kGramDepth = 192;
/// No instruction set takes more columns at a time in `add_rows_by_bands`.
inline constexpr Index kMaxBand = 64;
/// The values that `sum_by_place` adds at once, and the copies of the sums that it can fill.
inline constexpr Index kSumLanes = 4;
inline constexpr Index kSumCopies = 4;

/// Each row of a tile of pairs is a level whose equations give it the values
/// t = inverse * (right - pairs * others). Null `right` or `others` is zero.
struct Elimination {
  Index lanes;  ///< kSumLanes, or twice as many. The rows of `others` and `sums` are that wide.
  const double* inverses;
  const double* others;
  const double* right;
  Index stride;    ///< Of `right` and `solved`.
  double* solved;  ///< Null, or it receives t.
  double* sums;    ///< Null, or pairs' t is added to it.
};

/// None takes a coded tile.
/// One row of V and of `out` in `add_normal_products`. They share a cache line, so that a sparse
/// row's sums go back to the lines that its product has just loaded.
struct alignas(4 * sizeof(double)) NormalSlot {
  double v[2];
  double out[2];
};

struct Kernels {
  const char* name;
  const char* eigen_version;

  /// out += X v, and out += X' v; the `squares` forms square each entry of X first. These
  /// four apply `x.shift`.
  void (*multiply)(const Tile& x, const double* v, double* out);
  void (*multiply_transposed)(const Tile& x, const double* v, double* out);
  void (*squares_transposed)(const Tile& x, const double* v, double* out);
  /// out += X v, and norms[i] += sum over j of x_ij (a_j x_ij + b_j).
  void (*multiply_with_norms)(const Tile& x, const double* v, const double* a, const double* b,
                              double* out, double* norms);
  /// `multiply_transposed` and `squares_transposed` at once, for X sparse by rows.
  void (*both_transposed)(const Tile& x, const double* v, const double* w, double* out,
                          double* squares);
  /// out += sum over k of multipliers[k] * (row rows[k] of X). X is by rows.
  void (*add_rows)(const Tile& x, const std::int32_t* rows, const double* multipliers, Index count,
                   double* out);

  /// Adds combination k to row k of `out`, where most rows are in several. `band` holds
  /// rows * kMaxBand values, and `cursors` one for each row.
  void (*add_rows_by_bands)(const Tile& x, const RowCombinations& combinations, double* out,
                            Index stride, double* band, Index* cursors);
  /// out += [c, X]' diag(w) [c, X] V, where V and `out` have two columns. X is sparse by rows.
  void (*add_normal_products)(const Tile& x, double c, const double* w, NormalSlot* slots);
  /// Writes the rows of [X, y - X v], `stride` apart. X is dense by rows.
  void (*copy_with_residuals)(const Tile& x, const double* v, const double* y, double* out,
                              Index stride);

  /// Adds X' diag(w) X to the upper triangle of `out`, and may spoil the lower one. Null `w` means
  /// ones. X is dense, and `x.shift` applies; `scratch` holds 2 * kGramDepth * (cols + kMaxPadding)
  /// values. `beside` has both products or neither, and its sums are padded by kLaneStep values.
  void (*dense_gram)(const Tile& x, const double* w, double* out, Index stride,
                     const BesideGram& beside, double* scratch);
  /// The same in single precision, for X by rows and weights that are not negative. `scratch` holds
  /// as many values.
  void (*rough_gram)(const Tile& x, const double* w, double* out, Index stride, float* scratch);
  /// As `dense_gram`, for a sparse X by rows.
  void (*sparse_gram)(const Tile& x, const double* w, double* out, Index stride);
  /// The same, a row of `out` at a time, for an `out` that is larger than the cache. `scratch`
  /// holds 2 * entries + cols + 2 values.
  void (*wide_sparse_gram)(const Tile& x, const double* w, double* out, Index stride,
                           std::int32_t* scratch);
  /// out[i] += x_i' M x_i from the upper triangle of M. X is sparse by rows.
  void (*quadratic_forms)(const Tile& x, const double* m, Index stride, double* out);
  /// Lays out B for `product`; `packed` holds rows * (cols + kMaxPadding) values.
  void (*pack)(const double* b, Index rows, Index cols, double* packed);
  /// out = X B + 1 bias', with `cols` columns; or, if `norms_only`, the squared norm of each row of
  /// that. `bias` is padded with kMaxPadding zeros. `upper` promises that B is zero below its
  /// diagonal. X is by rows.
  void (*product)(const Tile& x, const double* packed, const double* bias, Index cols, bool upper,
                  bool norms_only, double* out);
  /// out += X' B, where B and `out` have `width` columns, a multiple of kLaneStep. X is by rows.
  void (*transposed_product)(const Tile& x, const double* b, Index width, double* out);

  /// Replaces each code by its entry in the table, unless that is null. False if a code is outside
  /// [0, size).
  bool (*look_up)(const std::int32_t* table, std::int32_t size, Index count, std::int32_t* codes);
  /// out[i] += multipliers[i] * table[places[i]]. Here and below, null multipliers are ones.
  void (*add_by_place)(const std::int32_t* places, const double* multipliers, const double* table,
                       Index count, double* out);
  /// Adds multipliers[i] * (row i of `values`) to row places[i] of one of kSumCopies tables, which
  /// lie `copy_step` apart. `width` is 1 or a multiple of kSumLanes.
  void (*sum_by_place)(const std::int32_t* places, const double* multipliers, const double* values,
                       Index count, Index width, Index copy_step, double* sums);
  /// out[i] = a[i] * width + b[i]
  void (*pair_places)(const std::int32_t* a, const std::int32_t* b, std::int32_t width, Index count,
                      std::int32_t* out);
  /// For each row, the entry of A'B that its term belongs to, and the term, or zero if there is
  /// none.
  void (*pair_entries)(const std::int32_t* a, const std::int32_t* b, const double* terms,
                       std::int32_t stride, Index count, std::int32_t* cells, double* kept);
  /// Writes the rows of [w, v, diag(w) X], padded to `stride`, a multiple of kSumLanes. X is dense
  /// by columns.
  void (*weigh_into_rows)(const Tile& x, const double* w, const double* v, double* out,
                          Index stride);

  /// Adds multipliers[i] * (row i of X) to row places[i] of `out`. X is dense by rows.
  void (*add_rows_by_place)(const Tile& x, const std::int32_t* places, const double* multipliers,
                            double* out, Index stride);
  /// out += X B, where B and `out` have kSumLanes columns, or twice as many. X is dense.
  void (*add_narrow_product)(const Tile& x, const double* b, Index width, double* out);
  /// Takes row places[k][i] of the table from row i of `out`, for each of so many k. `width` is a
  /// multiple of kSumLanes.
  void (*subtract_by_places)(const std::int32_t* const* places, Index lists, const double* table,
                             Index count, Index width, double* out);
  /// Writes diag(w) V, with v in one of the last kSumLanes lanes and zeros after it. If `width` is
  /// kSumLanes, it also adds V' (that) to `products`.
  void (*weigh_lanes)(const double* values, const double* w, const double* v, Index v_lane,
                      Index count, Index width, double* out, double* products);
  /// These two take sparse rows that have ends of their own, and columns in any order.
  void (*eliminate_levels)(const Tile& pairs, const Elimination& job);
  /// out += (P + P') v, where row l of the tile is row first_level + l of P.
  void (*add_pair_products)(const Tile& pairs, Index first_level, const double* v, Index lanes,
                            double* out);

  /// Adds each column's sum and count of non-zeros, and lists the stored entries with
  /// x <= low[col] or x >= high[col], in row order within a column. Returns their number.
  /// `scratch` is null, or holds 4 * cols values, which speed up a long sparse tile by rows.
  Index (*scan)(const Tile& x, const double* low, const double* high, double* sums,
                double* nonzeros, Hit* hits, double* scratch);
  /// How many k have indices[k] <= indices[k - 1], or -1 if an index is outside [0, limit).
  Index (*count_descents)(const std::int32_t* indices, Index count, std::int32_t limit);

  void (*to_double)(const float* in, Index count, double* out);
  /// These may work in place.
  void (*exp)(const double* in, Index count, double* out);
  void (*log)(const double* in, Index count, double* out);
  /// Copies the values, perhaps in place, with `stand_in` wherever w is zero.
  void (*replace_unweighted)(const double* w, const double* values, double stand_in, Index count,
                             double* out);
  /// The logistic loss of each label or proportion y, without its entropy, and its two derivatives.
  void (*logistic)(const double* eta, const double* y, Index count, double* loss, double* slope,
                   double* curvature);
  double (*dot)(const double* a, const double* b, Index count);
  double (*sum)(const double* a, Index count);
  double (*max_abs)(const double* a, Index count);
  /// Of at least one value, none of them NaN.
  double (*minimum)(const double* a, Index count);
  double (*maximum)(const double* a, Index count);
  /// Detects accidental changes. The same for every instruction set.
  std::uint64_t (*checksum)(const void* data, Index bytes);
  /// Philox4x32-10: four words for each of the 128-bit counters (first + k, sequence).
  void (*philox)(std::uint64_t key, std::uint64_t sequence, std::uint64_t first, Index count,
                 std::uint32_t* words);

  /// out += multiplier * A B. At most one of the two is transposed.
  void (*add_product)(const Operand& a, const Operand& b, double multiplier, double* out,
                      Index stride);
  /// Overwrites A with L and U, where row places[i] of L U is row i of A, and returns A's
  /// reciprocal condition number.
  double (*lu)(double* a, Index size, Index* places);
  /// Householder QR in place of a *column-major* matrix: R is left in the upper triangle.
  void (*householder)(double* a, Index rows, Index cols, Index stride);
};

/// The best kernels that this CPU runs, or those that COREFIT_SIMD names.
const Kernels& kernels();

}  // namespace corefit::detail
