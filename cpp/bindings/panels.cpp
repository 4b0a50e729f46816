#include "convert.hpp"

namespace corefit::bindings {
namespace {

void read_keys(const Arguments& in, PanelOptions& options) {
  options.entity = span_of<Index>(in["entity"]);
  options.time = span_of<Index>(in["time"]);
  in.read("periods", options.periods);
  in.read("time_step", options.time_step);
}

template <class Options>
Options model_of(const Arguments& in) {
  auto options = in.options<Options>();
  read_keys(in, options);
  in.read("ar_order", options.ar_order);
  in.read("clusters", options.clusters);
  in.read("fit_intercept", options.fit_intercept);
  if constexpr (requires { options.lambda; }) in.read("lam", options.lambda);
  return options;
}

PanelSearch search_of(const Arguments& in) {
  PanelSearch search{.cov = in.covariance()};
  in.choose("initial", search.initial, {"drop", "keep"});
  in.read("restarts", search.restarts);
  in.read("alpha", search.alpha);
  return search;
}

PanelParameters parameters_of(const Arguments& in) {
  return {matrix_of(in["coef"]), matrix_of(in["rho"]), vector_of<double>(in["intercept"])};
}

py::dict state_of(PanelFit fit) {
  using namespace pybind11::literals;
  const py::dict extra("rho"_a = array_of(std::move(fit.rho)), "objective"_a = fit.objective,
                       "entities"_a = array_of(std::move(fit.entities)),
                       "labels"_a = array_of(std::move(fit.labels)));
  return py::dict(**extra, **dict_of(std::move(fit)));
}

py::dict state_of(PanelCoreset coreset) {
  using namespace pybind11::literals;
  return py::dict(
      "ar_order"_a = coreset.ar_order, "clusters"_a = coreset.clusters,
      "has_intercept"_a = coreset.has_intercept, "epsilon"_a = coreset.epsilon,
      "rows"_a = array_of(std::move(coreset.rows)), "depth"_a = array_of(std::move(coreset.depth)),
      "entity"_a = array_of(std::move(coreset.entity)),
      "weights"_a = array_of(std::move(coreset.weights)), "feature_names"_a = coreset.feature_names,
      "warnings"_a = list_of(coreset.warnings));
}

PanelCoreset coreset_of(const py::dict& state) {
  const Arguments in(state);
  PanelCoreset coreset{.rows = matrix_of(in["rows"]),
                       .depth = vector_of<Index>(in["depth"]),
                       .entity = vector_of<Index>(in["entity"]),
                       .weights = vector_of<double>(in["weights"])};
  in.read("ar_order", coreset.ar_order);
  in.read("clusters", coreset.clusters);
  in.read("has_intercept", coreset.has_intercept);
  in.read("feature_names", coreset.feature_names);
  return coreset;
}

}  // namespace

void bind_panels(py::module_& module) {
  define(module, "panel_objective", [](const Arguments& in) {
    auto options = in.options<PanelOptions>();
    read_keys(in, options);
    return released(panel_objective, in.data(), parameters_of(in), search_of(in).initial, options);
  });
  define(module, "fit_panel", [](const Arguments& in) {
    auto options = model_of<PanelFitOptions>(in);
    static_cast<PanelSearch&>(options) = search_of(in);
    options.sample_weight = span_of<double>(in["sample_weight"]);
    options.offset = span_of<double>(in["offset"]);
    options.absorb = in.absorbed();
    return state_of(released(fit_panel, in.data(), options));
  });
  for (const auto& [name, function] : {std::pair("panel_sensitivities", &panel_sensitivities),
                                       std::pair("entity_sensitivities", &entity_sensitivities)}) {
    define(module, name, [scores = function](const Arguments& in) {
      return array_of(released(scores, in.data(), model_of<SensitivityOptions>(in)));
    });
  }
  define(module, "panel_coreset", [](const Arguments& in) {
    auto options = model_of<PanelCoresetOptions>(in);
    in.read("size", options.size);
    in.read("epsilon", options.epsilon);
    in.read("entities", options.entities);
    in.choose("sampling", options.sampling, {"poisson", "multinomial"});
    return state_of(released(panel_coreset, in.data(), options));
  });
  define(module, "coreset_objective", [](const Arguments& in) {
    return released(&PanelCoreset::objective, coreset_of(in["coreset"]), parameters_of(in),
                    search_of(in).initial, in.options<RunOptions>());
  });
  define(module, "coreset_fit", [](const Arguments& in) {
    return state_of(released(&PanelCoreset::fit, coreset_of(in["coreset"]), search_of(in),
                             in.options<RunOptions>()));
  });
  define(module, "lstsq_coreset", [](const Arguments& in) {
    auto options = in.options<LstsqCoresetOptions>();
    in.read("size", options.size);
    in.read("fit_intercept", options.fit_intercept);
    in.choose("method", options.method, {"sensitivity", "spectral", "caratheodory"});
    return tuple_of(released(lstsq_coreset, in.data(), options));
  });
}

}  // namespace corefit::bindings
