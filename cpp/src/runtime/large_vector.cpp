#include "runtime/large_vector.hpp"

#include <sys/mman.h>

#include <memory>

namespace corefit::detail {

constexpr std::size_t kHugePage = std::size_t{1} << 21;

void advise_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (std::align(kHugePage, kHugePage, memory, bytes) != nullptr)
    madvise(memory, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);  // Only advice, which may fail.
#endif
}

// It aligns by hand, with the block's address just before, because glibc never reuses a large block
// of `aligned_alloc`: each would come as new pages, to be cleared.
void* allocate_large(std::size_t bytes) {
  constexpr std::size_t kCacheLineBytes = 64;
  const std::size_t alignment = bytes >= kHugePage ? kHugePage : kCacheLineBytes;
  const std::size_t size = ((bytes / alignment) + 1) * alignment;
  std::size_t space = size + alignment;
  void* block = ::operator new(space + sizeof(void*));
  void* memory = static_cast<std::byte*>(block) + sizeof(void*);
  std::align(alignment, size, memory, space);
  static_cast<void**>(memory)[-1] = block;
  advise_huge_pages(memory, size);
  return memory;
}

void free_large(void* memory) noexcept { ::operator delete(static_cast<void**>(memory)[-1]); }

}  // namespace corefit::detail
