// Products of a dataset in memory with vectors that have a value for each row. They ignore weights.
#pragma once

#include "dataset/dataset.hpp"

namespace corefit::detail {

/// Collects `values(batch)`, a value for each row.
Vector per_row(const Dataset& data, const PassPlan& plan,
               const std::function<const double*(const Batch&)>& values);
Vector row_weights(const Dataset& data);
/// y - offset
Vector row_targets(const Dataset& data);

/// The first of each set of rows that agree in X, y and the offset, by a 64-bit hash, with the
/// set's whole weight. Rows of weight zero are left out.
Sample distinct_rows(const Dataset& data);

/// [1, X] theta
Vector multiply(const Dataset& data, Values theta);
/// y - offset - [1, X] theta
Vector row_residuals(const Dataset& data, Values theta);
/// [1, X]' v
Vector multiply_transposed(const Dataset& data, Values v);
/// [1, X]' diag(v) [1, X]; and if `u` is given, `product` = [1, X]' u from the same pass.
Matrix weighted_gram(const Dataset& data, Values v, Values u = {}, Vector* product = nullptr);

}  // namespace corefit::detail
