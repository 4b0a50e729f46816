// Checks of what one part of the library promises another. Bad input never reaches them: it gets
// `reject`. They run only if COREFIT_ASSERTIONS is defined, as it is in the sanitizer builds.
#pragma once

#include "runtime/errors.hpp"

namespace corefit::detail {

#ifdef COREFIT_ASSERTIONS
inline constexpr bool kAssertions = true;
#else
inline constexpr bool kAssertions = false;
#endif

[[noreturn, gnu::cold, gnu::noinline]] inline void break_contract(const char* condition,
                                                                  const char* file, int line) {
  throw std::logic_error(text("corefit has a bug: ", condition, " is false at ", file, ":", line));
}

}  // namespace corefit::detail

/// The condition is always compiled, so that it cannot go stale.
#define COREFIT_ASSERT(condition)                 \
  (!::corefit::detail::kAssertions || (condition) \
       ? void()                                   \
       : ::corefit::detail::break_contract(#condition, __FILE__, __LINE__))
