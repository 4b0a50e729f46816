// Loops over plain arrays: exp, log, sums and random words.
#include "kernels/isa/simd.hpp"

namespace corefit::detail::COREFIT_ISA {
namespace {

using ConstArray = Eigen::Map<const Eigen::ArrayXd>;

/// The tail goes through the vector code too, so a value's result does not depend on its position.
template <class Function>
EIGEN_ALWAYS_INLINE void map(const double* in, Index count, double* out, Function function) {
  Index k = 0;
  for (; k + (2 * kWidth) <= count; k += 2 * kWidth) {
    const Packet first = function(load(in + k));
    const Packet second = function(load(in + k + kWidth));
    store(out + k, first);
    store(out + k + kWidth, second);
  }
  for (; k < count; k += kWidth) {
    double tail[kWidth];
    for (Index l = 0; l < kWidth; ++l) tail[l] = in[smaller(k + l, count - 1)];
    store(tail, function(load(tail)));
    for (Index l = 0; l < smaller(kWidth, count - k); ++l) out[k + l] = tail[l];
  }
}

[[gnu::flatten]] void exp_array(const double* in, Index count, double* out) {
  map(in, count, out, [](const Packet& x) { return Eigen::internal::pexp(x); });
}

[[gnu::flatten]] void log_array(const double* in, Index count, double* out) {
  map(in, count, out, [](const Packet& x) { return Eigen::internal::plog(x); });
}

void replace_unweighted(const double* w, const double* values, double stand_in, Index count,
                        double* out) {
  Index i = 0;
  for (; i + kWidth <= count; i += kWidth) {
    const Packet is_unweighted = Eigen::internal::pcmp_eq(load(w + i), splat(0.0));
    store(out + i, Eigen::internal::pselect(is_unweighted, splat(stand_in), load(values + i)));
  }
  for (; i < count; ++i) out[i] = w[i] == 0.0 ? stand_in : values[i];
}

void logistic(const double* eta, const double* y, Index count, double* __restrict loss,
              double* __restrict slope, double* __restrict curvature) {
  constexpr Index kRun = 256;  // Its steps then stay in the first-level cache.
  double odds[kRun];           // Of the less likely class.
  for (Index first = 0; first < count; first += kRun) {
    const Index length = smaller(kRun, count - first);
    for (Index i = 0; i < length; ++i) odds[i] = -__builtin_fabs(eta[first + i]);
    exp_array(odds, length, odds);
    for (Index i = 0; i < length; ++i) loss[first + i] = 1 + odds[i];
    log_array(loss + first, length, loss + first);
    for (Index i = first; i < first + length; ++i) {
      const double likely = 1 / (1 + odds[i - first]);
      const double unlikely = odds[i - first] * likely;
      const double sign = __builtin_copysign(1.0, eta[i]);
      const double missed = (0.5 + (0.5 * sign)) - y[i];
      loss[i] += missed * eta[i];
      slope[i] = missed - (sign * unlikely);
      curvature[i] = likely * unlikely;
    }
  }
}

/// Eigen's own reductions start at an aligned address, so their bits depend on the allocator.
template <class Wide, class Narrow>
EIGEN_ALWAYS_INLINE double add_up(Index count, Wide packet_at, Narrow value_at) {
  constexpr int kSums = 4;
  Packet sums[kSums] = {splat(0.0), splat(0.0), splat(0.0), splat(0.0)};
  Index k = 0;
  for (; k + (kSums * kWidth) <= count; k += kSums * kWidth) {
    for (int l = 0; l < kSums; ++l) sums[l] = padd(sums[l], packet_at(k + (l * kWidth)));
  }
  for (; k + kWidth <= count; k += kWidth) sums[0] = padd(sums[0], packet_at(k));
  double total = predux(padd(padd(sums[0], sums[1]), padd(sums[2], sums[3])));
  for (; k < count; ++k) total += value_at(k);
  return total;
}

double dot(const double* a, const double* b, Index count) {
  return add_up(
      count, [=](Index k) { return pmul(load(a + k), load(b + k)); },
      [=](Index k) { return a[k] * b[k]; });
}

double sum(const double* a, Index count) {
  return add_up(count, [=](Index k) { return load(a + k); }, [=](Index k) { return a[k]; });
}

double max_abs(const double* a, Index count) {
  return count > 0 ? ConstArray(a, count).abs().maxCoeff() : 0.0;
}

double minimum(const double* a, Index count) { return ConstArray(a, count).minCoeff(); }

double maximum(const double* a, Index count) { return ConstArray(a, count).maxCoeff(); }

void to_double(const float* in, Index count, double* __restrict out) {
  constexpr Index kRun = 32;
  constexpr Index kAhead = 384;  // In doubles.
  Index k = 0;
  for (; k + kRun <= count; k += kRun) {
    prefetch(in + k, kAhead);
    prefetch(in + k, kAhead + kCacheLine);
    for (Index l = 0; l < kRun; ++l) out[k + l] = in[k + l];
  }
  for (; k < count; ++k) out[k] = in[k];
}

// Fletcher's two sums in each of several lanes, so that the order of the words counts too.
std::uint64_t checksum(const void* data, Index bytes) {
  constexpr int kLanes = 16;
  std::uint64_t sums[kLanes] = {};
  std::uint64_t totals[kLanes] = {};
  const auto consume = [&](const char* from) {
    for (Index l = 0; l < kLanes; ++l) {
      std::uint64_t word = 0;
      __builtin_memcpy(&word, from + (8 * l), 8);
      sums[l] += word ^ (word >> 29U);  // Or two changes of sign would cancel.
      totals[l] += sums[l];
    }
  };
  const auto* from = static_cast<const char*>(data);
  char tail[sizeof(sums)] = {};
  for (; bytes >= Index{sizeof(sums)}; bytes -= sizeof(sums), from += sizeof(sums)) consume(from);
  for (Index k = 0; k < bytes; ++k) tail[k] = from[k];
  consume(tail);
  std::uint64_t result = 0;
  for (int l = 0; l < kLanes; ++l)
    result = (((result * 0x9E3779B97F4A7C15ULL) + sums[l]) * 0xBF58476D1CE4E5B9ULL) + totals[l];
  return result;
}

// Philox4x32-10 (Salmon, Moraes, Dror and Shaw 2011).
constexpr int kRounds = 10;
constexpr std::uint32_t kLeftMultiplier = 0xD2511F53U;
constexpr std::uint32_t kRightMultiplier = 0xCD9E8D57U;
constexpr std::uint32_t kLowKeyStep = 0x9E3779B9U;
constexpr std::uint32_t kHighKeyStep = 0xBB67AE85U;

#ifdef __AVX2__
/// Eight counters. Each word is the low half of a 64-bit lane, whose high half is ignored.
EIGEN_ALWAYS_INLINE void philox_eight(std::uint64_t key, std::uint64_t sequence,
                                      std::uint64_t first, std::uint32_t* words) {
  using Lanes [[gnu::vector_size(32)]] = std::uint64_t;
  const auto times = [](Lanes words, std::uint32_t multiplier) {
    return reinterpret_cast<Lanes>(
        _mm256_mul_epu32(reinterpret_cast<__m256i>(words), _mm256_set1_epi64x(multiplier)));
  };
  for (std::uint64_t half = 0; half < 8; half += 4) {
    Lanes c0 = Lanes{0, 1, 2, 3} + (first + half);
    Lanes c1 = c0 >> 32U;
    Lanes c2 = Lanes{} + sequence;
    Lanes c3 = c2 >> 32U;
#pragma GCC unroll 10
    for (std::uint64_t round = 0; round < kRounds; ++round) {
      const Lanes left = times(c0, kLeftMultiplier);
      const Lanes right = times(c2, kRightMultiplier);
      c0 = (right >> 32U) ^ c1 ^ (key + (round * kLowKeyStep));
      c2 = (left >> 32U) ^ c3 ^ ((key >> 32U) + (round * kHighKeyStep));
      c1 = right;
      c3 = left;
    }
    const Lanes low = (c0 & 0xFFFFFFFFU) | (c1 << 32U);
    const Lanes high = (c2 & 0xFFFFFFFFU) | (c3 << 32U);
    const Lanes ordered[2] = {{low[0], high[0], low[1], high[1]},
                              {low[2], high[2], low[3], high[3]}};
    __builtin_memcpy(words + (4 * half), ordered, sizeof(ordered));
  }
}
#endif

void philox(std::uint64_t key, std::uint64_t sequence, std::uint64_t first, Index count,
            std::uint32_t* __restrict words) {
  Index k = 0;
#ifdef __AVX2__
  for (; k + 8 <= count; k += 8) philox_eight(key, sequence, first + k, words + (4 * k));
#endif
  for (; k < count; ++k) {
    const std::uint64_t counter = first + k;
    auto c0 = static_cast<std::uint32_t>(counter);
    auto c1 = static_cast<std::uint32_t>(counter >> 32U);
    auto c2 = static_cast<std::uint32_t>(sequence);
    auto c3 = static_cast<std::uint32_t>(sequence >> 32U);
    auto k0 = static_cast<std::uint32_t>(key);
    auto k1 = static_cast<std::uint32_t>(key >> 32U);
#pragma GCC unroll 10
    for (int round = 0; round < kRounds; ++round) {
      const std::uint64_t left = std::uint64_t{kLeftMultiplier} * c0;
      const std::uint64_t right = std::uint64_t{kRightMultiplier} * c2;
      c0 = static_cast<std::uint32_t>(right >> 32U) ^ c1 ^ k0;
      c2 = static_cast<std::uint32_t>(left >> 32U) ^ c3 ^ k1;
      c1 = static_cast<std::uint32_t>(right);
      c3 = static_cast<std::uint32_t>(left);
      k0 += kLowKeyStep;
      k1 += kHighKeyStep;
    }
    words[4 * k] = c0;
    words[(4 * k) + 1] = c1;
    words[(4 * k) + 2] = c2;
    words[(4 * k) + 3] = c3;
  }
}

}  // namespace

void install_elementwise(Kernels& kernels) {
  kernels.exp = exp_array;
  kernels.log = log_array;
  kernels.replace_unweighted = replace_unweighted;
  kernels.logistic = logistic;
  kernels.dot = dot;
  kernels.sum = sum;
  kernels.max_abs = max_abs;
  kernels.minimum = minimum;
  kernels.maximum = maximum;
  kernels.checksum = checksum;
  kernels.to_double = to_double;
  kernels.philox = philox;
}

}  // namespace corefit::detail::COREFIT_ISA
