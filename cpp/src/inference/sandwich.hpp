// B M B, where B is the inverse of `bread` and M sums the outer products of weighted gradients.
#pragma once

#include <span>
#include <vector>

#include "families/model.hpp"
#include "linalg/cholesky.hpp"

namespace corefit::detail {

Matrix row_sandwich(const Dataset& data, const Model& model, const Vector& theta,
                    const Cholesky& bread);

/// The gradients are summed within each group first. Sets the number of groups that have weight.
Matrix cluster_sandwich(const Dataset& data, const Model& model, const Vector& theta,
                        const Cholesky& bread, std::span<const Index> groups, double& count);

}  // namespace corefit::detail
