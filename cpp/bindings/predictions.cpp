// A fit applied to rows.
#include "convert.hpp"
#include "estimators/marginal_effects.hpp"

namespace corefit::bindings {
namespace {

struct Application {
  Fit fit;
  std::vector<ColumnView> codes;
  NewRows rows;
  IntervalOptions options;

  explicit Application(const Arguments& in)
      : fit(fit_with_effects(in["fit"])),
        codes(columns_of(in["absorb"])),
        rows{view_of(in["X"]), span_of<double>(in["offset"]), codes,
             span_of<double>(in["sample_weight"])},
        options(in.options<IntervalOptions>()) {
    in.choose("scale", options.scale, {"mean", "link"});
  }
  Application(const Application&) = delete;
  Application& operator=(const Application&) = delete;
};

/// `step` is one of those that `EffectStep` in _core_types.py lists.
void take_step(detail::EffectAverager& averager, const py::tuple& step) {
  const auto kind = step[0].cast<std::string>();
  if (kind == "column") return released([&, j = step[1].cast<Index>()] { averager.add_column(j); });
  if (kind == "slope") {
    std::vector<detail::ColumnChange> changes;
    for (const py::handle& each : step[1]) {
      const auto change = each.cast<py::tuple>();
      changes.push_back({view_of(change[0]), change[1].cast<std::vector<Index>>()});
    }
    return released([&] { averager.add_slope(changes); });
  }
  const MatrixView x = view_of(step[1]);
  released([&] { kind == "baseline" ? averager.set_baseline(x) : averager.add_contrast(x); });
}

}  // namespace

void bind_predictions(py::module_& module) {
  define(module, "predict", [](const Arguments& in) {
    const Application at(in);
    return array_of(released(
        [&] { return detail::Predictor(at.fit, at.rows, at.options).predict(at.options.scale); }));
  });
  define(module, "predict_interval", [](const Arguments& in) {
    Application at(in);
    in.read("level", at.options.level);
    in.choose("kind", at.options.kind, {"mean", "observation"});
    return array_of(released(&Fit::predict_interval, at.fit, at.rows, at.options));
  });
  define(module, "residuals", [](const Arguments& in) {
    const Application at(in);
    Residual kind = Residual::response;
    in.choose("kind", kind, {"response", "pearson", "deviance"});
    return array_of(
        released(&Fit::residuals, at.fit, at.rows, span_of<double>(in["y"]), kind, at.options));
  });
  module.def("marginal_effects", [](const py::dict& keywords, const py::object& fitted_weights,
                                    const py::iterable& steps) {
    using namespace pybind11::literals;
    const Application at{Arguments(keywords)};
    detail::EffectAverager averager = released([&, w = span_of<double>(fitted_weights)] {
      return detail::EffectAverager(at.fit, at.rows, w, at.options);
    });
    for (const py::handle& step : steps) take_step(averager, step.cast<py::tuple>());
    const MarginalEffects& found = averager.result();
    return py::dict("estimates"_a = array_of(found.estimates),
                    "stderr"_a = array_of(found.standard_errors),
                    "degrees_of_freedom"_a = found.degrees_of_freedom);
  });
  module.def("exposure_offset",
             [](const py::array& exposure, const py::object& offset, const py::object& weights) {
               return array_of(released(exposure_offset, span_of<double>(exposure),
                                        span_of<double>(offset), span_of<double>(weights)));
             });
}

}  // namespace corefit::bindings
