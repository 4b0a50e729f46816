#pragma once

#include <string>

namespace corefit::detail {

/// Equal in two processes only if they lay out and compute every pass alike: the version, a digest
/// of the sources, and the machine's byte order and word size.
std::string build_id();

}  // namespace corefit::detail
