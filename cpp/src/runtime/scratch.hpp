#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

#include "corefit/types.hpp"

namespace corefit::detail {

/// Temporary arrays for one batch. They stay valid until `reset`, and the next batch reuses them.
class Scratch {
 public:
  /// Gives back, at its end, the arrays taken during its life.
  class Scope {
   public:
    explicit Scope(Scratch& scratch) : scratch_(scratch), used_(scratch.used_) {}
    Scope(const Scope&) = delete;
    Scope& operator=(const Scope&) = delete;
    ~Scope() { scratch_.used_ = used_; }

   private:
    Scratch& scratch_;
    std::size_t used_;
  };

  /// Uninitialised, and aligned to a cache line.
  template <class T = double>
  T* take(Index count) {
    if (used_ == buffers_.size()) buffers_.emplace_back();
    Buffer& buffer = buffers_[used_++];
    const std::size_t bytes = count * sizeof(T);
    if (buffer.size < bytes + kAlignment) {
      const std::size_t size = bytes + (bytes / 8) + kAlignment;
      buffer = {};
      buffer = {std::make_unique_for_overwrite<std::byte[]>(size), size};
    }
    void* start = buffer.bytes.get();
    std::size_t space = buffer.size;
    return static_cast<T*>(std::align(kAlignment, bytes, start, space));
  }

  template <class T = double>
  T* filled(Index count, T value = T{}) {
    T* result = take<T>(count);
    std::fill_n(result, count, value);
    return result;
  }

  void reset() { used_ = 0; }

 private:
  static constexpr std::size_t kAlignment = 64;
  struct Buffer {
    std::unique_ptr<std::byte[]> bytes;
    std::size_t size = 0;
  };
  std::vector<Buffer> buffers_;
  std::size_t used_ = 0;
};

}  // namespace corefit::detail
