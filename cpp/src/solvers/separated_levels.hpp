// The rule: a category's level is separated if none of its rows has some class: its labels are all
// alike, or its counts all zero. The first pass counts that. Newton's steps would take such rows
// out by 1 in eta each, so a step takes them at once to where they have nothing left to gain.
#pragma once

#include <vector>

#include "solvers/objective.hpp"

namespace corefit::detail {

class SeparatedLevels {
 public:
  SeparatedLevels() = default;
  /// From `Evaluation::class_rows`.
  SeparatedLevels(const Objective& objective, const Vector& class_rows);
  /// Whether those counts are worth taking.
  static bool are_possible(const Objective& objective);

  bool empty() const { return levels_.empty(); }
  bool may_share_rows() const { return categories_ > 1; }
  /// Not if a baseline may share rows: its slope is a difference of large sums, which rounding
  /// drowns once those rows are pushed twice.
  bool can_be_pushed() const;
  /// Those whose coefficients grow without bound, increasing.
  std::vector<Index> columns() const;
  /// Changes the step, so that the slopes of all those rows add up to somewhat less than
  /// `slope_left`.
  void push_out(const Objective& objective, Values gradient, double slope_left, Vector& step) const;

 private:
  struct Level {
    ColumnRange columns;  ///< Its own; or for the baseline, those of all other levels.
    bool is_baseline;
    Index absent_class;
    double rows;
  };

  /// Calls visit(slot, change) for the direction that raises the absent class by 1 in those rows.
  template <class Visit>
  static void for_each_slot(const Objective& objective, const Level& level, Visit visit);

  std::vector<Level> levels_;
  Index categories_ = 0;  // Those with such a level.
};

}  // namespace corefit::detail
