#include "solvers/least_squares_qr.hpp"

#include "solvers/rounding.hpp"
#include "solvers/start.hpp"

namespace corefit::detail {

bool is_small_least_squares(const Search& search) {
  constexpr double kSmallWork = 2e5;  // Rows times size^2: about the overhead of a call.
  const Objective& objective = search.objective;
  return search.traits.quadratic && search.settings.relative_loss_gap == 0.0 &&
         static_cast<double>(objective.data.rows()) *
                 square(static_cast<double>(objective.size())) <
             kSmallWork;
}

Solution solve_by_qr(Search& search) {
  COREFIT_ASSERT(search.traits.quadratic);
  Solution result{
      .model = search.objective.model, .theta = constant_start(search.objective), .exact = true};
  HessianDecomposer& decomposer = search.inverse.decomposer();
  const auto take_step = [&] {
    Vector step;
    result.cholesky =
        decomposer.decompose_by_qr(result.theta, Curvature::observed, &step, &result.loss);
    add(result.theta, step);
  };
  take_step();
  // Where it is cheap, a second step on the residuals wins back digits lost to cancellation.
  if (is_small_least_squares(search)) take_step();
  result.aliased = decomposer.aliased();
  result.loss_rounding = predictor_rounding(search, result.cholesky.squared_norms(), result.theta);
  return result;
}

}  // namespace corefit::detail
