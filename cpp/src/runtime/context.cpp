#include "runtime/context.hpp"

#include <algorithm>
#include <utility>

#include "runtime/errors.hpp"
#include "runtime/parallel.hpp"

namespace corefit::detail {
namespace {

thread_local Context* innermost = nullptr;

}  // namespace

Context::Context(RunOptions options) : options_(std::move(options)), threads_(options_.n_threads) {
  if (threads_ < 0 || threads_ > kMaxThreads) {
    reject("n_threads must be between 1 and ", kMaxThreads, ", not ", threads_);
  }
  if (threads_ == 0) threads_ = default_threads();
  innermost = this;
}

Context::~Context() {
  Context** link = &innermost;
  while (*link != nullptr && *link != this) link = &(*link)->outer_;
  if (*link == this) *link = outer_;
}

Context* Context::current() { return innermost; }

void Context::set_current(Context* context) { innermost = context; }

void Context::poll_current() {
  if (innermost != nullptr) innermost->poll();
}

int Context::threads_for(double nanoseconds) const {
  constexpr double kWorthWaking = 80e3;
  return static_cast<int>(std::clamp<double>(nanoseconds / kWorthWaking, 1, threads_));
}

void Context::poll() {
  if (cancelled_) std::rethrow_exception(cancellation_);
  if (!options_.poll || std::this_thread::get_id() != owner_) return;
  const auto now = std::chrono::steady_clock::now();
  if (now - last_poll_ < std::chrono::milliseconds(50)) return;
  last_poll_ = now;
  try {
    options_.poll();
  } catch (...) {
    cancellation_ = std::current_exception();
    cancelled_ = true;
    throw;
  }
}

void Context::count_read(double share) {
  const Index before = passes();
  reads_ += share;
  if (passes() > before && options_.progress) options_.progress();
}

Index Context::passes() const { return static_cast<Index>(reads_ + 1e-9); }

void Context::check_names(Index cols) const {
  const Index count = std::ssize(options_.feature_names);
  if (count > 0 && count != cols) {
    reject("feature_names has ", count, " names, but X has ", cols, " columns");
  }
}

std::string Context::describe(std::span<const Index> columns) const {
  constexpr std::size_t kShown = 8;
  std::string result = columns.size() == 1 ? "column " : "columns ";
  for (std::size_t k = 0; k < std::min(columns.size(), kShown); ++k) {
    const auto& names = options_.feature_names;
    result += k > 0 ? ", " : "";
    result += names.empty() ? text(columns[k]) : text("'", names[columns[k]], "'");
  }
  if (columns.size() > kShown) result += text(" and ", columns.size() - kShown, " more");
  return result;
}

}  // namespace corefit::detail
