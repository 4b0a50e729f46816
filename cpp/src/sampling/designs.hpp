// Rows chosen from X alone. `seed` orders ties. `size` is below the number of rows of positive
// weight.
#pragma once

#include <cstdint>
#include <vector>

#include "dataset/dataset.hpp"

namespace corefit::detail {

struct IbossRows {
  std::vector<Index> rows;
  Vector means;  ///< Of all rows, by slot.
};

/// For each column in turn, the size / 2p least and greatest rows not yet taken (Wang, Yang and
/// Stufken 2019).
IbossRows choose_iboss(const Dataset& data, Index size, std::uint64_t seed);
/// The rows of largest Mahalanobis distance from the mean; `diagonal` ignores the covariances.
std::vector<Index> choose_d_optimal(const Dataset& data, Index size, bool diagonal,
                                    std::uint64_t seed);
/// Orthogonal subsampling (Wang, Elmstedt, Wong and Xu 2021).
std::vector<Index> choose_orthogonal(const Dataset& data, Index size, std::uint64_t seed);

/// Rounds away the last digits, in which layouts differ, so that equal scores tie.
inline double rounded_for_ties(double score) { return static_cast<float>(score); }

}  // namespace corefit::detail
