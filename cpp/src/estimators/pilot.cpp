#include "estimators/row_sampling.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// A column that the pilot sees fewer times than this is rare, and is then drawn about twice as
/// often.
constexpr double kRare = 20;

/// Scores for the rows in columns, or combinations of them, that the pilot saw rarely or never.
/// Nothing if there are no such rows. It takes a pass if there might be.
std::optional<RowScorer> rare_column_scorer(const Problem& problem, const Dataset& pilot) {
  const Index width = pilot.cols() + 1;
  const Moments moments = column_moments(pilot);
  std::vector<Index> rare;
  for (Index j = 1; j < width; ++j) {
    if (moments.nonzeros[j] < std::min(kRare, 0.25 * static_cast<double>(pilot.rows())))
      rare.push_back(j);
  }
  const NullSpace unseen =
      NullSpace::of(Cholesky::from_gram(gram_matrix(pilot)), width, {.slots = rare});
  if (rare.empty() && unseen.slots.empty()) return std::nullopt;

  const NullNorms norms = NullNorms::measure(problem.data, unseen);
  std::erase_if(rare, [&](Index j) { return norms.column_squares[j] == 0.0; });
  NullSpace missed;
  for (Index k = 0; k < std::ssize(unseen.slots); ++k) {
    if (norms.vanishes(unseen, k)) continue;
    scale(missed.vectors.emplace_back(unseen.vectors[k]), 1 / std::sqrt(norms.squares[k]));
  }
  if (rare.empty() && missed.vectors.empty()) return std::nullopt;
  Vector multipliers(width);
  for (const Index j : rare) multipliers[j] = 1 / norms.column_squares[j];
  RowScorer scorer{.metric = RowMetric::diagonal(multipliers, Vector(width))};
  if (!missed.vectors.empty())
    scorer.metric.map = RowMetric::mapped(missed.matrix(), pilot.has_intercept()).map;
  return scorer;
}

}  // namespace

Vector pilot_rates(const Problem& problem, Index size, Pilot kind) {
  const auto wanted = static_cast<double>(size);
  if (kind == Pilot::uniform || problem.model.traits().classes == 0) {
    return {wanted / static_cast<double>(problem.data.totals().rows)};
  }
  Vector rates = class_sizes(problem);
  for (double& rate : rates)
    rate = wanted / static_cast<double>(rates.size()) / std::max(rate, 1.0);
  return rates;
}

Index default_pilot_size(const Problem& problem, Index size) {
  constexpr Index kRowsPerPilotRow = 5;  // Of the second stage.
  constexpr Index kRowsPerParameter = 20;
  constexpr Index kMinRows = 200;
  return std::max<Index>({std::min(size, problem.data.totals().rows) / kRowsPerPilotRow,
                          kRowsPerParameter * problem.parameters(), kMinRows});
}

PilotFit fit_pilot(const Problem& problem, Index size, Pilot kind, Sampling sampling) {
  const Dataset& data = problem.data;
  if (size == 0) size = default_pilot_size(problem, problem.size);
  if (size < std::min(problem.parameters(), data.totals().rows)) {
    reject("pilot_size must be at least ", problem.parameters(), ", the number of parameters, not ",
           size);
  }
  const Random random(problem.seed, Stage::pilot);
  SamplingScheme scheme{.uniform = pilot_rates(problem, size, kind)};
  DistinctSample drawn = DistinctSample::of(data.draw_pilot(problem.seed, scheme.uniform));
  if (drawn.rows.empty()) reject("the pilot drew no row. Raise pilot_size");
  Dataset rows = data.gather(drawn.rows, drawn.multipliers);
  if (kind == Pilot::balanced && rows.rows() < data.totals().rows) {
    scheme.scorer = rare_column_scorer(problem, rows);
    scheme.multiplier = 2 * kRare;
  }
  if (sampling == Sampling::multinomial) {
    Vector chances = scheme.probabilities(data);
    const auto count = std::max<Index>(std::llround(sum(chances)), 1);
    drawn = draw_with_replacement(problem, std::move(chances), 0.0, count, random);
  } else if (scheme.scorer) {
    drawn = DistinctSample::of(scheme.draw(data, random));
  }
  if (sampling == Sampling::multinomial || scheme.scorer)
    rows = data.gather(drawn.rows, drawn.multipliers);

  Moments moments = column_moments(rows);
  Objective objective = Objective::of(rows, problem.model, problem.alpha).with_weak_prior(moments);
  // Tight, so that the scores, and with them the rows drawn, do not depend on the solver's plan.
  Solution solution = solve(objective, {.tol = 1e-8, .seed = problem.seed, .wants_cholesky = true});
  objective.model = solution.model;
  return {std::move(scheme), std::move(drawn), std::move(objective), std::move(moments),
          std::move(solution)};
}

}  // namespace corefit::detail
