#include "data/tile_reader.hpp"

#include <algorithm>
#include <type_traits>

#include "data/errors.hpp"
#include "data/structure.hpp"
#include "kernels/kernels.hpp"

namespace corefit::detail {
namespace {

constexpr Index kColumnsAhead = 3;
constexpr Index kLookAhead = 8;  // Picked rows requested before they are copied.

template <class T>
void prefetch_run(const T* from, Index count) {
  constexpr Index kStep = 64 / sizeof(T);
  constexpr Index kMost = 16 * kStep;  // The hardware follows a longer run by itself.
  for (Index k = 0; count > 0 && k < std::min(count + kStep - 1, kMost); k += kStep) {
    __builtin_prefetch(from + std::min(k, count - 1));
  }
}

void copy_values(const float* from, Index count, double* to) { kernels().widen(from, count, to); }
void copy_values(const double* from, Index count, double* to) { std::copy_n(from, count, to); }

template <class T>
const T* column_of(const MatrixView& x, const T* values, Index j) {
  if constexpr (std::is_same_v<T, double>) {
    if (x.columns() != nullptr) return x.columns()[j];
  }
  return values + (j * x.rows());
}

template <class T>
Tile read_dense(const MatrixView& x, const T* values, const RowRange& range, Scratch& scratch) {
  Tile tile{.rows = range.count, .cols = x.cols(), .by_rows = x.by_rows()};
  if constexpr (std::is_same_v<T, double>) {
    if (range.picks == nullptr && x.columns() == nullptr) {
      constexpr Index kAhead = 512;  // Far enough to cover the latency of memory.
      tile.stride = x.by_rows() ? x.cols() : x.rows();
      tile.values = values + (x.by_rows() ? range.first * x.cols() : range.first);
      tile.ahead = x.by_rows() ? std::max(kAhead, 4 * x.cols()) : 0;
      return tile;
    }
  }
  double* copy = scratch.take(tile.rows * tile.cols);
  tile.values = copy;
  tile.stride = x.by_rows() ? tile.cols : tile.rows;
  if (x.by_rows() && range.picks == nullptr) {
    copy_values(values + (range.first * tile.cols), tile.rows * tile.cols, copy);
    return tile;
  }
  if (x.by_rows()) {
    for (Index i = 0; i < tile.rows; ++i) {
      prefetch_run(values + (range[std::min(i + kLookAhead, tile.rows - 1)] * tile.cols),
                   tile.cols);
      copy_values(values + (range[i] * tile.cols), tile.cols, copy + (i * tile.cols));
    }
    return tile;
  }
  for (Index j = 0; j < tile.cols; ++j, copy += tile.rows) {
    const T* column = column_of(x, values, j);
    if (range.picks == nullptr) {
      if (j + 1 < tile.cols) prefetch_run(column_of(x, values, j + 1) + range.first, tile.rows);
      copy_values(column + range.first, tile.rows, copy);
    } else {
      for (Index i = 0; i < tile.rows; ++i) copy[i] = column[range.picks[i]];
    }
  }
  return tile;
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
  Tile tile{.rows = range.count, .cols = x.cols(), .starts = starts};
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

template <class T, class I>
Tile read_csc(const MatrixView& x, const T* values, const I* indices, const RowRange& range,
              std::vector<Index>& cursors, Scratch& scratch) {
  const Index low = range[0];
  const Index high = range[range.count - 1] + 1;
  if (cursors.empty()) {
    cursors.resize(x.cols());
    for (Index j = 0; j < x.cols(); ++j) cursors[j] = index_at(x.indptr(), j);
  }
  auto* begins = scratch.take<Index>(x.cols());
  Index most = 0;
  for (Index j = 0; j < x.cols(); ++j) {
    // Each column's run starts with a miss, so the runs of the next ones are requested early.
    if (const Index later = j + kColumnsAhead; later < x.cols()) {
      prefetch_run(
          indices + cursors[later],
          std::min(index_at(x.indptr(), later + 1) - cursors[later], (most / (j + 1)) + 16));
    }
    const I* end = indices + index_at(x.indptr(), j + 1);
    while (cursors[j] > index_at(x.indptr(), j) && indices[cursors[j] - 1] >= low) --cursors[j];
    begins[j] = gallop(indices + cursors[j], end, low) - indices;
    cursors[j] = gallop(indices + begins[j], end, high) - indices;
    most += std::min(cursors[j] - begins[j], range.count);
  }
  double* out_values = scratch.take(most + 1);
  auto* out_rows = scratch.take<std::int32_t>(most + 1);
  auto* starts = scratch.take<Index>(x.cols() + 1);

  // Close picks are found through a table, and far ones by searching.
  constexpr Index kWidestGap = 128;
  std::int32_t* positions = nullptr;
  if (range.picks != nullptr && high - low <= kWidestGap * range.count) {
    positions = scratch.filled<std::int32_t>(high - low, -1);
    for (std::int32_t i = 0; i < range.count; ++i) positions[range[i] - low] = i;
  }
  Index size = 0;
  for (Index j = 0; j < x.cols(); ++j) {
    starts[j] = size;
    const Index begin = begins[j];
    const Index end = cursors[j];
    if (const Index later = j + kColumnsAhead;
        later < x.cols() && (range.picks == nullptr || positions != nullptr)) {
      prefetch_run(values + begins[later], cursors[later] - begins[later]);
    }
    if (range.picks == nullptr) {
      copy_values(values + begin, end - begin, out_values + size);
      for (Index k = begin; k < end; ++k)
        out_rows[size + k - begin] = static_cast<std::int32_t>(indices[k] - low);
      size += end - begin;
    } else if (positions != nullptr) {
      for (Index k = begin; k < end; ++k) {
        out_rows[size] = positions[indices[k] - low];
        out_values[size] = values[k];
        size += out_rows[size] >= 0;
      }
    } else {
      const Index* pick = range.picks;
      const Index* last_pick = pick + range.count;
      for (const I* at = indices + begin; at < indices + end;) {
        pick = gallop(pick, last_pick, *at);
        at = gallop(at, indices + end, *pick);
        if (at == indices + end || *at != *pick) continue;
        out_rows[size] = static_cast<std::int32_t>(pick - range.picks);
        out_values[size++] = values[at++ - indices];
      }
    }
  }
  starts[x.cols()] = size;
  return {.rows = range.count,
          .cols = x.cols(),
          .by_rows = false,
          .values = out_values,
          .starts = starts,
          .indices = out_rows};
}

}  // namespace

Tile TileReader::read(const RowRange& range, Scratch& scratch) {
  const auto with_values = [&](const auto* values) {
    if (!x_.sparse()) return read_dense(x_, values, range, scratch);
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
