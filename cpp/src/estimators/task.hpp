// What all fits share: the checked problem at the start, and the result at the end.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "corefit/data.hpp"
#include "corefit/result.hpp"
#include "data/open.hpp"
#include "models/covariance.hpp"

namespace corefit::detail {

struct Task {
  Dataset data;
  Model model;
  double alpha = 0.0;
  Covariance cov = Covariance::automatic;
  bool check = false;
  std::uint64_t seed = 0;
  Index size = 0;  ///< Of the subsample.

  static Task open(const Data& data, const ModelOptions& options, const Family& family);
  Objective objective() const { return Objective::of(data, model, alpha); }
  /// The number of the caller's parameters.
  Index parameters() const;
};

/// A fit in working coordinates.
struct Estimate {
  Solution solution;
  Inference inference;
  Sample sample;
  std::vector<Warning> warnings;
  std::optional<double> excess;
};

/// Warns of what the solver met. `on_sample` says that it saw only some rows of the task's data.
void diagnose(const Task& task, bool on_sample, Estimate& estimate);
/// Fills `excess`, and the loss on all rows.
void measure_excess(const Task& task, Estimate& estimate);
/// Checks the estimate if the task asks for that. `cure` follows a warning of a large excess loss;
/// without one there is no such warning.
Fit finish(const Task& task, Estimate estimate, std::string method, const char* cure = nullptr);

}  // namespace corefit::detail
