#include "convert.hpp"
#include "runtime/parallel.hpp"

// threadpoolctl finds these two by name.
extern "C" [[gnu::visibility("default")]] int corefit_get_num_threads() {
  return corefit::detail::default_threads();
}
extern "C" [[gnu::visibility("default")]] void corefit_set_num_threads(int count) {
  // It ends a limit by setting the count that it had read, which must not outlive the CPU affinity.
  corefit::detail::set_default_threads(0);
  if (count != corefit::detail::default_threads()) corefit::detail::set_default_threads(count);
}

PYBIND11_MODULE(_core, module) {
  using namespace corefit::bindings;
  corefit::detail::reserve_thread_state();
  bind_primitives(module);
  bind_encoding(module);
  bind_fits(module);
  bind_one_pass(module);
  bind_panels(module);
  bind_paths(module);
  bind_predictions(module);
  bind_results(module);
  bind_sources(module);
}
