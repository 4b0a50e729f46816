#include "panel/clustering.hpp"

#include <numeric>

#include "panel/rho_search.hpp"
#include "runtime/errors.hpp"
#include "runtime/parallel.hpp"

namespace corefit::detail {
namespace {

/// Of the total cost. A smaller gain is rounding.
constexpr double kCostRounding = 1e-12;

struct EntityGramPass {
  using Accumulator = EntitySums;
  Stacking stacking;
  Initial initial = Initial::drop;

  PassPlan plan(const Shape& /*shape*/) const {
    return stacking.plan(4 + (0.1 * static_cast<double>(stacking.size())));
  }
  Accumulator start(Index /*cols*/) const {
    return {{}, Matrix(0, PanelSums::packed_size(stacking))};
  }
  void add(const Batch& batch, Accumulator& found) const {
    const StackedBatch stacked(batch, stacking);
    for (Index begin = 0, end = 0; begin < stacked.rows; begin = end) {
      end = stacked.entity_end(begin);
      StackedGrams grams = StackedGrams::zeros(stacking);
      grams.add(stacked, begin, end, batch.scratch);
      PanelSums::of(grams, initial).add_packed(found.at(stacked.entity[begin]));
    }
  }
  static void merge(Accumulator& found, Accumulator& later) { found.merge(later); }
};

class Lloyd {
 public:
  Lloyd(const Panel& panel, const Matrix& sums, Index clusters, double alpha)
      : panel_(panel), sums_(sums), clusters_(clusters), alpha_(alpha), rows_(sums.rows) {
    for (Index i = 0; i < sums.rows; ++i) rows_[i] = sums(i, sums.cols - PanelSums::kCounts);
    if (const auto usable = sums.rows - std::ranges::count(rows_, 0.0); usable < clusters) {
      reject("clusters is ", clusters, ", but only ", usable, " entities have a period to fit");
    }
  }

  /// Even rounds start from far-apart entities, and odd ones from a random partition.
  Clustering run(const Random& random, Index round) const {
    constexpr int kMaxSteps = 200;
    Clustering state{.fits = std::vector<ArFit>(clusters_, {.rho = Vector(panel_.stacking.order)}),
                     .labels = std::vector<Index>(sums_.rows)};
    Vector costs(sums_.rows);
    if (round % 2 == 0) {
      seed_by_cost(random, state, costs);
    } else {
      costs = random.uniforms(0, sums_.rows);
      for (Index i = 0; i < sums_.rows; ++i)
        state.labels[i] = static_cast<Index>(costs[i] * static_cast<double>(clusters_));
    }
    double last = kInfinity;
    bool thorough = false;  // A search over all rho is dear, so it waits until the labels rest.
    for (int steps = 0; steps < kMaxSteps; ++steps) {
      fill_empty_clusters(state.labels, costs);
      refit(state, thorough);
      const std::vector<Index> before = state.labels;
      assign(state, clusters_, costs);
      const double total = sum(costs);
      const bool still =
          state.labels == before || (total <= last && total > last * (1 - kCostRounding));
      if (still && thorough)
        return state.labels == before ? state : finish(std::move(state), costs);
      thorough = still;
      last = total;
    }
    state.converged = false;
    return finish(std::move(state), costs);
  }

 private:
  Clustering finish(Clustering state, const Vector& costs) const {
    fill_empty_clusters(state.labels, costs);
    refit(state, true);
    return state;
  }

  Values sums_of(Index entity) const {
    return {sums_.row(entity), static_cast<std::size_t>(sums_.cols)};
  }

  /// Gives each entity the cheapest of the first `count` clusters.
  void assign(Clustering& state, Index count, Vector& costs) const {
    Matrix forms(count, sums_.cols);
    for (Index k = 0; k < count; ++k) std::ranges::copy(state.fits[k].packed_form(), forms.row(k));
    const Matrix all = multiply(sums_, transposed(forms));
    for (Index i = 0; i < all.rows; ++i) {
      const double* least = std::min_element(all.row(i), all.row(i) + count);
      state.labels[i] = least - all.row(i);
      costs[i] = std::max(*least, 0.0);
    }
  }

  void refit(Clustering& state, bool thorough) const {
    constexpr double kMovingTol = 1e-3;  // In standard errors, while the labels still change.
    Matrix totals(clusters_, sums_.cols);
    for (Index i = 0; i < sums_.rows; ++i)
      add(std::span(totals.row(state.labels[i]), totals.cols), sums_of(i));
    state.sums.clear();
    for (Index k = 0; k < clusters_; ++k) {
      state.sums.push_back(PanelSums::unpack(Values(totals.row(k), totals.cols), panel_.stacking));
      const Vector& rho = state.fits[k].rho;
      state.fits[k] =
          thorough ? search_rho(state.sums[k], panel_.stacking, alpha_, rho)
                   : nearest_minimum(state.sums[k], panel_.stacking, alpha_, rho, kMovingTol);
    }
  }

  /// An empty cluster takes the worst-fitted entity that another can spare.
  void fill_empty_clusters(std::vector<Index>& labels, const Vector& costs) const {
    std::vector<Index> sizes(clusters_);
    for (Index i = 0; i < sums_.rows; ++i) sizes[labels[i]] += rows_[i] > 0.0 ? 1 : 0;
    for (Index k = 0; k < clusters_; ++k) {
      if (sizes[k] > 0) continue;
      Index worst = -1;
      for (Index i = 0; i < sums_.rows; ++i) {
        if (rows_[i] > 0.0 && sizes[labels[i]] > 1 && (worst < 0 || costs[i] > costs[worst]))
          worst = i;
      }
      sizes[std::exchange(labels[worst], k)] -= 1;
      sizes[k] = 1;
    }
  }

  /// As in k-means++: each seed is an entity drawn by its cost so far. A few rows' worth of the
  /// pooled data keep its own fit determined.
  void seed_by_cost(const Random& random, Clustering& state, Vector& costs) const {
    constexpr double kPooledRows = 3;
    constexpr double kSeedTol = 0.1;  // In standard errors. A seed only hands out the first labels.
    const Vector pooled = multiply_transposed(sums_, Vector(sums_.rows, 1.0));
    costs = rows_;
    for (Index k = 0; k < clusters_; ++k) {
      std::partial_sum(costs.begin(), costs.end(), costs.begin());
      const Index seed =
          std::ranges::lower_bound(costs, random.uniform(k) * costs.back()) - costs.begin();
      Vector packed(sums_of(seed).begin(), sums_of(seed).end());
      add(packed, pooled, kPooledRows / sum(rows_));
      state.fits[k] = nearest_minimum(PanelSums::unpack(packed, panel_.stacking), panel_.stacking,
                                      alpha_, state.fits[k].rho, kSeedTol);
      assign(state, k + 1, costs);
    }
  }

  const Panel& panel_;
  const Matrix& sums_;
  Index clusters_;
  double alpha_;
  Vector rows_;
};

double total_of(const Clustering& state) {
  double total = 0.0;
  for (const ArFit& fit : state.fits) total += fit.objective + fit.penalty;
  return total;
}

Clustering largest_first(const Clustering& state) {
  std::vector<Index> sizes(state.fits.size());
  for (const Index label : state.labels) sizes[label] += 1;
  std::vector<Index> order;  // Of first appearance, which settles ties.
  for (const Index label : state.labels) {
    if (std::ranges::find(order, label) == order.end()) order.push_back(label);
  }
  std::ranges::stable_sort(order, std::greater<>(), [&](Index k) { return sizes[k]; });
  Clustering sorted{.converged = state.converged};
  for (const Index k : order) {
    sorted.fits.push_back(state.fits[k]);
    sorted.sums.push_back(state.sums[k]);
  }
  for (const Index label : state.labels)
    sorted.labels.push_back(std::ranges::find(order, label) - order.begin());
  return sorted;
}

}  // namespace

Matrix entity_sums(const Panel& panel, Initial initial) {
  constexpr Index kMaxValues = Index{1} << 29;
  const Index values = std::ssize(panel.entities) * PanelSums::packed_size(panel.stacking);
  if (values > kMaxValues) {
    reject("clusters need a Gram matrix for each entity, ", values >> 27,
           " GB in all, and the limit is ", kMaxValues >> 27,
           " GB. Use fewer columns, lags or entities");
  }
  Matrix sums = panel.data.run(EntityGramPass{panel.stacking, initial}).sums;
  panel.data.require_finite(sums.values);
  return sums;
}

Clustering cluster_entities(const Panel& panel, const Matrix& sums, Index clusters,
                            const PanelSearch& search) {
  const Lloyd lloyd(panel, sums, clusters, search.alpha);
  Context& context = panel.data.context();
  std::optional<Clustering> best;
  for (Index first = 0; first < search.restarts; first += context.threads()) {
    std::vector<Clustering> found(std::min<Index>(context.threads(), search.restarts - first));
    parallel_for(std::ssize(found), context.threads(), [&](Index k) {
      found[k] = lloyd.run(Random(context.seed(), Stage::restart, first + k), first + k);
    });
    for (Clustering& state : found) {
      if (!best || total_of(state) < total_of(*best) * (1 - kCostRounding)) best = std::move(state);
    }
  }
  return largest_first(best.value_or(Clustering()));
}

}  // namespace corefit::detail
