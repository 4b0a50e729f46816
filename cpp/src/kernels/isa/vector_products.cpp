// Products of a tile with a vector. Either order needs only two loops: a dot product with each
// line, and a weighted sum of the lines.
#include "kernels/isa/simd.hpp"

namespace corefit::detail::COREFIT_ISA {
namespace {

constexpr int kGroup = 4;  // Lines handled together, to share the loads of the vector.

template <bool kSquare, class T>
EIGEN_ALWAYS_INLINE T entry(const T& value) {
  return kSquare ? pmul(value, value) : value;
}

/// Requests a group's share of the next tile.
template <int kLines>
EIGEN_ALWAYS_INLINE void prefetch_lines(const Tile& x, const double* first, Index k) {
  if (x.by_rows) {
    for (Index c = 0; c < kLines * kWidth; c += kCacheLine) {
      prefetch(first, x.ahead + (k * kLines) + c);
    }
  }
}

template <bool kSquare, int kLines>
EIGEN_ALWAYS_INLINE void dot_group(const Tile& x, Index line, const double* v, double* out) {
  const Index length = line_length(x);
  const double* first = x.values + (line * x.stride);
  Packet sums[kLines];
  for (int l = 0; l < kLines; ++l) sums[l] = splat(0.0);
  Index k = 0;
  for (; k + kWidth <= length; k += kWidth) {
    prefetch_lines<kLines>(x, first, k);
    const Packet factor = load(v + k);
    for (int l = 0; l < kLines; ++l) {
      sums[l] = pmadd(entry<kSquare>(load(first + (l * x.stride) + k)), factor, sums[l]);
    }
  }
  prefetch_lines<kLines>(x, first, k);
  double totals[kLines];
  for (int l = 0; l < kLines; ++l) totals[l] = predux(sums[l]);
  for (Index tail = 0; tail < kWidth - 1 && k < length; ++tail, ++k) {
    for (int l = 0; l < kLines; ++l) totals[l] += entry<kSquare>(first[(l * x.stride) + k]) * v[k];
  }
  for (int l = 0; l < kLines; ++l) out[line + l] += totals[l];
}

template <bool kSquare, int kLines>
EIGEN_ALWAYS_INLINE void add_group(const double* const* lines, const double* factors, Index length,
                                   double* __restrict out) {
  Packet wide[kLines];
  for (int l = 0; l < kLines; ++l) wide[l] = splat(factors[l]);
  Index k = 0;
  for (; k + kWidth <= length; k += kWidth) {
    Packet sum = load(out + k);
    for (int l = 0; l < kLines; ++l) sum = pmadd(entry<kSquare>(load(lines[l] + k)), wide[l], sum);
    store(out + k, sum);
  }
  for (Index tail = 0; tail < kWidth - 1 && k < length; ++tail, ++k) {
    double sum = out[k];
    for (int l = 0; l < kLines; ++l) sum += entry<kSquare>(lines[l][k]) * factors[l];
    out[k] = sum;
  }
}

/// out[l] += (line l) . v
template <bool kSquare>
void dot_lines(const Tile& tile, const double* v, double* __restrict out) {
  const Tile x = tile;
  const Index count = line_count(x);
  if (x.starts != nullptr) {
    for (Index l = 0; l < count; ++l) {
      double even = 0.0;
      double odd = 0.0;
      Index k = x.starts[l];
      const Index end = x.starts[l + 1];
      for (; k + 1 < end; k += 2) {
        even += entry<kSquare>(x.values[k]) * v[x.indices[k]];
        odd += entry<kSquare>(x.values[k + 1]) * v[x.indices[k + 1]];
      }
      if (k < end) even += entry<kSquare>(x.values[k]) * v[x.indices[k]];
      out[l] += even + odd;
    }
    return;
  }
  Index l = 0;
  for (; l + kGroup <= count; l += kGroup) dot_group<kSquare, kGroup>(x, l, v, out);
  for (; l < count; ++l) dot_group<kSquare, 1>(x, l, v, out);
}

/// out += sum over k of factors[k] * (line pick(k))
template <bool kSquare, class Pick>
EIGEN_ALWAYS_INLINE void add_lines(const Tile& tile, Pick pick, const double* factors, Index count,
                                   double* __restrict out) {
  const Tile x = tile;
  if (x.starts != nullptr) {
    for (Index l = 0; l < count; ++l) {
      const double factor = factors[l];
      const Index end = x.starts[pick(l) + 1];
#pragma GCC unroll 2
      for (Index k = x.starts[pick(l)]; k < end; ++k) {
        out[x.indices[k]] += entry<kSquare>(x.values[k]) * factor;
      }
    }
    return;
  }
  const Index length = line_length(x);
  const double* lines[2 * kGroup];
  Index l = 0;
  const auto take = [&]<int kLines>() {
    for (; l + kLines <= count; l += kLines) {
      for (int g = 0; g < kLines; ++g) lines[g] = x.values + (pick(l + g) * x.stride);
      add_group<kSquare, kLines>(lines, factors + l, length, out);
    }
  };
  take.template operator()<2 * kGroup>();
  take.template operator()<kGroup>();
  take.template operator()<1>();
}

template <bool kSquare, bool kTransposed>
void multiply(const Tile& x, const double* v, double* out) {
  if (x.by_rows != kTransposed) {
    dot_lines<kSquare>(x, v, out);
  } else {
    add_lines<kSquare>(x, [](Index l) { return l; }, v, line_count(x), out);
  }
}

void add_rows(const Tile& x, const std::int32_t* rows, const double* factors, Index count,
              double* __restrict out) {
  if (x.starts == nullptr)
    return add_lines<false>(x, [rows](Index l) { return Index{rows[l]}; }, factors, count, out);
  const double* values = x.values;
  const std::int32_t* indices = x.indices;
  for (Index l = 0; l < count; ++l) {
    const double factor = factors[l];
    const Index end = x.starts[rows[l] + 1];
    Index k = x.starts[rows[l]];
    // The rows lie apart, so the next one is requested while this one is added.
    const Index to_next = x.starts[rows[smaller(l + 1, count - 1)]] - k;
    for (; k + kCacheLine <= end; k += kCacheLine) {
      prefetch(values, k + to_next);
      prefetch(indices, (k + to_next) / 2);
      for (Index m = k; m < k + kCacheLine; ++m) out[indices[m]] += values[m] * factor;
    }
    for (; k < end; ++k) out[indices[k]] += values[k] * factor;
  }
}

struct NormTerms {
  const double* v;
  const double* a;
  const double* b;
};

template <int kLines>
EIGEN_ALWAYS_INLINE void norm_group(const Tile& x, Index row, NormTerms terms, double* out,
                                    double* norms) {
  const double* first = x.values + (row * x.stride);
  Packet dots[kLines];
  Packet squares[kLines];
  for (int l = 0; l < kLines; ++l) dots[l] = squares[l] = splat(0.0);
  Index k = 0;
  for (; k + kWidth <= x.cols; k += kWidth) {
    prefetch_lines<kLines>(x, first, k);
    const Packet v = load(terms.v + k);
    const Packet a = load(terms.a + k);
    const Packet b = load(terms.b + k);
    for (int l = 0; l < kLines; ++l) {
      const Packet value = load(first + (l * x.stride) + k);
      dots[l] = pmadd(value, v, dots[l]);
      squares[l] = pmadd(value, pmadd(value, a, b), squares[l]);
    }
  }
  prefetch_lines<kLines>(x, first, k);
  double dot[kLines];
  double norm[kLines];
  for (int l = 0; l < kLines; ++l) {
    dot[l] = predux(dots[l]);
    norm[l] = predux(squares[l]);
  }
  for (Index tail = 0; tail < kWidth - 1 && k < x.cols; ++tail, ++k) {
    for (int l = 0; l < kLines; ++l) {
      const double value = first[(l * x.stride) + k];
      dot[l] += value * terms.v[k];
      norm[l] += value * ((value * terms.a[k]) + terms.b[k]);
    }
  }
  for (int l = 0; l < kLines; ++l) out[row + l] += dot[l];
  for (int l = 0; l < kLines; ++l) norms[row + l] += norm[l];
}

void multiply_with_norms(const Tile& tile, const double* v, const double* a, const double* b,
                         double* __restrict out, double* __restrict norms) {
  const Tile x = tile;
  if (!x.by_rows) {
    multiply<false, false>(x, v, out);
    multiply<true, false>(x, a, norms);
    multiply<false, false>(x, b, norms);
  } else if (x.starts != nullptr) {
    for (Index i = 0; i < x.rows; ++i) {
      double dot = 0.0;
      double norm = 0.0;
      for (Index k = x.starts[i]; k < x.starts[i + 1]; ++k) {
        const double value = x.values[k];
        const Index j = x.indices[k];
        dot += value * v[j];
        norm += value * ((value * a[j]) + b[j]);
      }
      out[i] += dot;
      norms[i] += norm;
    }
  } else {
    Index i = 0;
    for (; i + kGroup <= x.rows; i += kGroup) norm_group<kGroup>(x, i, {v, a, b}, out, norms);
    for (; i < x.rows; ++i) norm_group<1>(x, i, {v, a, b}, out, norms);
  }
}

}  // namespace

void install_vector_products(Kernels& table) {
  table.multiply = multiply<false, false>;
  table.multiply_transposed = multiply<false, true>;
  table.squares_transposed = multiply<true, true>;
  table.multiply_with_norms = multiply_with_norms;
  table.add_rows = add_rows;
}

}  // namespace corefit::detail::COREFIT_ISA
