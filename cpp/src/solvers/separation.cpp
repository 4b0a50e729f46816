#include "solvers/separation.hpp"

#include <algorithm>
#include <cmath>

#include "solvers/rounding.hpp"

namespace corefit::detail {

namespace {

/// In standard errors. A finite optimum that is merely far out would have been reached by then.
constexpr double kSpentDistance = 1e-5;

/// Whether a column that is not among the increasing `known` ones moves as a separated one does.
bool others_repeat(const Search& search, const NewtonStep& step, const std::vector<Index>& known) {
  for (Index slot = 0; slot < std::ssize(search.last.change); ++slot) {
    const Index column = (slot % search.objective.width()) - 1;
    if (column >= 0 && repeats(step.direction[slot], search.last.change[slot]) &&
        !std::ranges::binary_search(known, column))
      return true;
  }
  return false;
}

}  // namespace

SeparationWatch::SeparationWatch(const Search& search, std::optional<std::vector<Index>> diverging)
    : known_(std::move(diverging)) {
  if (!known_ && !search.separated_levels.empty()) known_ = search.separated_levels.columns();
}

void push_out_levels(const Search& search, NewtonStep& step) {
  if (!search.pushes_levels()) return;
  // Far out, the slopes add up to about the squared decrement that those rows still show.
  constexpr double kShareOfSpent = 0.3;
  const double slope_left =
      kShareOfSpent * square(kSpentDistance) * search.unit_variance(search.here.loss);
  search.separated_levels.push_out(search.objective, search.here.gradient, slope_left,
                                   step.direction);
}

bool has_pushed_too_far(const Search& search) {
  constexpr double kLongestPush = 150;  // Of eta. One push is about 30, or 60 for Tweedie's 1.5.
  if (!search.pushes_levels()) return false;
  return search.last.eta_change > kLongestPush ||
         (search.separated_levels.may_share_rows() && !search.inverse.unresolved().empty());
}

bool SeparationWatch::is_steered_by_rounding(double eta_change) const {
  constexpr double kAbsurdChange = 1e6;  // It would cost every row's eta 6 digits.
  return is_known() && eta_change > kAbsurdChange;
}

bool SeparationWatch::observe(const Search& search, const NewtonStep& step) {
  // A separated row's loss falls by e with each step, so the ratio is about 0.6. Newton's method
  // near an optimum gives far less.
  constexpr double kRunawayRatio = 0.3;
  constexpr int kRunawaySteps = 2;  // One can be a slow start.
  if (is_known() && search.starts_at_optimum) return true;
  if (is_known() && search.inverse.is_current() && step.distance <= kSpentDistance) return true;
  const bool moved = search.traits.log_scale && search.last.eta_change > kSmallEtaChange;
  const bool was_running_away = runaway_steps_ >= kRunawaySteps;
  const bool runs =
      moved && search.inverse.is_current() && search.last.exists() && step.ratio > kRunawayRatio;
  runaway_steps_ = runs ? runaway_steps_ + 1 : 0;
  const bool is_running_away = runaway_steps_ >= kRunawaySteps;
  if (is_running_away && step.distance <= kSpentDistance &&
      search.objective.penalty.spares_a_column(search.objective.width()))
    return true;
  // A level that was pushed out may cost a column long before the other columns have converged.
  if (!search.pushes_levels() && was_running_away && moved && !search.inverse.unresolved().empty())
    return true;
  if (is_running_away) runaway_direction_ = step.direction;
  return false;
}

std::vector<Index> SeparationWatch::diverging_columns(const Search& search,
                                                      const NewtonStep& step) const {
  // By its change of eta in a typical row, a column counts if it reaches this share of the largest,
  // and this size. The others only follow.
  constexpr double kMinShare = 0.05;
  constexpr double kMinEtaChange = 1e-3;
  const Objective& objective = search.objective;
  if (known_ && !others_repeat(search, step, *known_)) return *known_;
  const Vector& direction = runaway_direction_.empty() ? step.direction : runaway_direction_;
  const Moments moments = column_moments(objective.data);
  Vector changes(objective.width());
  for (Index j = 0; j < objective.size(); ++j) {
    const Index slot = j % objective.width();
    const double typical = std::sqrt(moments.typical_square(slot, objective.row_weight()));
    if (slot > 0) changes[slot] = std::max(changes[slot], std::abs(direction[j]) * typical);
  }
  const double least = std::max(kMinShare * max_abs(changes), kMinEtaChange);
  for (const Index column : known_.value_or(std::vector<Index>())) changes[column + 1] = least;
  std::vector<Index> columns;
  for (Index slot = 1; slot < std::ssize(changes); ++slot) {
    if (changes[slot] >= least) columns.push_back(slot - 1);
  }
  return columns;
}

std::optional<Status> status_at_rounding(const Search& search, const NewtonStep& step) {
  const bool may_separate = search.traits.log_scale && search.objective.penalty.is_zero() &&
                            step.decrement_squared > 0.0 && !search.uses(HessianKind::diagonal);
  if (!may_separate) return Status::converged;
  const TakenStep& last = search.last;
  if (last.exists() && last.decrement_squared <= near_decrement_rounding(search))
    return last.eta_change > kSmallEtaChange ? Status::separated : Status::converged;
  if (step.eta_change <= kSmallEtaChange || search.is_out_of_passes()) return Status::converged;
  return std::nullopt;
}

}  // namespace corefit::detail
