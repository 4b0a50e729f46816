// Algebra on a batch's rows with the implicit intercept column in front: vectors have cols + 1
// entries.
#pragma once

#include "dataset/pass.hpp"

namespace corefit::detail {

/// Each row's value of [1, x] theta, plus `offset` if that is given.
double* linear_predictor(const Batch& batch, const double* theta, const double* offset);
/// out += [1, X]' v
void add_transposed(const Batch& batch, const double* v, double* out);
/// out += the diagonal of [1, X]' diag(w) [1, X]
void add_squares(const Batch& batch, const double* w, double* out);
/// The elementwise product of `values` and the batch's weights.
const double* times_weights(const Batch& batch, const double* values);

/// y - offset
const double* targets(const Batch& batch);

/// A plan for passes that call `add_gram`.
PassPlan gram_plan(const Shape& shape);
/// Adds X' diag(w) X to the upper triangle of `out`, and may spoil the lower one.
void add_gram(const Tile& x, const double* w, double* out, Index stride, Scratch& scratch);
/// The same for [1, X]. Null `w` means ones.
void add_gram(const Batch& batch, const double* w, double* out, Index stride);

/// The R of a QR factorisation that takes its rows a batch at a time.
class RunningTriangle {
 public:
  RunningTriangle() = default;
  explicit RunningTriangle(Index width);
  /// The rows that it holds between reductions.
  static Index capacity(Index width);

  /// Appends the rows [factor * 1, factor * x, last] of a dense batch.
  void add(const Batch& batch, const double* multipliers, const double* last);
  void add(const Matrix& rows);
  Matrix triangle();

  template <class Archive>
  void transfer(Archive& archive) {
    Matrix held = archive.reading() ? Matrix() : triangle();
    archive(held);
    if (!archive.reading()) return;
    *this = RunningTriangle(held.cols);
    add(held);
  }

 private:
  /// Where the next rows go, in the first column, and how many fit. Makes room if there is none.
  std::pair<double*, Index> room();
  void reduce();

  Matrix columns_;  // The transpose of the rows held.
  Index filled_ = 0;
};

}  // namespace corefit::detail
