// A message is the length of the build's name, that name, the content's checksum, and the content.
// Every release must begin in this way, so that any two can tell that they differ.
#include "stream/message.hpp"

#include <cstdint>
#include <cstring>

#include "kernels/kernels.hpp"
#include "runtime/build_id.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

std::string bytes_of(std::uint64_t word) {
  std::string bytes(sizeof word, '\0');
  std::memcpy(bytes.data(), &word, sizeof word);
  return bytes;
}

std::string checksum_of_content(std::string_view content) {
  return bytes_of(kernels().checksum(content.data(), std::ssize(content)) + content.size());
}

/// Removes the first bytes of the message, and returns them.
std::string_view take_front(std::string_view& message, std::size_t count) {
  if (count > message.size()) reject("a message between the client and a worker is damaged");
  const std::string_view front = message.substr(0, count);
  message.remove_prefix(count);
  return front;
}

}  // namespace

std::string seal(std::string_view content) {
  const std::string build = build_id();
  return (bytes_of(build.size()) + build + checksum_of_content(content)).append(content);
}

std::string_view unseal(std::string_view message) {
  std::uint64_t length = 0;
  std::memcpy(&length, take_front(message, sizeof length).data(), sizeof length);
  if (const std::string_view build = take_front(message, length); build != build_id()) {
    std::string shown(build.substr(0, 2 * build_id().size()));
    std::erase_if(shown, [](char c) { return c < ' ' || c > '~'; });
    reject("the client and a worker have different builds of corefit: ", shown, " and ", build_id(),
           ". Install the same build on all of them");
  }
  if (const std::string_view sum = take_front(message, sizeof length);
      sum != checksum_of_content(message)) {
    reject("a message between the client and a worker is damaged");
  }
  return message;
}

}  // namespace corefit::detail
