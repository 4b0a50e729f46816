#include "lasso/centred_quadratic.hpp"

#include "runtime/context.hpp"

namespace corefit::detail {
namespace {

/// Of a diagonal entry. This much damping outweighs the rounding of a singular Hessian.
constexpr double kLeastDamping = 1e-13;

}  // namespace

CentredQuadratic::CentredQuadratic(const LocalModel& model)
    : model_(model),
      slopes_(model.gradient.begin(), model.gradient.end()),
      curvatures_(slopes_.size()),
      own_(slopes_.size()) {
  const Index size = std::ssize(slopes_);
  for (Index j = 0; j < size; ++j) {
    curvatures_[j] = hessian().diagonal(j);
    own_[j] = (kLeastDamping * curvatures_[j]) + model.penalty.ridge[j] +
              (model.damping.empty() ? 0.0 : model.damping[j]);
    slopes_[j] += model.penalty.ridge[j] * model.theta[j];
  }
  for (Index intercept = 0; intercept < size; intercept += model.width) eliminate(intercept);
  for (Index j = 0; j < size; ++j)
    curvatures_[j] = j % model.width == 0 ? 0.0 : std::max(curvatures_[j], 0.0) + own_[j];
}

void CentredQuadratic::eliminate(Index intercept) {
  const double pivot = std::sqrt(curvatures_[intercept] + own_[intercept]);
  if (!(pivot > 0.0)) return;  // The model has none.
  Image column = zero_image();
  add_column(intercept, 1 / pivot, column);
  Root root{intercept, Vector(slopes_.size()), slopes_[intercept] / pivot};
  for (Index j = 0; j < std::ssize(slopes_); ++j) {
    root.row[j] = entry(j, column);
    curvatures_[j] -= square(root.row[j]);
    slopes_[j] -= root.row[j] * root.slope;
  }
  root.row[intercept] = pivot;
  roots_.push_back(std::move(root));
}

void CentredQuadratic::add_column(Index slot, double multiplier, Image& image) const {
  hessian().add_column(slot, multiplier, image.columns.data());
  for (std::size_t k = 0; k < roots_.size(); ++k)
    image.means[k] += multiplier * roots_[k].row[slot];
}

void CentredQuadratic::add_columns(std::span<const Index> slots, Values multipliers,
                                   Image& image) const {
  hessian().add_columns(slots, multipliers, image.columns.data());
  for (std::size_t k = 0; k < roots_.size(); ++k)
    image.means[k] += dot(values_at(roots_[k].row, slots), multipliers);
}

double CentredQuadratic::entry(Index slot, const Image& image) const {
  double value = hessian().entry(slot, image.columns.data());
  for (std::size_t k = 0; k < roots_.size(); ++k) value -= roots_[k].row[slot] * image.means[k];
  return value;
}

Vector CentredQuadratic::times(std::span<const Index> slots, Values v, Image& image) const {
  std::ranges::fill(image.columns, 0.0);
  std::ranges::fill(image.means, 0.0);
  add_columns(slots, v, image);
  Vector product(slots.size());
  for (std::size_t k = 0; k < slots.size(); ++k)
    product[k] = entry(slots[k], image) + (own_[slots[k]] * v[k]);
  return product;
}

Matrix CentredQuadratic::block(std::span<const Index> slots) const {
  Matrix upper(std::ssize(slots), std::ssize(slots));
  for (Index i = 0; i < upper.rows; ++i) {
    Context::poll_current();
    Image column = zero_image();
    add_column(slots[i], 1.0, column);
    upper(i, i) = curvatures_[slots[i]];
    for (Index j = i + 1; j < upper.cols; ++j) upper(i, j) = entry(slots[j], column);
  }
  return upper;
}

double CentredQuadratic::place_intercepts(const Image& moved, Vector& theta) const {
  double squares = 0.0;
  Vector steps(roots_.size());
  for (Index k = std::ssize(roots_) - 1; k >= 0; --k) {
    const Root& root = roots_[k];
    double whitened = root.slope + moved.means[k];
    for (Index l = k + 1; l < std::ssize(roots_); ++l)
      whitened += root.row[roots_[l].slot] * steps[l];
    steps[k] = -whitened / root.row[root.slot];
    theta[root.slot] += steps[k];
    squares += square(root.slope);
  }
  return squares;
}

}  // namespace corefit::detail
