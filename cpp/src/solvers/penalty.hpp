// The ridge penalty: half the sum over the slots of strength * theta^2.
#pragma once

#include <algorithm>
#include <utility>

#include "dataset/moments.hpp"

namespace corefit::detail {

class Penalty {
 public:
  explicit Penalty(Vector strengths) : strengths_(std::move(strengths)) {}
  static Penalty none(Index size) { return Penalty(Vector(size)); }
  /// `strength` on every slot but the intercepts, which come every `width` slots. `weights` is
  /// empty, or has a multiplier for each column.
  static Penalty ridge(double strength, Index size, Index width, Values weights = {});

  Index size() const { return std::ssize(strengths_); }
  bool is_zero() const { return max_abs(strengths_) == 0.0; }
  /// Whether some column has none, so that its coefficient can be infinite.
  bool spares_a_column(Index width) const {
    return is_zero() || std::ranges::count(strengths_, 0.0) > size() / width;
  }
  /// The diagonal of its Hessian, which has no other entries.
  const Vector& strengths() const { return strengths_; }

  double value(Values theta) const;
  /// out += multiplier * (its gradient at theta)
  void add_gradient(Values theta, std::span<double> out, double multiplier = 1.0) const;
  /// S M, where S'S is its Hessian.
  Matrix root_times(Matrix m) const;
  /// Rows [S, -S theta]: appended to a least-squares problem for a step from theta, they add it.
  Matrix as_rows(Values theta) const;

  /// On the first `count` slots alone.
  Penalty first(Index count) const;
  /// For one predictor: on the columns alone.
  Penalty without_intercept() const { return Penalty({strengths_.begin() + 1, strengths_.end()}); }
  /// Plus a weak prior, which keeps a fit on a log scale finite where its rows are separated.
  Penalty with_weak_prior(const Moments& moments, double row_weight) const;
  /// Plus a firmer one on the levels of categories, in each of the runs of `width` slots.
  Penalty with_level_prior(std::span<const ColumnRange> groups, Index width,
                           double row_weight) const;

 private:
  Vector strengths_;
};

}  // namespace corefit::detail
