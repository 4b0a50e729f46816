#include "solvers/separated_levels.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace corefit::detail {
namespace {

/// How far out a row of weight 1 lies if its slope has this size, where y is at the end of its
/// range and lacks the class. The slope falls with the distance, so bisection finds it.
double distance_at_slope(const Model& model, Index absent_class, double size) {
  constexpr double kFarthest = 600;  // exp stays finite.
  constexpr int kHalvings = 16;      // They leave 0.02.
  if (model.is_softmax()) return -std::log(size);
  const double y = absent_class == 0 ? 1.0 : 0.0;
  double near = -kFarthest;
  double far = kFarthest;
  Scratch scratch;
  for (int k = 0; k < kHalvings; ++k) {
    const double middle = (near + far) / 2;
    const double eta = absent_class == 0 ? middle : -middle;
    double loss = 0.0;
    double slope = 0.0;
    double curvature = 0.0;
    scratch.reset();
    model.loss().evaluate({1, &y, &eta, scratch}, {&loss, &slope, &curvature});
    (std::abs(slope) < size ? far : near) = middle;
  }
  return far;
}

}  // namespace

bool SeparatedLevels::are_possible(const Objective& objective) {
  const Totals& totals = objective.data.totals();
  return objective.model.traits().can_separate(totals.min_y, totals.max_y) &&
         objective.penalty.is_zero() && !objective.data.indicator_groups().empty();
}

SeparatedLevels::SeparatedLevels(const Objective& objective, const Vector& class_rows) {
  const Index width = objective.width();
  const Index classes = std::ssize(class_rows) / width;
  Vector counts(classes);
  const auto consider = [&](ColumnRange columns, bool is_baseline) {
    for (Index k = 0; k < classes; ++k) {
      const Values of_class = Values(class_rows).subspan(k * width, width);
      const double inside = sum(of_class.subspan(1 + columns.first, columns.count));
      counts[k] = is_baseline ? of_class[0] - inside : inside;
    }
    const double rows = sum(counts);
    for (Index k = 0; k < classes && rows > 0.0; ++k) {
      if (counts[k] == 0.0) levels_.push_back({columns, is_baseline, k, rows});
    }
  };
  for (const ColumnRange& group : objective.data.indicator_groups()) {
    const std::size_t before = levels_.size();
    for (Index j = 0; j < group.count; ++j) consider({group.first + j, 1}, false);
    if (objective.data.has_intercept()) consider(group, true);
    if (levels_.size() > before) ++categories_;
  }
}

bool SeparatedLevels::can_be_pushed() const {
  return !empty() && !(may_share_rows() && std::ranges::any_of(levels_, &Level::is_baseline));
}

std::vector<Index> SeparatedLevels::columns() const {
  std::set<Index> found;
  for (const Level& level : levels_) {
    for (Index j = 0; j < level.columns.count; ++j) found.insert(level.columns.first + j);
  }
  return {found.begin(), found.end()};
}

template <class Visit>
void SeparatedLevels::for_each_slot(const Objective& objective, const Level& level, Visit visit) {
  // Class 0 has no predictor, and rises as all the others fall.
  const bool is_first = level.absent_class == 0;
  const Index begin = is_first ? 0 : level.absent_class - 1;
  const Index end = is_first ? objective.model.traits().predictors : begin + 1;
  const double sign = is_first ? -1.0 : 1.0;
  for (Index k = begin; k < end; ++k) {
    const Index intercept = k * objective.width();
    if (level.is_baseline) visit(intercept, sign);
    for (Index j = 0; j < level.columns.count; ++j)
      visit(intercept + 1 + level.columns.first + j, level.is_baseline ? -sign : sign);
  }
}

void SeparatedLevels::push_out(const Objective& objective, Values gradient, double slope_left,
                               Vector& step) const {
  const double allowed = slope_left / static_cast<double>(levels_.size());
  for (const Level& level : levels_) {
    double slope = 0.0;
    for_each_slot(objective, level,
                  [&](Index slot, double change) { slope += change * gradient[slot]; });
    if (!(slope > 0.0)) continue;  // It is rounding.
    const double weight = level.rows * objective.row_weight();
    const auto distance_at = [&](double total) {
      // A bounded slope never reaches the mean of rows that weigh more than most.
      constexpr double kLargestSlope = 0.5;
      return distance_at_slope(objective.model, level.absent_class,
                               std::min(total / weight, kLargestSlope));
    };
    // Rows that are out are held there against Newton's step, lest the Hessian lose a column.
    constexpr double kNewtonsMove = 1;
    const double length = std::max(distance_at(allowed) - distance_at(slope), -kNewtonsMove);
    for_each_slot(objective, level,
                  [&](Index slot, double change) { step[slot] -= length * change; });
  }
}

}  // namespace corefit::detail
