// A dense Gram matrix in single precision, which has twice the lanes. Only a few hundred rows are
// summed at a time, so each entry keeps about 6 digits of its columns' norms.
#include "kernels/isa/register_block.hpp"

namespace corefit::detail::COREFIT_ISA {
namespace {

using Floats = Eigen::internal::packet_traits<float>::type;
constexpr Index kFloatWidth = sizeof(Floats) / sizeof(float);
constexpr Index kFloatPanel = kPackets * kFloatWidth;
static_assert(kFloatPanel <= 2 * kMaxPadding && kFloatWidth % kStrip == 0);

/// Copies `depth` rows, each times the root of its weight, into panels. X is by rows.
void pack_floats(const Tile& x, Index first, Index depth, const double* w,
                 float* __restrict panels) {
  const double zeros[kFloatPanel] = {};
  for (Index k = 0; k < depth; ++k) {
    const double root = w != nullptr ? __builtin_sqrt(w[first + k]) : 1.0;
    for (Index edge = 0; edge < x.cols; edge += kFloatPanel) {
      const double* row = x.values + ((first + k) * x.stride) + edge;
      const double* shift = x.shift != nullptr ? x.shift + edge : zeros;
      float* to = panels + (edge * depth) + (k * kFloatPanel);
      const auto value = [&](Index j) { return static_cast<float>((row[j] - shift[j]) * root); };
      if (edge + kFloatPanel <= x.cols) {
        for (Index j = 0; j < kFloatPanel; ++j) to[j] = value(j);
      } else {
        for (Index j = 0; j < kFloatPanel; ++j) to[j] = 0.0F;
        for (Index j = 0; j < x.cols - edge; ++j) to[j] = value(j);
      }
    }
  }
}

template <int kUsed>
void rough_block(const float* strip, const float* panel, Index depth, Index rows, Index cols,
                 double* out, Index stride) {
  Floats registers[kStrip][kPackets];
  const float* left[kStrip];
  for (int r = 0; r < kStrip; ++r) {
    left[r] = strip + r;
    for (Index j = 0; j < kUsed * kFloatWidth; j += kCacheLine) prefetch(out, (r * stride) + j);
    for (int c = 0; c < kUsed; ++c) registers[r][c] = Eigen::internal::pset1<Floats>(0.0F);
  }
  multiply_block<kUsed>(left, kFloatPanel, panel, kFloatPanel, depth, registers);
  float sums[kStrip][kFloatPanel];
  for (int r = 0; r < kStrip; ++r) {
    for (int c = 0; c < kUsed; ++c)
      Eigen::internal::pstoreu(&sums[r][c * kFloatWidth], registers[r][c]);
  }
  for (Index r = 0; r < rows; ++r) {
    double* __restrict line = out + (r * stride);
    if (cols == kUsed * kFloatWidth) {
      for (Index j = 0; j < kUsed * kFloatWidth; ++j) line[j] += sums[r][j];
    } else {
      for (Index j = 0; j < cols; ++j) line[j] += sums[r][j];
    }
  }
}

void rough_gram(const Tile& x, const double* w, double* out, Index stride, float* panels) {
  for (Index first = 0; first < x.rows; first += kGramDepth) {
    const Index depth = smaller(kGramDepth, x.rows - first);
    pack_floats(x, first, depth, w, panels);
    const auto column = [&](Index j) {
      return panels + (j / kFloatPanel * kFloatPanel * depth) + (j % kFloatPanel);
    };
    for (Index edge = 0; edge < x.cols; edge += kFloatPanel) {
      const Index end = smaller(edge + kFloatPanel, x.cols);
      for (Index i = 0; i < end; i += kStrip) {
        const Index j = i > edge ? i - (i % kFloatWidth) : edge;
        with_packets((end - j + kFloatWidth - 1) / kFloatWidth, [&]<int kUsed>() {
          rough_block<kUsed>(column(i), column(j), depth, smaller(kStrip, x.cols - i), end - j,
                             out + (i * stride) + j, stride);
        });
      }
    }
  }
}

}  // namespace

void install_rough_gram(Kernels& kernels) { kernels.rough_gram = rough_gram; }

}  // namespace corefit::detail::COREFIT_ISA
