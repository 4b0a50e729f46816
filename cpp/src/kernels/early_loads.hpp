#pragma once

#include "kernels/tile.hpp"

namespace corefit::detail {

struct DoNothing {
  [[gnu::always_inline]] void operator()(Index /*k*/) const {}
};

/// Calls use(k, load(k)) for each k from `begin` to `end`, with the loads made several at a time,
/// early. It is for loops whose stores go where the loads say. Many virtual machines do not let a
/// load pass a store of unknown address, and there a plain loop waits out every load, at half the
/// speed. before_group(k) is called as each whole group of loads begins.
template <Index kLoadsAhead = 8, class Load, class Use, class BeforeGroup = DoNothing>
[[gnu::always_inline]] inline void with_early_loads(Index begin, Index end, Load load, Use use,
                                                    BeforeGroup before_group = {}) {
  Index k = begin;
  for (; k + kLoadsAhead <= end; k += kLoadsAhead) {
    before_group(k);
    decltype(load(k)) loaded[kLoadsAhead];
#pragma GCC unroll 8
    for (Index l = 0; l < kLoadsAhead; ++l) loaded[l] = load(k + l);
    __atomic_signal_fence(__ATOMIC_SEQ_CST);  // Or the compiler moves them back.
#pragma GCC unroll 8
    for (Index l = 0; l < kLoadsAhead; ++l) use(k + l, loaded[l]);
  }
  for (Index l = 1; l < kLoadsAhead && k < end; ++l, ++k) use(k, load(k));
}

}  // namespace corefit::detail
