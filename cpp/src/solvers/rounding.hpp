// How small a decrement, or a change of the loss, can be told from rounding.
#pragma once

#include "solvers/search.hpp"

namespace corefit::detail {

/// The squared decrement that the rounding of the linear predictors alone would show at `theta`.
/// `diagonal` is the Hessian's.
double predictor_rounding(const Search& search, const Vector& diagonal, const Vector& theta);
/// The same at the search's own point, with the rounding of the gradient's sums.
double decrement_rounding(const Search& search);
/// That is an estimate. Up to this far above it, rounding may still be all that a step shows.
double near_decrement_rounding(const Search& search);
/// A decrease that the computed loss is too coarse to show.
double loss_noise(const Search& search);

}  // namespace corefit::detail
