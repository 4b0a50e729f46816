// A Path crosses into Python as a dict, as a Fit does.
#include "convert.hpp"
#include "estimators/fit_lasso.hpp"

namespace corefit::bindings {
namespace {

PathOptions path_options(const Arguments& in) {
  PathOptions options;
  in.fill(static_cast<WeightOptions&>(options));
  options.family = family_of(in["family"]);
  options.offset = span_of<double>(in["offset"]);
  options.penalty_weights = span_of<double>(in["penalty_weights"]);
  if (py::isinstance<py::array>(in["alphas"])) {
    options.alphas = vector_of<double>(in["alphas"]);
  } else {
    in.read("alphas", options.n_alphas);
  }
  in.read("fit_intercept", options.fit_intercept);
  in.read("l1_ratio", options.l1_ratio);
  in.read("standardize", options.standardize);
  in.read("min_ratio", options.min_ratio);
  in.read("folds", options.folds);
  in.read("tol", options.tol);
  in.read("max_passes", options.max_passes);
  for (const ColumnView& labels : columns_of(in["groups"])) options.fold_labels = labels;
  return options;
}

py::dict dict_of_path(Path path) {
  using namespace pybind11::literals;
  py::list steps;
  for (const Path::Step& step : path.steps) {
    steps.append(py::dict("deviance"_a = step.deviance, "r_squared"_a = step.r_squared,
                          "rank"_a = step.rank, "converged"_a = step.converged,
                          "warnings"_a = list_of(step.warnings)));
  }
  const auto if_validated = [&](std::vector<double> values) {
    return values.empty() ? py::object(py::none()) : array_of(std::move(values));
  };
  return py::dict(
      "alphas"_a = array_of(std::move(path.alphas)), "params"_a = array_of(std::move(path.params)),
      "cv_loss"_a = if_validated(std::move(path.cv_loss)),
      "cv_stderr"_a = if_validated(std::move(path.cv_stderr)), "steps"_a = steps,
      "warnings"_a = list_of(path.warnings), "cv_warnings"_a = list_of(path.cv_warnings),
      "shared"_a = dict_of(std::move(path.shared)));
}

}  // namespace

void bind_paths(py::module_& module) {
  module.attr("MAX_COLUMNS") = kMaxColumns;
  module.attr("MAX_FOLDS") = kMaxFolds;
  define(module, "fit_path", [](const Arguments& in) {
    return dict_of_path(released(fit_path, in.data(), path_options(in)));
  });
  define(module, "best_index", [](const Arguments& in) {
    Path::Rule rule = Path::Rule::min;
    in.choose("rule", rule, {"min", "1se"});
    return Path{.cv_loss = vector_of<double>(in["cv_loss"]),
                .cv_stderr = vector_of<double>(in["cv_stderr"])}
        .best_index(rule);
  });
  module.def("check_lasso", [](const py::dict& keywords, Index absorbed, Index clusterings) {
    const Arguments in(keywords);
    detail::check_lasso(family_of(in["family"]), in.covariance(), {absorbed, clusterings});
  });
}

}  // namespace corefit::bindings
