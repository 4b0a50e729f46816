// The inner loop of every dense matrix product, in either precision.
#pragma once

#include "kernels/isa/simd.hpp"

namespace corefit::detail::COREFIT_ISA {

inline constexpr int kPackets = kWidth <= 2 ? 4 : 3;  // Across one register block.
inline constexpr Index kStrip = kWidth;               // Its rows.

/// registers[r][c] += sum over k < depth of left[r][k * step] * (packet c at panel + k *
/// panel_step)
template <int kUsed, class T, class Wide>
EIGEN_ALWAYS_INLINE void multiply_block(const T* const* left, Index step, const T* panel,
                                        Index panel_step, Index depth,
                                        Wide (&registers)[kStrip][kPackets]) {
  constexpr Index kLanes = sizeof(Wide) / sizeof(T);
#pragma GCC unroll 4
  for (Index k = 0; k < depth; ++k) {
    Wide right[kUsed];
    for (int c = 0; c < kUsed; ++c)
      right[c] = Eigen::internal::ploadu<Wide>(panel + (k * panel_step) + (c * kLanes));
    for (int r = 0; r < kStrip; ++r) {
      const Wide multiplier = Eigen::internal::pset1<Wide>(left[r][k * step]);
      for (int c = 0; c < kUsed; ++c)
        registers[r][c] = pmadd(multiplier, right[c], registers[r][c]);
    }
  }
}

/// The packets that the first panel of a Gram matrix lacks. A narrow panel is slow, and the first
/// has the fewest rows of the triangle.
EIGEN_ALWAYS_INLINE Index missing_packets(Index packets) {
  return (kPackets - (packets % kPackets)) % kPackets;
}

/// Calls `body.operator()<packets>()`.
template <int kMaxPackets = kPackets, class Body>
EIGEN_ALWAYS_INLINE void with_packets(Index packets, Body body) {
  if constexpr (kMaxPackets > 1) {
    if (packets < kMaxPackets) return with_packets<kMaxPackets - 1>(packets, body);
  }
  body.template operator()<kMaxPackets>();
}

}  // namespace corefit::detail::COREFIT_ISA
