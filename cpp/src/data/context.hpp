#pragma once

#include <chrono>
#include <span>
#include <string>
#include <thread>

#include "corefit/options.hpp"
#include "corefit/types.hpp"

namespace corefit::detail {

/// What one call shares across its passes: threads, callbacks, column names and the pass count.
class Context {
 public:
  explicit Context(RunOptions options);

  int threads() const { return threads_; }
  std::uint64_t seed() const { return options_.rng; }
  /// The threads worth waking for about this many nanoseconds of work.
  int threads_for(double nanoseconds) const;
  /// Lets the caller cancel. Cheap, and does nothing on other threads.
  void poll();
  /// Records that `share` of the rows of X were read.
  void count_read(double share);
  Index passes() const;
  const std::vector<std::string>& feature_names() const { return options_.feature_names; }
  /// Throws unless there are no names, or one for each column.
  void check_names(Index cols) const;
  /// "column 3", "columns 'a', 'b'". Long lists are cut.
  std::string describe(std::span<const Index> columns) const;
  std::string describe(Index column) const { return describe({&column, 1}); }

 private:
  RunOptions options_;
  int threads_;
  std::thread::id owner_ = std::this_thread::get_id();
  std::chrono::steady_clock::time_point last_poll_ = std::chrono::steady_clock::now();
  double reads_ = 0.0;
};

}  // namespace corefit::detail
