#include "solvers/null_space.hpp"

#include "dataset/batch_algebra.hpp"
#include "dataset/row_metric.hpp"

namespace corefit::detail {
namespace {

struct NullNormsPass {
  using Accumulator = NullNorms;
  /// The combinations: a few one by one, or many as a map.
  std::vector<Vector> few;
  PackedMap map;

  PassPlan plan(const Shape& /*shape*/) const {
    return {.tiling = {map.outputs() > 0 ? Access::rows : Access::products},
            .cost_per_entry = 1 + (0.1 * static_cast<double>(map.outputs())) +
                              (0.5 * static_cast<double>(few.size()))};
  }
  Accumulator start(Index cols) const {
    return {Vector(map.outputs() + few.size()), Vector(cols + 1)};
  }
  void add(const Batch& batch, Accumulator& norms) const {
    add_squares(batch, batch.w, norms.column_squares.data());
    for (std::size_t k = 0; k < few.size(); ++k) {
      const double* values = linear_predictor(batch, few[k].data(), nullptr);
      norms.squares[k] += dot(batch.span(times_weights(batch, values)), batch.span(values));
    }
    if (map.outputs() == 0) return;
    const DenseRows mapped{batch.x.mapped(map), batch.rows, map.outputs()};
    Tiles(mapped, batch.scratch).add_squares(batch.w, norms.squares.data());
  }
  static void merge(Accumulator& norms, Accumulator& later) {
    detail::add(norms.squares, later.squares);
    detail::add(norms.column_squares, later.column_squares);
  }
};

bool is_single_column(const Vector& combination) {
  return std::ranges::count(combination, 0.0) + 1 == std::ssize(combination);
}

}  // namespace

NullSpace NullSpace::of(const Cholesky& cholesky, Index width, const NullSpace& known) {
  NullSpace space;
  for (const Index slot : cholesky.dropped()) {
    if (slot == 0 || slot >= width || known.has(slot)) continue;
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

void NullSpace::eliminate_from(Vector& theta) const {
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
  constexpr std::size_t kFew = 6;  // Their products cost less than bringing X into rows.
  if (mixed.vectors.size() > kFew) {
    pass.map = RowMetric::mapped(mixed.matrix(), data.has_intercept()).map;
  } else {
    pass.few = std::move(mixed.vectors);
  }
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

}  // namespace corefit::detail
