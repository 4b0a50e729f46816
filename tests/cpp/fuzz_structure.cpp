// Damages small sparse matrices at random. Each must be refused, or give the Gram matrix of a plain
// reading of it. Run it under the sanitizers, for as many seconds as its argument says.
#include <chrono>
#include <iostream>

#include "check.hpp"

namespace corefit::tests {
namespace {

template <class I>
struct Sparse {
  Index lines;
  Index length;
  std::vector<double> values;
  std::vector<I> indices;
  std::vector<I> indptr{0};

  explicit Sparse(std::mt19937_64& engine)
      : lines(1 + static_cast<Index>(engine() % 40)),
        length(1 + static_cast<Index>(engine() % 40)) {
    for (Index line = 0; line < lines; ++line) {
      for (std::uint64_t k = engine() % 6; k > 0; --k) {
        indices.push_back(static_cast<I>(engine() % length));
        values.push_back(static_cast<double>(engine() % 5));
      }
      if (engine() % 8 != 0) std::sort(indices.begin() + indptr.back(), indices.end());
      indptr.push_back(static_cast<I>(indices.size()));
    }
    for (std::uint64_t k = engine() % 3; k > 0; --k)
      damage(engine() % 2 == 0 ? indices : indptr, engine);
  }

  static void damage(std::vector<I>& array, std::mt19937_64& engine) {
    if (array.empty()) return;
    I& victim = array[engine() % array.size()];
    const auto bits = static_cast<std::uint64_t>(victim);
    const std::uint64_t choices[] = {
        bits + 1, bits - 1, bits ^ (1ULL << (engine() % (8 * sizeof(I)))), engine(), engine() % 50};
    victim = static_cast<I>(choices[engine() % 5]);
    if (engine() % 20 == 0) array = std::vector<I>(array.begin(), array.end() - 1);
  }

  /// By lines. Empty if the structure is invalid.
  Matrix dense() const {
    if (std::ssize(indptr) != lines + 1 || indices.size() != values.size() || indptr[0] != 0 ||
        !std::ranges::is_sorted(indptr) || indptr.back() > std::ssize(values)) {
      return {};
    }
    Matrix result(lines, length);
    for (Index line = 0; line < lines; ++line) {
      for (Index k = indptr[line]; k < indptr[line + 1]; ++k) {
        if (indices[k] < 0 || indices[k] >= length) return {};
        result(line, indices[k]) += values[k];
      }
    }
    return result;
  }
};

template <class I>
void try_one(std::mt19937_64& engine) {
  const Sparse<I> x(engine);
  const Matrix dense = x.dense();
  for (const MatrixView& view :
       {MatrixView::csr(x.values, x.indices, x.indptr, x.lines, x.length),
        MatrixView::csc(x.values, x.indices, x.indptr, x.length, x.lines)}) {
    if (dense.empty()) {
      const std::vector<double> y(view.rows(), 1.0);
      REQUIRE(refuses([&] { gram(view); }, "X.ind"));
      REQUIRE(refuses([&] { fit_core_elements({view, y}); }, "X.ind"));
    } else {
      const MatrixView plain = view.by_rows()
                                   ? MatrixView::of(dense)
                                   : MatrixView::column_major(dense.row(0), x.length, x.lines);
      REQUIRE(gram(view).values == gram(plain).values);
    }
  }
}

}  // namespace
}  // namespace corefit::tests

int main(int count, char** arguments) try {
  const auto end = std::chrono::steady_clock::now() +
                   std::chrono::seconds(count > 1 ? std::stoi(arguments[1]) : 5);
  std::uint64_t seed = 0;
  for (; std::chrono::steady_clock::now() < end; ++seed) {
    std::mt19937_64 engine(seed);
    corefit::tests::try_one<std::int32_t>(engine);
    corefit::tests::try_one<std::int64_t>(engine);
  }
  std::cout << 4 * seed << " matrices, no fault\n";
} catch (const std::exception& error) {
  std::cout << "FAILED: " << error.what() << '\n';
  return 1;
}
