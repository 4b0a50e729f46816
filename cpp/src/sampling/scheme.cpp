#include "sampling/scheme.hpp"

#include <algorithm>

#include "dataset/row_vectors.hpp"
#include "dataset/table_passes.hpp"
#include "sampling/capping.hpp"

namespace corefit::detail {
namespace {

/// Each row's score plus the base, or null if the scheme has no scores.
double* scores_plus_base(const SamplingScheme& scheme, const Batch& batch) {
  if (!scheme.scorer) return nullptr;
  double* scores = scheme.scorer->scores(batch);
  for (Index i = 0; scheme.base > 0.0 && i < batch.rows; ++i)
    scores[i] += batch.w[i] > 0.0 ? scheme.base : 0.0;
  return scores;
}

double* batch_probabilities(const SamplingScheme& scheme, const Batch& batch,
                            const double* scores) {
  double* q = class_rates(batch, scheme.uniform);
  const double multiplier = std::min(scheme.multiplier, std::numeric_limits<double>::max());
  const double ceiling = scheme.ceiling;
  for (Index i = 0; scores != nullptr && i < batch.rows; ++i)
    q[i] += std::min(multiplier * scores[i], ceiling);
  return q;
}

PassPlan plan_of(const SamplingScheme& scheme, const Shape& shape) {
  return scheme.scorer ? scheme.scorer->plan(shape) : PassPlan{.reads_x = false};
}

struct PoissonPass {
  struct Accumulator {
    PoissonDraws draws;
    ScoreTally tally;
    double largest = 0.0;
  };
  SamplingScheme scheme;
  Random random;
  double threshold = 0.0;  ///< If positive, the scores are tallied.

  PassPlan plan(const Shape& shape) const { return plan_of(scheme, shape); }
  static Accumulator start(Index /*cols*/) { return {}; }
  void add(const Batch& batch, Accumulator& found) const {
    const double* scores = scores_plus_base(scheme, batch);
    if (scores != nullptr) found.largest = std::max(found.largest, max_abs(batch.span(scores)));
    if (threshold > 0.0) found.tally.add(batch.span(scores), threshold);
    found.draws.draw(random, batch.first, batch.rows, batch_probabilities(scheme, batch, scores),
                     batch.scratch);
  }
  static void merge(Accumulator& found, Accumulator& later) {
    found.draws.merge(later.draws);
    found.tally.merge(later.tally);
    found.largest = std::max(found.largest, later.largest);
  }
};

PoissonPass::Accumulator run_checked(const Dataset& data, const PoissonPass& pass) {
  PoissonPass::Accumulator found = data.run(pass);
  if (found.largest >= RowScorer::kHuge) data.check_entries();
  return found;
}

}  // namespace

Vector SamplingScheme::probabilities(const Dataset& data) const {
  return per_row(data, plan_of(*this, data.shape()), [&](const Batch& batch) {
    double* q = batch_probabilities(*this, batch, scores_plus_base(*this, batch));
    for (Index i = 0; i < batch.rows; ++i) q[i] = std::min(q[i], 1.0);
    return q;
  });
}

PoissonDraws SamplingScheme::draw(const Dataset& data, const Random& random) const {
  return run_checked(data, {*this, random}).draws;
}

PoissonDraws SamplingScheme::draw_capped(const Dataset& data, double size, double slack,
                                         const Random& random) {
  if (ceiling == 0.0) return draw(data, random);
  while (true) {
    const double threshold = ScoreTally::threshold_for(multiplier / ceiling);
    PoissonPass::Accumulator found = run_checked(data, {*this, random, threshold});
    const double exact = found.tally.solve(size);
    if (std::abs((ceiling * exact / multiplier) - 1) <= slack) return std::move(found.draws);
    multiplier = ceiling * exact;
    if (std::isinf(exact) || exact * threshold <= 1.0) return draw(data, random);
  }
}

Sample merged(const std::vector<Sample>& parts) {
  std::vector<std::pair<Index, double>> draws;
  for (const Sample& part : parts) {
    for (std::size_t k = 0; k < part.indices.size(); ++k)
      draws.emplace_back(part.indices[k], part.weights[k]);
  }
  std::ranges::stable_sort(draws, {}, &std::pair<Index, double>::first);
  Sample sample;
  for (const auto& [row, weight] : draws) {
    sample.indices.push_back(row);
    sample.weights.push_back(weight);
  }
  return sample;
}

DistinctSample DistinctSample::of(PoissonDraws draws) {
  DistinctSample drawn{.multipliers = draws.inverse_probabilities()};
  for (const double multiplier : drawn.multipliers)
    drawn.variances.push_back(multiplier * (multiplier - 1));
  drawn.rows = std::move(draws.rows);
  drawn.sample = {drawn.rows, drawn.multipliers};
  return drawn;
}

DistinctSample DistinctSample::of(Sample sample) {
  DistinctSample drawn;
  for (std::size_t k = 0; k < sample.indices.size(); ++k) {
    if (drawn.rows.empty() || drawn.rows.back() != sample.indices[k]) {
      drawn.rows.push_back(sample.indices[k]);
      drawn.multipliers.push_back(0.0);
      drawn.variances.push_back(0.0);
    }
    drawn.multipliers.back() += sample.weights[k];
    drawn.variances.back() += square(sample.weights[k]);
  }
  drawn.sample = std::move(sample);
  return drawn;
}

DistinctSample DistinctSample::fixed(std::vector<Index> rows) {
  std::ranges::sort(rows);
  const Vector ones(rows.size(), 1.0);
  return {rows, ones, {}, {rows, ones}};
}

DistinctSample DistinctSample::blend(const DistinctSample& first, const DistinctSample& second,
                                     double share) {
  std::vector<Sample> parts{first.sample, second.sample};
  scale(parts[0].weights, share);
  scale(parts[1].weights, 1 - share);
  DistinctSample result = of(merged(parts));
  std::ranges::fill(result.variances, 0.0);
  for (const auto& [part, multiplier] : {std::pair(&first, share), std::pair(&second, 1 - share)}) {
    for (std::size_t k = 0, place = 0; k < part->rows.size(); ++k) {
      while (result.rows[place] != part->rows[k]) ++place;
      result.variances[place] += square(multiplier) * part->variances[k];
    }
  }
  return result;
}

void DistinctSample::drop_weights() {
  for (std::size_t k = 0, draw = 0; k < rows.size(); ++k) {
    const double weight = sample.weights[draw];
    const double count = std::round(multipliers[k] / weight);
    variances[k] /= square(weight);
    multipliers[k] = count;
    draw += static_cast<std::size_t>(count);
  }
}

}  // namespace corefit::detail
