#include "panel/sensitivity.hpp"

#include "estimators/open_dataset.hpp"
#include "linalg/spectrum.hpp"
#include "panel/clustering.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// The map from z to the caller's (1, x, y), without the slots in `dropped`.
Matrix to_callers_columns(const Panel& panel, const std::vector<Index>& dropped) {
  const Index width = panel.stacking.width();
  Matrix map = identity(width);
  std::ranges::copy(panel.stacking.centre, map.row(width - 1));
  for (Index j = 0; j < std::ssize(panel.data.shift()); ++j) map(j + 1, 0) = panel.data.shift()[j];
  Matrix kept(0, width);
  for (Index j = 0; j < width; ++j) {
    if (j < width - 1 && std::ranges::binary_search(dropped, j)) continue;
    kept.values.insert(kept.values.end(), map.row(j), map.row(j) + width);
    kept.rows += 1;
  }
  return kept;
}

}  // namespace

void check_lambda(double lambda) {
  if (!(lambda > 0.0 && lambda <= 1.0))
    reject("lambda must be above 0 and at most 1, not ", lambda);
}

PairScorer PairScorer::of(const Stacking& stacking, const Matrix& unlagged, double lambda) {
  const Cholesky cholesky = Cholesky::from_gram(unlagged);
  return {stacking, PackedMap(cholesky.inverse_root(), {}, true), lambda, 0.0, cholesky.rank()};
}

double* PairScorer::scores(const StackedBatch& batch, Scratch& scratch) const {
  double* leverage = scratch.take(batch.order + batch.rows);
  whiten.squared_norms(DenseRows{batch.lag(0, batch.order), batch.order + batch.rows, batch.width},
                       leverage);
  leverage += batch.order;
  double* result = scratch.take(batch.rows);
  const double multiplier = 2 / lambda;
  for (Index i = 0; i < batch.rows; ++i) {
    double total = leverage[i];
    for (Index back = 1; back <= batch.depth[i]; ++back) total += leverage[i - back];
    result[i] = std::min(multiplier * total, 1.0) + (batch.depth[i] < batch.order ? boost : 0.0);
  }
  return result;
}

Vector PairScorer::all_scores(const Dataset& data) const {
  Vector result(data.rows());
  data.for_each_batch(stacking.plan(3), [&](const Batch& batch) {
    const StackedBatch stacked(batch, stacking);
    std::copy_n(scores(stacked, batch.scratch), stacked.rows, &result[stacked.first]);
  });
  return result;
}

Vector entity_scores(const Panel& panel, double lambda, bool* uniform) {
  Panel unlagged = panel;
  unlagged.stacking.order = 0;
  const Matrix sums = entity_sums(unlagged, Initial::drop);
  const auto gram_of = [&](Values packed) {
    return PanelSums::unpack(packed, unlagged.stacking).main;
  };
  // A column that is aliased in all rows, such as a second constant, would zero every least
  // eigenvalue.
  const Matrix map = to_callers_columns(
      panel,
      Cholesky::from_gram(gram_of(multiply_transposed(sums, Vector(sums.rows, 1.0)))).dropped());
  Vector greatest(sums.rows);
  Vector least(sums.rows);
  for (Index i = 0; i < sums.rows; ++i) {
    panel.data.context().poll();
    const Vector spectrum = eigenvalues(sandwich(map, gram_of(Values(sums.row(i), sums.cols))));
    greatest[i] = spectrum.back();
    least[i] = spectrum.front() > 100 * kEpsilon * spectrum.back() ? spectrum.front() : 0.0;
  }
  const double total = sum(least);
  if (uniform != nullptr) *uniform = total == 0.0;
  const double multiplier = 2 * static_cast<double>(panel.stacking.order + 1) / lambda;
  for (Index i = 0; i < sums.rows; ++i) {
    if (greatest[i] > 0.0)
      greatest[i] = std::min(1.0, multiplier * greatest[i] / (greatest[i] + (total - least[i])));
  }
  return greatest;
}

PanelCoreset Pairs::weighted(Values weights, Index order) const {
  std::vector<Index> kept;
  for (Index k = 0; k < rows.rows; ++k) {
    if (weights[k] > 0.0) kept.push_back(k);
  }
  std::ranges::stable_sort(kept, {}, [&](Index k) { return entity[k]; });
  PanelCoreset coreset{.ar_order = order, .rows = Matrix(std::ssize(kept), rows.cols)};
  for (const Index k : kept) {
    std::copy_n(rows.row(k), rows.cols, coreset.rows.row(std::ssize(coreset.depth)));
    coreset.depth.push_back(depth[k]);
    coreset.entity.push_back(entity[k]);
    coreset.weights.push_back(weights[k]);
  }
  return coreset;
}

void PairPass::add(const Batch& batch, Accumulator& pairs) const {
  const StackedBatch stacked(batch, scorer.stacking);
  const Index cols = batch.x.cols();
  const auto take = [&](Index i) {
    pairs.rows.rows += 1;
    pairs.rows.values.resize(pairs.rows.rows * pairs.rows.cols);
    double* out = pairs.rows.row(pairs.rows.rows - 1);
    for (Index back = 0; back <= stacked.depth[i]; ++back, out += cols + 1) {
      std::copy_n(stacked.lag(i, back) + 1, cols, out);
      detail::add(std::span(out, cols), shift);
      out[cols] = batch.y[batch.overlap + i - back];
    }
    pairs.depth.push_back(stacked.depth[i]);
    pairs.entity.push_back(stacked.entity[i]);
    pairs.numbers.push_back(stacked.first + i);
  };
  if (multiplier > 0.0) {
    const double* scores = scorer.scores(stacked, batch.scratch);
    pairs.tally.add(Values(scores, stacked.rows), ScoreTally::threshold_for(multiplier));
    const std::uint32_t* words = random.words(stacked.first, stacked.rows, batch.scratch);
    for (Index i = 0; i < stacked.rows; ++i) {
      if (!((words[i] + 0.5) * 0x1p-32 < multiplier * scores[i])) continue;
      take(i);
      pairs.scores.push_back(scores[i]);
    }
    return;
  }
  for (auto next = std::ranges::lower_bound(numbers, stacked.first);
       next != numbers.end() && *next < stacked.first + stacked.rows; ++next) {
    take(*next - stacked.first);
  }
  for (Index begin = 0, end = 0; !entities.empty() && begin < stacked.rows; begin = end) {
    end = stacked.entity_end(begin);
    if (!std::ranges::binary_search(entities, stacked.entity[begin])) continue;
    for (Index i = begin; i < end; ++i) take(i);
  }
}

void PairPass::merge(Accumulator& pairs, Accumulator& later) {
  pairs.rows.rows += later.rows.rows;
  append(pairs.rows.values, later.rows.values);
  append(pairs.depth, later.depth);
  append(pairs.entity, later.entity);
  append(pairs.numbers, later.numbers);
  append(pairs.scores, later.scores);
  pairs.tally.merge(later.tally);
}

}  // namespace corefit::detail

namespace corefit {

using namespace detail;

std::vector<double> panel_sensitivities(const Data& data, const SensitivityOptions& options) {
  require_in_memory(data, "panel_sensitivities");
  check_lambda(options.lambda);
  Panel panel = Panel::open(data, options, options.ar_order, options.fit_intercept);
  panel.fit_centre();
  const Matrix unlagged = stacked_grams(panel.data, {0, 1, panel.stacking.centre}).full;
  const Vector sorted =
      PairScorer::of(panel.stacking, unlagged, options.lambda).all_scores(panel.data);
  Vector scores(sorted.size());
  for (Index i = 0; i < panel.data.rows(); ++i) scores[panel.data.callers_row(i)] = sorted[i];
  return scores;
}

std::vector<double> entity_sensitivities(const Data& data, const SensitivityOptions& options) {
  require_in_memory(data, "entity_sensitivities");
  check_lambda(options.lambda);
  return entity_scores(Panel::open(data, options, options.ar_order, options.fit_intercept),
                       options.lambda);
}

}  // namespace corefit
