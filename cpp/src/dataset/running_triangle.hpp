#pragma once

#include <utility>

#include "dataset/pass.hpp"

namespace corefit::detail {

/// The R of a QR decomposition that takes its rows a batch at a time.
class RunningTriangle {
 public:
  RunningTriangle() = default;
  explicit RunningTriangle(Index width);
  /// The rows that it holds between reductions.
  static Index capacity(Index width);

  /// Appends the rows [multiplier * 1, multiplier * x, last] of a batch that has dense access.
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
  std::pair<double*, Index> free_rows();
  void reduce();

  Matrix columns_;  // The transpose of the rows held.
  Index filled_ = 0;
};

}  // namespace corefit::detail
