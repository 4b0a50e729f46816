#include <cmath>
#include <utility>

#include "corefit/options.hpp"
#include "kernels/kernels.hpp"
#include "linalg/dense.hpp"
#include "runtime/errors.hpp"

namespace corefit {

std::vector<double> exposure_offset(std::span<const double> exposure,
                                    std::span<const double> offset,
                                    std::span<const double> sample_weight) {
  using namespace detail;
  for (const auto& [name, other] :
       {std::pair("offset", offset), {"sample_weight", sample_weight}}) {
    if (!other.empty() && other.size() != exposure.size())
      reject("exposure has ", exposure.size(), " values, but ", name, " has ", other.size());
  }
  Vector logs(exposure.begin(), exposure.end());
  for (std::size_t i = 0; i < logs.size(); ++i) {
    if (logs[i] > 0.0 && logs[i] < kInfinity) continue;
    if (!std::isfinite(logs[i]) || sample_weight.empty() || sample_weight[i] != 0.0) {
      reject("exposure must be positive and finite, but is ", logs[i], " in row ", i,
             ". Leave such rows out");
    }
    logs[i] = 1.0;
  }
  kernels().log(logs.data(), std::ssize(logs), logs.data());
  add(logs, offset);
  return logs;
}

}  // namespace corefit
