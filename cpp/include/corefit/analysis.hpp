// What goes into the analysis of a `Fit`, and what comes out.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "corefit/matrix_view.hpp"
#include "corefit/options.hpp"

namespace corefit {

/// Rows to which a fit is applied.
struct NewRows {
  MatrixView x;
  std::span<const double> offset;         ///< If the fit had one.
  std::span<const ColumnView> absorb;     ///< If it absorbed factors: the codes of each.
  std::span<const double> sample_weight;  ///< Optional.
};

enum class Scale : std::uint8_t { mean, link };
enum class Interval : std::uint8_t { mean, observation };
enum class Residual : std::uint8_t { response, pearson, deviance };

struct IntervalOptions : RunOptions {
  double level = 0.95;
  Interval kind = Interval::mean;  ///< An observation's is for least squares.
  Scale scale = Scale::mean;
};

/// An F test; or if `df_denominator` is infinite, a chi-squared test.
struct WaldTest {
  double statistic = 0.0;
  Index df = 0;  ///< The independent restrictions.
  double df_denominator = std::numeric_limits<double>::infinity();
  double p_value = 1.0;
};

/// With several means for a row, each effect has a value for each of them in turn.
struct MarginalEffects {
  std::vector<double> estimates;
  std::vector<double> standard_errors;  ///< By the delta method. Empty without a covariance.
  double degrees_of_freedom = std::numeric_limits<double>::infinity();

  std::vector<double> p_values() const;
  Matrix conf_int(double level = 0.95) const;
};

}  // namespace corefit
