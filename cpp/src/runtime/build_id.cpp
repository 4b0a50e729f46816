#include "runtime/build_id.hpp"

#include <bit>

namespace corefit::detail {

std::string build_id() {
  return COREFIT_VERSION " (sources " COREFIT_SOURCE_DIGEST ", " +
         std::to_string(8 * sizeof(void*)) +
         (std::endian::native == std::endian::little ? "-bit little-endian)" : "-bit big-endian)");
}

}  // namespace corefit::detail
