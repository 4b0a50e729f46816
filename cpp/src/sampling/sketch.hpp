#pragma once

#include "dataset/random.hpp"
#include "families/model.hpp"

namespace corefit::detail {

/// A sparse embedding of the rows [1, x, working residual], each times the root of its weight and,
/// if `theta` is given, of its expected curvature there. Each row is added, with random signs, to
/// one row in each of `copies` bands of the sketch. One copy is a CountSketch.
struct SketchPass {
  using Accumulator = Matrix;
  Model model;
  Vector theta;
  Random random;
  Index band = 1;
  Index copies = 1;

  PassPlan plan(const Shape& shape) const;
  Accumulator start(Index cols) const { return {band * copies, cols + 2}; }
  void add(const Batch& batch, Accumulator& sketch) const;
  static void merge(Accumulator& sketch, Accumulator& later) {
    detail::add(sketch.values, later.values);
  }
};

}  // namespace corefit::detail
