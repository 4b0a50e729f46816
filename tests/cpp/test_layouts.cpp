#include "check.hpp"

namespace corefit::tests {
namespace {

/// Calls `use` with a view of x in each order, sparse and dense.
template <class T, class I, class Use>
void for_each_view(const Matrix& x, Use use) {
  for (const bool by_rows : {true, false}) {
    std::vector<T> dense;
    std::vector<T> values;
    std::vector<I> indices;
    std::vector<I> indptr{0};
    for (Index line = 0; line < (by_rows ? x.rows : x.cols); ++line) {
      for (Index k = 0; k < (by_rows ? x.cols : x.rows); ++k) {
        dense.push_back(static_cast<T>(by_rows ? x(line, k) : x(k, line)));
        if (dense.back() == 0) continue;
        values.push_back(dense.back());
        indices.push_back(static_cast<I>(k));
      }
      indptr.push_back(static_cast<I>(values.size()));
    }
    use(by_rows ? MatrixView::row_major(dense.data(), x.rows, x.cols)
                : MatrixView::column_major(dense.data(), x.rows, x.cols));
    use(by_rows ? MatrixView::csr(values, indices, indptr, x.rows, x.cols)
                : MatrixView::csc(values, indices, indptr, x.rows, x.cols));
  }
}

TEST(every_layout_gives_the_same_answers) {
  for (const Linear& problem :
       {Linear(53, 1), Linear(1201, 27), Linear(907, 139), Linear(30011, 5)}) {
    const Matrix& x = problem.x;
    Matrix expected(x.cols, x.cols);
    for (Index i = 0; i < x.rows; ++i) {
      for (Index j = 0; j < x.cols * x.cols; ++j)
        expected.values[j] += x(i, j / x.cols) * x(i, j % x.cols);
    }
    CoreElementsOptions core;
    core.size = x.rows / 7;
    OptimalOptions optimal;
    optimal.size = x.rows / 3;
    optimal.criterion = Criterion::a;
    const auto answers = [&](const MatrixView& view) {
      std::vector<double> all = leverage_scores(view);
      for (const Fit& one : {fit({view, problem.y}), fit_core_elements({view, problem.y}, core),
                             fit_optimal({view, problem.y}, optimal)}) {
        all.insert(all.end(), one.params.begin(), one.params.end());
      }
      return all;
    };
    const std::vector<double> first = answers(MatrixView::of(x));
    const auto check = [&](const MatrixView& view) {
      REQUIRE(near(gram(view).values, expected.values, 1e-9));
      REQUIRE(near(answers(view), first, 1e-9));
    };
    for_each_view<double, std::int32_t>(x, check);
    for_each_view<float, Index>(x, check);
  }
}

TEST(unsorted_indices_add_up_and_corrupt_ones_are_refused) {
  const std::vector<double> values{1, 2, 3};
  const std::vector<int> indptr{0, 3, 3};
  std::vector<int> indices{1, 0, 1};
  REQUIRE(gram(MatrixView::csr(values, indices, indptr, 2, 2)).values ==
          std::vector<double>{4, 8, 8, 16});
  REQUIRE(gram(MatrixView::csc(values, indices, indptr, 2, 2)).values ==
          std::vector<double>{20, 0, 0, 0});
  indices[2] = 2;
  REQUIRE(refuses([&] { gram(MatrixView::csr(values, indices, indptr, 2, 2)); },
                  "corrupt at position 2"));
  REQUIRE(refuses([&] { gram(MatrixView::csc(values, indices, indptr, 2, 2)); },
                  "corrupt at position 2"));
}

/// Runs of 1,000 rows.
class Runs final : public ChunkSource {
 public:
  Runs(const Matrix& x, std::span<const double> y) : x_(x), y_(y) {}

  void scan(const std::function<void(const Chunk&)>& visit) const override {
    for (Index first = 0; first < x_.rows; first += 1000) {
      const Index count = std::min<Index>(1000, x_.rows - first);
      visit({.x = MatrixView::row_major(x_.row(first), count, x_.cols),
             .y = y_.subspan(first, count)});
    }
  }

 private:
  const Matrix& x_;
  std::span<const double> y_;
};

TEST(a_stream_gives_the_rows_and_the_fit_in_memory) {
  const Linear problem(150500, 3);
  const Runs source(problem.x, problem.labels);
  OptimalOptions options;
  options.family = Family::binomial();
  const Fit streamed = fit_optimal(source, options);
  REQUIRE(streamed.sample.indices == fit_optimal(problem.binary(), options).sample.indices);
  REQUIRE(streamed.passes == 3);  // The first, the draw, and the check.
  REQUIRE(near(fit_core_elements(source).params, fit_core_elements(problem.binary()).params, 1e-9));
}

class OneChunk final : public ChunkSource {
 public:
  explicit OneChunk(Chunk chunk) : chunk_(std::move(chunk)) {}
  void scan(const std::function<void(const Chunk&)>& visit) const override { visit(chunk_); }

 private:
  Chunk chunk_;
};

TEST(a_panels_keys_do_not_cost_another_fit_its_weights) {
  const Linear problem(400, 2);
  const std::vector<Index> keys(400);
  FitOptions weighted;
  weighted.sample_weight = problem.labels;
  const OneChunk source({MatrixView::of(problem.x), problem.y, problem.labels, {}, keys, keys});
  REQUIRE(near(fit(source).params, fit(problem.data(), weighted).params, 1e-12));
}

}  // namespace
}  // namespace corefit::tests
