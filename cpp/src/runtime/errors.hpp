#pragma once

#include <cstdint>
#include <sstream>
#include <stdexcept>
#include <string>

namespace corefit::detail {

template <class... Parts>
std::string text(const Parts&... parts) {
  std::ostringstream stream;
  (stream << ... << parts);
  return stream.str();
}

template <class... Parts>
[[noreturn]] void reject(const Parts&... parts) {
  throw std::invalid_argument(text(parts...));
}

inline void check_size(std::int64_t size) {
  if (size < 1) reject("size must be at least 1, not ", size);
}

}  // namespace corefit::detail
