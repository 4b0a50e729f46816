#include "lasso/fold_grams.hpp"

#include "lasso/solve_path.hpp"

namespace corefit::detail {
namespace {

struct FoldGramsPass {
  using Accumulator = FoldGrams;
  Folds folds;
  Vector origin;

  PassPlan plan(const Shape& shape) const {
    // Each fold's part of a batch should be a whole batch for the kernel, while the cache allows.
    constexpr Index kUsualFolds = 5;
    constexpr Index kMostBatches = 10;
    const Index batches =
        folds.is_labelled ? kUsualFolds : std::clamp<Index>(folds.dealt, 1, kMostBatches);
    PassPlan result = gram_plan(shape);
    result.tiling.entries *= batches;
    result.tiling.min_rows *= batches;
    result.accumulator_values *= std::max(batches, folds.dealt);
    result.large_accumulator |= !folds.empty();
    return result;
  }

  Accumulator start(Index /*cols*/) const { return {origin}; }

  void add(const Batch& batch, Accumulator& grams) const {
    folds.for_each_part(batch, [&](Index fold, const Batch& rows) {
      if (fold >= std::ssize(grams.parts)) {
        require_room_for_matrices(std::ssize(origin) - 1, fold + 1);
        grams.parts.resize(fold + 1);
      }
      add_part(rows, grams.parts[fold]);
    });
  }

  static void merge(Accumulator& grams, Accumulator& later) { grams.merge(later); }

  void add_part(Batch batch, FoldGrams::Part& part) const {
    const Index last = std::ssize(origin) - 1;
    if (part.gram.empty()) part.gram = large_square(last + 1);
    batch.intercept = 1.0;
    const double* y = targets(batch);
    double* centred = batch.scratch.take(batch.rows);
    for (Index i = 0; i < batch.rows; ++i) centred[i] = y[i] - origin[last];
    const double* weighted = times_weights(batch, centred);
    double* products = batch.scratch.filled(last);
    add_gram(batch, batch.weighted ? batch.w : nullptr, part.gram.row(0), last + 1, weighted,
             products);
    for (Index j = 0; j < last; ++j) part.gram(j, last) += products[j];
    part.gram(last, last) += dot(batch.span(weighted), batch.span(centred));
    part.rows += rows_with_weight(batch);
  }
};

}  // namespace

void FoldGrams::Part::merge(const Part& other) {
  rows += other.rows;
  if (gram.empty()) {
    gram = other.gram;
  } else {
    add(gram.values, other.gram.values);
  }
}

Vector FoldGrams::origin_of(const Dataset& data) {
  Vector origin(data.cols() + 2);
  std::ranges::copy(data.shift(), origin.begin() + 1);
  if (data.has_intercept()) origin.back() = data.totals().targets.mean;
  return origin;
}

FoldGrams FoldGrams::of(const Dataset& data, const Folds& folds) {
  return data.run_in_memory(FoldGramsPass{folds, origin_of(data)});
}

void FoldGrams::move_origin(const Vector& to) {
  Vector by = std::exchange(origin, to);
  add(by, to, -1.0);
  for (Part& part : parts) {
    Matrix& gram = part.gram;
    for (Index i = 1; i < gram.rows; ++i) {
      for (Index j = i; j < gram.cols; ++j)
        gram(i, j) += (by[i] * (gram(0, j) + (by[j] * gram(0, 0)))) + (by[j] * gram(0, i));
    }
    for (Index j = 1; j < gram.cols; ++j) gram(0, j) += by[j] * gram(0, 0);
  }
}

void FoldGrams::merge(FoldGrams& later) {
  if (later.parts.empty()) return;
  if (parts.empty()) origin = later.origin;
  if (later.origin != origin) later.move_origin(origin);
  parts.resize(std::max(parts.size(), later.parts.size()));
  for (std::size_t k = 0; k < later.parts.size(); ++k) parts[k].merge(later.parts[k]);
}

void FoldGramsJob::add(const Dataset& chunk) {
  // The caller refuses a source with no response, once it is open.
  if (!chunk.has_response() || chunk.totals().rows == 0) return;
  folds.is_labelled = chunk.label_counts().groups > 0;
  FoldGrams more = FoldGrams::of(chunk.with_intercept(), folds);
  grams.merge(more);
}

}  // namespace corefit::detail
