// The Gram matrix of a tile, and its product with a matrix, on one register-blocked inner loop.
// Unlike a general GEMM it packs the weights in, skips the zero triangle, packs the right-hand
// matrix once for all tiles, and reduces to row norms without storing the product.
#include "kernels/isa/register_block.hpp"

namespace corefit::detail::COREFIT_ISA {
namespace {

constexpr Index kPanel = kPackets * kWidth;  // The columns of a register block.
static_assert(kPanel <= kMaxPadding);

using Registers = Packet[kStrip][kPackets];

Index packets_in(Index cols) { return (cols + kWidth - 1) / kWidth; }

/// Copies `depth` rows into strips of kStrip columns and, times their weights, into panels. With
/// kSums it also adds up the products in `beside`.
template <bool kSums>
// NOLINTNEXTLINE(readability-function-cognitive-complexity): its loops share an inlined store.
void pack_rows(const Tile& x, Index first, Index depth, const double* w, const BesideGram& beside,
               double* __restrict strips, double* __restrict panels) {
  const Index packets = packets_in(x.cols);
  const Index missing = missing_packets(packets);
  const double* v = beside.v;
  Packet weight_sum = splat(0.0);  // These two are of the rows put since `settle`.
  Packet v_sum = splat(0.0);
  const auto put = [&](Index packet, Index k, const Packet& value) {
    store(strips + (((packet * depth) + k) * kStrip), value);
    const Index place = packet + missing;
    const Packet weighted = w != nullptr ? pmul(value, splat(w[first + k])) : value;
    store(panels + ((((place / kPackets) * depth) + k) * kPanel) + ((place % kPackets) * kWidth),
          weighted);
    if constexpr (kSums) {
      weight_sum = padd(weight_sum, weighted);
      v_sum = pmadd(value, splat(v[first + k]), v_sum);
    }
  };
  const auto settle = [&](Index packet) {
    if constexpr (kSums) {
      double* weight_sums = beside.weight_sums + (packet * kWidth);
      double* v_sums = beside.v_sums + (packet * kWidth);
      store(weight_sums, padd(load(weight_sums), weight_sum));
      store(v_sums, padd(load(v_sums), v_sum));
      weight_sum = v_sum = splat(0.0);
    }
  };
  const Index whole = x.cols / kWidth;
  Index packed = 0;  // Rows done for the whole packets.
  if (x.by_rows) {
    for (; packed + kCacheLine <= depth; packed += kCacheLine) {
      const double* rows = x.values + ((first + packed) * x.stride);
      for (Index c = 0; c < whole; ++c) {
        for (Index k = 0; k < kWidth; ++k)
          prefetch(rows, (kCacheLine * x.stride) + (((c * kWidth) + k) * kCacheLine));
        const Packet shift = x.shift != nullptr ? load(x.shift + (c * kWidth)) : splat(0.0);
        for (Index k = 0; k < kCacheLine; ++k) {
          put(c, packed + k,
              Eigen::internal::psub(load(rows + (k * x.stride) + (c * kWidth)), shift));
        }
        settle(c);
      }
    }
  } else {
    packed = depth - (depth % kWidth);
    for (Index c = 0; c < whole; ++c) {
      for (Index k = 0; k < packed; k += kWidth) {
        Eigen::internal::PacketBlock<Packet, kWidth> square;
        for (Index l = 0; l < kWidth; ++l) {
          const Index j = (c * kWidth) + l;
          prefetch(x.columns[smaller(j + kWidth, x.cols - 1)], first + k);
          square.packet[l] = load(x.columns[j] + first + k);
        }
        Eigen::internal::ptranspose(square);
        for (Index l = 0; l < kWidth; ++l) put(c, k + l, square.packet[l]);
      }
      settle(c);
    }
  }
  const Index step = x.by_rows ? x.stride : 1;
  for (Index c = 0; c < packets; ++c) {
    const Index begin = c < whole ? packed : 0;
    for (Index l = 0; l < kWidth; ++l) {
      const Index j = (c * kWidth) + l;
      const double* column = x.by_rows ? x.values + j : x.columns[smaller(j, x.cols - 1)];
      const double shift = x.shift != nullptr && j < x.cols ? x.shift[j] : 0.0;
      for (Index k = begin; k < depth; ++k) {
        strips[(((c * depth) + k) * kStrip) + l] =
            j < x.cols ? column[(first + k) * step] - shift : 0.0;
      }
    }
    for (Index k = begin; k < depth; ++k) put(c, k, load(strips + (((c * depth) + k) * kStrip)));
    settle(c);
  }
}

/// Rows as `pack_rows` leaves them.
struct PackedRows {
  const double* strips;
  const double* panels;
  Index depth;
  static constexpr Index strip_step = kStrip;
  static constexpr Index panel_step = kPanel;

  const double* strip(Index col) const { return strips + (col * depth); }
  /// From a column of the panel that starts at `edge`, once the missing columns are counted.
  const double* panel(Index col, Index edge, Index missing) const {
    return panels + ((edge + missing) * depth) + (col - edge);
  }
};

/// Rows of weight 1 where they lie. Each is read up to a packet past its end.
struct PlainRows {
  const double* values;
  Index depth;
  Index strip_step;
  Index panel_step = strip_step;

  const double* strip(Index col) const { return values + col; }
  const double* panel(Index col, Index /*edge*/, Index /*missing*/) const { return values + col; }
};

template <int kUsed, class Rows>
void gram_block(const Rows& from, const double* strip, const double* panel, Index rows, Index cols,
                double* out, Index stride, const double* next, Index next_lines) {
  constexpr Index kLinesAtOnce = 8;  // More would wait for room in the processor's queue.
  Registers registers;
  const double* left[kStrip];
  for (int r = 0; r < kStrip; ++r) {
    left[r] = strip + r;
    prefetch(out, r * stride);
    prefetch(out, (r * stride) + kPanel - 1);
    for (int c = 0; c < kUsed; ++c) registers[r][c] = splat(0.0);
  }
  const Index parts = (next_lines / kLinesAtOnce) + 1;
  const Index part_depth = (from.depth + parts - 1) / parts;
  for (Index k = 0, line = 0; k < from.depth; k += part_depth) {
    for (const Index end = smaller(line + kLinesAtOnce, next_lines); line < end; ++line)
      prefetch(next, line * kCacheLine);
    const Index depth = smaller(part_depth, from.depth - k);
    multiply_block<kUsed>(left, from.strip_step, panel + (k * from.panel_step), from.panel_step,
                          depth, registers);
    for (const double*& column : left) column += depth * from.strip_step;
  }
  double sums[kStrip][kPanel];
  for (int r = 0; r < kStrip; ++r) {
    for (int c = 0; c < kUsed; ++c) store(&sums[r][c * kWidth], registers[r][c]);
  }
  for (Index r = 0; r < rows; ++r) {
    double* line = out + (r * stride);
    if (cols == kUsed * kWidth) {
      for (Index j = 0; j < kUsed * kWidth; j += kWidth) {
        store(line + j, padd(load(line + j), load(&sums[r][j])));
      }
    } else {
      for (Index j = 0; j < cols; ++j) line[j] += sums[r][j];
    }
  }
}

/// Meanwhile it requests `next_values` values from `next` on.
template <class Rows>
void gram_of_rows(const Rows& from, Index cols, double* out, Index stride,
                  const double* next = nullptr, Index next_values = 0) {
  const Index packets = packets_in(cols);
  const Index missing = missing_packets(packets) * kWidth;
  const Index blocks = (packets * packets / (Index{2} * kPackets)) + 1;  // At least.
  const Index lines_per_block = (next_values / (kCacheLine * blocks)) + 1;
  Index requested = 0;
  for (Index left_edge = -missing; left_edge < cols; left_edge += kPanel) {
    const Index right_edge = smaller(left_edge + kPanel, cols);
    for (Index i = 0; i < right_edge; i += kStrip) {
      const Index j = i > left_edge ? i : left_edge;
      const Index lines = requested < next_values ? lines_per_block : 0;
      with_packets(packets_in(right_edge - j), [&]<int kUsed>() {
        gram_block<kUsed>(from, from.strip(i), from.panel(j, left_edge, missing),
                          smaller(kStrip, cols - i), right_edge - j, out + (i * stride) + j, stride,
                          next + requested, lines);
      });
      requested += lines * kCacheLine;
    }
  }
}

/// How many leading rows need no packing: short ones already stay in the first-level cache.
Index plain_rows(const Tile& x, const double* w) {
  constexpr Index kLongestStride = 32;
  if (w != nullptr || x.shift != nullptr || !x.by_rows) return 0;
  if (x.stride < kWidth || x.stride > kLongestStride) return 0;
  return x.cols % kWidth == 0 ? x.rows : x.rows - smaller(1, x.rows);
}

void dense_gram(const Tile& x, const double* w, double* out, Index stride, const BesideGram& beside,
                double* scratch) {
  constexpr Index kPlainValues = 3072;
  // With fewer columns the products are too short to hide a read, and with more the next tile
  // would crowd the cache.
  constexpr Index kMinColumnsToRequest = 40;
  constexpr Index kMaxColumnsToRequest = 160;
  const Index plain = beside.v != nullptr ? 0 : plain_rows(x, w);
  for (Index first = 0, depth = 0; first < plain; first += depth) {
    depth = smaller(kPlainValues / x.stride, plain - first);
    gram_of_rows(PlainRows{x.values + (first * x.stride), depth, x.stride}, x.cols, out, stride);
  }
  double* panels = scratch + (kGramDepth * (x.cols + kMaxPadding));
  for (Index first = plain; first < x.rows; first += kGramDepth) {
    const Index depth = smaller(kGramDepth, x.rows - first);
    beside.v != nullptr ? pack_rows<true>(x, first, depth, w, beside, scratch, panels)
                        : pack_rows<false>(x, first, depth, w, beside, scratch, panels);
    const bool requests =
        x.next != nullptr && x.cols >= kMinColumnsToRequest && x.cols <= kMaxColumnsToRequest;
    gram_of_rows(PackedRows{scratch, panels, depth}, x.cols, out, stride,
                 requests ? x.next + (first * x.cols) : nullptr, requests ? depth * x.cols : 0);
  }
}

void pack(const double* b, Index rows, Index cols, double* packed) {
  for (Index edge = 0; edge < cols; edge += kPanel) {
    for (Index k = 0; k < rows; ++k) {
      for (Index l = 0; l < kPanel; ++l) {
        *packed++ = edge + l < cols ? b[(k * cols) + edge + l] : 0.0;
      }
    }
  }
}

/// Where one panel of a product comes from and goes to.
struct PanelWork {
  const double* panel;
  const double* bias;
  Index depth;
  Index width;
  bool norms_only;
  double* out;
  Index stride;
};

template <int kUsed>
EIGEN_ALWAYS_INLINE void emit_row(const Packet* sums, const PanelWork& work, Index row) {
  if (work.norms_only) {
    Packet squares = pmul(sums[0], sums[0]);
    for (int c = 1; c < kUsed; ++c) squares = pmadd(sums[c], sums[c], squares);
    work.out[row] += predux(squares);
  } else {
    double values[kPanel];
    for (int c = 0; c < kUsed; ++c) store(values + (c * kWidth), sums[c]);
    for (Index j = 0; j < work.width; ++j) work.out[(row * work.stride) + j] = values[j];
  }
}

template <int kUsed>
void dense_panel(const Tile& x, const PanelWork& work) {
  for (Index i = 0; i < x.rows; i += kStrip) {
    Registers registers;
    const double* left[kStrip];
    for (int r = 0; r < kStrip; ++r) {
      left[r] = x.values + (smaller(i + r, x.rows - 1) * x.stride);
      for (int c = 0; c < kUsed; ++c) registers[r][c] = load(work.bias + (c * kWidth));
    }
    multiply_block<kUsed>(left, 1, work.panel, kPanel, work.depth, registers);
#pragma GCC unroll 8
    for (int r = 0; r < kStrip; ++r) {
      if (i + r < x.rows) emit_row<kUsed>(registers[r], work, i + r);
    }
  }
}

template <int kUsed>
void sparse_panel(const Tile& x, const PanelWork& work) {
  for (Index i = 0; i < x.rows; ++i) {
    Packet sums[kUsed];
    for (int c = 0; c < kUsed; ++c) sums[c] = load(work.bias + (c * kWidth));
    for (Index k = x.starts[i]; k < x.starts[i + 1]; ++k) {
      const Packet multiplier = splat(x.values[k]);
      const double* right = work.panel + (x.indices[k] * kPanel);
      for (int c = 0; c < kUsed; ++c)
        sums[c] = pmadd(multiplier, load(right + (c * kWidth)), sums[c]);
    }
    emit_row<kUsed>(sums, work, i);
  }
}

void product(const Tile& x, const double* packed, const double* bias, Index cols, bool upper,
             bool norms_only, double* out) {
  for (Index i = 0; norms_only && i < x.rows; ++i) out[i] = 0.0;
  // The deepest panel goes first: its long run of arithmetic hides the reading of the tile.
  for (Index edge = (cols - 1) / kPanel * kPanel; edge >= 0; edge -= kPanel) {
    const Index width = smaller(kPanel, cols - edge);
    const PanelWork work{packed + (edge * x.cols),
                         bias + edge,
                         upper ? smaller(edge + width, x.cols) : x.cols,
                         width,
                         norms_only,
                         norms_only ? out : out + edge,
                         cols};
    with_packets(packets_in(width), [&]<int kUsed>() {
      is_sparse(x) ? sparse_panel<kUsed>(x, work) : dense_panel<kUsed>(x, work);
    });
  }
}

template <int kUsed>
void dense_transposed_panel(const Tile& x, const double* b, Index width, double* out) {
  for (Index j = 0; j < x.cols; j += kStrip) {
    Registers registers;
    const double* left[kStrip];
    for (int r = 0; r < kStrip; ++r) {
      left[r] = x.values + smaller(j + r, x.cols - 1);
      for (int c = 0; c < kUsed; ++c) registers[r][c] = splat(0.0);
    }
    multiply_block<kUsed>(left, x.stride, b, width, x.rows, registers);
#pragma GCC unroll 8
    for (int r = 0; r < kStrip; ++r) {
      double* line = out + ((j + r) * width);
      for (int c = 0; j + r < x.cols && c < kUsed; ++c)
        store(line + (c * kWidth), padd(load(line + (c * kWidth)), registers[r][c]));
    }
  }
}

template <int kUsed>
void sparse_transposed_panel(const Tile& x, const double* b, Index width, double* out) {
  const double* values = x.values;
  const std::int32_t* indices = x.indices;
  for (Index i = 0; i < x.rows; ++i) {
    Packet row[kUsed];
    for (int c = 0; c < kUsed; ++c) row[c] = load(b + (i * width) + (c * kWidth));
    for (Index k = x.starts[i], end = x.starts[i + 1]; k < end; ++k) {
      const Packet multiplier = splat(values[k]);
      double* line = out + (indices[k] * width);
      for (int c = 0; c < kUsed; ++c)
        store(line + (c * kWidth), pmadd(multiplier, row[c], load(line + (c * kWidth))));
    }
  }
}

void transposed_product(const Tile& x, const double* b, Index width, double* out) {
  for (Index edge = 0; edge < width; edge += kPanel) {
    with_packets(packets_in(width - edge), [&]<int kUsed>() {
      is_sparse(x) ? sparse_transposed_panel<kUsed>(x, b + edge, width, out + edge)
                   : dense_transposed_panel<kUsed>(x, b + edge, width, out + edge);
    });
  }
}

}  // namespace

void install_matrix_products(Kernels& kernels) {
  kernels.dense_gram = dense_gram;
  kernels.pack = pack;
  kernels.product = product;
  kernels.transposed_product = transposed_product;
}

}  // namespace corefit::detail::COREFIT_ISA
