#include "solvers/hessian.hpp"

#include <algorithm>

#include "dataset/batch_algebra.hpp"
#include "dataset/underflow.hpp"
#include "solvers/whitened_hessian.hpp"

namespace corefit::detail {
namespace {

bool contains(const std::vector<Index>& slots, Index slot) {
  return std::ranges::find(slots, slot) != slots.end();
}

struct NullNormsPass {
  using Summary = NullNorms;
  PackedMap map;

  PassPlan plan(const Shape& /*shape*/) const {
    return {.tiling = {map.outputs() > 0 ? Access::rows : Access::products},
            .cost_per_entry = 1 + (0.1 * static_cast<double>(map.outputs()))};
  }
  Summary start(Index cols) const { return {Vector(map.outputs()), Vector(cols + 1)}; }
  void add(const Batch& batch, Summary& norms) const {
    add_squares(batch, batch.w, norms.column_squares.data());
    if (map.outputs() == 0) return;
    const DenseRows mapped{batch.x.mapped(map), batch.rows, map.outputs()};
    Tiles(mapped, batch.scratch).add_squares(batch.w, norms.squares.data());
  }
  static void merge(Summary& norms, Summary& later) {
    detail::add(norms.squares, later.squares);
    detail::add(norms.column_squares, later.column_squares);
  }
};

/// Fitted values less y, in extended precision where the platform has it.
void precise_slopes(const Batch& batch, const Vector& theta, double* slopes) {
  for (Index i = 0; i < batch.rows; ++i) {
    long double total = static_cast<long double>(batch.intercept * theta[0]) - batch.y[i];
    if (batch.offset != nullptr) total += batch.offset[i];
    for (Index j = 0; j < batch.x.cols(); ++j) {
      total += static_cast<long double>(batch.x.at(i, j)) * theta[j + 1];
    }
    slopes[i] = static_cast<double>(total);
  }
}

bool is_single_column(const Vector& combination) {
  return std::ranges::count(combination, 0.0) + 1 == std::ssize(combination);
}

}  // namespace

NullSpace NullSpace::of(const Cholesky& cholesky, Index width, const NullSpace& known) {
  NullSpace space;
  for (const Index slot : cholesky.dropped()) {
    if (slot == 0 || slot >= width || contains(known.slots, slot)) continue;
    space.slots.push_back(slot);
    space.vectors.push_back(cholesky.null_vector(slot));
    space.vectors.back().resize(width);
  }
  return space;
}

Matrix NullSpace::matrix() const {
  Matrix result(vectors.empty() ? 0 : std::ssize(vectors[0]), std::ssize(vectors));
  for (Index k = 0; k < result.cols; ++k) {
    for (Index j = 0; j < result.rows; ++j) result(j, k) = vectors[k][j];
  }
  return result;
}

void NullSpace::fold(Vector& theta) const {
  for (std::size_t k = 0; k < slots.size(); ++k) {
    for (std::size_t first = 0; first < theta.size(); first += vectors[k].size()) {
      add(std::span(theta).subspan(first), vectors[k], -theta[first + slots[k]]);
    }
  }
}

NullNorms NullNorms::measure(const Dataset& data, const NullSpace& space) {
  // A lone column needs no product, which matters where thousands are empty.
  NullSpace mixed;
  std::ranges::remove_copy_if(space.vectors, std::back_inserter(mixed.vectors), is_single_column);
  NullNormsPass pass;
  if (!mixed.vectors.empty())
    pass.map = RowMetric::mapped(mixed.matrix(), data.has_intercept()).map;
  NullNorms norms = data.run(pass);
  data.require_finite(norms.column_squares);
  const Vector products = std::exchange(norms.squares, {});
  for (std::size_t k = 0, next = 0; k < space.slots.size(); ++k) {
    norms.squares.push_back(is_single_column(space.vectors[k])
                                ? norms.column_squares[space.slots[k]]
                                : products[next++]);
  }
  return norms;
}

bool NullNorms::vanishes(const NullSpace& space, Index k) const {
  double parts = 0.0;
  for (std::size_t j = 0; j < column_squares.size(); ++j) {
    parts += square(space.vectors[k][j]) * column_squares[j];
  }
  return squares[k] <= square(kAliasTolerance) * parts;
}

PassPlan TrianglePass::plan(const Shape& shape) {
  const auto cols = static_cast<double>(shape.cols);
  return {.tiling = {Access::dense},
          .cost_per_entry = (2 + (0.2 * cols)) * cols / (1 + shape.entries_per_row),
          .large_summary = true,
          .summary_values = (shape.cols + 2) * RunningTriangle::capacity(shape.cols + 2)};
}

void TrianglePass::add(const Batch& batch, Summary& triangle) const {
  const LossTerms terms =
      model.terms(batch, model.linear_predictors(batch, theta.data()), expected);
  if (model.traits().quadratic && batch.y != nullptr) precise_slopes(batch, theta, terms.slope);
  for (Index i = 0; i < batch.rows; ++i) {
    terms.curvature[i] = std::sqrt(batch.w[i] * std::max(terms.curvature[i], 0.0));
    terms.slope[i] = model.traits().quadratic ? -terms.slope[i] * terms.curvature[i] : 0.0;
  }
  triangle.add(batch, terms.curvature, terms.slope);
}

bool HessianDecomposer::is_known(Index slot) const {
  const Index column = slot % objective_.width();
  return column == 0 ? !objective_.data.has_intercept() : contains(aliased_.slots, column);
}

Matrix HessianDecomposer::masked(Matrix hessian) const {
  for (Index j = 0; j < hessian.rows; ++j) {
    if (!is_known(j)) continue;
    for (Index i = 0; i < hessian.rows; ++i) hessian(i, j) = hessian(j, i) = 0.0;
  }
  return hessian;
}

std::vector<Index> HessianDecomposer::unresolved(const Cholesky& cholesky) const {
  std::vector<Index> slots = cholesky.dropped();
  std::erase_if(slots, [&](Index slot) { return is_known(slot); });
  return slots;
}

bool HessianDecomposer::confirm(const NullSpace& suspects) {
  if (suspects.slots.empty()) return true;
  const NullNorms norms = NullNorms::measure(objective_.data, suspects);
  bool all = true;
  for (Index k = 0; k < std::ssize(suspects.slots); ++k) {
    const bool vanishes = norms.vanishes(suspects, k);
    all = all && vanishes;
    if (!vanishes) continue;
    aliased_.slots.push_back(suspects.slots[k]);
    aliased_.vectors.push_back(suspects.vectors[k]);
  }
  return all;
}

std::optional<Cholesky> HessianDecomposer::try_cholesky(Matrix hessian) {
  Cholesky result = Cholesky::from_gram(masked(std::move(hessian)));
  if (result.inflation() > kSafeInflation) return std::nullopt;
  if (unresolved(result).empty()) return result;
  // A penalised column is never aliased: if one is dropped, the result is inaccurate.
  const auto is_penalised = [&](Index slot) { return objective_.penalty.strengths()[slot] > 0.0; };
  if (objective_.model.is_custom() || std::ranges::any_of(result.dropped(), is_penalised))
    return std::nullopt;
  confirm(NullSpace::of(result, objective_.width(), aliased_));
  return unresolved(result).empty() ? std::optional(std::move(result)) : std::nullopt;
}

Cholesky HessianDecomposer::decompose(const Matrix& hessian, const Vector& theta,
                                      Curvature curvature) {
  used_expectation_ = false;
  if (!needs_qr_) {
    if (std::optional<Cholesky> safe = try_cholesky(hessian)) return std::move(*safe);
  }
  const Model& model = objective_.model;
  if (model.is_custom()) return Cholesky::from_gram(masked(hessian));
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
  return basis.inflation() <= kHarmlessInflation ? Cholesky::from_gram(masked(hessian))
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
    confirm(found);  // A column may also vanish because its rows have lost their curvature.
  }
  return result;
}

Cholesky HessianDecomposer::decompose_damped(const Matrix& hessian) const {
  // The damping starts as a share of the diagonal, and grows until it dwarfs any finite matrix.
  constexpr double kFirstDamping = 1e-7;
  constexpr double kGrowth = 10;
  constexpr int kMaxTries = 24;
  constexpr double kEmptySlotShare = 1e-8;  // Of the largest entry, where the diagonal is zero.
  const Matrix base = masked(hessian);
  Vector sizes = diagonal(base);
  const double fallback = kEmptySlotShare * max_abs(sizes);
  for (Index j = 0; j < base.rows; ++j) {
    sizes[j] = std::abs(sizes[j]);
    if (sizes[j] == 0.0 && !is_known(j)) sizes[j] = fallback > 0.0 ? fallback : 1.0;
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
