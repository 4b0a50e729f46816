// The sandwich for errors that are correlated within clusters of rows.
#pragma once

#include <span>

#include "families/model.hpp"
#include "linalg/cholesky.hpp"

namespace corefit::detail {

struct ClusterSandwich {
  Matrix cov;       ///< With no small-sample correction.
  double clusters;  ///< Those that have weight.
};

/// As `row_sandwich`, with the gradients summed within each cluster first. There is a label for
/// each row.
ClusterSandwich cluster_sandwich(const Dataset& data, const Model& model, const Vector& theta,
                                 const Cholesky& bread, std::span<const Index> labels);

}  // namespace corefit::detail
