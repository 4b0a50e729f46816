#include "absorbed/absorbed_inference.hpp"

#include <algorithm>

#include "dataset/batch_algebra.hpp"
#include "inference/fit_statistics.hpp"
#include "inference/sandwich.hpp"

namespace corefit::detail {
namespace {

/// With one factor, a row's leverage is its share of its level's curvature, plus its leverage in
/// the within columns.
struct WithinLeverage {
  LargeVector<double> level_curvatures;
  PackedMap whiten;
  double inflation = 1.0;

  void transfer(Archive& archive) { archive(level_curvatures, whiten, inflation); }
  /// Multiplies the rows' squared gradients as HC3 does.
  void stretch(const WithinBatch& rows, const double* curvatures, double* squares) const {
    const Batch& batch = rows.batch;
    double* norms = batch.scratch.take(batch.rows);
    whiten.squared_norms(rows.lanes, norms);
    for (Index i = 0; i < batch.rows; ++i) {
      if (batch.w[i] == 0.0) continue;
      const double each = norms[i] + (1 / level_curvatures[rows.levels[0][i]]);
      squares[i] *= square(jackknife_multiplier(batch.w[i] * curvatures[i] * each, inflation));
    }
  }
};

struct WithinMeatPass {
  using Accumulator = Matrix;
  WithinRows rows;
  std::optional<WithinLeverage> leverage;  ///< For HC3.

  void transfer(Archive& archive) { archive(rows, leverage); }
  PassPlan plan(const Shape& shape) const {
    PassPlan result = rows.plan(shape);
    result.large_accumulator = shape.cols > kLargeGram;
    return result;
  }
  static Accumulator start(Index cols) { return {cols, cols}; }
  void add(const Batch& batch, Accumulator& meat) const {
    const WithinBatch within = rows.read(batch);
    const LossTerms terms = rows.model.terms(within.batch, within.eta);
    double* squares = batch.scratch.take(batch.rows);
    for (Index i = 0; i < batch.rows; ++i) squares[i] = square(within.batch.w[i] * terms.slope[i]);
    if (leverage) leverage->stretch(within, terms.curvature, squares);
    Tiles(within.lanes, batch.scratch).add_gram(squares, meat.row(0), meat.cols);
  }
  static void merge(Accumulator& meat, Accumulator& later) {
    detail::add(meat.values, later.values);
  }
};

/// Whether each level of a factor lies within one cluster.
class Nesting {
 public:
  Nesting() = default;
  explicit Nesting(Index levels) : labels_(levels), is_seen_(levels) {}

  bool holds() const { return holds_; }
  void add(Index level, Index label) {
    holds_ = holds_ && (is_seen_[level] == 0 || labels_[level] == label);
    labels_[level] = label;
    is_seen_[level] = 1;
  }
  void merge(const Nesting& later) {
    holds_ = holds_ && later.holds_;
    for (Index level = 0; holds_ && level < std::ssize(labels_); ++level) {
      if (later.is_seen_[level] != 0) add(level, later.labels_[level]);
    }
  }
  void transfer(Archive& archive) { archive(holds_, labels_, is_seen_); }

 private:
  bool holds_ = true;
  LargeVector<Index> labels_;
  std::vector<std::uint8_t> is_seen_;
};

struct NestingPass {
  using Accumulator = std::vector<Nesting>;  // By clustering, and then by place.
  std::shared_ptr<const LevelMap> levels;
  Index clusterings = 0;

  static PassPlan plan(const Shape& /*shape*/) {
    return {.reads_x = false, .large_accumulator = true};
  }
  Accumulator start(Index /*cols*/) const {
    Accumulator all;
    for (Index k = 0; k < clusterings * levels->places(); ++k)
      all.emplace_back(levels->size(k % levels->places()));
    return all;
  }
  void add(const Batch& batch, Accumulator& all) const {
    if (std::ranges::none_of(all, &Nesting::holds)) return;
    const auto [rows, numbers] = levels->read(batch);
    for (Index k = 0; k < std::ssize(all); ++k) {
      if (!all[k].holds()) continue;
      const Index place = k % levels->places();
      const Index first = levels->starts[place];
      const Index* labels = batch.cluster_labels(k / levels->places());
      for (Index i = 0; i < rows.rows; ++i) {
        if (rows.w[i] > 0.0) all[k].add(numbers[place][i] - first, labels[i]);
      }
    }
  }
  static void merge(Accumulator& all, Accumulator& later) {
    for (std::size_t k = 0; k < all.size(); ++k) all[k].merge(later[k]);
  }
};

/// The effects that a clustered covariance is not charged for: those of the factors that are nested
/// in a clustering, but for the intercept that they span.
Index nested_effects(const AbsorbedNewton& newton, const Census& census) {
  const Dataset& data = newton.data();
  const std::vector<Nesting> found =
      data.run(NestingPass{census.levels, data.label_counts().groups});
  std::vector<Index> places;
  for (Index k = 0; k < std::ssize(found); ++k) {
    const Index place = k % census.levels->places();
    if (found[k].holds() && std::ranges::count(places, place) == 0) places.push_back(place);
  }
  return places.empty() ? 0 : newton.redundancy().rank_of(places) - 1;
}

/// Of the rows that are left.
double log_likelihood_of(const AbsorbedNewton& newton, const Census& census,
                         const Inference& inference, double left_out_log_weight) {
  Dataset data = newton.data();
  if (newton.model().traits().quadratic) {
    return gaussian_log_likelihood(static_cast<double>(census.rows),
                                   data.totals().log_weight - left_out_log_weight, inference.loss);
  }
  if (census.singleton_rows > 0 ||
      (census.separated_rows > 0 && newton.model().traits().dispersion)) {
    data = census.rows_left(data);
  }
  return log_likelihood({data, newton.model(), Penalty::none(0)},
                        {.loss = inference.loss, .saturated = kNaN}, inference.dispersion);
}

}  // namespace

Inference infer_with_effects(AbsorbedNewton& newton, AbsorbedSearch& search, const Census& census,
                             const Solution& solution, Covariance kind,
                             double left_out_log_weight) {
  const Dataset& data = newton.data();
  const Index cols = data.cols();
  const bool clustered = data.label_counts().groups > 0;
  kind = sandwich_if(clustered, kind);
  const bool robust = is_sandwich(kind);
  const bool quadratic = newton.model().traits().quadratic;
  const AbsorbedStep& step =
      search.step_at_solution(robust ? Curvature::observed : Curvature::expected);
  const auto rows = static_cast<double>(census.rows);
  const double degrees_left =
      rows - static_cast<double>(newton.redundancy().rank() + step.cholesky.rank());

  Inference result{.loss = std::max(solution.loss - newton.penalty(), 0.0)};
  result.dispersion =
      dispersion_of(newton.model(),
                    {.pearson = quadratic ? 2 * result.loss : newton.sums().pearson}, degrees_left);
  result.log_likelihood = log_likelihood_of(newton, census, result, left_out_log_weight);
  for (const Index column : step.cholesky.dropped()) result.dropped.push_back(column + 1);
  result.cov_type = cov_type_of(kind, clustered);
  if (cols == 0) return result;

  Matrix cov = step.cholesky.inverse();
  if (clustered) {
    cov = cluster_sandwich(data, score_source(newton.rows(), cols, false), step.cholesky,
                           result.clusters);
  } else if (robust) {
    WithinMeatPass pass{newton.rows()};
    if (kind == Covariance::hc3) {
      pass.leverage = {data.run(WithinPass{pass.rows, newton.curvature()}).weights,
                       PackedMap(step.cholesky.inverse_root(), {}, true),
                       step.cholesky.inflation()};
    }
    Matrix meat = data.run(pass);
    mirror_upper(meat);
    cov = sandwich(cov, meat);
  } else if (!newton.ridge().is_zero()) {
    cov = sandwich(cov, step.gram);
  }
  cov = sandwich(newton.basis().in_use(), cov);
  result.cov = Matrix(cols + 1, cols + 1);
  for (Index j = 0; j < cols; ++j) std::copy_n(cov.row(j), cols, result.cov.row(j + 1) + 1);
  const Index nested = clustered ? nested_effects(newton, census) : 0;
  result.scale_by_degrees(newton.model(), kind, rows, degrees_left, static_cast<double>(nested));
  if (quadratic) return result;
  // A sandwich for the effects' common level. Nested effects make each cluster's slopes add up to
  // 0.
  const WithinSums& sums = newton.sums();
  const double spread = nested > 0 ? 0.0 : sums.slope_squares / sums.curvature;
  result.effects_noise = {robust ? spread : result.dispersion, sums.plain_eta_squares};
  return result;
}

}  // namespace corefit::detail
