// A dense Gram matrix in single precision, which has twice the lanes. Only a few hundred rows are
// summed at a time, so each entry keeps about 6 digits of its columns' norms.
#include "kernels/isa/register_block.hpp"

namespace corefit::detail::COREFIT_ISA {
namespace {

using Floats = Eigen::internal::packet_traits<float>::type;
constexpr Index kFloatWidth = sizeof(Floats) / sizeof(float);
constexpr Index kFloatPanel = kPackets * kFloatWidth;
static_assert(kFloatPanel <= 2 * kMaxPadding && kFloatWidth % kStrip == 0);

/// Copies `depth` rows, each times the root of its weight, into panels, the first of which lacks
/// `missing` columns. X is by rows.
void pack_floats(const Tile& x, Index first, Index depth, const double* w, Index missing,
                 float* __restrict panels) {
  const double zeros[kFloatWidth] = {};
  const Index whole = x.cols - (x.cols % kFloatWidth);
  for (Index k = 0; k < depth; ++k) {
    const double root = w != nullptr ? __builtin_sqrt(w[first + k]) : 1.0;
    const double* row = x.values + ((first + k) * x.stride);
    float* line = panels + (k * kFloatPanel);
    Index place = missing;
    for (Index edge = 0; edge < x.cols; edge += kFloatWidth, place += kFloatWidth) {
      if (place == kFloatPanel) {
        line += kFloatPanel * depth;
        place = 0;
      }
      const double* shift = x.shift != nullptr ? x.shift + edge : zeros;
      float* to = line + place;
      const auto value = [&](Index j) {
        return static_cast<float>((row[edge + j] - shift[j]) * root);
      };
      if (edge < whole) {
#pragma GCC unroll 1
        for (Index j = 0; j < kFloatWidth; ++j) to[j] = value(j);
      } else {
        Eigen::internal::pstoreu(to, Eigen::internal::pset1<Floats>(0.0F));
        for (Index j = 0; j < x.cols - whole; ++j) to[j] = value(j);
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
  const Index missing = missing_packets((x.cols + kFloatWidth - 1) / kFloatWidth) * kFloatWidth;
  for (Index first = 0; first < x.rows; first += kGramDepth) {
    const Index depth = smaller(kGramDepth, x.rows - first);
    pack_floats(x, first, depth, w, missing, panels);
    const auto column = [&](Index j) {
      const Index place = j + missing;
      return panels + (place / kFloatPanel * kFloatPanel * depth) + (place % kFloatPanel);
    };
    for (Index edge = -missing; edge < x.cols; edge += kFloatPanel) {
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
