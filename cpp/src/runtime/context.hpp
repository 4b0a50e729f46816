#pragma once

#include <atomic>
#include <chrono>
#include <exception>
#include <span>
#include <string>
#include <thread>

#include "corefit/options.hpp"
#include "corefit/types.hpp"

namespace corefit::detail {

/// What one call shares across its passes: threads, callbacks, column names and the pass count.
class Context {
 public:
  /// It is the current one on this thread for as long as it lives.
  explicit Context(RunOptions options);
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  /// That of the call which this thread works for, or null. It serves the algebra, which sees no
  /// data.
  static Context* current();
  /// For a helper thread.
  static void set_current(Context* context);
  static void poll_current();

  int threads() const { return threads_; }
  std::uint64_t seed() const { return options_.rng; }
  /// The threads worth waking for about this many nanoseconds of work.
  int threads_for(double nanoseconds) const;
  /// Lets the caller cancel. Cheap. On a helper thread, it throws once the caller has.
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
  Context* outer_ = current();
  std::exception_ptr cancellation_;  // Set once, before `cancelled_`.
  std::atomic<bool> cancelled_ = false;
};

}  // namespace corefit::detail
