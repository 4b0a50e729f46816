#pragma once

#include <string>
#include <vector>

namespace corefit::detail {

/// The instruction sets that are both built and supported by this CPU, slowest first.
std::vector<std::string> available_instruction_sets();

}  // namespace corefit::detail
