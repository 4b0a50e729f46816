// The envelope of all bytes that pass between a client and its workers.
#pragma once

#include <string>
#include <string_view>

namespace corefit::detail {

/// Puts the sender's build and a checksum before the content.
std::string seal(std::string_view content);
/// The content. Throws, before any of it is read, if it is from another build or is damaged.
std::string_view unseal(std::string_view message);

}  // namespace corefit::detail
