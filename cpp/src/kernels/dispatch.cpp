#include "kernels/dispatch.hpp"

#include <cstdlib>
#include <stdexcept>

#include "kernels/kernels.hpp"

namespace corefit::detail {

namespace baseline {
Kernels make_kernels();
}
#ifdef COREFIT_X86_VARIANTS
namespace avx2 {
Kernels make_kernels();
}
namespace avx512 {
Kernels make_kernels();
}
#endif

namespace {

#ifdef COREFIT_X86_VARIANTS
/// The scans are mostly scalar work. They gain nothing from the widest vectors, which slow the
/// whole core.
Kernels make_avx512_kernels() {
  Kernels wide = avx512::make_kernels();
  const Kernels narrow = avx2::make_kernels();
  wide.scan = narrow.scan;
  wide.count_descents = narrow.count_descents;
  return wide;
}
#endif

struct Variant {
  const char* name;
  Kernels (*make)();
};

std::vector<Variant> runnable_variants() {
  std::vector<Variant> variants{{"baseline", baseline::make_kernels}};
#ifdef COREFIT_X86_VARIANTS
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
    variants.push_back({"avx2", avx2::make_kernels});
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512vl")) {
      variants.push_back({"avx512", make_avx512_kernels});
    }
  }
#endif
  return variants;
}

Kernels choose_kernels() {
  const std::vector<Variant> variants = runnable_variants();
  const char* wanted = std::getenv("COREFIT_SIMD");
  if (wanted == nullptr || *wanted == '\0') return variants.back().make();
  std::string names;
  for (const Variant& variant : variants) {
    if (std::string(variant.name) == wanted) return variant.make();
    names += names.empty() ? "" : ", ";
    names += variant.name;
  }
  throw std::invalid_argument("COREFIT_SIMD is '" + std::string(wanted) +
                              "', but this machine runs only: " + names);
}

}  // namespace

std::vector<std::string> available_instruction_sets() {
  std::vector<std::string> names;
  for (const Variant& variant : runnable_variants()) names.emplace_back(variant.name);
  return names;
}

const Kernels& kernels() {
  static const Kernels chosen = choose_kernels();
  return chosen;
}

}  // namespace corefit::detail
