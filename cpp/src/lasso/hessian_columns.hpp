// All that coordinate descent knows of a Hessian H. It adds up columns in an *image*, a vector from
// which any entry of their sum can be read.
#pragma once

#include "linalg/dense.hpp"

namespace corefit::detail {

/// Of `plus_squares`: a squared decrement that collinear columns can make of rounding.
inline constexpr double kCollinearRounding = 1e-19;

class HessianColumns {
 public:
  virtual ~HessianColumns() = default;

  virtual Index image_size() const = 0;
  virtual double diagonal(Index slot) const = 0;
  /// `total` plus the sum of H_jj theta_j^2: the size of the terms whose rounding a step shows.
  double plus_squares(Values theta, double total = 0.0) const {
    for (Index j = 0; j < std::ssize(theta); ++j) total += diagonal(j) * square(theta[j]);
    return total;
  }
  /// Adds multiplier * (that column of H) to the image.
  virtual void add_column(Index slot, double multiplier, double* image) const = 0;
  virtual void add_columns(std::span<const Index> slots, Values multipliers, double* image) const {
    for (std::size_t k = 0; k < slots.size(); ++k) {
      if (multipliers[k] != 0.0) add_column(slots[k], multipliers[k], image);
    }
  }
  /// That entry of the sum of columns.
  virtual double entry(Index slot, const double* image) const = 0;
  /// Rough nanoseconds for each of those two.
  virtual double column_cost(Index slot) const = 0;
  virtual double entry_cost(Index slot) const = 0;
};

/// A whole symmetric matrix. The image is the sum itself.
class StoredHessian final : public HessianColumns {
 public:
  explicit StoredHessian(const Matrix& matrix) : matrix_(matrix) {}

  Index image_size() const override { return matrix_.cols; }
  double diagonal(Index slot) const override { return matrix_(slot, slot); }
  void add_column(Index slot, double multiplier, double* image) const override {
    add_transposed({matrix_.row(slot), 1, matrix_.cols}, &multiplier, image);
  }
  void add_columns(std::span<const Index> slots, Values multipliers, double* image) const override {
    add_rows(DenseRows::of(matrix_), slots, multipliers, image);
  }
  double entry(Index slot, const double* image) const override { return image[slot]; }
  double column_cost(Index /*slot*/) const override {
    return kValueCost * static_cast<double>(matrix_.cols);
  }
  double entry_cost(Index /*slot*/) const override { return 1.0; }

 private:
  static constexpr double kValueCost = 0.25;
  const Matrix& matrix_;
};

}  // namespace corefit::detail
