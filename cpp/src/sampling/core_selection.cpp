#include "sampling/core_selection.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>

#include "dataset/moments.hpp"
#include "runtime/parallel.hpp"

namespace corefit::detail {
namespace {

constexpr double kMinNonzero = std::numeric_limits<double>::denorm_min();

bool is_centred(const Dataset& data, Index column, double nonzeros, Index rows) {
  const bool shifted = !data.shift().empty() && data.shift()[column] != 0.0;
  return data.has_intercept() && (shifted || 2 * nonzeros >= static_cast<double>(rows));
}

/// Bounds that admit every candidate: any value if the column is centred, and any non-zero if not.
void admit_all(ExtremesPass& pass, Index column, bool centred) {
  pass.low[column] = centred ? kInfinity : -kMinNonzero;
  pass.high[column] = centred ? -kInfinity : kMinNonzero;
}

ExtremesPass pass_admitting_nothing(Index cols, Index keep, std::uint64_t seed) {
  return {Vector(cols, kNaN), Vector(cols, kNaN), keep, seed};
}

/// Empties a column's tails into its best `pass.keep` entries about `centre`, and says whether
/// they are sure to be the best of the whole column.
bool take_best_of_column(const ExtremesPass& pass, ExtremesPass::Accumulator& found, Index column,
                         double centre, Entries& chosen, Cutoff& cutoff) {
  const Entries lows = std::move(found.low_tails[column].entries);
  const Entries highs = std::move(found.high_tails[column].entries);
  Entries both;
  both.reserve(lows.size() + highs.size());
  std::ranges::set_union(lows, highs, std::back_inserter(both), {}, &Entry::row, &Entry::row);
  for (Entry& entry : both) entry.value -= centre;
  std::erase_if(both, [](const Entry& entry) { return entry.value == 0.0; });
  cutoff = keep_best(both, pass.keep, [](double v) { return std::abs(v); }, pass.seed, column);
  chosen.assign(both.begin(), both.end());
  const double radius = std::max(cutoff.key, kMinNonzero);
  return (std::ssize(lows) >= pass.keep || radius >= centre - pass.low[column]) &&
         (std::ssize(highs) >= pass.keep || radius >= pass.high[column] - centre);
}

/// A probe that expects e of a column's best lets in 4 / sqrt(e) too many. This e balances the cost
/// of those against the probe's own.
Index probe_rows(const Dataset& data, Index size) {
  const auto rows = static_cast<double>(data.rows());
  const auto kept = static_cast<double>(size);
  const Shape shape = data.shape();
  const double entries = rows * (shape.entries_per_row + 1) * shape.fetch_overhead();
  const double expected =
      std::pow(15 * square(kept) * static_cast<double>(data.cols()) / entries, 2.0 / 3);
  return static_cast<Index>(std::max(512.0, rows * std::min(expected / kept, 1.0 / 12)));
}

/// Bounds that very probably admit each column's best `size` entries, and few others.
ExtremesPass guess_bounds(const Dataset& data, Index size, std::uint64_t seed) {
  const Dataset probe = data.probe(probe_rows(data, size));
  const Moments moments = probe.run(MomentsPass{});
  if (!all_finite(moments.sums)) data.require_finite(moments.sums);
  const auto probed = static_cast<double>(probe.rows());
  const double expected =
      static_cast<double>(size) * probed / static_cast<double>(data.totals().rows);
  ExtremesPass trial = pass_admitting_nothing(
      data.cols(), static_cast<Index>(expected + (4 * std::sqrt(expected)) + 4), seed);
  const auto centred = [&](Index j) {
    return is_centred(data, j, moments.nonzeros[j + 1], probe.rows());
  };
  for (Index j = 0; j < data.cols(); ++j) admit_all(trial, j, centred(j));
  ExtremesPass pass = trial;
  pass.keep = size;
  if (trial.keep >= probe.rows()) return pass;

  ExtremesPass::Accumulator found = probe.run(trial);
  const int threads =
      data.context().threads_for(30.0 * static_cast<double>(trial.keep * data.cols()));
  parallel_for(data.cols(), threads, [&](Index j) {
    const double centre = centred(j) ? moments.mean(j + 1) : 0.0;
    Entries chosen;
    Cutoff cutoff;
    take_best_of_column(trial, found, j, centre, chosen, cutoff);
    // The true mean may lie a few standard errors from the probe's.
    const double mean_error =
        centred(j) ? 3 * std::sqrt(moments.centred_squares(j + 1) / (moments.sums[0] * probed))
                   : 0.0;
    // The last term keeps a tied value inside its bound despite rounding.
    const double radius = (cutoff.key - mean_error) * (1 - 1e-9);
    if (!(radius > 0.0)) return;
    pass.low[j] = centre - radius;
    pass.high[j] = centre + radius;
  });
  return pass;
}

}  // namespace

CoreSelection select_core(const Dataset& data, Index size, std::uint64_t seed) {
  size = std::min(size, data.rows());
  const Index cols = data.cols();
  ExtremesPass pass = guess_bounds(data, size, seed);
  ExtremesPass::Accumulator found = data.run(pass);
  data.require_finite(found.sums);

  CoreSelection selection{std::vector<Entries>(cols), Vector(cols)};
  Vector centres(cols);
  ExtremesPass retry = pass_admitting_nothing(cols, size, seed);
  const int threads = data.context().threads_for(30.0 * static_cast<double>(size * cols));
  parallel_for(cols, threads, [&](Index j) {
    if (data.has_intercept()) selection.means[j] = found.sums[j + 1] / found.sums[0];
    const bool centred = is_centred(data, j, found.nonzeros[j], data.totals().rows);
    centres[j] = centred ? selection.means[j] : 0.0;
    Cutoff cutoff;
    if (!take_best_of_column(pass, found, j, centres[j], selection.columns[j], cutoff)) {
      admit_all(retry, j, centred);
    }
  });
  if (std::ranges::all_of(retry.low, [](double low) { return std::isnan(low); })) return selection;

  found = data.run(retry);
  parallel_for(cols, threads, [&](Index j) {
    Cutoff cutoff;
    if (!std::isnan(retry.low[j]))
      take_best_of_column(retry, found, j, centres[j], selection.columns[j], cutoff);
  });
  return selection;
}

CscMatrix to_csc(std::vector<Entries> columns, Index rows) {
  CscMatrix result{rows, std::ssize(columns), {}, {}, {0}};
  for (const Entries& column : columns) {
    result.indptr.push_back(result.indptr.back() + std::ssize(column));
  }
  result.values.reserve(result.indptr.back());
  result.indices.reserve(result.indptr.back());
  for (Entries& column : columns) {
    for (const Entry& entry : Entries(std::move(column))) {
      result.indices.push_back(entry.row);
      result.values.push_back(entry.value);
    }
  }
  return result;
}

}  // namespace corefit::detail
