#include "estimators/fit_categories.hpp"

#include <algorithm>

#include "absorbed/solve_absorbed.hpp"
#include "families/coordinates.hpp"
#include "matrix/categories.hpp"

namespace corefit::detail {
namespace {

using LevelKind = Effects::Kind;

/// With fewer levels, a category costs less as columns.
constexpr Index kMinAbsorbedColumns = 16;

Index other_columns(const Problem& problem, std::span<const ColumnRange> categories) {
  Index rest = problem.data.cols();
  for (const ColumnRange& category : categories) rest -= category.count;
  return rest;
}

bool can_eliminate(const Problem& problem, const FitOptions& options,
                   std::span<const ColumnRange> categories) {
  const Model& model = problem.model;
  return !categories.empty() && problem.alpha == 0.0 && options.start.empty() &&
         model.traits().smooth && !model.is_custom() && !model.is_softmax() &&
         other_columns(problem, categories) <= kMaxColumns;
}

bool elimination_pays(const Problem& problem, std::span<const ColumnRange> categories) {
  constexpr Index kMinLargest = 400;  // A Cholesky of fewer columns takes no time.
  constexpr double kRowCost = 200;    // In multiplications: what the levels add to each row.
  const double row_cost =
      kRowCost + square(static_cast<double>(other_columns(problem, categories)));
  return std::ranges::max(categories, {}, &ColumnRange::count).count >= kMinLargest &&
         std::pow(problem.data.cols(), 3) >= static_cast<double>(problem.data.rows()) * row_cost;
}

LevelKind kind_at(const Effects& factor, Index place) {
  return place < std::ssize(factor.kinds) ? factor.kinds[place] : LevelKind::absent;
}

bool is_separated(LevelKind kind) {
  return kind == LevelKind::minus_infinity || kind == LevelKind::plus_infinity;
}

/// Whether the columns span just what the effects do, with none to spare.
bool has_full_rank(const AbsorbedSolution& found, bool has_intercept) {
  Index constants = has_intercept ? 1 : 0;  // The intercept, and the categories with no baseline.
  Index estimated = 0;
  for (const Effects& factor : found.effects) {
    const bool has_baseline = kind_at(factor, 0) != LevelKind::absent;
    constants += has_baseline ? 0 : 1;
    estimated += std::ranges::count(factor.kinds, LevelKind::estimated);
    if (found.separated_rows == 0 && std::ranges::count(factor.kinds, LevelKind::undetermined) > 0)
      return false;
  }
  return constants == 1 && found.effects_rank == estimated + 1 - std::ssize(found.effects) &&
         found.solution.aliased.slots.empty();
}

/// Writes the levels' coefficients into the caller's parameters, which have a slot 0.
void place_levels(const AbsorbedSolution& found, std::span<const ColumnRange> categories,
                  Solution& solution) {
  double constant = 0.0;
  for (const Effects& factor : found.effects)
    constant += kind_at(factor, 0) != LevelKind::absent ? factor.values[0] : 0.0;
  solution.theta[0] = constant;
  for (std::size_t k = 0; k < categories.size(); ++k) {
    const Effects& factor = found.effects[k];
    const double baseline = kind_at(factor, 0) != LevelKind::absent ? factor.values[0] : -constant;
    for (Index place = 1; place <= categories[k].count; ++place) {
      const Index slot = categories[k].first + place;
      const LevelKind kind = kind_at(factor, place);
      if (kind == LevelKind::absent) {
        solution.aliased.slots.push_back(slot);
        continue;
      }
      solution.theta[slot] = factor.values[place] - baseline;
      if (is_separated(kind) || kind == LevelKind::undetermined || is_separated(kind_at(factor, 0)))
        solution.diverging.push_back(slot - 1);
    }
  }
}

}  // namespace

std::optional<CategorySolution> solve_by_categories(const Problem& problem, const Data& data,
                                                    const FitOptions& options,
                                                    bool only_if_quicker) {
  const std::optional<MatrixView>& x = data.x();
  if (!x) return std::nullopt;
  const std::vector<ColumnRange> categories = large_categories(*x, kMinAbsorbedColumns);
  if (!can_eliminate(problem, options, categories) ||
      (only_if_quicker && !elimination_pays(problem, categories)))
    return std::nullopt;
  const std::optional<SplitCategories> split = split_categories(*x, kMinAbsorbedColumns);
  if (!split) return std::nullopt;
  problem.data.check_entries();  // Here, where the columns have their names.
  std::vector<Index> columns;    // Those of the rest.
  for (Index j = 0, k = 0; j < x->cols(); ++j) {
    if (k < std::ssize(categories) && j == categories[k].first) {
      j += categories[k++].count - 1;
    } else {
      columns.push_back(j);
    }
  }
  const Dataset rest = problem.data.with_columns(
      split->rest, columns, {{split->places.begin(), split->places.end()}, {}});
  const AbsorbedSolution found =
      solve_absorbed(Objective::of(rest, problem.model, 0.0), {options.tol, options.max_passes});
  const Status status = found.solution.status;
  if (found.rows == 0 || found.explains_y || !has_full_rank(found, problem.data.has_intercept()) ||
      (status == Status::separated && found.solution.diverging.empty()) ||
      (status != Status::converged && status != Status::separated)) {
    return std::nullopt;
  }

  Solution solution = found.solution;
  solution.theta.assign(x->cols() + 1, 0.0);
  for (std::size_t j = 0; j < columns.size(); ++j)
    solution.theta[columns[j] + 1] = found.solution.theta[j + 1];
  for (Index& column : solution.diverging) column = columns[column];
  place_levels(found, categories, solution);
  std::ranges::sort(solution.diverging);
  if (found.separated_rows > 0) solution.status = Status::separated;
  solution.theta =
      Coordinates(problem.data, problem.model)
          .from_user(Values(solution.theta).subspan(problem.data.has_intercept() ? 0 : 1),
                     "the fit");
  for (const Index slot : solution.aliased.slots)
    solution.aliased.vectors.emplace_back(x->cols() + 1)[slot] = 1.0;
  return CategorySolution{std::move(solution),
                          std::ranges::max(categories, {}, &ColumnRange::count)};
}

}  // namespace corefit::detail
