// The rule: an exact Hessian is taken anew at each step, unless it is dear and eta has hardly
// moved. A sampled one is kept, and corrected by quasi-Newton updates, until eta has moved far. It
// gives way to the exact one if the steps are slow, or a level is separated; and at the end, if the
// pass that the covariance needs can make the last step too.
#pragma once

#include "solvers/search.hpp"

namespace corefit::detail {

class HessianSchedule {
 public:
  /// With a sampled Hessian, the first step goes to the minimum of the sample's own loss, corrected
  /// by the gradient of all rows, as in `corrected.hpp`. That follows the curvature on the way.
  void correct_first_step(Search& search, NewtonStep& step);
  /// Whether the step's passes should bring a new exact Hessian. Once for each step.
  bool prepare_step(Search& search, const NewtonStep& step);
  /// After the search has moved by `search.last`, over which the gradient changed by `change`.
  void update(Search& search, Vector change, int rejections);

 private:
  bool renews_ = false;
  bool was_corrected_ = false;  // Then the Hessian is from the end of the step.
  int slow_steps_ = 0;
};

}  // namespace corefit::detail
