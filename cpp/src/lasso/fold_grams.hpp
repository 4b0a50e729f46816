// All that least squares needs of the rows, for every alpha and fold.
#pragma once

#include "dataset/dataset.hpp"
#include "lasso/folds.hpp"

namespace corefit::detail {

/// For each fold, the weighted products of [1, X, y - offset] about an origin.
struct FoldGrams {
  struct Part {
    Index rows = 0;
    Matrix gram;  ///< Its upper triangle. Empty if the fold has no rows.

    void merge(const Part& other);
  };
  Vector origin;  ///< For each of those columns.
  std::vector<Part> parts;

  /// The shift and the mean target, about which products keep their digits; or with no intercept,
  /// zeros.
  static Vector origin_of(const Dataset& data);
  /// Of rows in memory, about their own origin.
  static FoldGrams of(const Dataset& data, const Folds& folds);
  void move_origin(const Vector& to);
  void merge(FoldGrams& later);
};

/// The same on a source's first pass.
class FoldGramsJob final : public ChunkJob {
 public:
  void add(const Dataset& chunk) override;
  void merge(ChunkJob& later) override { grams.merge(static_cast<FoldGramsJob&>(later).grams); }
  void transfer_request(Archive& archive) override { archive(folds); }
  void transfer_results(Archive& archive) override { archive(grams); }
  const char* type() const override { return kJobType<FoldGramsJob>; }

  Folds folds;
  FoldGrams grams;
};

}  // namespace corefit::detail
