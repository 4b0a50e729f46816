#include "inference/eliminated_covariance.hpp"

#include <algorithm>

#include "inference/fit_statistics.hpp"
#include "inference/sandwich.hpp"
#include "linalg/eliminated_inverse.hpp"

namespace corefit::detail {
namespace {

bool is_accurate(const EliminatedInverse& bread, const Dataset& data, const Solution& solution,
                 bool robust) {
  if (solution.status == Status::separated) return true;  // No method does better there.
  const auto is_expected = [&](Index slot) {
    return solution.aliased.has(slot) || (slot == 0 && !data.has_intercept());
  };
  // A category with a rare baseline inflates the intercept, which costs a sandwich fewer digits.
  return std::ranges::all_of(bread.dropped(), is_expected) &&
         bread.inflations()[0] <= kSafeInflation &&
         max_abs(Values(bread.inflations()).subspan(1)) <=
             (robust ? kPlainMeatInflation : kSafeInflation);
}

}  // namespace

std::optional<Inference> infer_by_elimination(const Objective& objective, const Solution& solution,
                                              Covariance kind, ColumnRange category) {
  const Dataset& data = objective.data;
  const Model& model = objective.model;
  const bool clustered = data.label_counts().groups > 0;
  if (data.label_counts().groups > 1 && objective.size() <= kMaxMendedSize) return std::nullopt;
  if (kind == Covariance::hc3) return std::nullopt;
  kind = sandwich_if(clustered, kind);
  const bool robust = is_sandwich(kind);
  EvaluatePass pass =
      objective.pass(solution.theta, robust ? Curvature::observed : Curvature::expected);
  pass.statistics = true;
  Evaluation sums = objective.evaluate(pass);
  if (std::isinf(sums.loss)) return std::nullopt;
  EliminatedInverse bread(sums.hessian, category.first + 1, category.count);
  if (solution.status == Status::separated && std::ranges::any_of(bread.dropped(), [&](Index slot) {
        return sums.hessian(slot, slot) > 0.0;
      })) {
    // A separated baseline leaves a direction too flat to resolve. Dropping it would make the other
    // levels look well determined, so it gets the least curvature that counts.
    constexpr double kLeastCurvature = 4 * kSuspectPivot;
    for (const Index slot : bread.dropped()) sums.hessian(slot, slot) *= 1 + kLeastCurvature;
    bread = {sums.hessian, category.first + 1, category.count};
  }
  if (!is_accurate(bread, data, solution, robust)) return std::nullopt;

  const auto rows = static_cast<double>(data.totals().rows);
  const double degrees_left =
      rows - static_cast<double>(objective.size() - std::ssize(bread.dropped()));
  Inference result{.cov_type = cov_type_of(kind, clustered),
                   .dispersion = dispersion_of(model, sums, degrees_left),
                   .loss = sums.loss,
                   .dropped = bread.dropped()};
  result.log_likelihood = log_likelihood(objective, sums, result.dispersion);
  if (robust) {
    sums.hessian = {};
    result.cov =
        bread.sandwich(clustered ? cluster_meat(data, gradient_scores(data, model, solution.theta),
                                                {}, result.clusters)
                                 : row_meat(data, model, solution.theta));
    hide_negative_variances(result.cov, result.clusters);
  } else {
    result.cov = bread.inverse(std::move(sums.hessian));
  }
  result.scale_by_degrees(model, kind, rows, degrees_left);
  return result;
}

}  // namespace corefit::detail
