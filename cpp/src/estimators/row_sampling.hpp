// What the estimators that draw rows at random share.
#pragma once

#include "corefit/row_methods.hpp"
#include "estimators/subsample.hpp"

namespace corefit::detail {

void check_sampling(const Data& data, Sampling sampling);
void check_mix(double uniform_mix);
/// Refuses the families that have no weighted least-squares step.
void require_glm(const Model& model, const char* method);
/// `option` needs the binomial family and Poisson sampling, and if `logit` is set that link.
void require_binary(const Model& model, Sampling sampling, const char* option, bool logit);

/// The rows of positive weight in each class of a binomial or multinomial response.
Vector class_sizes(const Problem& problem);
/// Multinomial draws with probabilities (1 - mix) * scores / sum + mix / rows.
DistinctSample draw_with_replacement(const Problem& problem, Vector scores, double mix, Index size,
                                     const Random& random);

/// Fits the drawn rows without weights, with each row's log-odds of being drawn as an offset.
/// `probabilities` gives the chance that each of some rows had.
Estimate fit_with_sampling_offset(const Problem& problem, DistinctSample drawn,
                                  const std::function<Vector(const Dataset&)>& probabilities,
                                  Vector start = {});

/// A first, rough fit.
struct PilotFit {
  SamplingScheme scheme;
  DistinctSample drawn;
  Objective objective;  ///< On the drawn rows.
  Moments moments;
  Solution solution;
};

/// Before a second stage of `size` rows.
Index default_pilot_size(const Problem& problem, Index size);
/// The chance of a row in each class.
Vector pilot_rates(const Problem& problem, Index size, Pilot kind);

/// `size` 0 picks the default.
PilotFit fit_pilot(const Problem& problem, Index size, Pilot kind, Sampling sampling);

}  // namespace corefit::detail
