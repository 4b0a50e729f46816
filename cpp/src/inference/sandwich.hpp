// B M B, where B is the inverse of `bread` and M sums the outer products of weighted gradients.
#pragma once

#include "families/model.hpp"
#include "linalg/cholesky.hpp"

namespace corefit::detail {

Matrix row_sandwich(const Dataset& data, const Model& model, const Vector& theta,
                    const Cholesky& bread);

}  // namespace corefit::detail
