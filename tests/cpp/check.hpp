// The little that these tests need of a framework.
#pragma once

#include <algorithm>
#include <cmath>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

#include "corefit/corefit.hpp"

namespace corefit::tests {

struct Test {
  const char* name;
  void (*run)();
};

inline std::vector<Test>& all_tests() {
  static std::vector<Test> tests;
  return tests;
}

inline void require(bool holds, const char* claim, int line) {
  if (!holds) throw std::logic_error(std::to_string(line).append(": ").append(claim));
}

inline bool near(std::span<const double> a, std::span<const double> b, double tolerance) {
  return std::ranges::equal(a, b, [=](double x, double y) { return std::abs(x - y) <= tolerance; });
}

/// Whether the call throws std::invalid_argument with these words.
template <class Call>
bool refuses(Call call, const char* words) {
  try {
    call();
  } catch (const std::invalid_argument& error) {
    return std::string(error.what()).find(words) != std::string::npos;
  }
  return false;
}

/// y = 1 + the sum of x + noise. Odd columns are mostly zero, and every value is exact in a float.
struct Linear {
  Matrix x;
  std::vector<double> y;
  std::vector<double> labels;

  Linear(Index rows, Index cols) : x(rows, cols), y(rows, 1.0), labels(rows) {
    std::mt19937_64 engine(rows);
    const auto uniform = [&] { return static_cast<double>(engine() >> 44U) * 0x1p-19 - 1; };
    for (Index i = 0; i < rows; ++i) {
      for (Index j = 0; j < cols; ++j)
        y[i] += x(i, j) = j % 2 == 0 || uniform() > 0.6 ? uniform() : 0.0;
      y[i] += uniform();
      labels[i] = y[i] + (4 * uniform()) > 1 ? 1 : 0;
    }
  }

  Data data() const { return {MatrixView::of(x), y}; }
  Data binary() const { return {MatrixView::of(x), labels}; }
};

/// Whether every parameter lies within 4.5 standard errors of 1.
inline bool finds_the_truth(const Fit& fit) {
  const Matrix bounds = fit.conf_int(1 - 7e-6);
  for (Index j = 0; j < bounds.rows; ++j) {
    if (!(bounds(j, 0) < 1 && 1 < bounds(j, 1) && bounds(j, 1) < 2.5)) return false;
  }
  return true;
}

}  // namespace corefit::tests

#define REQUIRE(...) require(__VA_ARGS__, #__VA_ARGS__, __LINE__)
#define TEST(name)                                                            \
  void name();                                                                \
  const bool name##_is_listed = (all_tests().push_back({#name, name}), true); \
  void name()
