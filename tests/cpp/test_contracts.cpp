#include <array>
#include <utility>

#include "check.hpp"
#include "dataset/dataset.hpp"

namespace corefit::tests {
namespace {

template <class Call>
bool breaks_a_contract(Call call) {
  try {
    call();
  } catch (const std::logic_error& error) {
    return std::string(error.what()).starts_with("corefit has a bug");
  }
  return false;
}

TEST(contracts_are_checked_where_assertions_are_on_and_cost_nothing_elsewhere) {
  bool evaluated = false;
  REQUIRE(breaks_a_contract([&] { COREFIT_ASSERT(std::exchange(evaluated, true)); }) ==
          detail::kAssertions);
  REQUIRE(evaluated == detail::kAssertions);
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  REQUIRE(detail::kAssertions);
#endif
}

TEST(the_library_checks_its_contracts_as_these_tests_do) {
  const Linear problem(50, 3);
  const detail::Dataset data({MatrixView::of(problem.x)}, false,
                             std::make_shared<detail::Context>(RunOptions()));
  REQUIRE(breaks_a_contract([&] { data.subset({3, 2}); }) == detail::kAssertions);
}

TEST(a_sparse_tile_must_be_in_order_and_in_range) {
  const std::array values{1.0, 2.0};
  const std::array<Index, 2> starts{0, 2};
  const auto is_consistent = [&](std::array<std::int32_t, 2> indices) {
    return detail::is_consistent(
        detail::sparse_rows_tile(values.data(), indices.data(), starts.data(), 1, 3));
  };
  REQUIRE(is_consistent({0, 2}));
  REQUIRE(!is_consistent({2, 0}) && !is_consistent({1, 1}) && !is_consistent({-1, 2}) &&
          !is_consistent({0, 3}));
}

}  // namespace
}  // namespace corefit::tests
