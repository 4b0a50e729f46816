#include "matrix/group_reader.hpp"

namespace corefit::detail {
namespace {

Tile in_form_for(Access access, const Tile& x, Scratch& scratch) {
  switch (access) {
    case Access::products:
      break;
    case Access::sparse_gram:
      return is_sparse(x) ? to_rows(x, scratch) : x;
    case Access::rows:
      return to_rows(x, scratch);
    case Access::dense:
      return to_dense(x, scratch);
    case Access::dense_rows:
      return to_rows(to_dense(x, scratch), scratch);
  }
  return x;
}

}  // namespace

GroupReader::GroupReader(const ColumnGroups& x, Access access, bool multiplies_then_transposes,
                         Values shift)
    : access_(access) {
  COREFIT_ASSERT(shift.empty() || std::ssize(shift) == x.cols());
  for (const MatrixView& view : x.groups_) {
    Group& group = groups_.emplace_back(Group{TileReader(view, multiplies_then_transposes)});
    if (shift.empty()) continue;
    group.shift = shift.data();
    for (Index j = 0; j < view.cols(); ++j) {
      if (shift[j] != 0.0) group.shifted_columns.push_back(j);
    }
    shift = shift.subspan(view.cols());
  }
}

Tiles GroupReader::read(const RowRange& range, const double* kept, Scratch& scratch) {
  const std::span tiles(scratch.take<Tile>(std::ssize(groups_)), groups_.size());
  std::ranges::transform(groups_, tiles.begin(), [&](Group& group) {
    const Tile x = in_form_for(access_, group.reader.read(range, scratch), scratch);
    return shift_columns(x, group.shifted_columns, group.shift, scratch);
  });
  if (access_ == Access::products || access_ == Access::sparse_gram)
    return Tiles(tiles, scratch).masked(kept);
  if (tiles.size() > 1) tiles[0] = join(tiles, scratch);
  return Tiles(tiles.first(1), scratch).masked(kept).written_out();
}

}  // namespace corefit::detail
