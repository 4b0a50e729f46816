// `fit_one_pass` on a source that is read only once. Each chunk is summarised by itself, perhaps in
// columns of its own, because a later one may bring new levels. The caller recodes and adds up.
#pragma once

#include "corefit/one_pass.hpp"
#include "sampling/uneven_columns.hpp"
#include "solvers/corrected.hpp"

namespace corefit::detail {

/// Some rows of a chunk, as the caller has them.
struct DrawnRows {
  PoissonDraws draws;
  /// X is dense, or else has its entries listed.
  Matrix dense;
  std::vector<Index> entry_rows;
  std::vector<Index> entry_columns;
  Vector entries;
  Vector y;
  Vector weights;
  Vector offset;
  Vector own_anchors;  ///< As in CorrectedProblem. Only a summary has them.
  Totals totals;       ///< Of the whole chunk.
};

/// The pilot fit in the caller's coordinates, and what every chunk must do alike.
struct SharedAnchor {
  Family family;  ///< With nu, or the number of classes.
  Vector params;
  Vector shift;
  double rows = 0.0;        ///< Of the source, roughly.
  double rate = 0.0;        ///< The share of them to draw.
  double spare_rows = 0.0;  ///< The most that a chunk may draw beyond that.
  Spread spread;            ///< In one chunk's columns. Zero for a level that the pilot never saw.
  double null_intercept = 0.0;  ///< The pilot's, at which each chunk sums the null model.
};

/// A uniform part of a pilot that is spread over so many `chunks`, of which this is `number`.
DrawnRows draw_pilot_part(const Data& chunk, const OnePassOptions& options, Index number,
                          Index chunks);

/// The pilot's weights make it stand for the source, which has about so many `rows` in so many
/// `chunks`. The result has no spread.
SharedAnchor fit_shared_anchor(const Data& pilot, const OnePassOptions& options, Index rows,
                               Index chunks);
Spread spread_of_pilot(const Data& pilot, const OnePassOptions& options);

struct ChunkSummary {
  DrawnRows drawn;
  Correction correction;  ///< Of the second order.
  NullSums null;
};

ChunkSummary summarise_chunk(const Data& chunk, const OnePassOptions& options,
                             const SharedAnchor& anchor, Index number);

/// The sum of all chunks' summaries, less the rows themselves.
struct SourceSummary {
  Correction correction;
  Vector probabilities;
  Vector own_anchors;
  Index rows = 0;
  double weight = 0.0;
  NullSums null;
};

/// Its `sample` numbers the rows as `drawn` does.
Fit fit_summarised(const Data& drawn, const OnePassOptions& options, const SharedAnchor& anchor,
                   const SourceSummary& summary);

}  // namespace corefit::detail
