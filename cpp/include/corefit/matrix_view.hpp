// A read-only, non-owning view of the caller's design matrix.
#pragma once

#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <ranges>
#include <span>
#include <vector>

#include "corefit/column_view.hpp"
#include "corefit/types.hpp"

namespace corefit {

namespace detail {
struct ViewParts;
}  // namespace detail

template <class T>
concept Value = std::same_as<T, float> || std::same_as<T, double>;

template <class R>
concept ValueArray = std::ranges::contiguous_range<R> && Value<std::ranges::range_value_t<R>>;

template <class R>
concept IndexArray =
    std::ranges::contiguous_range<R> && std::signed_integral<std::ranges::range_value_t<R>> &&
    (sizeof(std::ranges::range_value_t<R>) == 4 || sizeof(std::ranges::range_value_t<R>) == 8);

/// The arrays must outlive the call that is given the view. They are never written to.
/// Sparse indices may be unsorted, and duplicates add up.
class MatrixView {
 public:
  /// One of the arrays behind a view. `wide` means 64-bit elements.
  struct Array {
    const void* data = nullptr;
    Index size = 0;
    bool wide = true;
  };

  template <Value T>
  static MatrixView row_major(const T* values, Index rows, Index cols) {
    return {rows, cols, true, false, {values, rows * cols, sizeof(T) == 8}, {}, {}};
  }

  template <Value T>
  static MatrixView column_major(const T* values, Index rows, Index cols) {
    return {rows, cols, false, false, {values, rows * cols, sizeof(T) == 8}, {}, {}};
  }

  template <ValueArray V, IndexArray I, IndexArray P>
  static MatrixView csr(const V& values, const I& indices, const P& indptr, Index rows,
                        Index cols) {
    return {rows, cols, true, true, array_of(values), array_of(indices), array_of(indptr)};
  }

  template <ValueArray V, IndexArray I, IndexArray P>
  static MatrixView csc(const V& values, const I& indices, const P& indptr, Index rows,
                        Index cols) {
    return {rows, cols, false, true, array_of(values), array_of(indices), array_of(indptr)};
  }

  /// Columns that lie apart, as in a data frame. They must be of one length.
  static MatrixView of_columns(std::span<const std::span<const double>> columns);
  /// The same, each in a type of its own.
  static MatrixView of_columns(std::span<const ColumnView> columns);

  /// For a level that has no column, as a baseline has none.
  static constexpr Index kNoColumn = -1;
  /// A categorical column, as `cols` columns of X. Row i has one entry, in the column
  /// `column_of_level[codes[i]]`: a 1, or `multiplier[i]`. Only `column_of_level` is copied.
  static MatrixView coded(ColumnView codes, std::span<const Index> column_of_level, Index cols,
                          std::optional<ColumnView> multiplier = {});

  /// Views of any kinds, each with that many rows, as one matrix. With none, it is the X of a model
  /// that has only an intercept.
  static MatrixView side_by_side(std::span<const MatrixView> groups, Index rows);

  static MatrixView of(const Matrix& x) { return row_major(x.values.data(), x.rows, x.cols); }
  static MatrixView of(const CscMatrix& x) {
    return csc(x.values, x.indices, x.indptr, x.rows, x.cols);
  }

  Index rows() const { return rows_; }
  Index cols() const { return cols_; }
  bool by_rows() const { return by_rows_; }
  bool sparse() const { return sparse_; }
  const Array& values() const { return values_; }
  const Array& indices() const { return indices_; }
  const Array& indptr() const { return indptr_; }
  /// Null unless the view was made by `of_columns`, of doubles.
  const double* const* columns() const;
  /// For the library's own use. If it is not null, the arrays above may be.
  const detail::ViewParts* parts() const { return parts_.get(); }

 private:
  MatrixView(Index rows, Index cols, bool by_rows, bool sparse, Array values, Array indices,
             Array indptr)
      : rows_(rows),
        cols_(cols),
        by_rows_(by_rows),
        sparse_(sparse),
        values_(values),
        indices_(indices),
        indptr_(indptr) {}
  MatrixView(Index rows, Index cols, detail::ViewParts parts);

  template <class R>
  static Array array_of(const R& range) {
    return {std::ranges::data(range), static_cast<Index>(std::ranges::size(range)),
            sizeof(std::ranges::range_value_t<R>) == 8};
  }

  Index rows_;
  Index cols_;
  bool by_rows_;
  bool sparse_;
  Array values_;
  Array indices_;
  Array indptr_;
  std::shared_ptr<const detail::ViewParts> parts_;
};

}  // namespace corefit
