#pragma once

#include <span>

#include "corefit/matrix_view.hpp"

namespace corefit {

/// The rows that a function works on: `{x, y}`, or `x` alone where no response is needed.
class Data {
 public:
  Data(const MatrixView& x, std::span<const double> y = {}) : x_(x), y_(y) {}

  const MatrixView& x() const { return x_; }
  std::span<const double> y() const { return y_; }

 private:
  MatrixView x_;
  std::span<const double> y_;
};

}  // namespace corefit
