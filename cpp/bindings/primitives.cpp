#include "convert.hpp"

namespace corefit::bindings {
namespace {

/// Binds a function of (scores, size, options).
template <class Function, class Convert>
void bind_sampler(py::module_& module, const char* name, Function function, Convert convert) {
  define(module, name, [=](const Arguments& in) {
    return convert(released(function, span_of<double>(in["scores"]), in["size"].cast<Index>(),
                            in.options<RunOptions>()));
  });
}

}  // namespace

void bind_primitives(py::module_& module) {
  using namespace pybind11::literals;
  module.def("build_info", [] {
    const BuildInfo info = build_info();
    return py::dict("version"_a = info.version, "simd"_a = info.simd,
                    "simd_available"_a = info.simd_available, "threads"_a = info.threads,
                    "compiler"_a = info.compiler, "eigen"_a = info.eigen);
  });
  define(module, "gram", [](const Arguments& in) {
    return array_of(released(gram, in.data(), in.options<WeightOptions>()));
  });
  define(module, "select_core_elements", [](const Arguments& in) {
    CscMatrix star = released(select_core_elements, in.data(), in["size"].cast<Index>(),
                              in.options<RunOptions>());
    return py::make_tuple(array_of(std::move(star.values)), array_of(std::move(star.indices)),
                          array_of(std::move(star.indptr)), star.rows, star.cols);
  });
  define(module, "core_elements_bound", [](const Arguments& in) {
    const CoreElementsBound bound = released(core_elements_bound, in.data(),
                                             in["size"].cast<Index>(), in.options<RunOptions>());
    return py::make_tuple(bound.epsilon, bound.approximation_error, bound.condition_number);
  });
  define(module, "core_elements_variance", [](const Arguments& in) {
    return released(core_elements_variance, in.data(), in["size"].cast<Index>(),
                    in.options<RunOptions>());
  });
  define(module, "core_elements_size", [](const Arguments& in) {
    EntryLaw entries = EntryLaw::normal;
    in.choose("entries", entries, {"normal", "uniform"});
    return released(core_elements_size, in.data(), in["epsilon"].cast<double>(), entries,
                    in.options<RunOptions>());
  });
  define(module, "leverage_scores", [](const Arguments& in) {
    auto options = in.options<LeverageScoreOptions>();
    in.read("fit_intercept", options.fit_intercept);
    in.choose("method", options.method, {"exact", "sketch"});
    return array_of(released(leverage_scores, in.data(), options));
  });
  bind_sampler(module, "inclusion_probabilities", inclusion_probabilities,
               [](std::vector<double> q) { return array_of(std::move(q)); });
  bind_sampler(module, "sample_multinomial", sample_multinomial, tuple_of);
  bind_sampler(module, "sample_poisson", sample_poisson, tuple_of);
}

}  // namespace corefit::bindings
