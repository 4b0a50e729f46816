// Coded and typed columns, through the public API, must behave as the matrix that they stand for.
#include <array>
#include <numeric>

#include "check.hpp"
#include "matrix/encoding.hpp"

namespace corefit::tests {
namespace {

/// Numbers of three types, a sparse column, and categories: a small one, one with a multiplier
/// whose levels are out of order and share a column, and one with more cells than a batch has rows.
struct Categorical {
  static constexpr Index kRows = 5003;
  static constexpr Index kMany = 60;
  std::vector<float> real;
  std::vector<std::int16_t> year;
  std::vector<long long> whole;
  std::vector<std::uint8_t> few;
  std::vector<std::int64_t> odd;
  std::vector<std::int32_t> many;
  std::vector<std::uint32_t> other;
  std::vector<Index> few_columns{-1, 0, 1};
  std::vector<Index> odd_columns{1, -1, 0, 1};
  std::vector<Index> many_columns = std::vector<Index>(kMany);
  CscMatrix sparse{kRows, 1, {}, {}, {0}};
  Matrix dense{kRows, 6 + (2 * kMany)};
  std::vector<double> y;
  std::vector<std::uint8_t> labels;
  std::vector<double> w;

  Categorical() {
    std::iota(many_columns.begin(), many_columns.end(), MatrixView::kNoColumn);
    std::mt19937_64 engine(many_columns.size());
    const auto draw = [&](auto& column, Index count, Index least = 0) {
      using T = std::decay_t<decltype(column[0])>;
      return static_cast<Index>(column.emplace_back(static_cast<T>(least + (engine() % count))));
    };
    for (Index i = 0; i < kRows; ++i) {
      const auto put = [&](Index first, Index column, Index value) {
        if (column >= 0) dense(i, first + column) = static_cast<double>(value);
      };
      put(0, few_columns[draw(few, 3)], 1);
      put(2, 0, draw(real, 9));
      put(3, 0, draw(year, 20, 2000));
      const Index multiplier = draw(whole, 7, 1);
      put(4, odd_columns[draw(odd, 4)], multiplier);
      if (i % 5 == 0) put(6, 0, draw(sparse.values, 3, 1));
      if (i % 5 == 0) sparse.indices.push_back(i);
      put(7, many_columns[draw(many, kMany)], 1);
      put(6 + kMany, many_columns[draw(other, kMany)], 1);
      put(5 + (2 * kMany), 0, multiplier);
      draw(y, 50, static_cast<Index>(dense(i, 2)));
      draw(labels, 2);
      draw(w, 3);
    }
    sparse.indptr.push_back(std::ssize(sparse.values));
  }

  MatrixView view() const {
    const std::array numbers{ColumnView(real), ColumnView(year)};
    const std::array inner{MatrixView::coded(many, many_columns, kMany - 1),
                           MatrixView::coded(other, many_columns, kMany - 1)};
    return MatrixView::side_by_side(
        std::array{MatrixView::coded(few, few_columns, 2), MatrixView::of_columns(numbers),
                   MatrixView::coded(odd, odd_columns, 2, whole), MatrixView::of(sparse),
                   MatrixView::side_by_side(inner, kRows), MatrixView::side_by_side({}, kRows),
                   MatrixView::of_columns(std::array{ColumnView(whole)})},
        kRows);
  }
};

TEST(the_gram_matrix_of_coded_columns_is_exact) {
  const Categorical table;
  WeightOptions options;
  options.sample_weight = table.w;
  Matrix expected(table.dense.cols, table.dense.cols);
  for (Index i = 0; i < table.dense.rows; ++i) {
    for (Index j = 0; j < expected.cols; ++j) {
      for (Index k = 0; table.dense(i, j) != 0.0 && k < expected.cols; ++k)
        expected(j, k) += table.w[i] * table.dense(i, j) * table.dense(i, k);
    }
  }
  REQUIRE(gram(table.view(), options).values == expected.values);  // All are small integers.
}

/// The results of each kind of method, one after another.
std::vector<double> results_on(const MatrixView& x, const Categorical& table) {
  std::vector<double> all;
  const auto keep = [&](const std::vector<double>& values) {
    all.insert(all.end(), values.begin(), values.end());
  };
  const auto with = [&]<class Options>(Options options, Index size) {
    options.sample_weight = table.w;
    options.size = size;
    options.check = false;
    options.cov = Covariance::none;
    return options;
  };
  FitOptions exact{.family = Family::binomial(), .tol = 1e-9};
  exact.sample_weight = table.w;
  exact.cov = Covariance::robust;
  const Fit logistic = fit({x, ColumnView(table.labels)}, exact);
  keep(logistic.standard_errors());
  keep(logistic.predict(x).values);
  keep(fit_core_elements({x, table.y}, with(CoreElementsOptions(), 900)).predict(x).values);
  keep(fit_optimal({x, table.y}, with(OptimalOptions(), 2000)).predict(x).values);
  keep(fit_subdata({x, table.y}, with(SubdataOptions(), 2000)).predict(x).values);
  keep(leverage_scores(x));
  return all;
}

TEST(each_kind_of_method_takes_coded_columns) {
  const Categorical table;
  // The year is not shifted for a leverage, so its inflation of 1e5 costs five digits of 1e-12.
  REQUIRE(
      near(results_on(table.view(), table), results_on(MatrixView::of(table.dense), table), 1e-7));
}

TEST(a_code_that_names_no_level_is_refused) {
  const std::vector<Index> columns{-1, 0};
  for (const std::int64_t bad : {std::int64_t{-1}, std::int64_t{2}, std::int64_t{1} << 32}) {
    const std::vector<std::int64_t> codes{0, 1, bad};
    REQUIRE(refuses([&] { gram(MatrixView::coded(codes, columns, 1)); }, "in row 2"));
  }
  const std::vector<int> codes{0, 1};
  const std::vector<double> one{1.0};
  REQUIRE(refuses([&] { MatrixView::coded(one, columns, 1); }, "must be integers"));
  REQUIRE(refuses([&] { MatrixView::coded(codes, columns, 1, one); }, "multiplier has 1 values"));
  REQUIRE(refuses([&] { MatrixView::coded(codes, std::vector<Index>{0, 1}, 1); }, "level 1 has"));
  const std::array groups{MatrixView::coded(codes, columns, 1)};
  REQUIRE(refuses([&] { MatrixView::side_by_side(groups, 3); }, "has 2 rows, not 3"));
}

TEST(a_group_too_wide_for_a_gram_matrix_is_fitted) {
  constexpr Index kLevels = kMaxColumns + 10;
  std::vector<Index> columns(kLevels);
  std::iota(columns.begin(), columns.end(), 0);
  FitOptions options;
  options.fit_intercept = false;
  options.alpha = 1.0 / kLevels;  // With one row each, it halves the values.
  const Fit halves =
      fit({MatrixView::coded(columns, columns, kLevels), ColumnView(columns)}, options);
  for (Index j = 0; j < kLevels; ++j)
    REQUIRE(std::abs((2 * halves.params[j]) - static_cast<double>(j)) < 1e-6);
}

TEST(an_intercept_is_fitted_alone) {
  const Linear problem(3000, 1);
  const Data data(MatrixView::side_by_side({}, 3000), problem.y);
  const double mean = std::reduce(problem.y.begin(), problem.y.end()) / 3000;
  REQUIRE(near(fit(data).params, std::array{mean}, 1e-12));
  REQUIRE(near(fit_optimal(data).params, std::array{mean}, 1e-12));  // It takes every row.
  REQUIRE(refuses([&] { fit_core_elements(data); }, "X has none"));
  REQUIRE(refuses([&] { fit_subdata(data); }, "X has none"));
}

template <class T>
detail::Bytes bytes_of(const std::vector<T>& values) {
  return {reinterpret_cast<const std::uint8_t*>(values.data()), values.size() * sizeof(T)};
}

TEST(text_is_encoded_within_its_buffer) {
  const std::string words = "ababcdefghijabcdefghijab";
  const std::vector<char> buffer(words.begin(), words.end());
  std::vector<std::int32_t> offsets{0, 2, 2, 12, 22, 24};
  const std::array runs{
      detail::TextRun{detail::TextRun::Layout::offsets_32, bytes_of(offsets), {bytes_of(buffer)}}};
  const detail::Encoded encoded = detail::encode_text(runs, 3).value_or(detail::Encoded());
  REQUIRE(encoded.narrow_codes == std::vector<std::uint8_t>{0, 1, 2, 2, 0});
  REQUIRE(encoded.first_rows == std::vector<Index>{0, 1, 2});
  REQUIRE(!detail::encode_text(runs, 2));
  offsets.back() += 1;
  REQUIRE(refuses([&] { detail::encode_text(runs, 3); }, "points outside its buffer"));
}

}  // namespace
}  // namespace corefit::tests
