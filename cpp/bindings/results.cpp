// A Fit crosses into Python as a dict of plain values, which is also what a pickle holds.
#include "convert.hpp"
#include "inference/report.hpp"

namespace corefit::bindings {
namespace {

/// Calls visit(name, field) for each field that pybind11 converts by itself.
template <class Visit>
void for_plain_fields(Fit& fit, Visit visit) {
  visit("method", fit.method);
  visit("has_intercept", fit.has_intercept);
  visit("predictors", fit.predictors);
  visit("cov_type", fit.cov_type);
  visit("degrees_of_freedom", fit.degrees_of_freedom);
  visit("excess_loss", fit.excess_loss);
  visit("deviance", fit.deviance);
  visit("log_likelihood", fit.log_likelihood);
  visit("aic", fit.aic);
  visit("dispersion", fit.dispersion);
  visit("n_obs", fit.n_obs);
  visit("rank", fit.rank);
  visit("passes", fit.passes);
  visit("converged", fit.converged);
  visit("feature_names", fit.feature_names);
}

py::object array_or_none(Matrix matrix) {
  return matrix.empty() ? py::object(py::none()) : array_of(std::move(matrix));
}

}  // namespace

py::list list_of(const std::vector<Warning>& warnings) {
  py::list pairs;
  for (const Warning& warning : warnings)
    pairs.append(py::make_tuple(static_cast<int>(warning.kind), warning.message));
  return pairs;
}

py::dict dict_of(Fit fit) {
  py::dict state;
  for_plain_fields(fit, [&](const char* name, const auto& field) { state[name] = field; });
  state["family"] = py::make_tuple(fit.family.name, fit.family.link, fit.family.parameter);
  state["params"] = array_of(std::move(fit.params));
  state["cov"] = array_or_none(std::move(fit.cov));
  state["subsampling_cov"] = array_or_none(std::move(fit.subsampling_cov));
  state["sample_indices"] = array_of(std::move(fit.sample.indices));
  state["sample_weights"] = array_of(std::move(fit.sample.weights));
  state["warnings"] = list_of(fit.warnings);
  state["offset"] = fit.has_offset ? py::object(py::bool_(true)) : py::none();
  return state;
}

Fit fit_of(const py::dict& state) {
  const Arguments in(state);
  Fit fit;
  for_plain_fields(fit, [&](const char* name, auto& field) { in.read(name, field); });
  fit.family = family_of(in["family"]);
  fit.params = vector_of<double>(in["params"]);
  fit.cov = matrix_of(in["cov"]);
  fit.sample.indices = vector_of<Index>(in["sample_indices"]);
  for (const py::handle& warning : in["warnings"]) {
    auto [kind, message] = warning.cast<std::pair<int, std::string>>();
    fit.warnings.push_back({static_cast<Warning::Kind>(kind), std::move(message)});
  }
  return fit;
}

void bind_results(py::module_& module) {
  module.def("standard_errors",
             [](const py::dict& state) { return array_of(fit_of(state).standard_errors()); });
  module.def("p_values", [](const py::dict& state) { return array_of(fit_of(state).p_values()); });
  module.def("conf_int", [](const py::dict& state, double level) {
    return array_of(fit_of(state).conf_int(level));
  });
  define(module, "predict", [](const Arguments& in) {
    return array_of(released(&Fit::predict, fit_of(in["fit"]), view_of(in["X"]),
                             span_of<double>(in["offset"]), in.options<RunOptions>()));
  });
  module.def("report", [](const py::dict& state, double level,
                          const std::vector<std::string>& labels, const detail::Facts& facts) {
    const auto report = detail::Report::of(fit_of(state), level, labels, facts);
    return py::make_tuple(report.as_text(), report.title, report.facts, report.table, report.notes);
  });
}

}  // namespace corefit::bindings
