// An X of several column groups must behave as the one matrix that they make up.
#include <array>
#include <numeric>

#include "check.hpp"
#include "dataset/row_vectors.hpp"
#include "estimators/core_system.hpp"
#include "inference/covariance.hpp"
#include "sampling/designs.hpp"
#include "sampling/leverage.hpp"
#include "sampling/scheme.hpp"
#include "sampling/sketch.hpp"

namespace corefit::tests {
namespace {

using detail::ColumnGroups;
using detail::Dataset;
using detail::Vector;

enum class Storage : std::uint8_t { row_major, column_major, csr, csc };
constexpr std::array kStorages{Storage::row_major, Storage::column_major, Storage::csr,
                               Storage::csc};

/// The columns of `x` from `begin` to `end`.
struct StoredGroup {
  StoredGroup(const Matrix& x, Index begin, Index end, Storage kind)
      : storage(kind), rows(x.rows), cols(end - begin) {
    const bool by_rows = kind == Storage::row_major || kind == Storage::csr;
    const bool sparse = kind == Storage::csr || kind == Storage::csc;
    for (Index line = 0; line < (by_rows ? rows : cols); ++line) {
      for (Index k = 0; k < (by_rows ? cols : rows); ++k) {
        const double value = by_rows ? x(line, begin + k) : x(k, begin + line);
        if (sparse && value == 0.0) continue;
        values.push_back(value);
        indices.push_back(k);
      }
      indptr.push_back(std::ssize(values));
    }
  }

  MatrixView view() const {
    if (storage == Storage::row_major) return MatrixView::row_major(values.data(), rows, cols);
    if (storage == Storage::column_major)
      return MatrixView::column_major(values.data(), rows, cols);
    return storage == Storage::csr ? MatrixView::csr(values, indices, indptr, rows, cols)
                                   : MatrixView::csc(values, indices, indptr, rows, cols);
  }

  Storage storage;
  Index rows;
  Index cols;
  Vector values;
  std::vector<Index> indices;
  std::vector<Index> indptr{0};
};

/// Column 7 lies far from zero, so it is shifted, and every third row has no weight.
struct Grouped : Linear {
  Vector w;

  Grouped() : Linear(2503, 13) {
    for (Index i = 0; i < x.rows; ++i) {
      x(i, 7) += 64;
      w.push_back(static_cast<double>(i % 3));
    }
  }

  Dataset dataset(ColumnGroups groups, bool intercept) const {
    return {{std::move(groups), labels, w},
            intercept,
            std::make_shared<detail::Context>(RunOptions{.n_threads = 2})};
  }

  /// Calls `use` with X in three groups, with each storage before and after each other.
  template <class Use>
  void for_each_grouping(bool intercept, Use use) const {
    for (const Storage outer : kStorages) {
      for (const Storage inner : kStorages) {
        const StoredGroup first(x, 0, 3, outer);
        const StoredGroup second(x, 3, 12, inner);
        const StoredGroup third(x, 12, 13, outer);
        use(dataset(
            MatrixView::side_by_side(std::array{first.view(), second.view(), third.view()}, x.rows),
            intercept));
      }
    }
  }
};

TEST(products_with_column_groups_equal_plain_loops) {
  const Grouped problem;
  const Matrix& x = problem.x;
  Vector theta(x.cols + 1);
  std::iota(theta.begin(), theta.end(), -4.0);
  Vector product(x.rows);
  Vector transposed(x.cols + 1);
  Vector nonzeros(x.cols + 1);
  Matrix gram(x.cols + 1, x.cols + 1);
  for (Index i = 0; i < x.rows; ++i) {
    for (Index j = 0; j < x.cols && problem.w[i] > 0.0; ++j) {
      product[i] += x(i, j) * theta[j + 1];
      transposed[j + 1] += x(i, j) * problem.y[i];
      nonzeros[j + 1] += x(i, j) != 0.0 ? 1 : 0;
      for (Index k = 0; k < x.cols; ++k) gram(j + 1, k + 1) += problem.w[i] * x(i, j) * x(i, k);
    }
  }
  // No sum has more terms than X has rows, or exceeds the largest entry of the Gram matrix.
  const double tolerance = static_cast<double>(x.rows) * detail::kEpsilon * gram(8, 8);
  problem.for_each_grouping(false, [&](const Dataset& data) {
    REQUIRE(near(detail::multiply(data, theta), product, tolerance));
    REQUIRE(near(detail::multiply_transposed(data, problem.y), transposed, tolerance));
    REQUIRE(near(detail::gram_matrix(data).values, gram.values, tolerance));
    REQUIRE(near(detail::column_moments(data).squares, detail::diagonal(gram), tolerance));
    REQUIRE(detail::column_moments(data).nonzeros == nonzeros);
  });
}

/// The results of passes with each kind of access, one after another.
Vector results_of_passes(const Dataset& data) {
  using namespace detail;
  Vector all;
  const auto keep = [&](const auto& values) {
    all.insert(all.end(), values.begin(), values.end());
  };
  const Objective logistic = Objective::of(data, Model(Family::binomial()), 0.0);
  const Solution solution = solve(logistic, {.tol = 1e-9});
  keep(solution.theta);
  keep(infer_on_all_rows(logistic, solution, Covariance::robust).cov.values);
  keep(HessianDecomposer(logistic)
           .decompose_by_qr(solution.theta, Curvature::observed)
           .inverse()
           .values);
  keep(find_leverage(data, false, 0).scorer.all_scores(data));
  keep(CoreSystem(data, select_core(data, 200, 0).columns).cross_products().values);
  keep(CoreSystem(data, select_core(data, 20, 0).columns).cross_products().values);
  keep(data.run(SketchPass{Model(), {}, Random(0, Stage::sketch), 5}).values);
  keep(DistinctSample::fixed(choose_iboss(data, 100, 0).rows).rows);
  keep(DistinctSample::fixed(choose_d_optimal(data, 30, true, 0)).rows);
  keep(choose_orthogonal(data, 30, 0));
  keep(gram_matrix(data.gather({1, 2, 3, 700, 2500}, {1, 2, 3, 4, 5})).values);
  return all;
}

TEST(every_kind_of_pass_gives_the_same_on_column_groups) {
  const Grouped problem;
  const Dataset whole = problem.dataset(MatrixView::of(problem.x), true);
  REQUIRE(whole.shift().at(7) > 60);
  const Vector expected = results_of_passes(whole);
  // Sums of 2,503 terms that total at most 1,000 round by under 1e-9, and the fit stops within
  // that.
  problem.for_each_grouping(
      true, [&](const Dataset& data) { REQUIRE(near(results_of_passes(data), expected, 1e-9)); });
}

TEST(a_missing_value_is_named_by_its_column_in_all_of_x) {
  Grouped problem;
  problem.x(1700, 12) = detail::kNaN;
  problem.for_each_grouping(true, [&](const Dataset& data) {
    REQUIRE(refuses([&] { detail::gram_matrix(data); }, "NaN in row 1700, column 12"));
  });
}

}  // namespace
}  // namespace corefit::tests
