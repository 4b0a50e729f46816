// The covariance of the coefficients, with the effects partialled out (Frisch, Waugh and Lovell).
#pragma once

#include "absorbed/absorbed_search.hpp"
#include "inference/covariance.hpp"

namespace corefit::detail {

/// `left_out_log_weight` is as in AllEffects.
Inference infer_with_effects(AbsorbedNewton& newton, AbsorbedSearch& search, const Census& census,
                             const Solution& solution, Covariance kind, double left_out_log_weight);

}  // namespace corefit::detail
