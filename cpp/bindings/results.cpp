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
  visit("cluster_counts", fit.cluster_counts);
  visit("singleton_rows", fit.singleton_rows);
  visit("separated_rows", fit.separated_rows);
  visit("within_r_squared", fit.within_r_squared);
  visit("has_weights", fit.has_weights);
  visit("null_deviance", fit.null_deviance);
  visit("r_squared", fit.r_squared);
  visit("alpha", fit.alpha);
  visit("l1_ratio", fit.l1_ratio);
}

py::dict dict_of(Effects effects) {
  using namespace pybind11::literals;
  std::vector<std::uint8_t> kinds(effects.kinds.size());
  std::ranges::transform(effects.kinds, kinds.begin(),
                         [](Effects::Kind kind) { return static_cast<std::uint8_t>(kind); });
  return py::dict("name"_a = effects.name, "values"_a = array_of(std::move(effects.values)),
                  "kinds"_a = array_of(std::move(kinds)),
                  "slack"_a = array_of(std::move(effects.slack)));
}

py::object array_or_none(Matrix matrix) {
  return matrix.empty() ? py::object(py::none()) : array_of(std::move(matrix));
}

MarginalEffects marginal_effects_of(const py::dict& state) {
  return {vector_of<double>(state["estimates"]), vector_of<double>(state["stderr"]),
          state["degrees_of_freedom"].cast<double>()};
}

py::tuple tuple_of(detail::Report report) {
  const std::string text = report.as_text();
  report.facts.insert(report.facts.begin(), report.headings.begin(), report.headings.end());
  return py::make_tuple(text, report.title, report.facts, report.table, report.notes);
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
  state["effects_noise"] = py::none();
  if (const std::optional<EffectsNoise>& noise = fit.effects_noise)
    state["effects_noise"] = py::make_tuple(noise->dispersion, noise->eta_squares);
  py::list effects;
  for (Effects& factor : fit.effects) effects.append(dict_of(std::move(factor)));
  state["effects"] = effects;
  return state;
}

Fit fit_of(const py::dict& state) {
  const Arguments in(state);
  Fit fit;
  for_plain_fields(fit, [&](const char* name, auto& field) { in.read(name, field); });
  fit.family = family_of(in["family"]);
  fit.params = vector_of<double>(in["params"]);
  fit.cov = matrix_of(in["cov"]);
  fit.subsampling_cov = matrix_of(in["subsampling_cov"]);
  fit.sample.indices = vector_of<Index>(in["sample_indices"]);
  for (const py::handle& warning : in["warnings"]) {
    auto [kind, message] = warning.cast<std::pair<int, std::string>>();
    fit.warnings.push_back({static_cast<Warning::Kind>(kind), std::move(message)});
  }
  return fit;
}

Fit fit_with_effects(const py::dict& state) {
  Fit fit = fit_of(state);
  if (const py::object noise = state["effects_noise"]; !noise.is_none()) {
    const auto [dispersion, eta_squares] = noise.cast<std::pair<double, double>>();
    fit.effects_noise = {dispersion, eta_squares};
  }
  for (const py::handle& each : state["effects"]) {
    Effects& effects = fit.effects.emplace_back(Effects{each["name"].cast<std::string>(),
                                                        vector_of<double>(each["values"]),
                                                        {},
                                                        vector_of<double>(each["slack"])});
    for (const std::uint8_t kind : span_of<std::uint8_t>(each["kinds"]))
      effects.kinds.push_back(static_cast<Effects::Kind>(kind));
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
  module.def("bic", [](const py::dict& state) { return fit_of(state).bic(); });
  module.def("parameter_names", [](const py::dict& state, const std::vector<std::string>& labels) {
    const Fit fit = fit_of(state);
    std::vector<std::string> names(fit.params.size());
    for (Index j = 0; j < std::ssize(names); ++j) names[j] = detail::parameter_name(fit, j, labels);
    return names;
  });
  module.def(
      "wald_test", [](const py::dict& state, const py::array& rows, const py::array& values) {
        const WaldTest test = fit_of(state).wald_test(matrix_of(rows), span_of<double>(values));
        return py::make_tuple(test.statistic, test.df, test.p_value, test.df_denominator);
      });
  module.def("report", [](const py::dict& state, double level, const py::dict& extras) {
    const Arguments in(extras);
    detail::ReportExtras known;
    in.read("labels", known.labels);
    in.read("headings", known.headings);
    in.read("facts", known.facts);
    in.read("notes", known.notes);
    return tuple_of(detail::Report::of(fit_with_effects(state), level, known));
  });
  module.def("p_values_of_effects",
             [](const py::dict& state) { return array_of(marginal_effects_of(state).p_values()); });
  module.def("conf_int_of_effects", [](const py::dict& state, double level) {
    return array_of(marginal_effects_of(state).conf_int(level));
  });
  module.def("report_of_effects",
             [](const py::dict& state, const std::vector<std::string>& names, double level) {
               return tuple_of(detail::Report::of(marginal_effects_of(state), names, level));
             });
}

}  // namespace corefit::bindings
