#include "lasso/lanes_pass.hpp"

#include "runtime/hash.hpp"

namespace corefit::detail {
namespace {

/// The lanes that are taken together, so that their terms stay in the cache.
constexpr Index kMaxLanes = 24;
/// Fewer are quicker one by one.
constexpr Index kMinLanes = 4;

/// Adjacent lanes of one fold.
struct LaneBlock {
  Index first = 0;
  Index count = 0;
  Vector theta;                 ///< Of a single lane.
  std::vector<PackedMap> maps;  ///< Of several: for each predictor, padded with the last lane.

  Index width() const { return maps.empty() ? 1 : maps[0].outputs(); }
};

struct BlockSums {
  Vector losses;
  Vector gradients;  ///< For each slot, a value for each lane.

  void merge(const BlockSums& later) {
    add(losses, later.losses);
    add(gradients, later.gradients);
  }
  LossSums of_lane(Index lane) const {
    const Index width = std::ssize(losses);
    LossSums sums{losses[lane], Vector(gradients.size() / width)};
    for (Index j = 0; j < std::ssize(sums.gradient); ++j)
      sums.gradient[j] = gradients[(j * width) + lane];
    return sums;
  }
};

struct FoldLanes {
  Index fold = kNoFold;
  std::vector<LaneBlock> blocks;
  std::vector<Vector> hessian_thetas;
};

/// The places at which `is_wanted` holds, from 0 to `count`.
template <class Test>
std::span<const std::int32_t> rows_where(Index count, Test is_wanted, Scratch& scratch) {
  auto* rows = scratch.take<std::int32_t>(count);
  std::size_t found = 0;
  for (Index i = 0; i < count; ++i) {
    rows[found] = static_cast<std::int32_t>(i);
    found += is_wanted(i) ? 1 : 0;
  }
  return {rows, found};
}

const double* repeated(const double* values, Index count, Index times, Scratch& scratch) {
  double* copies = scratch.take(count * times);
  for (Index i = 0; i < count; ++i) {
    for (Index l = 0; l < times; l += kLaneStep)
      std::fill_n(copies + (i * times) + l, kLaneStep, values[i]);
  }
  return copies;
}

/// A batch in which each row is repeated for each lane, so that a loss takes them all at once.
Batch repeated_rows(const Batch& batch, Index times) {
  const auto repeat = [&](const double* values) {
    return values != nullptr ? repeated(values, batch.rows, times, batch.scratch) : nullptr;
  };
  return {.first = 0,
          .rows = batch.rows * times,
          .intercept = batch.intercept,
          .y = repeat(batch.y),
          .w = batch.weighted ? repeat(batch.w) : nullptr,
          .offset = repeat(batch.offset),
          .weighted = batch.weighted,
          .scratch = batch.scratch};
}

struct LanesPass {
  struct Accumulator {
    std::vector<BlockSums> training;  ///< These two have an entry for each block, in order.
    std::vector<BlockSums> held_out;
    std::vector<Matrix> hessians;
  };
  Model model;
  Folds folds;
  std::vector<FoldLanes> groups;
  HessianRows hessian_rows;

  PassPlan plan(const Shape& shape) const {
    Index lanes = 0;
    Index hessians = 0;
    bool multiplies_matrices = false;
    for (const FoldLanes& group : groups) {
      hessians += std::ssize(group.hessian_thetas);
      for (const LaneBlock& block : group.blocks) lanes += block.count;
      multiplies_matrices |= group.blocks[0].count > 1;
    }
    PassPlan result = hessians > 0 || multiplies_matrices
                          ? gram_plan(shape)
                          : PassPlan{.multiplies_then_transposes = true};
    if (hessians > 0 && hessian_rows.rate < 1.0) {
      // Those drawn should fill a batch, while the cache allows.
      constexpr double kMostBatches = 4;
      result.tiling.entries *= static_cast<Index>(std::min(1 / hessian_rows.rate, kMostBatches));
    }
    if (multiplies_matrices) result.tiling.access = Access::rows;
    const Index size = model.size(shape.cols);
    result.cost_per_entry = ((static_cast<double>(lanes) * lane_cost(shape, model, lanes)) +
                             (static_cast<double>(hessians) * hessian_cost(shape, model))) /
                            (1 + shape.entries_per_row);
    result.accumulator_values = size * ((2 * lanes) + (hessians * size));
    result.large_accumulator = result.accumulator_values > kLargeGram * kLargeGram * kMaxLanes;
    return result;
  }

  Accumulator start(Index cols) const {
    const Index size = model.size(cols);
    Accumulator sums;
    for (const FoldLanes& group : groups) {
      for (const LaneBlock& block : group.blocks) {
        sums.training.push_back({Vector(block.width()), Vector(size * block.width())});
        sums.held_out.push_back(group.fold == kNoFold ? BlockSums() : sums.training.back());
      }
      for (std::size_t k = 0; k < group.hessian_thetas.size(); ++k)
        sums.hessians.push_back(large_square(size));
    }
    return sums;
  }

  void add(const Batch& batch, Accumulator& sums) const {
    Scratch& scratch = batch.scratch;
    const std::int32_t* fold_of = groups.back().fold == kNoFold ? nullptr : folds.of(batch);
    const double* multipliers = sums.hessians.empty() ? nullptr : draw_for_hessians(batch);
    Index blocks = 0;
    Index hessians = 0;
    for (const FoldLanes& group : groups) {
      Context::poll_current();
      const auto is_held = [&](Index i) { return fold_of != nullptr && fold_of[i] == group.fold; };
      const auto on_rows = [&](auto is_wanted, auto work) {
        const Scratch::Scope reused(scratch);
        const auto rows = rows_where(batch.rows, is_wanted, scratch);
        if (!rows.empty())
          work(std::ssize(rows) == batch.rows ? batch : pick_rows(batch, rows), rows);
      };
      on_rows(std::not_fn(is_held),
              [&](const Batch& part, auto) { add_blocks(part, group, &sums.training[blocks]); });
      if (group.fold != kNoFold)
        on_rows(is_held,
                [&](const Batch& part, auto) { add_blocks(part, group, &sums.held_out[blocks]); });
      blocks += std::ssize(group.blocks);
      if (group.hessian_thetas.empty()) continue;
      on_rows(
          [&](Index i) { return !is_held(i) && (multipliers == nullptr || multipliers[i] > 0.0); },
          [&](const Batch& part, auto rows) {
            add_hessians(part, pick_values(multipliers, rows, scratch), group,
                         &sums.hessians[hessians]);
          });
      hessians += std::ssize(group.hessian_thetas);
    }
  }

  static void merge(Accumulator& sums, Accumulator& later) {
    for (std::size_t k = 0; k < sums.training.size(); ++k) {
      sums.training[k].merge(later.training[k]);
      sums.held_out[k].merge(later.held_out[k]);
    }
    for (std::size_t k = 0; k < sums.hessians.size(); ++k)
      detail::add(sums.hessians[k].values, later.hessians[k].values);
  }

  /// For each row, 0 or else 1 over its chance. Null if all rows are taken.
  const double* draw_for_hessians(const Batch& batch) const {
    if (hessian_rows.rate >= 1.0) return nullptr;
    double* norms = hessian_rows.metric.squared_norms(batch);
    for (Index i = 0; i < batch.rows; ++i) {
      const double chance = std::min(hessian_rows.rate * (1 + norms[i]) / 2, 1.0);
      norms[i] = hash_fraction(hessian_rows.seed, batch.first + i) < chance ? 1 / chance : 0.0;
    }
    return norms;
  }

  void add_hessians(Batch batch, const double* multipliers, const FoldLanes& group,
                    Matrix* out) const {
    const double* w = multipliers != nullptr ? times_weights(batch, multipliers) : batch.w;
    if (hessian_rows.rough) batch.x = batch.x.rough();
    for (const Vector& theta : group.hessian_thetas) {
      const Scratch::Scope reused(batch.scratch);
      const double* eta = model.linear_predictors(batch, theta.data());
      model.add_curvature(batch, model.terms(batch, eta, !model.traits().convex).curvature, w,
                          *out++);
    }
  }

  void add_blocks(const Batch& batch, const FoldLanes& group, BlockSums* sums) const {
    std::optional<Batch> lanes;
    for (const LaneBlock& block : group.blocks) {
      if (block.count == 1) {
        add_lane(batch, block.theta, *sums++);
        continue;
      }
      if (!lanes || lanes->rows != batch.rows * block.width())
        lanes.emplace(repeated_rows(batch, block.width()));
      const Scratch::Scope reused(batch.scratch);
      add_block(batch, *lanes, block, *sums++);
    }
  }

  void add_lane(const Batch& batch, const Vector& theta, BlockSums& sums) const {
    const Scratch::Scope reused(batch.scratch);
    const LossTerms terms = model.terms(batch, model.linear_predictors(batch, theta.data()));
    sums.losses[0] += dot(batch.span(terms.loss), batch.span(batch.w));
    for (Index k = 0; k < model.traits().predictors; ++k) {
      add_transposed(batch, times_weights(batch, terms.slope + (k * batch.rows)),
                     &sums.gradients[k * (batch.x.cols() + 1)]);
    }
  }

  void add_block(const Batch& batch, const Batch& lanes, const LaneBlock& block,
                 BlockSums& sums) const {
    const Index width = block.width();
    const Index predictors = model.traits().predictors;
    double* eta = predictors == 1 ? batch.x.mapped(block.maps[0])
                                  : batch.scratch.take(predictors * lanes.rows);
    for (Index k = 0; predictors > 1 && k < predictors; ++k)
      std::copy_n(batch.x.mapped(block.maps[k]), lanes.rows, eta + (k * lanes.rows));
    if (lanes.offset != nullptr) detail::add(std::span(eta, lanes.rows), lanes.span(lanes.offset));
    const LossTerms terms = model.terms(lanes, eta);
    add_transposed({terms.loss, batch.rows, width}, batch.w, sums.losses.data());
    for (Index k = 0; k < predictors; ++k) {
      const double* slopes = terms.slope + (k * lanes.rows);
      double* gradients = &sums.gradients[k * (batch.x.cols() + 1) * width];
      if (batch.intercept != 0.0) add_transposed({slopes, batch.rows, width}, batch.w, gradients);
      batch.x.add_transposed_product(times_weights(lanes, slopes), width, gradients + width);
    }
  }
};

LaneBlock block_of(const std::vector<LaneRequest>& requests, Index first, Index count, Index cols) {
  LaneBlock block{first, count};
  if (count == 1) block.theta = requests[first].theta;
  const Index width = (count + kLaneStep - 1) / kLaneStep * kLaneStep;
  for (Index slot = 0; count > 1 && slot < std::ssize(requests[first].theta); slot += cols + 1) {
    Matrix coefficients(cols, width);
    Vector intercepts(width);
    for (Index lane = 0; lane < width; ++lane) {
      const Vector& theta = requests[first + std::min(lane, count - 1)].theta;
      intercepts[lane] = theta[slot];
      for (Index j = 0; j < cols; ++j) coefficients(j, lane) = theta[slot + 1 + j];
    }
    block.maps.emplace_back(coefficients, intercepts, false);
  }
  return block;
}

std::vector<FoldLanes> groups_of(const std::vector<LaneRequest>& requests, Index cols) {
  std::vector<FoldLanes> groups;
  for (Index first = 0, end = 0; first < std::ssize(requests);) {
    FoldLanes& group = groups.emplace_back(FoldLanes{requests[first].fold});
    for (; end < std::ssize(requests) && requests[end].fold == group.fold; ++end) {
      if (requests[end].wants_hessian) group.hessian_thetas.push_back(requests[end].theta);
    }
    for (; first < end; first += group.blocks.back().count) {
      const Index count = end - first < kMinLanes ? 1 : std::min(end - first, kMaxLanes);
      group.blocks.push_back(block_of(requests, first, count, cols));
    }
  }
  return groups;
}

}  // namespace

std::vector<LaneSums> evaluate_lanes(const Dataset& data, const Model& model, const Folds& folds,
                                     const std::vector<LaneRequest>& requests,
                                     const HessianRows& hessian_rows, NullSearch* null_search) {
  const LanesPass pass{model, folds, groups_of(requests, data.cols()), hessian_rows};
  LanesPass::Accumulator sums =
      null_search != nullptr ? null_search->run_beside(pass, data, model) : data.run(pass);
  std::vector<LaneSums> results(requests.size());
  Index number = 0;
  for (const FoldLanes& group : pass.groups) {
    for (const LaneBlock& block : group.blocks) {
      for (Index lane = 0; lane < block.count; ++lane) {
        LaneSums& result = results[block.first + lane];
        result.training = sums.training[number].of_lane(lane);
        if (group.fold != kNoFold) result.held_out = sums.held_out[number].of_lane(lane);
      }
      ++number;
    }
  }
  auto hessian = sums.hessians.begin();
  for (std::size_t k = 0; k < requests.size(); ++k) {
    if (!requests[k].wants_hessian) continue;
    results[k].hessian = std::move(*hessian++);
    model.symmetrise(results[k].hessian);
  }
  return results;
}

double lane_cost(const Shape& shape, const Model& model, Index lanes) {
  constexpr double kShareInBlock = 0.2;  // Of a read, since a matrix product reuses each entry.
  return static_cast<double>(model.traits().predictors) *
         ((kLossCost / 2) + (shape.read_cost() * (lanes < kMinLanes ? 1.0 : kShareInBlock)));
}

double hessian_cost(const Shape& shape, const Model& model) {
  const auto predictors = static_cast<double>(model.traits().predictors);
  return (predictors * (predictors + 1) / 2 * shape.gram_cost()) + lane_cost(shape, model, 1);
}

}  // namespace corefit::detail
