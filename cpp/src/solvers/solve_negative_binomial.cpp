// The search for nu, where the coefficients are those of X's columns.
#include <algorithm>

#include "solvers/nu_search.hpp"

namespace corefit::detail {

Solution solve_negative_binomial(const Objective& objective, SolveSettings settings) {
  // The probe only gives nu its start.
  constexpr Index kRowsPerProbeRow = 8;
  constexpr Index kMinProbeRows = 2000;
  constexpr Index kMaxProbeRows = 20000;
  const Dataset& data = objective.data;
  const Dataset few = data.probe(
      std::clamp(data.rows() / kRowsPerProbeRow, kMinProbeRows, kMaxProbeRows), settings.seed);
  const auto refit = [&](const Model& model, double tol, Index max_passes) {
    settings.tol = tol;
    settings.max_passes = max_passes;
    Solution solution = minimise({data, model, objective.penalty, objective.null_search}, settings);
    settings.start = solution.theta;
    settings.aliased = solution.aliased;
    settings.doubts_start = false;
    return solution;
  };
  return search_nu({data.totals(), !settings.start.empty(), refit,
                    [&](double nu) { return data.run(NuPass{settings.start, nu}); },
                    [&](double nu) { return few.run(NuPass{settings.start, nu}); }},
                   settings.tol, settings.max_passes);
}

}  // namespace corefit::detail
