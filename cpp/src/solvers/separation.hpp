// The rule: under separation, Newton's steps keep changing some rows' eta by about 1, while their
// decrement falls by a constant ratio. Steps that do so *run away*. The rows are separated if that
// goes on until the steps gain nothing, or until the Hessian loses a column. The levels' counts may
// show it sooner. Where the distinct rows do, their search has run its course already.
#pragma once

#include <optional>
#include <vector>

#include "solvers/search.hpp"

namespace corefit::detail {

class SeparationWatch {
 public:
  /// `diverging` is the start's.
  SeparationWatch(const Search& search, std::optional<std::vector<Index>> diverging);

  /// Whether separation is known without any steps.
  bool is_known() const { return known_.has_value(); }
  /// Must see every step that is proposed. Returns whether they now show separation.
  bool observe(const Search& search, const NewtonStep& step);
  /// Whether a step that changed eta so much came from rows too far out to have a slope.
  bool is_steered_by_rounding(double eta_change) const;
  /// Of the last step that it saw.
  bool runs_away() const { return runaway_steps_ > 0; }
  /// The columns that carry the steps which ran away, or else this one. It may take a pass.
  std::vector<Index> diverging_columns(const Search& search, const NewtonStep& step) const;

 private:
  std::optional<std::vector<Index>> known_;
  int runaway_steps_ = 0;  // In a row.
  Vector runaway_direction_;
};

/// Lengthens the step in the separated levels.
void push_out_levels(const Search& search, NewtonStep& step);
/// Levels that share rows push them twice. The Hessian then loses a column, or rounding steers it.
bool has_pushed_too_far(const Search& search);

/// A step that shows only rounding means convergence, unless the start lay so far along a
/// separating direction that even long steps gain nothing. Nothing, if that takes one more step to
/// tell.
std::optional<Status> status_at_rounding(const Search& search, const NewtonStep& step);

}  // namespace corefit::detail
