#include "dataset/random.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "kernels/kernels.hpp"

namespace corefit::detail {
namespace {

constexpr std::uint64_t kUniformSequence = std::uint64_t{1} << 63U;

double to_uniform(const std::uint32_t* pair) {
  const std::uint64_t bits = ((std::uint64_t{pair[0]} << 32U) | pair[1]) >> 12U;
  return (static_cast<double>(bits) + 0.5) * 0x1p-52;
}

}  // namespace

const std::uint32_t* Random::words(Index first, Index count, Scratch& scratch) const {
  const Index counters = ((first % 4) + count + 31) / 32 * 8;  // Whole vectors are quicker.
  auto* result = scratch.take<std::uint32_t>(4 * counters);
  kernels().philox(seed, sequence, first / 4, counters, result);
  return result + (first % 4);
}

double Random::uniform(Index number) const {
  std::array<std::uint32_t, 4> bits{};
  kernels().philox(seed, sequence | kUniformSequence, number / 2, 1, bits.data());
  return to_uniform(&bits[2 * (number % 2)]);
}

Vector Random::uniforms(Index first, Index count) const {
  std::vector<std::uint32_t> bits(4 * ((count / 2) + 1));
  kernels().philox(seed, sequence | kUniformSequence, first / 2, std::ssize(bits) / 4, bits.data());
  Vector result(count);
  for (Index k = 0; k < count; ++k) result[k] = to_uniform(&bits[2 * (k + (first % 2))]);
  return result;
}

Vector Random::normals(Index count) const {
  Vector result = uniforms(0, count + (count % 2));
  for (Index k = 0; k < count; k += 2) {  // Box and Muller.
    const double radius = std::sqrt(-2 * std::log(result[k]));
    const double angle = 2 * std::numbers::pi * result[k + 1];
    result[k] = radius * std::cos(angle);
    result[k + 1] = radius * std::sin(angle);
  }
  result.resize(count);
  return result;
}

void PoissonDraws::draw(const Random& random, Index first, Index count, const double* q,
                        Scratch& scratch) {
  const std::uint32_t* words = random.words(first, count, scratch);
  for (Index i = 0; i < count; ++i) {
    // The word is a uniform's leading 32 bits. The rest matter once in four billion rows.
    const double room = (q[i] * 0x1p32) - words[i];
    if (room > 0.0 && (room >= 1.0 || random.uniform(first + i) < room)) [[unlikely]] {
      rows.push_back(first + i);
      probabilities.push_back(std::min(q[i], 1.0));
    }
  }
}

void PoissonDraws::merge(PoissonDraws& later) {
  rows.insert(rows.end(), later.rows.begin(), later.rows.end());
  probabilities.insert(probabilities.end(), later.probabilities.begin(), later.probabilities.end());
}

Vector PoissonDraws::inverse_probabilities() const {
  Vector result(probabilities.size());
  std::ranges::transform(probabilities, result.begin(), [](double q) { return 1.0 / q; });
  return result;
}

}  // namespace corefit::detail
