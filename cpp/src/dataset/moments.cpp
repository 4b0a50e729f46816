#include "dataset/moments.hpp"

#include <algorithm>

#include "dataset/batch_algebra.hpp"

namespace corefit::detail {

PassPlan GramPass::plan(const Shape& shape) { return gram_plan(shape); }

Matrix GramPass::start(Index cols) const {
  const Index size = cols + (with_intercept_slot ? 1 : 0);
  return {size, size};
}

void GramPass::add(const Batch& batch, Accumulator& gram) const {
  const double* w = batch.weighted ? batch.w : nullptr;
  if (with_intercept_slot) {
    add_gram(batch, w, gram.row(0), gram.cols);
  } else {
    batch.x.add_gram(w, gram.row(0), gram.cols);
  }
}

Matrix gram_matrix(const Dataset& data, bool with_intercept_slot) {
  Matrix gram = data.run(GramPass{with_intercept_slot});
  data.require_finite(diagonal(gram));
  mirror_upper(gram);
  return gram;
}

double Moments::centred_squares(Index slot) const {
  // Below this share of the raw sum, the difference is rounding.
  constexpr double kResolved = 1e-13;
  const double centred = squares[slot] - (mean(slot) * sums[slot]);
  return centred > kResolved * squares[slot] ? centred : 0.0;
}

double Moments::typical_square(Index slot, double row_weight) const {
  // A mostly non-zero column counts every row, so that a shift does not change the answer.
  const double count =
      2 * nonzeros[slot] > nonzeros[0] ? std::max(nonzeros[slot], nonzeros[0]) : nonzeros[slot];
  return centred_squares(slot) / (row_weight * std::max(count, 1.0));
}

void MomentsPass::add(const Batch& batch, Accumulator& moments) {
  double* plain_sums =
      batch.weighted ? batch.scratch.filled(batch.x.cols()) : moments.sums.data() + 1;
  batch.x.add_sums(plain_sums, moments.nonzeros.data() + 1);
  moments.nonzeros[0] += batch.intercept * static_cast<double>(batch.rows);
  if (batch.weighted) {
    add_transposed(batch, batch.w, moments.sums.data());
  } else {
    moments.sums[0] += batch.intercept * static_cast<double>(batch.rows);
  }
  add_squares(batch, batch.w, moments.squares.data());
}

void MomentsPass::merge(Accumulator& moments, const Accumulator& later) {
  detail::add(moments.sums, later.sums);
  detail::add(moments.squares, later.squares);
  detail::add(moments.nonzeros, later.nonzeros);
}

Moments column_moments(const Dataset& data) {
  Moments moments = data.run(MomentsPass{});
  data.require_finite(moments.squares);
  return moments;
}

}  // namespace corefit::detail
