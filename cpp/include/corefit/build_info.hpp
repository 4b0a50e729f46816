#pragma once

#include <string>
#include <vector>

namespace corefit {

struct BuildInfo {
  std::string version;
  std::string simd;                         ///< The instruction set in use.
  std::vector<std::string> simd_available;  ///< The values that COREFIT_SIMD may take here.
  int threads = 1;                          ///< The default thread count.
  std::string compiler;
  std::string eigen;
};

BuildInfo build_info();

}  // namespace corefit
