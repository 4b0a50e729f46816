// The one parallel loop, on a pool that survives fork.
#pragma once

#include <functional>

#include "corefit/types.hpp"

namespace corefit::detail {

inline constexpr int kMaxThreads = 1024;

/// The usable cores: the CPU affinity, lowered by OMP_NUM_THREADS.
int default_threads();
/// Replaces that default for the whole process. 0 restores it.
void set_default_threads(int count);

/// The loader allocates a thread's own variables and exception state on first use, and aborts if
/// it cannot. This uses them now, or returns false if there is no room.
bool reserve_thread_state();

/// Runs body(0) to body(tasks - 1) on the caller and at most threads - 1 helpers. It is serial when
/// nested. After an exception no further task starts, and the earliest task's one is rethrown.
void parallel_for(Index tasks, int threads, const std::function<void(Index)>& body);

}  // namespace corefit::detail
