// A container's limit on processor time, which the CPU affinity does not show.
#pragma once

#include <string>

namespace corefit::detail {

/// The least quota of this process's control group and of those above it, in cores; or infinity.
/// It knows both versions of Linux's control groups. `root` goes before every path that it reads.
double cpu_quota(const std::string& root = "");

}  // namespace corefit::detail
