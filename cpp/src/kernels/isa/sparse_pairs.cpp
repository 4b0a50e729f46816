// Loops over the pairs of entries within each sparse row. They take two entries at a time, which
// halves both the loads of the row and the mispredicted loop exits.
#include "kernels/isa/simd.hpp"

namespace corefit::detail::COREFIT_ISA {
namespace {

void sparse_gram(const Tile& x, const double* w, double* __restrict out, Index stride) {
  const double* values = x.values;
  const std::int32_t* indices = x.indices;
  for (Index i = 0; i < x.rows; ++i) {
    const double weight = w != nullptr ? w[i] : 1.0;
    const Index end = x.starts[i + 1];
    Index a = x.starts[i];
    for (; a + 1 < end; a += 2) {
      const double first = weight * values[a];
      const double second = weight * values[a + 1];
      double* first_line = out + (indices[a] * stride);
      double* second_line = out + (indices[a + 1] * stride);
      first_line[indices[a]] += first * values[a];
      for (Index b = a + 1; b < end; ++b) {
        const Index j = indices[b];
        const double value = values[b];
        first_line[j] += first * value;
        second_line[j] += second * value;
      }
    }
    if (a < end) out[indices[a] * (stride + 1)] += weight * values[a] * values[a];
  }
}

void wide_sparse_gram(const Tile& x, const double* w, double* __restrict out, Index stride,
                      std::int32_t* scratch) {
  constexpr Index kAhead = 6;
  const Index base = x.starts[0];
  const Index entries = x.starts[x.rows] - base;
  const double* values = x.values + base;
  const std::int32_t* indices = x.indices + base;
  // A counting sort by column, into pairs of (place, row).
  std::int32_t* ends = scratch + (2 * entries);
  for (Index j = 0; j < x.cols + 2; ++j) ends[j] = 0;
  for (Index k = 0; k < entries; ++k) ends[indices[k] + 1] += 1;
  for (Index j = 0; j < x.cols; ++j) ends[j + 1] += ends[j];
  for (Index i = 0; i < x.rows; ++i) {
    for (Index k = x.starts[i] - base; k < x.starts[i + 1] - base; ++k) {
      std::int32_t* pair = scratch + (2 * Index{ends[indices[k]]++});
      pair[0] = static_cast<std::int32_t>(k);
      pair[1] = static_cast<std::int32_t>(i);
    }
  }
  for (Index position = 0; position < entries; ++position) {
    const Index later = scratch[2 * smaller(position + kAhead, entries - 1)];
    __builtin_prefetch(values + later);
    prefetch(values, later + kCacheLine);
    __builtin_prefetch(indices + later);
    const Index place = scratch[2 * position];
    const Index row = scratch[(2 * position) + 1];
    const double multiplier = values[place] * (w != nullptr ? w[row] : 1.0);
    double* line = out + (indices[place] * stride);
    for (Index k = place; k < x.starts[row + 1] - base; ++k)
      line[indices[k]] += multiplier * values[k];
  }
}

void quadratic_forms(const Tile& x, const double* m, Index stride, double* __restrict out) {
  const double* values = x.values;
  const std::int32_t* indices = x.indices;
  for (Index i = 0; i < x.rows; ++i) {
    const Index end = x.starts[i + 1];
    double half = 0.0;
    Index a = x.starts[i];
    for (; a + 1 < end; a += 2) {
      const double* first_line = m + (indices[a] * stride);
      const double* second_line = m + (indices[a + 1] * stride);
      double first =
          (0.5 * first_line[indices[a]] * values[a]) + (first_line[indices[a + 1]] * values[a + 1]);
      double second = 0.5 * second_line[indices[a + 1]] * values[a + 1];
      for (Index b = a + 2; b < end; ++b) {
        first += first_line[indices[b]] * values[b];
        second += second_line[indices[b]] * values[b];
      }
      half += (first * values[a]) + (second * values[a + 1]);
    }
    if (a < end) half += 0.5 * m[indices[a] * (stride + 1)] * values[a] * values[a];
    out[i] += 2.0 * half;
  }
}

}  // namespace

void install_sparse_pairs(Kernels& kernels) {
  kernels.sparse_gram = sparse_gram;
  kernels.wide_sparse_gram = wide_sparse_gram;
  kernels.quadratic_forms = quadratic_forms;
}

}  // namespace corefit::detail::COREFIT_ISA
