#include "estimators/one_pass_parts.hpp"

#include <algorithm>
#include <mutex>
#include <numeric>

#include "dataset/table_passes.hpp"
#include "estimators/one_pass.hpp"
#include "families/coordinates.hpp"
#include "runtime/errors.hpp"
#include "sampling/covering_metric.hpp"

namespace corefit::detail {
namespace {

Dataset open_chunk(const Data& chunk, const OnePassOptions& options, const Vector& shift) {
  const std::optional<MatrixView>& x = chunk.x();
  if (!x || chunk.response().empty()) reject("y is missing");
  return Dataset::of_chunk({*x, chunk.response(), options.sample_weight, options.offset},
                           {options.fit_intercept, shift}, 0, std::make_shared<Context>(options));
}

DrawnRows copy_drawn(const Dataset& chunk, PoissonDraws draws) {
  constexpr double kColumnsPerEntry = 3;  // A listed entry takes the room of so many values.
  if (draws.rows.empty()) return {.dense = Matrix(0, chunk.cols()), .totals = chunk.totals()};
  OwnedTable copy = chunk.subset(draws.rows).copy_rows();
  DrawnRows drawn{.draws = std::move(draws), .totals = chunk.totals()};
  const Dataset rows = chunk.with_table({copy.x.view()});
  const bool is_dense =
      kColumnsPerEntry * rows.shape().entries_per_row >= static_cast<double>(rows.cols());
  if (is_dense) drawn.dense = Matrix(rows.rows(), rows.cols());
  std::mutex listing;
  rows.for_each_batch({}, [&](const Batch& batch) {
    const std::scoped_lock lock(listing);
    batch.x.for_each_entry([&](Index i, Index j, double value) {
      if (is_dense) {
        drawn.dense(batch.first + i, j) = value;
      } else if (value != 0.0) {
        drawn.entry_rows.push_back(batch.first + i);
        drawn.entry_columns.push_back(j);
        drawn.entries.push_back(value);
      }
    });
  });
  drawn.y = std::move(copy.y);
  drawn.weights = std::move(copy.weights);
  drawn.offset = std::move(copy.offset);
  return drawn;
}

Anchor anchor_in(const Dataset& data, const SharedAnchor& shared) {
  Model model(shared.family);
  Vector theta = Coordinates(data, model).from_user(shared.params, "the pilot");
  return {std::move(model), std::move(theta)};
}

/// The change of the anchor that fits these columns to the chunk. A quadratic loss needs none, and
/// a chunk with one value of y is no guide.
Vector change_for_columns(const Dataset& chunk, const Anchor& anchor,
                          std::span<const Index> columns) {
  constexpr Index kProbeRows = 20000;  // A level that these miss is drawn whole.
  // Times a slot's curvature: a pull towards the anchor that holds it, or only keeps it finite.
  constexpr double kHeld = 1e6;
  constexpr double kFree = 1e-4;
  constexpr double kTol = 1;  // In standard errors.
  const Model& model = anchor.model;
  Vector change(anchor.theta.size());
  if (columns.empty() || model.traits().quadratic || chunk.totals().min_y == chunk.totals().max_y)
    return change;
  const Objective probe = Objective::of(chunk.probe(kProbeRows), model, 0.0);
  const Evaluation sums = probe.evaluate(probe.pass(anchor.theta, Curvature::diagonal));
  if (std::isinf(sums.loss)) return change;
  std::vector<bool> is_new(probe.width());
  for (const Index column : columns) is_new.at(column + 1) = true;
  Matrix pull(probe.size(), probe.size());
  for (Index j = 0; j < probe.size(); ++j)
    pull(j, j) = std::abs(sums.diagonal[j]) * (is_new[j % probe.width()] ? kFree : kHeld);
  const Solution own = minimise_corrected(
      {probe, anchor, {.hessian = std::move(pull)}, static_cast<double>(chunk.totals().rows)},
      kTol);
  for (Index j = 0; own.loss < sums.loss && j < probe.size(); ++j)
    change[j] = is_new[j % probe.width()] ? own.theta[j] - anchor.theta[j] : 0.0;
  return change;
}

/// For each row in turn, the change of its predictors.
Vector eta_changes(const Dataset& rows, const Model& model, const Vector& change) {
  const Index predictors = model.traits().predictors;
  Vector changes(rows.rows() * predictors);
  if (changes.empty() || max_abs(change) == 0.0) return changes;
  rows.for_each_batch({}, [&](const Batch& batch) {
    const double* eta = model.linear_predictors(batch, change.data(), false);
    for (Index k = 0; k < predictors; ++k) {
      for (Index i = 0; i < batch.rows; ++i)
        changes[((batch.first + i) * predictors) + k] = eta[(k * batch.rows) + i];
    }
  });
  return changes;
}

}  // namespace

DrawnRows draw_pilot_part(const Data& chunk, const OnePassOptions& options, Index number,
                          Index chunks) {
  // More would not help: the pilot's error lies in which chunks it has.
  constexpr Index kMinRows = 40000;
  constexpr Index kRowsPerColumn = 100;
  const Dataset data = open_chunk(chunk, options, {});
  const auto wanted = static_cast<double>(std::max(kMinRows, kRowsPerColumn * data.cols()));
  const double rate = wanted / static_cast<double>((chunks * data.totals().rows) + 1);
  return copy_drawn(
      data, data.run(ClassDrawPass{Random(options.rng, Stage::pilot, number), {rate}}).draws);
}

SharedAnchor fit_shared_anchor(const Data& pilot, const OnePassOptions& options, Index rows,
                               Index chunks) {
  constexpr double kMaxGrowth = 8;          // Of the default size, which bounds the memory.
  constexpr double kSpareValues = 1 << 24;  // As many as the pilot's chunks hold.
  const Problem problem = Problem::open(pilot, options, options.family);
  check_one_pass(problem.model, problem.data.cols());
  auto size = static_cast<double>(one_pass_size(options.size, rows, problem.parameters()));
  const Solution anchor =
      fit_anchor(problem.objective(), column_moments(problem.data), problem.seed);
  if (options.size == 0) {
    size = std::clamp(size_for_overdispersion(problem, anchor, rows, problem.data.rows()), size,
                      kMaxGrowth * size);
  }
  const double row_values = problem.data.shape().entries_per_row + kWorkingValuesPerRow;
  return {.family = anchor.model.family(),
          .params = Coordinates(problem.data, anchor.model).to_user(anchor.theta),
          .shift = problem.data.shift(),
          .rows = static_cast<double>(rows),
          .rate = size / static_cast<double>(rows),
          .spare_rows = kSpareValues / (row_values * static_cast<double>(chunks)),
          .null_intercept = NullSearch().finish(problem.data, anchor.model).intercept};
}

Spread spread_of_pilot(const Data& pilot, const OnePassOptions& options) {
  return Spread::of(Problem::open(pilot, options, options.family).data);
}

ChunkSummary summarise_chunk(const Data& chunk, const OnePassOptions& options,
                             const SharedAnchor& anchor, Index number) {
  constexpr double kMinRowsPerColumn = 2;  // So that a row which is alone in its column is drawn.
  const Dataset data = open_chunk(chunk, options, anchor.shift);
  CorrectionPass pass{.draw = {anchor_in(data, anchor)},
                      .random = Random(options.rng, Stage::sample, number),
                      .second_order = true,
                      .sums_nu = estimates_nu(options.family)};
  Anchor own = pass.draw.anchor;
  check_one_pass(own.model, data.cols());
  Vector change(own.theta.size());
  if (data.totals().rows > 0) {
    own.model.check_range(data);
    const auto rows = static_cast<double>(data.totals().rows);
    const Moments moments = column_moments(data);
    const UnevenColumns uneven(data, moments, anchor.spread, rows / anchor.rows, anchor.spare_rows);
    const double usual =
        std::max(anchor.rate * rows, kMinRowsPerColumn * static_cast<double>(data.cols() + 1));
    const double size = usual + uneven.extra_rows();
    RowMetric metric;
    if (size < rows) {
      change = change_for_columns(data, own, uneven.unforeseen());
      // By the chunk's own spread first, since the pilot may know nothing of its levels.
      metric = covering_metric(data, moments, data.shape());
      uneven.add_to(metric, usual);
    }
    add(own.theta, change);
    pass.draw = CorrectionDraw::planned(data, own, std::move(metric), size);
  }
  auto [correction, draws, no_rider] = pass.run_on(data);
  correction.recentring = multiply(correction.hessian, change);
  scale(correction.recentring, -1.0);
  Vector own_anchors = eta_changes(data.subset(draws.rows), own.model, change);
  ChunkSummary summary{copy_drawn(data, std::move(draws)), std::move(correction),
                       NullPass{own.model, anchor.null_intercept}.run_on(data)};
  summary.drawn.own_anchors = std::move(own_anchors);
  return summary;
}

Fit fit_summarised(const Data& drawn, const OnePassOptions& options, const SharedAnchor& anchor,
                   const SourceSummary& summary) {
  Vector multipliers = PoissonDraws{{}, summary.probabilities}.inverse_probabilities();
  const Dataset sample = open_chunk(drawn, options, anchor.shift).reweighted(multipliers);
  const Problem problem{sample,        Model::for_data(options.family, sample),
                        options.alpha, options.cov,
                        false,         options.rng};
  check_one_pass(problem.model, sample.cols());
  check_covariance(options.cov, problem.model, {});
  const double alpha = options.alpha * summary.weight / sample.totals().weight;
  CorrectedProblem corrected{Objective::of(sample, problem.model, alpha), anchor_in(sample, anchor),
                             summary.correction, static_cast<double>(summary.rows),
                             summary.own_anchors};
  sample.context().count_read(1.0);
  Estimate estimate = estimate_corrected(problem, corrected, summary.probabilities);
  estimate.sample = {std::vector<Index>(sample.rows()), std::move(multipliers)};
  std::iota(estimate.sample.indices.begin(), estimate.sample.indices.end(), 0);
  NullSearch null_search(anchor.null_intercept, sample.totals().y / sample.totals().weight,
                         sample.totals().has_offset);
  null_search.take(corrected.anchor.model, summary.null);
  if (!estimate.null) estimate.null = null_search.found(estimate.solution.model);
  Fit fit = make_fit(problem, std::move(estimate), kOnePass);
  fit.n_obs = summary.rows;
  finish_one_pass(fit, options.cov);
  return fit;
}

}  // namespace corefit::detail
