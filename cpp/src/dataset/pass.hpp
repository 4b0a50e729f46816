// A pass is a value: a function of one batch of rows that adds to a small accumulator, and
// accumulators merge in row order. It holds no pointer into the data, so it can run wherever the
// batches are.
#pragma once

#include <algorithm>
#include <concepts>
#include <utility>

#include "dataset/table.hpp"
#include "matrix/column_reader.hpp"
#include "matrix/shape.hpp"
#include "matrix/tiles.hpp"

namespace corefit::detail {

/// A run of rows in working coordinates (see Dataset). Parameter vectors have a slot for the
/// intercept first, whether or not the model has one: without it, that column is all zeros.
/// A row of weight zero is replaced by a harmless one.
struct Batch {
  Index first;  ///< The number of its first row within the dataset.
  Index rows;
  Tiles x;
  double intercept;  ///< The value of the implicit column: 1 or 0.
  const double* y;   ///< Null if the dataset has none.
  const double* w;
  const double* offset;  ///< Null if the dataset has none.
  bool weighted;         ///< False promises that `w` is all ones.
  Scratch& scratch;
  Index overlap = 0;  ///< Its first rows that belong to the batch before, as the plan asks.
  /// A panel's keys, if the plan asks for them.
  const Index* entity = nullptr;
  const Index* time = nullptr;
  const double* period_weights = nullptr;
  const Labels* labels = nullptr;
  RowRange stored;  ///< Where its rows lie among the labels.

  void read_codes(Index factor, std::int32_t* codes) const {
    detail::read_codes(labels->absorb[factor], stored, codes);
  }
  const Index* cluster_labels(Index clustering) const {
    return read_labels(labels->groups[clustering], stored, scratch);
  }
  Values span(const double* per_row) const { return {per_row, static_cast<std::size_t>(rows)}; }
};

/// The class of a label or a proportion: the nearest of 0 to classes - 1.
inline Index class_of(double y, Index classes) {
  return static_cast<Index>(std::min(std::max(y + 0.5, 0.0), static_cast<double>(classes - 1)));
}

/// How a pass wants its batches.
struct PassPlan {
  bool reads_x = true;
  Tiling tiling;
  double cost_per_entry = 0.5;     ///< In nanoseconds, roughly. It decides whether threads pay.
  bool large_accumulator = false;  ///< Keep only one accumulator for each thread.
  Index accumulator_values = 0;    ///< Its size, if that can be large. It limits the threads.
  /// A product with X is followed by one with its transpose.
  bool multiplies_then_transposes = false;
  bool reads_keys = false;  ///< A panel's.
  Index overlap = 0;        ///< Rows to repeat from the end of the batch before.
};

template <class P>
concept Pass = requires(const P& pass, const Batch& batch, typename P::Accumulator& accumulator) {
  { pass.plan(Shape()) } -> std::same_as<PassPlan>;
  { pass.start(Index{}) } -> std::same_as<typename P::Accumulator>;
  pass.add(batch, accumulator);
  // It adds the second, whose rows come later, and may empty it.
  pass.merge(accumulator, accumulator);
};

/// Two passes in one read. The first one's plan must serve the second.
template <Pass First, Pass Second>
struct BothPasses {
  struct Accumulator {
    typename First::Accumulator first;
    typename Second::Accumulator second;
  };
  First first;
  Second second;

  PassPlan plan(const Shape& shape) const { return first.plan(shape); }
  Accumulator start(Index cols) const { return {first.start(cols), second.start(cols)}; }
  void add(const Batch& batch, Accumulator& both) const {
    first.add(batch, both.first);
    second.add(batch, both.second);
  }
  void merge(Accumulator& both, Accumulator& later) const {
    first.merge(both.first, later.first);
    second.merge(both.second, later.second);
  }
};

}  // namespace corefit::detail
