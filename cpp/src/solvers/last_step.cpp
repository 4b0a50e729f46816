#include "solvers/last_step.hpp"

namespace corefit::detail {

double length_that_descends(const Objective& drawn, const Vector& theta, const Vector& step,
                            double gain, double longest) {
  // A whole Newton step bends back by half of its slope. The rest is a margin for the sampling.
  constexpr double kMaxBend = 0.75;
  constexpr int kMaxHalvings = 30;
  const Evaluation here = drawn.evaluate(drawn.pass(theta));
  const double slope = dot(here.gradient, step);
  double length = longest;
  for (int halvings = 0; halvings < kMaxHalvings; ++halvings, length /= 2) {
    Vector trial = theta;
    add(trial, step, length);
    const double bend = drawn.evaluate(drawn.pass(trial)).loss - here.loss - (length * slope);
    if (bend <= kMaxBend * length * gain) return length;
  }
  return 0.0;
}

}  // namespace corefit::detail
