// The sums behind a core-elements fit, in which the selected elements X* act as instruments.
#pragma once

#include "dataset/dataset.hpp"
#include "sampling/core_selection.hpp"

namespace corefit::detail {

class CoreSystem {
 public:
  CoreSystem(const Dataset& data, std::vector<Entries> columns);

  /// The rows that hold a selected element, or all rows if those are most of them.
  const Dataset& rows() const { return rows_; }
  /// X*' W [1, X, y - offset]. The first column sums the weights even without an intercept.
  Matrix cross_products() const;
  /// [1, X*]' diag(w) [1, X*] over `rows()`. Empty `w` means ones.
  Matrix instrument_gram(Values w) const;

 private:
  Dataset rows_;
  std::shared_ptr<const std::vector<Entries>> columns_;  // Numbered as `rows_`.
};

}  // namespace corefit::detail
