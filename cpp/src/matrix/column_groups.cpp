#include "matrix/column_groups.hpp"

#include <algorithm>

#include "kernels/kernels.hpp"
#include "matrix/validation.hpp"
#include "runtime/contract.hpp"
#include "runtime/hash.hpp"

namespace corefit::detail {
namespace {

bool is_csc(const MatrixView& x) { return x.sparse() && !x.by_rows(); }

}  // namespace

ColumnGroups::ColumnGroups(std::vector<MatrixView> groups) : groups_(std::move(groups)) {
  COREFIT_ASSERT(!groups_.empty());
  for (const MatrixView& x : groups_) {
    COREFIT_ASSERT(x.rows() == rows());
    cols_ += x.cols();
  }
}

void ColumnGroups::check_shapes() const {
  for (const MatrixView& x : groups_) check_shape(x);
  check_column_count(cols_);
}

void ColumnGroups::check_structure(const Context& context) {
  for (MatrixView& x : groups_) {
    if (!is_csc(x)) continue;
    if (std::optional<CscMatrix> sorted = check_csc(x, context))
      x = MatrixView::of(
          *sorted_copies_.emplace_back(std::make_shared<CscMatrix>(std::move(*sorted))));
  }
}

Shape ColumnGroups::shape() const {
  Shape result(cols_);
  Index entries = 0;
  Index dense_entries = 0;
  for (const MatrixView& x : groups_) {
    entries += x.sparse() ? index_at(x.indptr(), x.indptr().size - 1) : x.values().size;
    dense_entries += x.sparse() ? 0 : x.values().size;
    result.sparse_ = result.sparse_ || x.sparse();
    result.by_rows_ = result.by_rows_ && x.by_rows();
  }
  result.sparse_share_ =
      1 - (static_cast<double>(dense_entries) / static_cast<double>(std::max<Index>(entries, 1)));
  result.entries_per_row =
      static_cast<double>(entries) / static_cast<double>(std::max<Index>(rows(), 1));
  return result;
}

bool ColumnGroups::reads_in_any_order() const { return std::ranges::none_of(groups_, is_csc); }

std::string ColumnGroups::describe() const {
  std::string parts;
  for (const MatrixView& x : groups_)
    parts += text(parts.empty() ? "" : " and ", x.cols(), x.sparse() ? " sparse" : " dense");
  return parts + " columns";
}

std::uint64_t ColumnGroups::checksum() const {
  std::uint64_t total = 0;
  for (const MatrixView& x : groups_) {
    if (x.columns() != nullptr) {
      for (Index j = 0; j < x.cols(); ++j)
        total = extend_checksum(total, x.columns()[j], 8 * x.rows());
      continue;
    }
    for (const MatrixView::Array& array : {x.values(), x.indices(), x.indptr()})
      total = extend_checksum(total, array.data, array.size * (array.wide ? 8 : 4));
  }
  return total;
}

std::uint64_t extend_checksum(std::uint64_t total, const void* data, Index bytes) {
  return mix(total + 1) ^ kernels().checksum(data, bytes);
}

}  // namespace corefit::detail
