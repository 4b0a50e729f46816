#include "estimators/block_median.hpp"

#include <numbers>

#include "dataset/row_vectors.hpp"

namespace corefit::detail {
namespace {

Cholesky cholesky_of_gram(const Dataset& rows) {
  const Objective squares = Objective::of(rows, Model(), 0.0);
  return HessianDecomposer(squares).decompose(gram_matrix(rows), Vector(squares.size()),
                                              Curvature::expected);
}

/// The same without the rows of great leverage, from the `cholesky` of all. A gross outlier would
/// set the correlations by itself.
Cholesky without_outliers(Dataset rows, Cholesky cholesky) {
  constexpr double kMaxLeverage = 10;  // Times the mean.
  constexpr int kMaxRounds = 4;        // One outlier can hide another.
  for (int round = 0; round < kMaxRounds; ++round) {
    const double most =
        kMaxLeverage * static_cast<double>(cholesky.rank()) / static_cast<double>(rows.rows());
    const RowMetric metric = RowMetric::leverage(cholesky, rows);
    Vector kept = per_row(rows, metric.plan(rows.shape()), [&](const Batch& batch) {
      double* norms = metric.squared_norms(batch);
      for (Index i = 0; i < batch.rows; ++i) norms[i] = batch.w[i] * norms[i] > most ? 0.0 : 1.0;
      return norms;
    });
    if (std::ranges::min(kept) > 0.0) break;
    rows = rows.reweighted(std::move(kept));
    cholesky = cholesky_of_gram(rows);
  }
  return cholesky;
}

/// The blocks' estimates of one predictor, which are taken apart an axis at a time from the last.
class Medians {
 public:
  Medians(const std::vector<Solution>& fits, const Matrix& axes, Index first, Index width)
      : fits_(fits), axes_(axes), first_(first), rest_(std::ssize(fits), width) {
    for (Index k = 0; k < rest_.rows; ++k) std::copy_n(&fits[k].theta[first], width, rest_.row(k));
  }

  void take_axis(Index j, double fallback, BlockMedian& result) {
    std::vector<Index> known;
    Vector values;
    for (Index k = 0; k < rest_.rows; ++k) {
      if (!has_slot(fits_[k], j)) continue;
      known.push_back(k);
      values.push_back(rest_(k, j));
    }
    if (2 * std::ssize(known) <= rest_.rows) result.lost.push_back(first_ + j);
    const double middle = known.empty() ? fallback - result.theta[first_ + j] : median(values);
    Vector axis(j + 1, 1.0);
    for (Index i = 0; i < j; ++i) axis[i] = axes_.empty() ? 0.0 : axes_(i, j);
    add(std::span(result.theta).subspan(first_), axis, middle);

    const double error = error_per_sign(std::move(values), middle);
    for (const Index k : known) {
      if (rest_(k, j) == middle) continue;
      add(std::span(result.root.row(k) + first_, j + 1), axis,
          std::copysign(error, rest_(k, j) - middle));
    }
    for (Index k = 0; k < rest_.rows; ++k) {
      if (!has_slot(fits_[k], j)) fill_slot(k, j, middle);
      add(std::span(rest_.row(k), j + 1), axis, -rest_(k, j));
    }
  }

 private:
  bool has_slot(const Solution& fit, Index j) const {
    return !fit.aliased.has(j) && std::ranges::count(fit.unresolved, first_ + j) == 0;
  }

  /// Gives a block that lacks the slot this value there, with no change to its own fitted values.
  void fill_slot(Index k, Index j, double value) {
    const NullSpace& aliased = fits_[k].aliased;
    const auto place = std::ranges::find(aliased.slots, j) - aliased.slots.begin();
    if (!axes_.empty() && place < std::ssize(aliased.vectors))
      add(std::span(rest_.row(k), j), Values(aliased.vectors[place]).first(j), value - rest_(k, j));
    rest_(k, j) = value;
  }

  /// The median's standard error, over the root of the number of values that differ from it.
  static double error_per_sign(Vector values, double middle) {
    constexpr double kNormalDeviation = 0.6744897501960817;
    for (double& value : values) value = std::abs(value - middle);
    const auto count = static_cast<double>(values.size());
    const auto moved = count - static_cast<double>(std::ranges::count(values, 0.0));
    if (moved == 0) return 0.0;
    // The deviation about a sample's own median runs short by about 0.8 of an observation.
    const double spread = median(values) / kNormalDeviation * count / (count - 0.8);
    return spread * std::sqrt(std::numbers::pi / (2 * count * moved));
  }

  const std::vector<Solution>& fits_;
  const Matrix& axes_;
  Index first_;
  Matrix rest_;  // Each block's estimate, less its parts along the axes taken so far.
};

}  // namespace

Matrix decorrelating_axes(const Objective& objective, const Vector& theta, std::uint64_t seed) {
  // Enough rows for the correlations to be right to about a fifth.
  const Objective few = objective.on(objective.data.probe(2000 + (20 * objective.width()), seed));
  const bool custom = objective.model.is_custom();
  const Cholesky of_all = custom ? HessianDecomposer(few).decompose_damped(
                                       few.evaluate(few.pass(theta, Curvature::observed)).hessian)
                                 : cholesky_of_gram(few.data);
  const Cholesky trimmed = custom ? of_all : without_outliers(few.data, of_all);
  Matrix axes = transposed(trimmed.inverse_root());
  for (Index j = 0; j < axes.rows; ++j) {
    // A rare column's rows all have great leverage.
    const bool lost = axes(j, j) == 0.0;
    for (Index i = 0; lost && i <= j; ++i) axes(j, i) = of_all.inverse_root()(i, j);
    if (axes(j, j) == 0.0) std::ranges::copy(of_all.null_vector(j), axes.row(j));
    scale(std::span(axes.row(j), axes.cols), 1 / axes(j, j));
  }
  return all_finite(axes.values) ? transposed(axes) : Matrix();
}

BlockMedian median_along(const std::vector<Solution>& fits, const Matrix& axes,
                         const Vector& fallback) {
  const Index size = std::ssize(fallback);
  const Index width = size / fits.front().model.traits().predictors;
  BlockMedian result{Vector(size), Matrix(std::ssize(fits), size), {}};
  for (Index first = 0; first < size; first += width) {
    Medians medians(fits, axes, first, width);
    for (Index j = width - 1; j >= 0; --j) medians.take_axis(j, fallback[first + j], result);
  }
  std::ranges::sort(result.lost);
  return result;
}

}  // namespace corefit::detail
