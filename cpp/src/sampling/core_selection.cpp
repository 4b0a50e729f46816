#include "sampling/core_selection.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <limits>

#include "dataset/moments.hpp"
#include "runtime/large_vector.hpp"
#include "runtime/parallel.hpp"

namespace corefit::detail {
namespace {

constexpr double kMinNonzero = std::numeric_limits<double>::denorm_min();

/// A probe has at least this many rows, and otherwise at most one in so many.
constexpr Index kMinProbeRows = 512;
constexpr Index kRowsPerProbeRow = 12;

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

/// In row order, less the centre, and without zeros. Which tail comes next is a coin toss, so it is
/// not a branch.
Entries centred_union(const Entries& lows, const Entries& highs, double centre) {
  Entries both(lows.size() + highs.size());
  Entry* next = both.data();
  const auto take = [&](const Entry& entry) {
    *next = {entry.row, entry.value - centre};
    next += entry.value != centre ? 1 : 0;
  };
  const Entry* low = lows.data();
  const Entry* high = highs.data();
  const Entry* const low_end = low + lows.size();
  const Entry* const high_end = high + highs.size();
  while (low != low_end && high != high_end) {
    const Index gap = low->row - high->row;
    take(*std::array{low, high}[static_cast<int>(gap > 0)]);
    low += static_cast<int>(gap <= 0);
    high += static_cast<int>(gap >= 0);
  }
  std::for_each(low, low_end, take);
  std::for_each(high, high_end, take);
  both.resize(next - both.data());
  return both;
}

/// Empties a column's tails into its best `pass.keep` entries about `centre`, and says whether
/// they are sure to be the best of the whole column.
bool take_best_of_column(const ExtremesPass& pass, ExtremesPass::Accumulator& found, Index column,
                         double centre, Entries& chosen, Cutoff& cutoff) {
  const Entries lows = std::move(found.low_tails[column].entries);
  const Entries highs = std::move(found.high_tails[column].entries);
  Entries both = centred_union(lows, highs, centre);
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
  return static_cast<Index>(
      std::max<double>(kMinProbeRows, rows * std::min(expected / kept, 1.0 / kRowsPerProbeRow)));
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
  // Without bounds of its own, the trial would let in ten times what it keeps.
  if (kRowsPerProbeRow * kMinProbeRows <= 2 * probe.rows())
    trial = guess_bounds(probe, trial.keep, seed);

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

CscMatrix to_csc(const std::vector<Entries>& columns, Index rows) {
  CscMatrix result{rows, std::ssize(columns), {}, {}, {0}};
  for (const Entries& column : columns) {
    result.indptr.push_back(result.indptr.back() + std::ssize(column));
  }
  const auto allocate = [&](auto& values) {
    values.reserve(result.indptr.back());
    advise_huge_pages(values.data(), values.capacity() * sizeof(values[0]));
  };
  allocate(result.values);
  allocate(result.indices);
  for (const Entries& entries : columns) {
    const std::size_t first = result.values.size();
    result.indices.resize(first + entries.size());
    result.values.resize(first + entries.size());
    std::ranges::transform(entries, result.indices.data() + first, &Entry::row);
    std::ranges::transform(entries, result.values.data() + first, &Entry::value);
  }
  return result;
}

}  // namespace corefit::detail
