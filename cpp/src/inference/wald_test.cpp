#include <algorithm>
#include <cmath>

#include "inference/report.hpp"
#include "linalg/cholesky.hpp"
#include "linalg/special.hpp"
#include "runtime/errors.hpp"

namespace corefit {
namespace {

using namespace detail;

/// On the parameters that they involve, and no others.
struct Restrictions {
  std::vector<Index> places;
  Matrix rows;
  Vector values;
};

Restrictions checked(const Fit& fit, const Matrix& given, Values values) {
  if (given.rows == 0 || given.cols != std::ssize(fit.params)) {
    reject("the restrictions must have a column for each of the ", fit.params.size(),
           " parameters, but have the shape (", given.rows, ", ", given.cols, ")");
  }
  if (!values.empty() && std::ssize(values) != given.rows)
    reject("there are ", given.rows, " restrictions, but ", values.size(), " values");
  if (!all_finite(given.values) || !all_finite(values))
    reject("the restrictions have a number that is NaN or infinite");
  const Vector errors = fit.standard_errors();
  const Matrix columns = transposed(given);
  Restrictions found{{}, Matrix(0, given.rows), {values.begin(), values.end()}};
  found.values.resize(given.rows);
  for (Index j = 0; j < given.cols; ++j) {
    const Values column(columns.row(j), columns.cols);
    if (max_abs(column) == 0.0) continue;
    if (!std::isfinite(errors[j])) {
      reject(parameter_name(fit, j),
             " cannot be tested, as it has no standard error. See the fit's warnings");
    }
    found.places.push_back(j);
    found.rows.values.insert(found.rows.values.end(), column.begin(), column.end());
    found.rows.rows += 1;
  }
  if (found.places.empty()) reject("the restrictions involve no parameter");
  found.rows = transposed(found.rows);
  return found;
}

/// Without those that follow from earlier ones.
Restrictions independent(const Restrictions& all) {
  constexpr double kRounding = 1e-9;
  const Cholesky found = Cholesky::from_triangle(triangle_of(transposed(all.rows)), all.rows.rows);
  Restrictions kept{all.places, Matrix(0, all.rows.cols), {}};
  for (Index i = 0; i < all.rows.rows; ++i) {
    if (std::ranges::count(found.dropped(), i) > 0) {
      const Vector combination = found.null_vector(i);
      if (std::abs(dot(combination, all.values)) > kRounding * max_abs(all.values))
        reject("restriction ", i, " contradicts the earlier ones");
      continue;
    }
    kept.rows.values.insert(kept.rows.values.end(), all.rows.row(i), all.rows.row(i + 1));
    kept.rows.rows += 1;
    kept.values.push_back(all.values[i]);
  }
  return kept;
}

}  // namespace

WaldTest Fit::wald_test(const Matrix& restrictions, std::span<const double> values) const {
  constexpr double kSingular = 1e-13;  // A smaller pivot keeps under three digits.
  const auto [places, rows, targets] = independent(checked(*this, restrictions, values));
  Matrix own_cov(rows.cols, rows.cols);
  Vector own_params;
  for (Index j = 0; j < rows.cols; ++j) {
    own_params.push_back(params[places[j]]);
    for (Index k = 0; k < rows.cols; ++k) own_cov(j, k) = cov(places[j], places[k]);
  }
  if (!cluster_counts.empty() && rows.rows >= std::ranges::min(cluster_counts)) {
    reject("a covariance from ", std::ranges::min(cluster_counts), " clusters cannot test ",
           rows.rows, " restrictions at once. Test fewer");
  }
  const Cholesky spread = Cholesky::from_gram(sandwich(rows, own_cov), kSingular);
  if (spread.rank() < rows.rows) {
    reject(
        "the covariance of the ", rows.rows, " restrictions has rank ", spread.rank(),
        ": too few rows, clusters or blocks determine them, or their columns are nearly aliased. "
        "Test fewer");
  }
  Vector gaps = multiply(rows, own_params);
  add(gaps, targets, -1.0);
  const double chi_squared = dot(gaps, spread.solve(gaps));
  const auto count = static_cast<double>(rows.rows);
  return {std::isinf(degrees_of_freedom) ? chi_squared : chi_squared / count, rows.rows,
          degrees_of_freedom, f_tail(chi_squared / count, count, degrees_of_freedom)};
}

}  // namespace corefit
