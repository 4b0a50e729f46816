#include <cmath>

#include "estimators/open_dataset.hpp"
#include "panel/certificate.hpp"
#include "panel/sensitivity.hpp"
#include "runtime/errors.hpp"
#include "sampling/scheme.hpp"
#include "sampling/score_vector.hpp"

namespace corefit {
namespace {

using namespace detail;

/// Algorithm 1, with a certificate.
class CertifiedSampler {
 public:
  CertifiedSampler(const Panel& panel, const PanelCoresetOptions& options)
      : panel_(panel),
        sampling_(options.sampling),
        grams_(stacked_grams(panel.data, panel.stacking)),
        certificate_(grams_),
        pass_{PairScorer::of(panel.stacking, grams_.unlagged(), options.lambda), panel.data.shift(),
              Random(options.rng, Stage::sample)} {
    if (pass_.scorer.rank == 0) reject("X and y are zero in every row");
    total_ = std::min(
        2 / options.lambda * static_cast<double>((panel.stacking.order + 1) * pass_.scorer.rank),
        rows());
    // Only the first periods of runs span some directions, and the paper's scores would draw too
    // few.
    const double early = grams_.rows.all - grams_.rows.with_every_lag;
    if (early == 0.0) return;
    const auto alone = static_cast<double>(certificate_.rank() - certificate_.full_rank());
    const double share = std::clamp(2 * alone / static_cast<double>(certificate_.rank()), 0.1, 0.5);
    pass_.scorer.boost = share * total_ / early;
    total_ *= 1 + share;
  }

  PanelCoreset with_size(double size) {
    constexpr double kSpare = 1.15;  // The first guess of the multiplier may be a little low.
    const Vector weights = draw(size, kSpare);
    return finish(weights, epsilon_of(weights));
  }

  PanelCoreset with_epsilon(double epsilon) {
    constexpr double kGrowth = 1.05;
    constexpr double kSpare = 1.7;  // So that a pass serves the next few sizes too.
    // The extreme eigenvalues of m random rows in r dimensions are off by about 2 sqrt(r / m).
    for (double size = 2.5 * static_cast<double>(certificate_.rank()) / square(epsilon);;
         size *= kGrowth) {
      const Vector weights = draw(size, kSpare);
      const double reached = epsilon_of(weights);
      if (reached <= epsilon) return finish(weights, reached);
      size *= std::clamp(0.5 * square(reached / epsilon), 1.0, 2.0);
    }
  }

 private:
  double rows() const { return static_cast<double>(panel_.data.rows()); }

  void collect() {
    pairs_ = panel_.data.run(pass_);
    table_.reset();
  }

  /// The weights of `pairs_` in a sample of this size. Poisson samples are nested, so one pass that
  /// takes `spare` times as many serves the next sizes too.
  Vector draw(double size, double spare) {
    if (sampling_ == Sampling::multinomial && size < rows()) {
      if (scores_.empty()) scores_ = pass_.scorer.all_scores(panel_.data);
      DistinctSample drawn = DistinctSample::of(ScoreVector(scores_, panel_.data.context())
                                                    .multinomial(std::llround(size), pass_.random));
      pass_.numbers = std::move(drawn.rows);
      collect();
      return std::move(drawn.multipliers);
    }
    double multiplier = size >= rows() ? kInfinity : size / total_;
    while (true) {
      if (pass_.multiplier > 0.0) multiplier = pairs_.tally.solve(size);
      if (multiplier <= pass_.multiplier) break;
      pass_.multiplier = spare * multiplier;
      collect();
      words_.clear();
      Scratch scratch;
      for (const Index number : pairs_.numbers) {
        scratch.reset();
        words_.push_back((*pass_.random.words(number, 1, scratch) + 0.5) * 0x1p-32);
      }
    }
    takes_all_ = std::isinf(multiplier);
    Vector weights(words_.size());
    for (std::size_t k = 0; k < weights.size(); ++k) {
      const double q = std::min(multiplier * pairs_.scores[k], 1.0);
      weights[k] = words_[k] < q ? 1 / q : 0.0;
    }
    return weights;
  }

  double epsilon_of(const Vector& weights) {
    if (takes_all_) return 0.0;
    if (max_abs(weights) == 0.0) return 1.0;
    if (!table_) {
      const std::vector<Index> unsorted(weights.size());
      table_.emplace(PanelCoreset{.ar_order = panel_.stacking.order,
                                  .rows = pairs_.rows,
                                  .depth = pairs_.depth,
                                  .entity = unsorted,
                                  .weights = weights},
                     true);
    }
    table_->set_weights(weights);
    return certificate_.epsilon(stacked_grams(panel_.data.with_table_same_shift(table_->table()),
                                              {panel_.stacking.order, 1, panel_.stacking.centre}));
  }

  PanelCoreset finish(const Vector& weights, double epsilon) const {
    PanelCoreset coreset = pairs_.weighted(weights, panel_.stacking.order);
    coreset.epsilon = epsilon;
    if (std::optional<Warning> gaps =
            panel_.gaps_warning(grams_.rows.with_every_lag, grams_.rows.all))
      coreset.warnings.push_back(std::move(*gaps));
    if (epsilon >= 1 - 1e-3) {
      coreset.warnings.push_back(
          {Warning::Kind::accuracy, text("the coreset certifies nothing: its epsilon is ", epsilon,
                                         ". Raise size, or pass epsilon")});
    }
    return coreset;
  }

  const Panel& panel_;
  Sampling sampling_;
  StackedGrams grams_;
  Certificate certificate_;
  PairPass pass_;
  double total_ = 0.0;  // About the sum of the scores.
  Vector scores_;
  Pairs pairs_;
  Vector words_;
  std::optional<PairTable> table_;
  bool takes_all_ = false;
};

DistinctSample draw_by(const Vector& scores, Index size, Sampling sampling, const Random& random,
                       Context& context) {
  const ScoreVector checked(scores, context);
  return sampling == Sampling::poisson ? DistinctSample::of(checked.poisson(size, random))
                                       : DistinctSample::of(checked.multinomial(size, random));
}

/// Algorithm 1's scores among the pairs from `begin` to `end`, which are all those of one entity.
Vector scores_within(const Pairs& pairs, Index begin, Index end, const Panel& panel,
                     double lambda) {
  const Index width = panel.stacking.width();
  Matrix z(end - begin, width);
  for (Index i = 0; i < z.rows; ++i) {
    z(i, 0) = panel.data.has_intercept() ? 1.0 : 0.0;
    std::copy_n(pairs.rows.row(begin + i), width - 1, z.row(i) + 1);
  }
  Vector leverage(z.rows);
  PackedMap(Cholesky::from_triangle(triangle_of(z), width).inverse_root(), {}, true)
      .squared_norms(DenseRows::of(z), leverage.data());
  Vector scores(z.rows);
  for (Index i = 0; i < z.rows; ++i) {
    const Index depth = pairs.depth[begin + i];
    scores[i] = std::min(1.0, 2 / lambda * sum(Values(&leverage[i - depth], depth + 1)));
  }
  return scores;
}

/// Algorithm 2: entities, and then periods within each.
PanelCoreset two_stage_coreset(const Panel& panel, const PanelCoresetOptions& options) {
  Context& context = panel.data.context();
  const Index all = std::ssize(panel.entities);
  const Index periods = std::min(8 * (panel.stacking.width() + options.ar_order),
                                 (panel.data.rows() + all - 1) / all);
  const Index size = options.size > 0 ? options.size : 200 * options.clusters * periods;
  const Index count = std::min(
      all, options.entities > 0 ? options.entities
                                : std::max(size / periods, std::min(10 * options.clusters, size)));
  bool uniform = false;
  const DistinctSample chosen =
      draw_by(entity_scores(panel, options.lambda, &uniform), count, options.sampling,
              Random(options.rng, Stage::pilot), context);

  PairPass pass{{panel.stacking}, panel.data.shift()};
  for (const Index k : chosen.rows) pass.entities.push_back(panel.entities[k]);
  std::ranges::sort(pass.entities);
  const Pairs pairs = panel.data.run(pass);
  Vector weights(pairs.rows.rows);
  const Index each = std::max<Index>(
      1, std::llround(static_cast<double>(size) /
                      static_cast<double>(std::max<std::size_t>(chosen.rows.size(), 1))));
  for (Index k = 0, begin = 0, end = 0; begin < pairs.rows.rows; ++k, begin = end) {
    while (end < pairs.rows.rows && pairs.entity[end] == pairs.entity[begin]) ++end;
    const DistinctSample drawn =
        draw_by(scores_within(pairs, begin, end, panel, options.lambda), each, options.sampling,
                Random(options.rng, Stage::sample, k), context);
    for (std::size_t d = 0; d < drawn.rows.size(); ++d)
      weights[begin + drawn.rows[d]] = chosen.multipliers[k] * drawn.multipliers[d];
  }
  PanelCoreset coreset = pairs.weighted(weights, options.ar_order);
  if (std::optional<Warning> gaps = panel.gaps_warning())
    coreset.warnings.push_back(std::move(*gaps));
  if (uniform && count < all) {
    coreset.warnings.push_back(
        {Warning::Kind::accuracy,
         text("the entities were drawn uniformly, because each one's own columns are "
              "rank-deficient: it has too few periods, or a column that is constant within it")});
  }
  return coreset;
}

}  // namespace

PanelCoreset panel_coreset(const Data& data, const PanelCoresetOptions& options) {
  check_lambda(options.lambda);
  check_clusters(options.clusters);
  const double epsilon = options.epsilon.value_or(0.1);
  if (options.size < 0 || options.entities < 0) reject("size and entities must be at least 1");
  if (!(epsilon > 0.0 && epsilon < 1.0))
    reject("epsilon must be strictly between 0 and 1, not ", epsilon);
  if (options.epsilon && options.size > 0) reject("give size or epsilon, not both");
  if (options.epsilon && options.clusters > 1)
    reject("no certificate exists for more than one cluster. Give size in place of epsilon");
  if (options.sampling == Sampling::multinomial && options.clusters == 1)
    require_in_memory(data, "multinomial sampling");

  Panel panel = Panel::open(data, options, options.ar_order, options.fit_intercept);
  require_columns(panel.data, "panel_coreset");
  require_plain_rows(panel.data, "panel_coreset");
  panel.fit_centre();
  PanelCoreset coreset;
  if (options.clusters > 1) {
    coreset = two_stage_coreset(panel, options);
  } else {
    CertifiedSampler sampler(panel, options);
    coreset = options.size > 0 ? sampler.with_size(static_cast<double>(options.size))
                               : sampler.with_epsilon(epsilon);
  }
  if (coreset.size() == 0) reject("no pair was drawn. Raise size");
  coreset.clusters = options.clusters;
  coreset.has_intercept = options.fit_intercept;
  coreset.feature_names = options.feature_names;
  return coreset;
}

}  // namespace corefit
