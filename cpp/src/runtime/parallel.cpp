#include "runtime/parallel.hpp"

#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <condition_variable>
#include <cstdint>
#include <cstdlib>
#include <exception>
#include <memory>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#include "runtime/context.hpp"
#include "runtime/cpu_quota.hpp"

namespace corefit::detail {
namespace {

thread_local bool inside_task = false;

struct Job {
  const std::function<void(Index)>& body;
  const Index tasks;
  int seats;  // Helpers that may still join. Guarded, like `helpers`, by the pool's mutex.
  int helpers = 0;
  std::atomic<Index> next = 0;
  std::mutex error_mutex;
  std::exception_ptr error;
  Index error_task = 0;
  Context* context = Context::current();

  /// Runs the step, and keeps what it throws.
  template <class Step>
  void attempt(Index task, Step step) {
    try {
      step();
    } catch (...) {
      next = tasks;
      const std::scoped_lock lock(error_mutex);
      if (!error || task < error_task) {
        error = std::current_exception();
        error_task = task;
      }
    }
  }

  void work() {
    inside_task = true;
    for (Index task = next++; task < tasks; task = next++) attempt(task, [&] { body(task); });
    inside_task = false;
  }
};

class Pool {
 public:
  void run(Job& job) {
    std::unique_lock lock(mutex_);
    grow(job.seats);
    jobs_.push_back(&job);
    lock.unlock();
    posted_.notify_all();
    job.work();
    lock.lock();
    std::erase(jobs_, &job);
    while (!left_.wait_for(lock, std::chrono::milliseconds(50), [&] { return job.helpers == 0; })) {
      lock.unlock();
      job.attempt(job.tasks, Context::poll_current);
      lock.lock();
    }
  }

 private:
  /// The caller does the work that any missing helper would have done.
  void grow(int wanted) {
    for (; workers_ < wanted; ++workers_) {
      start_ = Start::pending;
      try {
        std::thread([this] { serve(); }).detach();
      } catch (const std::system_error&) {
        return;
      }
      start_.wait(Start::pending);  // Or our allocations could take the room that it has found.
      if (start_ == Start::failed) return;
    }
  }

  void serve() {
    const bool ready = reserve_thread_state();
    start_ = ready ? Start::ready : Start::failed;
    start_.notify_one();
    if (!ready) return;
    std::unique_lock lock(mutex_);
    while (true) {
      posted_.wait(lock, [this] { return !jobs_.empty(); });
      Job& job = *jobs_.front();
      if (--job.seats == 0) jobs_.erase(jobs_.begin());
      ++job.helpers;
      lock.unlock();
      Context::set_current(job.context);
      job.work();
      Context::set_current(nullptr);
      lock.lock();
      if (--job.helpers == 0) left_.notify_all();
    }
  }

  std::mutex mutex_;
  std::condition_variable posted_;
  std::condition_variable left_;
  std::vector<Job*> jobs_;
  int workers_ = 0;
  enum class Start : std::uint8_t { pending, ready, failed };
  std::atomic<Start> start_ = Start::ready;  // Of the newest helper.
};

/// Never destroyed, since its workers outlive main. A forked child has none of them, and the pool's
/// mutex may be held there, so the child abandons it.
std::atomic<Pool*> current_pool = nullptr;
[[maybe_unused]] const int fork_handler =
    pthread_atfork(nullptr, nullptr, [] { current_pool = nullptr; });

Pool& pool() {
  Pool* existing = current_pool;
  if (existing != nullptr) return *existing;
  auto fresh = std::make_unique<Pool>();
  return current_pool.compare_exchange_strong(existing, fresh.get()) ? *fresh.release() : *existing;
}

std::atomic<int> chosen_default = 0;

/// Rounded up, so that all of the quota is used. It is read once, since that takes as long as a
/// small fit; and with no guarded static, which a fork could leave locked.
long cores_in_quota() {
  static constinit std::atomic<long> cores = 0;
  if (cores == 0) cores = static_cast<long>(std::min<double>(std::ceil(cpu_quota()), kMaxThreads));
  return cores;
}

}  // namespace

bool reserve_thread_state() {
  // The probe is malloc, because a failing `new` would itself need that state.
  void* volatile room = std::malloc(std::size_t{1} << 16);
  if (room == nullptr) return false;
  std::free(room);
  [[maybe_unused]] const volatile int exceptions = std::uncaught_exceptions();
  [[maybe_unused]] const Context* volatile context = Context::current();
  return true;
}

void set_default_threads(int count) { chosen_default = std::clamp(count, 0, kMaxThreads); }

int default_threads() {
  if (const int chosen = chosen_default; chosen > 0) return chosen;
  long cores = std::thread::hardware_concurrency();
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof(allowed), &allowed) == 0) cores = CPU_COUNT(&allowed);
#endif
  cores = std::min(cores, cores_in_quota());
  if (const char* setting = std::getenv("OMP_NUM_THREADS")) {
    const long limit = std::strtol(setting, nullptr, 10);
    if (limit > 0) cores = std::min(cores, limit);
  }
  return static_cast<int>(std::max(cores, 1L));
}

void parallel_for(Index tasks, int threads, const std::function<void(Index)>& body) {
  if (inside_task || threads <= 1 || tasks <= 1) {
    for (Index task = 0; task < tasks; ++task) body(task);
    return;
  }
  Job job{body, tasks, static_cast<int>(std::min<Index>(threads, tasks)) - 1};
  pool().run(job);
  if (job.error) std::rethrow_exception(job.error);
}

}  // namespace corefit::detail
