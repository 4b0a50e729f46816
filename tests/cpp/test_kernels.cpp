#include <array>
#include <atomic>
#include <thread>

#include "check.hpp"
#include "dataset/random.hpp"
#include "kernels/kernels.hpp"
#include "linalg/special.hpp"
#include "runtime/parallel.hpp"

namespace corefit::tests {
namespace {

// The known answers of Random123's Philox4x32-10 (Salmon, Moraes, Dror and Shaw 2011).
TEST(philox_known_answers) {
  using Words = std::array<std::uint32_t, 4>;
  const auto words = [](std::uint64_t key, std::uint64_t high, std::uint64_t low) {
    Words result{};
    detail::kernels().philox(key, high, low, 1, result.data());
    return result;
  };
  REQUIRE(words(0, 0, 0) == Words{0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8});
  REQUIRE(words(~0ULL, ~0ULL, ~0ULL) == Words{0x408f276d, 0x41c83b0e, 0xa20bc7c6, 0x6d5451fd});
  REQUIRE(words(0x299f31d0a4093822, 0x0370734413198a2e, 0x85a308d3243f6a88) ==
          Words{0xd16cfe09, 0x94fdcceb, 0x5001e420, 0x24126ea1});
}

TEST(a_random_word_depends_only_on_its_number) {
  const detail::Random random(7, detail::Stage::sample);
  detail::Scratch scratch;
  const Index first = (Index{1} << 34) - 50;  // The counter's low half overflows on the way.
  const std::uint32_t* run = random.words(first, 100, scratch);
  for (Index k = 0; k < 100; ++k) {
    std::array<std::uint32_t, 4> alone{};
    detail::kernels().philox(7, 0, (first + k) / 4, 1, alone.data());
    REQUIRE(run[k] == alone[(first + k) % 4]);
  }
}

TEST(special_functions) {
  for (const double x : {1e-6, 0.5, 1.0, 7.3, 16.0, 150.0}) {
    REQUIRE(std::abs(detail::log_gamma(x) - std::log(std::tgamma(x))) < 1e-13 * (1 + x));
    const auto digamma = [](double v) { return detail::digamma_less_log(v) + std::log(v); };
    const auto trigamma = [](double v) { return detail::trigamma_less_reciprocal(v) + (1 / v); };
    REQUIRE(std::abs(((digamma(x + 1) - digamma(x)) * x) - 1) < 1e-12);
    REQUIRE(std::abs(((trigamma(x) - trigamma(x + 1)) * x * x) - 1) < 1e-10);
  }
  REQUIRE(std::abs(detail::critical_value(0.5, 1) - 1) < 1e-12);  // The Cauchy quartile.
  REQUIRE(std::abs(detail::normal_quantile(0.975) - 1.959963984540054) < 1e-13);
}

TEST(the_pool_runs_each_task_once_when_nested_and_shared) {
  std::atomic<int> count = 0;
  const auto work = [&] {
    detail::parallel_for(50, 4,
                         [&](Index) { detail::parallel_for(10, 4, [&](Index) { count += 1; }); });
  };
  std::thread other(work);
  work();
  other.join();
  REQUIRE(count == 1000);
  REQUIRE(refuses(
      [] { detail::parallel_for(99, 3, [](Index) { throw std::invalid_argument("stop"); }); },
      "stop"));
}

}  // namespace
}  // namespace corefit::tests
