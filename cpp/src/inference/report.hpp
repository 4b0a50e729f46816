#pragma once

#include <string>
#include <utility>
#include <vector>

#include "corefit/result.hpp"

namespace corefit::detail {

using Facts = std::vector<std::pair<std::string, std::string>>;

/// What a caller knows of a fit beyond the `Fit`.
struct ReportExtras {
  std::vector<std::string> labels;  ///< Of the predictors, if there are several.
  Facts headings;
  Facts facts;
  std::vector<std::string> notes;
};

/// A summary as formatted cells, ready to be laid out.
struct Report {
  std::string title;
  Facts headings;  ///< Each has a line of its own.
  Facts facts;
  std::vector<std::vector<std::string>> table;  ///< The header, and a row for each estimate.
  std::vector<std::string> notes;

  static Report of(const Fit& fit, double level, const ReportExtras& extras = {});
  static Report of(const MarginalEffects& effects, const std::vector<std::string>& names,
                   double level);
  std::string as_text() const;
};

/// `labels` is as in ReportExtras, or empty.
std::string parameter_name(const Fit& fit, Index place,
                           const std::vector<std::string>& labels = {});

}  // namespace corefit::detail
