#pragma once

#include <string>
#include <utility>
#include <vector>

#include "corefit/result.hpp"

namespace corefit::detail {

using Facts = std::vector<std::pair<std::string, std::string>>;

/// A summary as formatted cells, ready to be laid out.
struct Report {
  std::string title;
  Facts facts;
  std::vector<std::vector<std::string>> table;  ///< The header, and a row for each parameter.
  std::vector<std::string> notes;

  /// `labels` names the predictors if there are several. It may be empty.
  static Report of(const Fit& fit, double level, const std::vector<std::string>& labels = {},
                   const Facts& more = {});
  std::string as_text() const;
};

}  // namespace corefit::detail
