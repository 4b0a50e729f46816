// Products of a tile with a vector. Either order needs only two loops: a dot product with each
// line, and a weighted sum of the lines.
#include "kernels/early_loads.hpp"
#include "kernels/isa/simd.hpp"

namespace corefit::detail::COREFIT_ISA {
namespace {

constexpr int kGroup = 4;  // Lines handled together, to share the loads of the vector.

template <bool kSquare, class T>
EIGEN_ALWAYS_INLINE T entry(const T& value) {
  return kSquare ? pmul(value, value) : value;
}

/// The values from place k on of a dense line, and the one at k.
template <bool kShifted>
EIGEN_ALWAYS_INLINE Packet packet_at(const Tile& x, const double* line, Index k) {
  if constexpr (kShifted) return Eigen::internal::psub(load(line + k), load(x.shift + k));
  return load(line + k);
}
template <bool kShifted>
EIGEN_ALWAYS_INLINE double value_at(const Tile& x, const double* line, Index k) {
  return kShifted ? line[k] - x.shift[k] : line[k];
}

template <bool kSquare, bool kShifted, int kLines>
EIGEN_ALWAYS_INLINE void dot_group(const Tile& x, Index line, const double* v, double* out) {
  const Index length = line_length(x);
  const double* lines[kLines];
  Packet sums[kLines];
  for (int l = 0; l < kLines; ++l) {
    lines[l] = dense_line(x, line + l);
    sums[l] = splat(0.0);
  }
  Index k = 0;
  for (; k + kWidth <= length; k += kWidth) {
    request_ahead<kLines * kWidth>(x, (line * x.stride) + (k * kLines));
    const Packet multiplier = load(v + k);
    for (int l = 0; l < kLines; ++l)
      sums[l] = pmadd(entry<kSquare>(packet_at<kShifted>(x, lines[l], k)), multiplier, sums[l]);
  }
  request_ahead<kLines * kWidth>(x, (line * x.stride) + (k * kLines));
  double totals[kLines];
  for (int l = 0; l < kLines; ++l) totals[l] = predux(sums[l]);
  for (Index tail = 0; tail < kWidth - 1 && k < length; ++tail, ++k) {
    for (int l = 0; l < kLines; ++l)
      totals[l] += entry<kSquare>(value_at<kShifted>(x, lines[l], k)) * v[k];
  }
  for (int l = 0; l < kLines; ++l) out[line + l] += totals[l];
}

template <bool kSquare, bool kByRows, bool kShifted, int kLines>
EIGEN_ALWAYS_INLINE void add_group(const Tile& x, Index line, const double* multipliers,
                                   double* __restrict out) {
  const Index length = line_length(x);
  const double* lines[kLines];
  for (int l = 0; l < kLines; ++l) lines[l] = dense_line(x, line + l);
  Packet wide[kLines];
  for (int l = 0; l < kLines; ++l) wide[l] = splat(multipliers[line + l]);
  Index k = 0;
  for (; k + kWidth <= length; k += kWidth) {
    if (kByRows) {
      request_ahead<kLines * kWidth>(x, ((x.rows + line) * x.stride) + (k * kLines));
    } else if (k % kCacheLine == 0) {
      const double* const* next = x.columns + smaller(line + kLines, x.cols - kLines);
      for (int l = 0; l < kLines; ++l) prefetch(next[l], k);
    }
    Packet sum = load(out + k);
    for (int l = 0; l < kLines; ++l)
      sum = pmadd(entry<kSquare>(packet_at<kShifted>(x, lines[l], k)), wide[l], sum);
    store(out + k, sum);
  }
  for (Index tail = 0; tail < kWidth - 1 && k < length; ++tail, ++k) {
    double sum = out[k];
    for (int l = 0; l < kLines; ++l)
      sum += entry<kSquare>(value_at<kShifted>(x, lines[l], k)) * multipliers[line + l];
    out[k] = sum;
  }
}

template <bool kSquare, bool kShifted>
void dot_dense_lines(const Tile& tile, const double* v, double* __restrict out) {
  const Tile x = tile;
  const Index count = line_count(x);
  Index l = 0;
  for (; l + kGroup <= count; l += kGroup) dot_group<kSquare, kShifted, kGroup>(x, l, v, out);
  for (; l < count; ++l) dot_group<kSquare, kShifted, 1>(x, l, v, out);
}

/// out[l] += (line l) . v
template <bool kSquare>
void dot_lines(const Tile& tile, const double* v, double* __restrict out) {
  const Tile x = tile;
  const Index count = line_count(x);
  if (is_sparse(x)) {
    v = indexed_by(x, v);
    for (Index l = 0; l < count; ++l) {
      request_later_column(x, l);
      double even = 0.0;
      double odd = 0.0;
      Index k = x.starts[l];
      const Index end = x.ends[l];
      for (; k + 1 < end; k += 2) {
        even += entry<kSquare>(x.values[k]) * v[x.indices[k]];
        odd += entry<kSquare>(x.values[k + 1]) * v[x.indices[k + 1]];
      }
      if (k < end) even += entry<kSquare>(x.values[k]) * v[x.indices[k]];
      out[l] += even + odd;
    }
    return;
  }
  x.shift != nullptr ? dot_dense_lines<kSquare, true>(x, v, out)
                     : dot_dense_lines<kSquare, false>(x, v, out);
}

template <bool kSquare, bool kByRows, bool kShifted = false>
void add_dense_lines(const Tile& tile, const double* multipliers, double* __restrict out) {
  const Tile x = tile;
  const Index count = line_count(x);
  Index l = 0;
  const auto take = [&]<int kLines>() {
    for (; l + kLines <= count; l += kLines)
      add_group<kSquare, kByRows, kShifted, kLines>(x, l, multipliers, out);
  };
  take.template operator()<2 * kGroup>();
  take.template operator()<kGroup>();
  take.template operator()<1>();
}

/// out += multiplier * (a sparse line)
template <bool kSquare>
EIGEN_ALWAYS_INLINE void add_sparse_line(const Tile& x, Index line, double multiplier,
                                         double* out) {
  with_early_loads(
      x.starts[line], x.ends[line], [&](Index k) { return Index{x.indices[k]}; },
      [&](Index k, Index place) { out[place] += entry<kSquare>(x.values[k]) * multiplier; });
}

constexpr Index kRowsAsOneRun = 32;

/// Requests the line of values, and of indices, that lies some way past this entry of sparse rows.
/// A few at a time overlap the products, where a burst would fill the queue and stall them.
EIGEN_ALWAYS_INLINE void request_entry(const Tile& x, Index entry) {
  constexpr Index kAhead = 768;
  prefetch(x.values, entry + kAhead);
  // The next tile's, which are checked before any product.
  prefetch(x.indices, entry + x.starts[x.rows] - x.starts[0], sizeof(std::int32_t));
}

/// `with_early_loads` over entries of sparse rows, with a request for each group of them.
template <Index kCount, class Load, class Use>
EIGEN_ALWAYS_INLINE void stream_entries(const Tile& x, Index begin, Index end, Load load, Use use) {
  with_early_loads<kCount>(begin, end, load, use, [&](Index k) { request_entry(x, k); });
}

/// out += sum over l of multipliers[l] * (sparse row l), for the run of rows from `first`. Short
/// rows go as one, since the end of each would cost a mispredicted branch.
template <bool kSquare>
EIGEN_ALWAYS_INLINE void add_sparse_rows(const Tile& x, Index first, const double* multipliers,
                                         double* out) {
  constexpr Index kShort = 64;  // Entries of a row, on average.
  const Index count = smaller(kRowsAsOneRun, x.rows - first);
  const Index* starts = x.starts + first;
  const auto add_run = [&](Index begin, Index end, auto row_of) {
    struct Loaded {
      Index column;
      double term;
    };
    stream_entries<kCacheLine>(
        x, begin, end,
        [&](Index k) {
          return Loaded{x.indices[k], entry<kSquare>(x.values[k]) * multipliers[first + row_of(k)]};
        },
        [&](Index /*k*/, const Loaded& loaded) { out[loaded.column] += loaded.term; });
  };
  const Index base = starts[0];
  if (starts[count] - base > kShort * kRowsAsOneRun) {
    for (Index row = 0; row < count; ++row)
      add_run(starts[row], starts[row + 1], [row](Index /*k*/) { return row; });
    return;
  }
  unsigned char rows[kShort * (kRowsAsOneRun + 1)];
  for (Index row = 0; row < count; ++row) {
    Index k = starts[row];
    do {  // The next row overwrites what is too much.
      __builtin_memset(rows + (k - base), static_cast<int>(row), kShort);
      k += kShort;
    } while (k < starts[row + 1]);
  }
  add_run(base, starts[count], [&](Index k) { return Index{rows[k - base]}; });
}

/// out += sum over l of multipliers[l] * (line l)
template <bool kSquare>
void add_lines(const Tile& tile, const double* multipliers, double* out) {
  const Tile x = tile;
  if (x.shift != nullptr) return add_dense_lines<kSquare, true, true>(x, multipliers, out);
  if (is_dense(x)) {
    return x.by_rows ? add_dense_lines<kSquare, true>(x, multipliers, out)
                     : add_dense_lines<kSquare, false>(x, multipliers, out);
  }
  for (Index first = 0; x.by_rows && first < x.rows; first += kRowsAsOneRun)
    add_sparse_rows<kSquare>(x, first, multipliers, out);
  for (Index l = 0; !x.by_rows && l < x.cols; ++l) {
    request_later_column(x, l);
    add_sparse_line<kSquare>(x, l, multipliers[l], indexed_by(x, out));
  }
}

template <bool kSquare, bool kTransposed>
void multiply(const Tile& x, const double* v, double* out) {
  if (x.by_rows != kTransposed) {
    dot_lines<kSquare>(x, v, out);
  } else {
    add_lines<kSquare>(x, v, out);
  }
}

/// The sums of a band of columns stay in registers while all the rows go by.
void add_dense_rows(const Tile& x, const std::int32_t* rows, const double* multipliers, Index count,
                    double* __restrict out) {
  const Index stride = x.stride;
  Index j = 0;
  const auto take = [&]<int kPackets>() {
    for (; j + (kPackets * kWidth) <= x.cols; j += kPackets * kWidth) {
      Packet sums[kPackets];
      for (int c = 0; c < kPackets; ++c) sums[c] = splat(0.0);
      for (Index l = 0; l < count; ++l) {
        const Packet multiplier = splat(multipliers[l]);
        const double* row = x.values + (rows[l] * stride) + j;
        for (int c = 0; c < kPackets; ++c)
          sums[c] = pmadd(load(row + (c * kWidth)), multiplier, sums[c]);
      }
      for (int c = 0; c < kPackets; ++c)
        store(out + j + (c * kWidth), padd(load(out + j + (c * kWidth)), sums[c]));
    }
  };
  take.template operator()<12>();
  take.template operator()<4>();
  take.template operator()<1>();
  for (; j < x.cols; ++j) {
    for (Index l = 0; l < count; ++l) out[j] += x.values[(rows[l] * stride) + j] * multipliers[l];
  }
}

void add_rows(const Tile& tile, const std::int32_t* rows, const double* multipliers, Index count,
              double* __restrict out) {
  const Tile x = tile;
  if (is_dense(x)) return add_dense_rows(x, rows, multipliers, count, out);
  for (Index l = 0; l < count; ++l) {
    // The rows lie apart, so the next one is requested before this one is added.
    const Index next = rows[smaller(l + 1, count - 1)];
    for (Index k = x.starts[next]; k < x.starts[next + 1]; k += 2 * kCacheLine) {
      prefetch(x.values, k);
      prefetch(x.values, k + kCacheLine);
      prefetch(x.indices, k, sizeof(std::int32_t));
    }
    add_sparse_line<false>(x, rows[l], multipliers[l], out);
  }
}

void both_transposed(const Tile& tile, const double* v, const double* w, double* __restrict out,
                     double* __restrict squares) {
  const Tile x = tile;
  for (Index i = 0; i < x.rows; ++i) {
    stream_entries<kGroup>(
        x, x.starts[i], x.starts[i + 1], [&](Index k) { return Index{x.indices[k]}; },
        [&, by_value = v[i], by_square = w[i]](Index k, Index col) {
          const double value = x.values[k];
          out[col] += value * by_value;
          squares[col] += value * value * by_square;
        });
  }
}

/// A row goes back into `out` while its entries are at hand.
void add_normal_products(const Tile& tile, double c, const double* w, NormalSlot* slots) {
  using Pair [[gnu::vector_size(2 * sizeof(double)), gnu::aligned(8), gnu::may_alias]] = double;
  const Tile x = tile;
  const auto from = [slots](Index col) { return *reinterpret_cast<Pair*>(slots[col + 1].v); };
  const auto to = [slots](Index col) { return reinterpret_cast<Pair*>(slots[col + 1].out); };
  Pair total{};
  for (Index i = 0; i < x.rows; ++i) {
    const Index begin = x.starts[i];
    const Index end = x.starts[i + 1];
    Pair sums[2] = {c * from(-1), {}};
    Index k = begin;
    for (; k + kGroup <= end; k += kGroup) {
      request_entry(x, k);
      for (int l = 0; l < kGroup; ++l) sums[l % 2] += x.values[k + l] * from(x.indices[k + l]);
    }
    for (int l = 1; l < kGroup && k < end; ++l, ++k) sums[0] += x.values[k] * from(x.indices[k]);
    const Pair product = w[i] * (sums[0] + sums[1]);
    total += product;
    with_early_loads<kGroup>(
        begin, end, [&](Index e) { return to(x.indices[e]); },
        [&](Index e, Pair* place) { *place += x.values[e] * product; });
  }
  *to(-1) += c * total;
}

struct NormTerms {
  const double* v;
  const double* a;
  const double* b;
};

template <bool kShifted, int kLines>
EIGEN_ALWAYS_INLINE void norm_group(const Tile& x, Index row, NormTerms terms, double* out,
                                    double* norms) {
  const double* first = x.values + (row * x.stride);
  Packet dots[kLines];
  Packet squares[kLines];
  for (int l = 0; l < kLines; ++l) dots[l] = squares[l] = splat(0.0);
  Index k = 0;
  for (; k + kWidth <= x.cols; k += kWidth) {
    request_ahead<kLines * kWidth>(x, (row * x.stride) + (k * kLines));
    const Packet v = load(terms.v + k);
    const Packet a = load(terms.a + k);
    const Packet b = load(terms.b + k);
    for (int l = 0; l < kLines; ++l) {
      const Packet value = packet_at<kShifted>(x, first + (l * x.stride), k);
      dots[l] = pmadd(value, v, dots[l]);
      squares[l] = pmadd(value, pmadd(value, a, b), squares[l]);
    }
  }
  request_ahead<kLines * kWidth>(x, (row * x.stride) + (k * kLines));
  double dot[kLines];
  double norm[kLines];
  for (int l = 0; l < kLines; ++l) {
    dot[l] = predux(dots[l]);
    norm[l] = predux(squares[l]);
  }
  for (Index tail = 0; tail < kWidth - 1 && k < x.cols; ++tail, ++k) {
    for (int l = 0; l < kLines; ++l) {
      const double value = value_at<kShifted>(x, first + (l * x.stride), k);
      dot[l] += value * terms.v[k];
      norm[l] += value * ((value * terms.a[k]) + terms.b[k]);
    }
  }
  for (int l = 0; l < kLines; ++l) out[row + l] += dot[l];
  for (int l = 0; l < kLines; ++l) norms[row + l] += norm[l];
}

template <bool kShifted>
void norms_of_dense_rows(const Tile& tile, NormTerms terms, double* __restrict out,
                         double* __restrict norms) {
  const Tile x = tile;
  Index i = 0;
  for (; i + kGroup <= x.rows; i += kGroup) norm_group<kShifted, kGroup>(x, i, terms, out, norms);
  for (; i < x.rows; ++i) norm_group<kShifted, 1>(x, i, terms, out, norms);
}

void multiply_with_norms(const Tile& tile, const double* v, const double* a, const double* b,
                         double* __restrict out, double* __restrict norms) {
  const Tile x = tile;
  if (!x.by_rows) {
    multiply<false, false>(x, v, out);
    multiply<true, false>(x, a, norms);
    multiply<false, false>(x, b, norms);
  } else if (is_sparse(x)) {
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
  } else if (x.shift != nullptr) {
    norms_of_dense_rows<true>(x, {v, a, b}, out, norms);
  } else {
    norms_of_dense_rows<false>(x, {v, a, b}, out, norms);
  }
}

void copy_with_residuals(const Tile& tile, const double* v, const double* y, double* out,
                         Index stride) {
  const Tile x = tile;
  const Index whole = x.cols - (x.cols % kWidth);
  for (Index i = 0; i < x.rows; ++i, out += stride) {
    const double* row = x.values + (i * x.stride);
    Packet sums = splat(0.0);
    for (Index j = 0; j < whole; j += kWidth) {
      request_ahead<kWidth>(x, (i * x.stride) + j);
      const Packet values = load(row + j);
      store(out + j, values);
      sums = pmadd(values, load(v + j), sums);
    }
    double fitted = predux(sums);
    for (Index tail = 0, j = whole; tail < kWidth - 1 && j < x.cols; ++tail, ++j) {
      out[j] = row[j];
      fitted += out[j] * v[j];
    }
    out[x.cols] = y[i] - fitted;
  }
}

}  // namespace

void install_vector_products(Kernels& kernels) {
  kernels.multiply = multiply<false, false>;
  kernels.multiply_transposed = multiply<false, true>;
  kernels.squares_transposed = multiply<true, true>;
  kernels.both_transposed = both_transposed;
  kernels.multiply_with_norms = multiply_with_norms;
  kernels.add_rows = add_rows;
  kernels.add_normal_products = add_normal_products;
  kernels.copy_with_residuals = copy_with_residuals;
}

}  // namespace corefit::detail::COREFIT_ISA
