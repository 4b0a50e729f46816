#include "inference/fit_statistics.hpp"

#include <cmath>
#include <numbers>

#include "corefit/result.hpp"

namespace corefit::detail {
namespace {

struct SaturatedPass {
  using Accumulator = double;
  Model model;
  double dispersion = 1.0;

  static PassPlan plan(const Shape& /*shape*/) { return {.reads_x = false}; }
  static Accumulator start(Index /*cols*/) { return 0.0; }
  void add(const Batch& batch, Accumulator& total) const {
    total += model.saturated(batch, dispersion);
  }
  static void merge(Accumulator& total, Accumulator& later) { total += later; }
};

}  // namespace

double residual_degrees(const Objective& objective, const Cholesky& cholesky, double rows) {
  double degrees_left = rows - static_cast<double>(cholesky.rank());
  if (degrees_left > 0.0) return degrees_left;
  for (Index j = 0; j < cholesky.size(); ++j)
    degrees_left += objective.penalty.strengths()[j] * cholesky.inverse_diagonal(j);
  return degrees_left;
}

double dispersion_of(const Model& model, const Evaluation& sums, double degrees) {
  if (model.is_custom() || !model.traits().smooth) return kNaN;
  if (!model.traits().estimates_dispersion()) return 1.0;
  return degrees > 0.0 ? sums.pearson / degrees : kNaN;
}

double log_likelihood(const Objective& objective, const Evaluation& sums, double dispersion) {
  const Model& model = objective.model;
  if (model.traits().quasi || (std::isnan(dispersion) && !model.traits().quadratic)) return kNaN;
  if (!model.traits().dispersion) {
    const bool is_summed = !std::isnan(sums.saturated);
    return (is_summed ? sums.saturated : objective.data.run(SaturatedPass{model})) - sums.loss;
  }
  if (model.traits().quadratic) {
    const Totals& totals = objective.data.totals();
    return gaussian_log_likelihood(static_cast<double>(totals.rows), totals.log_weight, sums.loss);
  }
  if (!(dispersion > 0.0)) return kInfinity;
  return objective.data.run(SaturatedPass{model, dispersion}) - (sums.loss / dispersion);
}

double gaussian_log_likelihood(double rows, double log_weight, double loss) {
  return 0.5 * (log_weight - (rows * (1 + std::log(4 * std::numbers::pi * loss / rows))));
}

}  // namespace corefit::detail

std::optional<double> corefit::Fit::bic() const {
  if (!aic || !log_likelihood || std::isinf(*aic)) return aic;
  const double estimated = std::round((*aic / 2) + *log_likelihood);
  return (estimated * std::log(static_cast<double>(n_obs))) - (2 * *log_likelihood);
}
