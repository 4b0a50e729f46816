#include "solvers/hessian.hpp"

#include <algorithm>

#include "dataset/underflow.hpp"
#include "solvers/whitened_hessian.hpp"

namespace corefit::detail {
namespace {

/// Fitted values less y, in extended precision where the platform has it.
void precise_residuals(const Batch& batch, const Vector& theta, double* slopes) {
  for (Index i = 0; i < batch.rows; ++i) {
    long double total = static_cast<long double>(batch.intercept * theta[0]) - batch.y[i];
    if (batch.offset != nullptr) total += batch.offset[i];
    for (Index j = 0; j < batch.x.cols(); ++j) {
      total += static_cast<long double>(batch.x.at(i, j)) * theta[j + 1];
    }
    slopes[i] = static_cast<double>(total);
  }
}

}  // namespace

PassPlan TrianglePass::plan(const Shape& shape) {
  const auto cols = static_cast<double>(shape.cols);
  return {.tiling = {Access::dense},
          .cost_per_entry = (2 + (0.2 * cols)) * cols / (1 + shape.entries_per_row),
          .large_accumulator = true,
          .accumulator_values = (shape.cols + 2) * RunningTriangle::capacity(shape.cols + 2)};
}

void TrianglePass::add(const Batch& batch, Accumulator& triangle) const {
  const LossTerms terms =
      model.terms(batch, model.linear_predictors(batch, theta.data()), expected);
  if (model.traits().quadratic && batch.y != nullptr) precise_residuals(batch, theta, terms.slope);
  for (Index i = 0; i < batch.rows; ++i) {
    terms.curvature[i] = std::sqrt(batch.w[i] * std::max(terms.curvature[i], 0.0));
    terms.slope[i] = model.traits().quadratic ? -terms.slope[i] * terms.curvature[i] : 0.0;
  }
  triangle.add(batch, terms.curvature, terms.slope);
}

bool HessianDecomposer::is_known_aliased(Index slot) const {
  const Index column = slot % objective_.width();
  return column == 0 ? !objective_.data.has_intercept() : aliased_.has(column);
}

Matrix HessianDecomposer::without_aliased(Matrix hessian) const {
  for (Index j = 0; j < hessian.rows; ++j) {
    if (!is_known_aliased(j)) continue;
    for (Index i = 0; i < hessian.rows; ++i) hessian(i, j) = hessian(j, i) = 0.0;
  }
  return hessian;
}

std::vector<Index> HessianDecomposer::unresolved(const Cholesky& cholesky) const {
  std::vector<Index> slots = cholesky.dropped();
  std::erase_if(slots, [&](Index slot) { return is_known_aliased(slot); });
  return slots;
}

bool HessianDecomposer::confirm_aliased(const NullSpace& suspects) {
  if (suspects.slots.empty()) return true;
  const NullNorms norms = NullNorms::measure(objective_.data, suspects);
  bool all = true;
  for (Index k = 0; k < std::ssize(suspects.slots); ++k) {
    const bool vanishes = norms.vanishes(suspects, k);
    all = all && vanishes;
    if (!vanishes || aliased_.has(suspects.slots[k])) continue;
    aliased_.slots.push_back(suspects.slots[k]);
    aliased_.vectors.push_back(suspects.vectors[k]);
  }
  return all;
}

std::optional<Cholesky> HessianDecomposer::try_cholesky(Matrix hessian) {
  Cholesky result = Cholesky::from_gram(without_aliased(std::move(hessian)));
  if (result.inflation() > kSafeInflation) return std::nullopt;
  if (unresolved(result).empty()) return result;
  // A penalised column is never aliased: if one is dropped, the result is inaccurate.
  const auto is_penalised = [&](Index slot) { return objective_.penalty.strengths()[slot] > 0.0; };
  if (objective_.model.is_custom() || std::ranges::any_of(result.dropped(), is_penalised))
    return std::nullopt;
  confirm_aliased(NullSpace::of(result, objective_.width(), aliased_));
  return unresolved(result).empty() ? std::optional(std::move(result)) : std::nullopt;
}

Cholesky HessianDecomposer::decompose(const Matrix& hessian, const Vector& theta,
                                      Curvature curvature) {
  used_expectation_ = false;
  if (!needs_qr_) {
    if (std::optional<Cholesky> safe = try_cholesky(hessian)) return std::move(*safe);
  }
  const Model& model = objective_.model;
  if (model.is_custom()) return Cholesky::from_gram(without_aliased(hessian));
  if (model.traits().predictors > 1) return decompose_in_basis(hessian, theta, design_cholesky());
  if (model.traits().convex || curvature == Curvature::expected)
    return decompose_by_qr(theta, curvature);

  const Matrix information =
      needs_qr_ ? Matrix()
                : objective_.evaluate(objective_.pass(theta, Curvature::expected)).hessian;
  Cholesky expected = decompose(information, theta, Curvature::expected);
  Cholesky observed = decompose_in_basis(hessian, theta, expected);
  used_expectation_ = observed.rank() < expected.rank();
  return used_expectation_ ? std::move(expected) : std::move(observed);
}

const Cholesky& HessianDecomposer::design_cholesky() {
  if (!design_.empty()) return design_;

  const Objective squares{objective_.data, Model(), objective_.penalty.first(objective_.width())};
  HessianDecomposer decomposer(squares, aliased_);
  design_ = decomposer.decompose_by_qr(Vector(squares.size()), Curvature::expected);
  aliased_ = decomposer.aliased();
  return design_;
}

Cholesky HessianDecomposer::decompose_in_basis(const Matrix& hessian, const Vector& theta,
                                               const Cholesky& basis) const {
  // Up to here the columns cost at most 4 digits, and the trouble lies in the curvatures.
  constexpr double kHarmlessInflation = 1e4;
  return basis.inflation() <= kHarmlessInflation ? Cholesky::from_gram(without_aliased(hessian))
                                                 : decompose_whitened(objective_, theta, basis);
}

Cholesky HessianDecomposer::decompose_by_qr(const Vector& theta, Curvature curvature, Vector* step,
                                            double* loss) {
  needs_qr_ = true;
  const Index size = objective_.size();
  RunningTriangle running =
      objective_.data.run(TrianglePass{objective_.model, theta, curvature == Curvature::expected});
  if (!objective_.penalty.is_zero()) running.add(objective_.penalty.as_rows(theta));
  Matrix triangle = running.triangle();
  objective_.data.require_finite(Vector{dot(triangle.values, triangle.values)});
  // A rare column escapes the check of a few rows.
  const auto is_small = [](double entry) { return entry != 0.0 && std::abs(entry) < kMinScale; };
  if (std::ranges::any_of(triangle.values, is_small)) check_small_columns(objective_.data);
  for (const Index slot : aliased_.slots) {
    for (Index i = 0; i <= slot; ++i) triangle(i, slot) = 0.0;
  }
  Matrix solution;
  double residual = 0.0;
  Cholesky result = Cholesky::from_triangle(std::move(triangle), size, &solution, &residual);
  if (step != nullptr) *step = std::move(solution.values);
  if (loss != nullptr) *loss = 0.5 * residual;

  NullSpace found = NullSpace::of(result, size, aliased_);
  if (objective_.model.traits().quadratic) {
    append(aliased_.slots, found.slots);
    append(aliased_.vectors, found.vectors);
  } else {
    confirm_aliased(found);  // A column may also vanish because its rows have lost their curvature.
  }
  return result;
}

Cholesky HessianDecomposer::decompose_damped(const Matrix& hessian) const {
  // The damping starts as a share of the diagonal, and grows until it dwarfs any finite matrix.
  constexpr double kFirstDamping = 1e-7;
  constexpr double kGrowth = 10;
  constexpr int kMaxTries = 24;
  constexpr double kEmptySlotShare = 1e-8;  // Of the largest entry, where the diagonal is zero.
  const Matrix base = without_aliased(hessian);
  Vector sizes = diagonal(base);
  const double fallback = kEmptySlotShare * max_abs(sizes);
  for (Index j = 0; j < base.rows; ++j) {
    sizes[j] = std::abs(sizes[j]);
    if (sizes[j] == 0.0 && !is_known_aliased(j)) sizes[j] = fallback > 0.0 ? fallback : 1.0;
  }
  scale(sizes, kFirstDamping);
  for (int tries = 1;; ++tries, scale(sizes, kGrowth)) {
    Matrix damped = base;
    add_to_diagonal(damped, sizes);
    Cholesky result = Cholesky::from_gram(damped);
    if (unresolved(result).empty() || tries == kMaxTries) return result;
  }
}

}  // namespace corefit::detail
