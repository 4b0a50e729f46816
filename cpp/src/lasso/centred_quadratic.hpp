// The smooth part of a step's objective: g'd + d'Hd / 2, the ridge and some damping, with the
// intercepts always at their best. That centres each column without changing it.
#pragma once

#include <vector>

#include "lasso/elastic_net.hpp"
#include "lasso/hessian_columns.hpp"

namespace corefit::detail {

/// The loss about theta, and the penalty.
struct LocalModel {
  const HessianColumns& hessian;
  Values theta;
  Values gradient;
  const ElasticNet& penalty;
  Index width;     ///< Of a predictor's run of slots.
  Values damping;  ///< Empty, or added to the Hessian's diagonal.
};

class CentredQuadratic {
 public:
  /// A sum of multiples of the centred Hessian's columns.
  struct Image {
    Vector columns;
    Vector means;  ///< Its part along each intercept, which centring takes out.
  };

  explicit CentredQuadratic(const LocalModel& model);

  const HessianColumns& hessian() const { return model_.hessian; }
  /// Zero for an intercept, and for a column of zeros.
  double curvature(Index slot) const { return curvatures_[slot]; }
  /// The part of that which is the ridge's and the damping's, and which no image holds.
  double own_curvature(Index slot) const { return own_[slot]; }
  /// Where the slot has `value`, and `moved` is the image of the step so far.
  double slope(Index slot, double value, const Image& moved) const {
    return slopes_[slot] + entry(slot, moved) + (own_[slot] * (value - model_.theta[slot]));
  }

  Image zero_image() const { return {Vector(hessian().image_size()), Vector(roots_.size())}; }
  void add_column(Index slot, double multiplier, Image& image) const;
  void add_columns(std::span<const Index> slots, Values multipliers, Image& image) const;
  double entry(Index slot, const Image& image) const;
  /// Of the slots' block of the centred Hessian, with its own curvatures.
  Vector times(std::span<const Index> slots, Values v, Image& image) const;
  Matrix block(std::span<const Index> slots) const;

  /// Sets the intercepts after that step, and returns their part of its squared length in H.
  double place_intercepts(const Image& moved, Vector& theta) const;

 private:
  /// An intercept's row of the Hessian's Cholesky factor.
  struct Root {
    Index slot;
    Vector row;
    double slope;  ///< The gradient in the same whitened coordinates.
  };
  void eliminate(Index intercept);

  const LocalModel& model_;
  std::vector<Root> roots_;
  Vector slopes_;
  Vector curvatures_;
  Vector own_;
};

}  // namespace corefit::detail
