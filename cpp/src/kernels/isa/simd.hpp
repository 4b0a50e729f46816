// The prelude of every file that is compiled once for each instruction set. The build defines
// COREFIT_ISA and renames the Eigen namespace, so that no two variants share a symbol. For the same
// reason these files instantiate nothing from the standard library that is not always inlined.
#pragma once

#include <Eigen/Core>

#include "kernels/kernels.hpp"

namespace corefit::detail::COREFIT_ISA {

using Packet = Eigen::internal::packet_traits<double>::type;
inline constexpr Index kWidth = Eigen::internal::unpacket_traits<Packet>::size;
inline constexpr Index kCacheLine = 8;  // In doubles.

using Eigen::internal::padd;
using Eigen::internal::pmadd;
using Eigen::internal::pmul;
using Eigen::internal::predux;

EIGEN_ALWAYS_INLINE Packet load(const double* from) {
  return Eigen::internal::ploadu<Packet>(from);
}
EIGEN_ALWAYS_INLINE void store(double* to, const Packet& value) {
  Eigen::internal::pstoreu(to, value);
}
EIGEN_ALWAYS_INLINE Packet splat(double value) { return Eigen::internal::pset1<Packet>(value); }
EIGEN_ALWAYS_INLINE Index smaller(Index a, Index b) { return a < b ? a : b; }

/// Asks for what lies `distance` doubles on, in the second-level cache. The address need not exist.
EIGEN_ALWAYS_INLINE void prefetch(const void* from, Index distance) {
  const auto address = reinterpret_cast<std::uintptr_t>(from) + (distance * sizeof(double));
  // NOLINTNEXTLINE(performance-no-int-to-ptr): pointer arithmetic past an array is undefined.
  __builtin_prefetch(reinterpret_cast<const void*>(address), 0, 2);
}

EIGEN_ALWAYS_INLINE Index line_count(const Tile& x) { return x.by_rows ? x.rows : x.cols; }
EIGEN_ALWAYS_INLINE Index line_length(const Tile& x) { return x.by_rows ? x.cols : x.rows; }

void install_vector_products(Kernels& table);
void install_matrix_products(Kernels& table);
void install_sparse_pairs(Kernels& table);
void install_scans(Kernels& table);
void install_elementwise(Kernels& table);
void install_factorisations(Kernels& table);

}  // namespace corefit::detail::COREFIT_ISA
