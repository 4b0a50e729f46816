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

using SumLanes [[gnu::vector_size(kSumLanes * sizeof(double)), gnu::aligned(8), gnu::may_alias]] =
    double;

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

/// Asks for what lies `distance` values on, in the second-level cache. The address need not exist.
EIGEN_ALWAYS_INLINE void prefetch(const void* from, Index distance, Index size = sizeof(double)) {
  const auto address = reinterpret_cast<std::uintptr_t>(from) + (distance * size);
  // NOLINTNEXTLINE(performance-no-int-to-ptr): pointer arithmetic past an array is undefined.
  __builtin_prefetch(reinterpret_cast<const void*>(address), 0, 2);
}

EIGEN_ALWAYS_INLINE bool is_dense(const Tile& x) { return x.kind == TileKind::dense; }
EIGEN_ALWAYS_INLINE bool is_sparse(const Tile& x) { return x.kind == TileKind::sparse; }
EIGEN_ALWAYS_INLINE Index line_count(const Tile& x) { return x.by_rows ? x.rows : x.cols; }
EIGEN_ALWAYS_INLINE Index line_length(const Tile& x) { return x.by_rows ? x.cols : x.rows; }
/// A vector along the lines of a sparse tile, moved so that the tile's own indices address it.
template <class T>
EIGEN_ALWAYS_INLINE T* indexed_by(const Tile& x, T* vector) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): pointer arithmetic before an array is undefined.
  return reinterpret_cast<T*>(reinterpret_cast<std::uintptr_t>(vector) - (x.first_row * sizeof(T)));
}
EIGEN_ALWAYS_INLINE const double* dense_line(const Tile& x, Index line) {
  return x.by_rows ? x.values + (line * x.stride) : x.columns[line];
}

/// Requests the share of `x.ahead` that goes with kCount values, from `place` on.
template <Index kCount>
EIGEN_ALWAYS_INLINE void request_ahead(const Tile& x, Index place) {
  if (x.ahead == nullptr) return;
  for (Index k = 0; k < kCount; k += kCacheLine) prefetch(x.ahead, place + k, x.ahead_size);
}

/// The columns of a sparse tile lie apart, so the start of a later one is requested early.
EIGEN_ALWAYS_INLINE void request_later_column(const Tile& x, Index column) {
  constexpr Index kLater = 2;
  constexpr Index kMaxRun = 24 * kCacheLine;  // The hardware follows a longer run by itself.
  if (x.by_rows || column + kLater >= x.cols) return;
  const Index begin = x.starts[column + kLater];
  const Index end = smaller(x.ends[column + kLater], begin + kMaxRun);
  for (Index k = begin; k < end; k += kCacheLine) prefetch(x.values, k);
}

void install_vector_products(Kernels& kernels);
void install_matrix_products(Kernels& kernels);
void install_rough_gram(Kernels& kernels);
void install_banded_rows(Kernels& kernels);
void install_sparse_pairs(Kernels& kernels);
void install_coded_products(Kernels& kernels);
void install_level_products(Kernels& kernels);
void install_scans(Kernels& kernels);
void install_elementwise(Kernels& kernels);
void install_decompositions(Kernels& kernels);

}  // namespace corefit::detail::COREFIT_ISA
