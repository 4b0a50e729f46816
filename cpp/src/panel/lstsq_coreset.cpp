// Coresets for plain least squares (Huang, Sudhir and Vishnoi 2020, Appendix B).
#include <numeric>

#include "corefit/panel.hpp"
#include "dataset/batch_algebra.hpp"
#include "dataset/row_vectors.hpp"
#include "estimators/open_dataset.hpp"
#include "runtime/errors.hpp"
#include "sampling/score_vector.hpp"
#include "sampling/sparsify.hpp"
#include "solvers/solve.hpp"

namespace corefit {
namespace {

using namespace detail;

/// Maps each row of [1, X, y] to the same row of an orthonormal basis of those columns.
class Basis {
 public:
  explicit Basis(const Dataset& data)
      : best_(minimise(Objective::of(data, Model(), 0.0), {.wants_cholesky = true})) {
    const Cholesky& cholesky = best_.cholesky;
    const bool has_residual = best_.loss > 1e4 * best_.loss_rounding;
    residual_scale_ = has_residual ? 1 / std::sqrt(2 * best_.loss) : 0.0;
    Matrix map(cholesky.size(), cholesky.rank() + (has_residual ? 1 : 0));
    if (map.cols == 0) reject("X and y are zero in every row");
    for (Index j = 0, next = 0; j < cholesky.size(); ++j) {
      if (std::ranges::binary_search(cholesky.dropped(), j)) continue;
      for (Index i = 0; i <= j; ++i) map(i, next) = cholesky.inverse_root()(i, j);
      next += 1;
    }
    map_ = RowMetric::mapped(map, data.has_intercept()).map;
  }

  Index rank() const { return map_.outputs(); }

  DenseRows rows(const Batch& batch) const {
    double* values = batch.x.mapped(map_);
    const double* fitted = linear_predictor(batch, best_.theta.data(), nullptr);
    for (Index i = 0; i < batch.rows; ++i)
      values[((i + 1) * rank()) - 1] += residual_scale_ * (batch.y[i] - fitted[i]);
    return {values, batch.rows, rank()};
  }

 private:
  Solution best_;
  double residual_scale_;
  PackedMap map_;
};

constexpr PassPlan kBasisPlan{
    .tiling = {Access::rows}, .cost_per_entry = 4, .large_accumulator = true};

/// The weighted Gram matrix of the basis rows, packed, for each run of `length` rows.
struct RunGramPass {
  using Accumulator = Matrix;
  const Basis& basis;
  Index runs;
  Index length;

  static PassPlan plan(const Shape& /*shape*/) { return kBasisPlan; }
  Accumulator start(Index /*cols*/) const { return {runs, basis.rank() * (basis.rank() + 1) / 2}; }
  void add(const Batch& batch, Accumulator& grams) const {
    const DenseRows all = basis.rows(batch);
    for (Index begin = 0, end = 0; begin < batch.rows; begin = end) {
      const Index run = (batch.first + begin) / length;
      end = std::min(batch.rows, ((run + 1) * length) - batch.first);
      const Scratch::Scope reused(batch.scratch);
      double* gram = batch.scratch.filled(all.cols * all.cols);
      Tiles(all.slice(begin, end), batch.scratch).add_gram(batch.w + begin, gram, all.cols);
      double* out = grams.row(run);
      for (Index i = 0; i < all.cols; ++i) {
        for (Index j = i; j < all.cols; ++j) *out++ += gram[(i * all.cols) + j];
      }
    }
  }
  static void merge(Accumulator& grams, Accumulator& later) {
    detail::add(grams.values, later.values);
  }
};

/// Halves the rows at each round by applying Caratheodory's theorem to the sums of runs of them.
Sample exact_coreset(const Dataset& data, const Basis& basis) {
  const Index dimensions = basis.rank() * (basis.rank() + 1) / 2;
  Sample sample{std::vector<Index>(data.rows()), Vector(data.rows(), 1.0)};
  std::iota(sample.indices.begin(), sample.indices.end(), 0);
  while (std::ssize(sample.indices) > dimensions) {
    const Index count = std::ssize(sample.indices);
    const Index length = std::max<Index>(1, count / (3 * dimensions));
    const Vector multipliers =
        caratheodory(data.subset(sample.indices, sample.weights)
                         .run_in_memory(RunGramPass{basis, (count + length - 1) / length, length}));
    Sample fewer;
    for (Index k = 0; k < count; ++k) {
      if (multipliers[k / length] == 0.0) continue;
      fewer.indices.push_back(sample.indices[k]);
      fewer.weights.push_back(sample.weights[k] * multipliers[k / length]);
    }
    sample = std::move(fewer);
  }
  return sample;
}

/// The exact coreset stands in for all rows, which makes each step of the barrier method cheap.
Sample spectral_coreset(const Dataset& data, const Basis& basis, Index size) {
  Sample exact = exact_coreset(data, basis);
  if (size >= std::ssize(exact.indices)) return exact;
  Matrix rows(std::ssize(exact.indices), basis.rank());
  data.subset(exact.indices).for_each_batch(kBasisPlan, [&](const Batch& batch) {
    std::copy_n(basis.rows(batch).values, batch.rows * rows.cols, rows.row(batch.first));
  });
  for (Index k = 0; k < rows.rows; ++k)
    scale(std::span(rows.row(k), rows.cols), std::sqrt(exact.weights[k]));
  const Vector multipliers = spectral_multipliers(rows, size);
  Sample sample;
  for (Index k = 0; k < rows.rows; ++k) {
    if (multipliers[k] == 0.0) continue;
    sample.indices.push_back(exact.indices[k]);
    sample.weights.push_back(exact.weights[k] * multipliers[k]);
  }
  return sample;
}

Sample sensitivity_coreset(const Dataset& data, const Basis& basis, Index size) {
  const Vector scores = per_row(data, kBasisPlan, [&](const Batch& batch) {
    const DenseRows rows = basis.rows(batch);
    double* norms = batch.scratch.take(batch.rows);
    for (Index i = 0; i < batch.rows; ++i) {
      const Values row(rows.row(i), rows.cols);
      norms[i] = dot(row, row);
    }
    return norms;
  });
  return ScoreVector(scores, data.context())
      .poisson(size, Random(data.context().seed(), Stage::sample));
}

}  // namespace

Sample lstsq_coreset(const Data& data, const LstsqCoresetOptions& options) {
  // The default sizes, for each dimension of [1, X, y].
  constexpr Index kSensitivityRows = 400;
  constexpr Index kSpectralRows = 8;
  require_in_memory(data, "lstsq_coreset");
  if (options.size != 0) check_size(options.size);
  const Dataset rows = open_with_response(data, {}, {}, options.fit_intercept, options);
  require_narrow(rows.cols(), "lstsq_coreset");
  if (options.method != CoresetMethod::sensitivity && rows.cols() > kMaxExactCoresetColumns) {
    reject("the spectral and Caratheodory coresets take at most ", kMaxExactCoresetColumns,
           " columns, not ", rows.cols(), ". Use method='sensitivity'");
  }
  const Basis basis(rows);
  if (options.size > 0 && options.size <= basis.rank() && options.size < rows.rows()) {
    reject("size must be above ", basis.rank(), ", the rank of X and y, not ", options.size);
  }
  if (options.method == CoresetMethod::sensitivity)
    return sensitivity_coreset(rows, basis,
                               options.size > 0 ? options.size : kSensitivityRows * basis.rank());
  if (options.method == CoresetMethod::spectral)
    return spectral_coreset(rows, basis,
                            options.size > 0 ? options.size : kSpectralRows * basis.rank());
  Sample exact = exact_coreset(rows, basis);
  if (options.size > 0 && options.size < std::ssize(exact.indices)) {
    reject("an exact coreset needs ", exact.indices.size(), " rows, and size is ", options.size,
           ". Leave size out, or use method='spectral'");
  }
  return exact;
}

}  // namespace corefit
