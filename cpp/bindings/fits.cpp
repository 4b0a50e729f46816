#include "convert.hpp"
#include "estimators/fit_absorbed.hpp"

namespace corefit::bindings {
namespace {

void read_rule(const Arguments& in, ScoreRule& rule) {
  if (!py::isinstance<py::array>(in["criterion"]))
    return in.choose("criterion", rule.criterion, {"L", "A", "prediction"});
  rule = {Criterion::matrix, matrix_of(in["criterion"])};
}

void read_options(const Arguments& in, FitOptions& options) {
  options.family = family_of(in["family"]);
  in.read("tol", options.tol);
  in.read("max_passes", options.max_passes);
  in.read("start", options.start);
  in.read("l1_ratio", options.l1_ratio);
  options.penalty_weights = span_of<double>(in["penalty_weights"]);
  options.more_groups = columns_of(in["groups"]);
  options.absorb = in.absorbed();
}

void read_options(const Arguments& /*in*/, CoreElementsOptions& /*options*/) {}

void read_options(const Arguments& in, SamplingOptions& options) {
  options.family = family_of(in["family"]);
  in.choose("sampling", options.sampling, {"poisson", "multinomial"});
  in.read("weighted", options.weighted);
}

void read_options(const Arguments& in, UniformOptions& options) {
  read_options(in, static_cast<SamplingOptions&>(options));
  in.read("keep_positives", options.keep_positives);
}

void read_options(const Arguments& in, LeverageOptions& options) {
  read_options(in, static_cast<SamplingOptions&>(options));
  in.read("uniform_mix", options.uniform_mix);
  in.choose("method", options.method, {"exact", "sketch"});
}

void read_options(const Arguments& in, OptimalOptions& options) {
  read_options(in, static_cast<UniformOptions&>(options));
  read_rule(in, options);
  in.read("pilot_size", options.pilot_size);
  in.choose("pilot", options.pilot, {"balanced", "uniform"});
  in.read("uniform_mix", options.uniform_mix);
  in.read("standardize", options.standardize);
  in.choose("combine", options.combine, {"pool", "average"});
  in.choose("cap", options.cap, {"auto", "pilot", "exact", "none"});
  in.read("cap_factor", options.cap_factor);
  in.read("residual_floor", options.residual_floor);
}

void read_options(const Arguments& in, SubdataOptions& options) {
  in.choose("design", options.design, {"iboss", "oss", "d-optimal", "d-optimal-diagonal"});
}

void read_options(const Arguments& in, SketchOptions& options) {
  options.family = family_of(in["family"]);
}

template <class Options>
void bind_fit(py::module_& module, const char* name, Fit (*function)(const Data&, const Options&)) {
  define(module, name, [function](const Arguments& in) {
    auto options = in.options<Options>();
    read_options(in, options);
    return dict_of(released(function, in.data(), options));
  });
}

}  // namespace

void bind_fits(py::module_& module) {
  bind_fit(module, "fit", fit);
  bind_fit(module, "fit_core_elements", fit_core_elements);
  bind_fit(module, "fit_uniform", fit_uniform);
  bind_fit(module, "fit_leverage", fit_leverage);
  bind_fit(module, "fit_optimal", fit_optimal);
  bind_fit(module, "fit_subdata", fit_subdata);
  bind_fit(module, "fit_sketch", fit_sketch);
  module.def("check_can_absorb", [](const py::object& family, bool streams) {
    detail::check_can_absorb(family_of(family), streams);
  });
  define(module, "optimal_scores", [](const Arguments& in) {
    auto options = in.options<OptimalScoreOptions>();
    read_rule(in, options);
    options.offset = span_of<double>(in["offset"]);
    in.read("standardize", options.standardize);
    in.read("residual_floor", options.residual_floor);
    Fit pilot = fit_of(in["pilot"]);
    pilot.family = family_of(in["family"]);
    return array_of(released(optimal_scores, in.data(), pilot, options));
  });
}

}  // namespace corefit::bindings
