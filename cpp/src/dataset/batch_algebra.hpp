// Algebra on a batch's rows with the implicit intercept column in front: vectors have cols + 1
// entries.
#pragma once

#include "dataset/pass.hpp"

namespace corefit::detail {

/// Each row's value of [1, x] theta, plus `offset` if that is given.
double* linear_predictor(const Batch& batch, const double* theta, const double* offset);
/// out += [1, X]' v
void add_transposed(const Batch& batch, const double* v, double* out);
/// out += the diagonal of [1, X]' diag(w) [1, X]
void add_squares(const Batch& batch, const double* w, double* out);
/// Both of those.
void add_transposed_and_squares(const Batch& batch, const double* v, const double* w, double* out,
                                double* squares);
/// The elementwise product of `values` and the batch's weights.
const double* times_weights(const Batch& batch, const double* values);

/// A copy of some of its rows, of which there must be one at least, without keys or labels. Where
/// they are one of several parts, `earlier` counts the rows of those before.
Batch pick_rows(const Batch& batch, std::span<const std::int32_t> rows, Index earlier = 0);

/// y - offset
const double* targets(const Batch& batch);

/// Past this many columns, a Gram matrix for each stripe would crowd the cache.
inline constexpr Index kLargeGram = 128;
/// A plan for passes that call `add_gram`.
PassPlan gram_plan(const Shape& shape);
/// Adds [1, X]' diag(w) [1, X] to the upper triangle of `out`, and may spoil the lower one. Null
/// `w` means ones. If `v` is given, also adds [1, X]' v to `v_out`.
void add_gram(const Batch& batch, const double* w, double* out, Index stride,
              const double* v = nullptr, double* v_out = nullptr);

}  // namespace corefit::detail
