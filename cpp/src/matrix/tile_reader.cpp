#include "matrix/tile_reader.hpp"

#include <algorithm>
#include <type_traits>

#include "kernels/early_loads.hpp"
#include "kernels/kernels.hpp"
#include "matrix/coded_tile.hpp"
#include "matrix/tile_forms.hpp"
#include "matrix/validation.hpp"
#include "runtime/contract.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

constexpr Index kColumnsAhead = 3;
constexpr Index kLookAhead = 8;  // Picked rows requested before they are copied.

template <class T>
void prefetch_run(const T* from, Index count) {
  constexpr Index kStep = 64 / sizeof(T);
  constexpr Index kMaxRun = 16 * kStep;  // The hardware follows a longer run by itself.
  for (Index k = 0; count > 0 && k < std::min(count + kStep - 1, kMaxRun); k += kStep) {
    __builtin_prefetch(from + std::min(k, count - 1));
  }
}

void copy_values(const float* from, Index count, double* to) {
  kernels().to_double(from, count, to);
}
void copy_values(const double* from, Index count, double* to) { std::copy_n(from, count, to); }

template <class T>
Tile read_rows(const MatrixView& x, const T* values, const RowRange& range,
               bool multiplies_then_transposes, Scratch& scratch) {
  const Index cols = x.cols();
  Tile tile = tile_of({nullptr, range.count, cols});
  if (range.picks != nullptr) {
    double* copy = scratch.take(tile.rows * cols);
    for (Index i = 0; i < tile.rows; ++i) {
      prefetch_run(values + (range[std::min(i + kLookAhead, tile.rows - 1)] * cols), cols);
      copy_values(values + (range[i] * cols), cols, copy + (i * cols));
    }
    tile.values = copy;
    return tile;
  }
  const T* first = values + (range.first * cols);
  // Two products each request half of the next tile, so that memory is never idle.
  tile.ahead_size = multiplies_then_transposes ? sizeof(T) / 2 : sizeof(T);
  Index ahead = tile.rows * cols;
  if constexpr (std::is_same_v<T, double>) {
    tile.values = first;
    if (range.first + (2 * tile.rows) <= x.rows()) tile.next = first + ahead;
    if (!multiplies_then_transposes)
      ahead = std::max<Index>(512, 4 * cols);  // It covers the latency.
  } else {
    double* copy = scratch.take(tile.rows * cols);
    copy_values(first, tile.rows * cols, copy);
    tile.values = copy;
  }
  tile.ahead = first + std::min(ahead, (x.rows() - range.first) * cols);
  return tile;
}

template <class T>
Tile read_columns(const MatrixView& x, const T* values, const RowRange& range, Scratch& scratch) {
  if constexpr (std::is_same_v<T, double>) {
    if (range.picks == nullptr) {
      auto* columns = scratch.take<const double*>(x.cols());
      for (Index j = 0; j < x.cols(); ++j) columns[j] = values + (j * x.rows()) + range.first;
      return dense_columns_tile(columns, range.count, x.cols());
    }
  }
  double* copy = scratch.take(range.count * x.cols());
  for (Index j = 0; j < x.cols(); ++j) {
    const T* column = values + (j * x.rows());
    double* to = copy + (j * range.count);
    if (range.picks == nullptr) {
      if (j + 1 < x.cols()) prefetch_run(column + x.rows() + range.first, range.count);
      copy_values(column + range.first, range.count, to);
    } else {
      for (Index i = 0; i < range.count; ++i) to[i] = column[range.picks[i]];
    }
  }
  return dense_tile(copy, range.count, x.cols(), false, scratch);
}

Tile read_parts(const MatrixView& x, const RowRange& range, Scratch& scratch) {
  if (const Coding* coding = coding_of(x)) {
    const Tile coded = read_coded(*coding, x.cols(), range, scratch);
    return stays_coded(x) ? coded : coded_to_sparse(coded, scratch);
  }
  auto* columns = scratch.take<const double*>(x.cols());
  for (Index j = 0; j < x.cols(); ++j)
    columns[j] = read_numbers(x.parts()->columns[j], range, scratch);
  return dense_columns_tile(columns, range.count, x.cols());
}

[[noreturn]] void reject_structure(const MatrixView& x, const RowRange& range) {
  for (Index i = 0; i < range.count; ++i) check_line(x, range[i]);
  reject("X changed while it was being read");
}

/// An index too wide for 32 bits becomes one that the range check refuses.
template <class I>
void copy_indices(const I* from, Index count, std::int32_t* to) {
  for (Index k = 0; k < count; ++k) {
    const auto narrow = static_cast<std::int32_t>(from[k]);
    to[k] = narrow == from[k] ? narrow : -1;
  }
}

/// Fills each row's start within the tile, and returns whether `indptr` is sound there.
template <class P>
bool read_starts(const P* indptr, Index stored, const RowRange& range, Index* starts) {
  bool faulty = false;
  starts[0] = 0;
  if (range.picks == nullptr) {
    indptr += range.first;
    if (indptr[0] < 0 || indptr[range.count] > stored) return false;
    int descents = 0;
    for (Index i = 0; i < range.count; ++i) descents |= indptr[i + 1] < indptr[i];
    if (descents != 0) return false;
    for (Index i = 1; i <= range.count; ++i) starts[i] = indptr[i] - indptr[0];
    return true;
  }
  for (Index i = 0; i < range.count && !faulty; ++i) {
    const Index begin = indptr[range.picks[i]];
    const Index end = indptr[range.picks[i] + 1];
    faulty = begin < 0 || end < begin || end > stored;
    starts[i + 1] = faulty ? 0 : starts[i] + (end - begin);
  }
  return !faulty;
}

template <class T, class I>
Tile read_csr(const MatrixView& x, const T* values, const I* indices, const RowRange& range,
              Scratch& scratch) {
  auto* starts = scratch.take<Index>(range.count + 1);
  const MatrixView::Array& indptr = x.indptr();
  const Index stored = x.values().size;
  if (!(indptr.wide
            ? read_starts(static_cast<const std::int64_t*>(indptr.data), stored, range, starts)
            : read_starts(static_cast<const std::int32_t*>(indptr.data), stored, range, starts))) {
    reject_structure(x, range);
  }
  const Index entries = starts[range.count];
  // Uses the caller's array if it can, and otherwise copies each run of consecutive rows.
  const auto fetch = [&]<class To, class From>(const To*& to, const From* from, auto copy_run) {
    if constexpr (std::is_same_v<To, From>) {
      to = from + index_at(indptr, range[0]);
      if (range.picks == nullptr) return;
    }
    To* copy = scratch.take<To>(entries);
    to = copy;
    if (range.picks == nullptr) copy_run(from + index_at(indptr, range.first), entries, copy);
    for (Index i = 0; range.picks != nullptr && i < range.count; ++i) {
      const Index later = std::min(i + kLookAhead, range.count - 1);
      const Index length = starts[later + 1] - starts[later];
      if (length > 0) prefetch_run(from + index_at(indptr, range[later]), length);
      copy_run(from + index_at(indptr, range[i]), starts[i + 1] - starts[i], copy + starts[i]);
    }
  };
  Tile tile = sparse_rows_tile(nullptr, nullptr, starts, range.count, x.cols());
  fetch(tile.values, values, [](const T* from, Index n, double* to) { copy_values(from, n, to); });
  fetch(tile.indices, indices, copy_indices<I>);

  // The rows are sorted if every descent of the indices falls where a row starts.
  Index descents =
      kernels().count_descents(tile.indices, entries, static_cast<std::int32_t>(x.cols()));
  if (descents < 0) reject_structure(x, range);
  for (Index i = 1; i < range.count; ++i) {
    const Index k = starts[i];
    if (k > starts[i - 1] && k < entries) descents -= tile.indices[k] <= tile.indices[k - 1];
  }
  return descents == 0 ? tile : sort_rows(tile, scratch);
}

/// lower_bound for a value that probably lies near the start.
template <class I>
const I* gallop(const I* first, const I* last, Index value) {
  Index step = 16;
  for (; last - first > step && first[step] < value; step *= 2) first += step;
  return std::lower_bound(first, last - first > step ? first + step : last, value);
}

/// lower_bound by counting. It reads every index on the way, but so will the kernels, and reading
/// them in order is quicker than waiting for each probe of a search.
template <class I>
const I* walk(const I* first, const I* last, Index value) {
  constexpr Index kStep = 16;
  while (last - first >= kStep && first[kStep - 1] < value) first += kStep;
  if (last - first < kStep) return std::lower_bound(first, last, value);
  const auto limit = static_cast<I>(value);
  I count = 0;
  for (Index k = 0; k < kStep; ++k) count += first[k] < limit ? 1 : 0;
  return first + count;
}

/// Then every index between the rows is read. Far ones are searched for.
bool has_close_rows(const RowRange& range) {
  constexpr Index kWidestGap = 128;
  return range[range.count - 1] - range[0] < kWidestGap * range.count;
}

/// Sets each column's span of entries from the range's first row to its last, starting from the
/// `ends` of the range before.
template <class I>
void find_spans(const MatrixView& x, const I* indices, const RowRange& range, Index* begins,
                Index* ends) {
  const Index low = range[0];
  const Index high = range[range.count - 1] + 1;
  const bool reads_all = has_close_rows(range);
  for (Index j = 0, found = 0; j < x.cols(); ++j) {
    // Each column's run starts with a miss, so the runs of the next ones are requested early.
    if (const Index later = j + kColumnsAhead; later < x.cols()) {
      prefetch_run(indices + ends[later],
                   std::min(index_at(x.indptr(), later + 1) - ends[later], (found / (j + 1)) + 16));
    }
    const I* last = indices + index_at(x.indptr(), j + 1);
    const I* begin = indices + ends[j];
    while (begin > indices + index_at(x.indptr(), j) && begin[-1] >= low) --begin;
    if (begin < last && *begin < low) begin = gallop(begin, last, low);
    begins[j] = begin - indices;
    ends[j] = (reads_all ? walk(begin, last, high) : gallop(begin, last, high)) - indices;
    found += ends[j] - begins[j];
  }
}

/// Finds the entries of a column that lie in picked rows.
template <class I>
class PickFinder {
 public:
  PickFinder(const I* indices, const RowRange& range, Scratch& scratch)
      : indices_(indices), range_(range), low_(range[0]) {
    if (!has_close_rows(range)) return;
    const Index length = range[range.count - 1] + 1 - low_;
    picked_ = scratch.filled<std::uint8_t>(length);
    positions_ = scratch.take<std::int32_t>(length);
    for (std::int32_t i = 0; i < range.count; ++i) {
      picked_[range[i] - low_] = 1;
      positions_[range[i] - low_] = i;
    }
  }

  /// Lists the entries' places in the arrays, and their rows in the tile. Returns their number, and
  /// may write one place more.
  Index find(Index begin, Index end, Index* __restrict places, std::int32_t* rows) const {
    Index count = 0;
    if (picked_ != nullptr) {
      const auto is_picked = [picked = picked_, indices = indices_, low = low_](Index k) {
        return Index{picked[indices[k] - low]};
      };
      with_early_loads(begin, end, is_picked, [&](Index k, Index picked) {
        places[count] = k;
        count += picked;
      });
      for (Index k = 0; k < count; ++k) rows[k] = positions_[indices_[places[k]] - low_];
      return count;
    }
    const Index* pick = range_.picks;
    for (const I* at = indices_ + begin; at < indices_ + end;) {
      pick = gallop(pick, range_.picks + range_.count, *at);
      at = gallop(at, indices_ + end, *pick);
      if (at == indices_ + end || *at != *pick) continue;
      rows[count] = static_cast<std::int32_t>(pick - range_.picks);
      places[count++] = at++ - indices_;
    }
    return count;
  }

 private:
  const I* indices_;
  RowRange range_;
  Index low_;
  std::uint8_t* picked_ = nullptr;  // Apart from the positions, to stay in the first-level cache.
  std::int32_t* positions_ = nullptr;
};

template <class T, class I>
Tile read_csc(const MatrixView& x, const T* values, const I* indices, const RowRange& range,
              std::vector<Index>& ends, Scratch& scratch) {
  COREFIT_ASSERT(range.picks == nullptr || std::is_sorted(range.picks, range.picks + range.count));
  const Index low = range[0];
  for (Index j = std::ssize(ends); j < x.cols(); ++j) ends.push_back(index_at(x.indptr(), j));
  auto* begins = scratch.take<Index>(x.cols());
  find_spans(x, indices, range, begins, ends.data());
  const auto columns_tile = [&](const double* stored, const Index* starts, const Index* stops,
                                const std::int32_t* rows, Index first_row) {
    return Tile{.kind = TileKind::sparse,
                .by_rows = false,
                .rows = range.count,
                .cols = x.cols(),
                .values = stored,
                .starts = starts,
                .ends = stops,
                .indices = rows,
                .first_row = first_row};
  };
  if constexpr (std::is_same_v<T, double> && std::is_same_v<I, std::int32_t>) {
    if (range.picks == nullptr) return columns_tile(values, begins, ends.data(), indices, low);
  }
  Index most = 0;
  for (Index j = 0; j < x.cols(); ++j) most += std::min(ends[j] - begins[j], range.count);
  auto* rows = scratch.take<std::int32_t>(most);
  auto* starts = scratch.filled<Index>(x.cols() + 1);
  if (range.picks != nullptr) {
    const PickFinder finder(indices, range, scratch);
    auto* places = scratch.take<Index>(most + 1);
    for (Index j = 0; j < x.cols(); ++j)
      starts[j + 1] =
          starts[j] + finder.find(begins[j], ends[j], places + starts[j], rows + starts[j]);
    double* copy = scratch.take(starts[x.cols()]);
    for (Index k = 0, count = starts[x.cols()]; k < count; ++k) {
      __builtin_prefetch(values + places[std::min(k + 32, count - 1)]);
      copy[k] = values[places[k]];
    }
    return columns_tile(copy, starts, starts + 1, rows, 0);
  }
  double* copy = scratch.take(most);
  for (Index j = 0; j < x.cols(); ++j) {
    if (const Index later = j + kColumnsAhead; later < x.cols())
      prefetch_run(values + begins[later], ends[later] - begins[later]);
    const Index count = ends[j] - begins[j];
    copy_values(values + begins[j], count, copy + starts[j]);
    std::transform(indices + begins[j], indices + ends[j], rows + starts[j],
                   [low](I row) { return static_cast<std::int32_t>(row - low); });
    starts[j + 1] = starts[j] + count;
  }
  return columns_tile(copy, starts, starts + 1, rows, 0);
}

}  // namespace

Tile TileReader::read(const RowRange& range, Scratch& scratch) {
  COREFIT_ASSERT(range.count > 0 && range[0] >= 0 && range[range.count - 1] < x_.rows());
  if (x_.parts() != nullptr) return read_parts(x_, range, scratch);
  const auto with_values = [&](const auto* values) {
    if (!x_.sparse()) {
      return x_.by_rows() ? read_rows(x_, values, range, multiplies_then_transposes_, scratch)
                          : read_columns(x_, values, range, scratch);
    }
    const auto with_indices = [&](const auto* indices) {
      return x_.by_rows() ? read_csr(x_, values, indices, range, scratch)
                          : read_csc(x_, values, indices, range, cursors_, scratch);
    };
    return x_.indices().wide ? with_indices(static_cast<const std::int64_t*>(x_.indices().data))
                             : with_indices(static_cast<const std::int32_t*>(x_.indices().data));
  };
  return x_.values().wide ? with_values(static_cast<const double*>(x_.values().data))
                          : with_values(static_cast<const float*>(x_.values().data));
}

}  // namespace corefit::detail
