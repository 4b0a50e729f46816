// `fit_one_pass`, `plan_size`, and the steps of a one-pass fit that Python drives over a source.
#include "convert.hpp"
#include "estimators/one_pass_parts.hpp"

namespace corefit::bindings {
namespace {

OnePassOptions one_pass_options(const Arguments& in) {
  auto options = in.options<OnePassOptions>();
  options.family = family_of(in["family"]);
  in.read("size", options.size);
  return options;
}

detail::SharedAnchor anchor_of(const py::handle& anchor) {
  return {family_of(anchor["family"]),
          vector_of<double>(anchor["params"]),
          vector_of<double>(anchor["shift"]),
          anchor["n_rows"].cast<double>(),
          anchor["rate"].cast<double>(),
          anchor["spare_rows"].cast<double>(),
          {vector_of<double>(anchor["means"]), vector_of<double>(anchor["squares"])},
          anchor["null_intercept"].cast<double>()};
}

py::dict drawn_dict(detail::DrawnRows drawn) {
  using namespace pybind11::literals;
  const bool is_dense = drawn.dense.rows == std::ssize(drawn.draws.rows);
  const py::object x = is_dense ? py::object(array_of(std::move(drawn.dense)))
                                : py::make_tuple(array_of(std::move(drawn.entries)),
                                                 array_of(std::move(drawn.entry_rows)),
                                                 array_of(std::move(drawn.entry_columns)));
  return py::dict("X"_a = x, "y"_a = array_of(std::move(drawn.y)),
                  "sample_weight"_a = array_of(std::move(drawn.weights)),
                  "offset"_a = array_of(std::move(drawn.offset)),
                  "indices"_a = array_of(std::move(drawn.draws.rows)),
                  "probabilities"_a = array_of(std::move(drawn.draws.probabilities)),
                  "own_anchors"_a = array_of(std::move(drawn.own_anchors)),
                  "n_obs"_a = drawn.totals.rows, "weight"_a = drawn.totals.weight);
}

/// Those of the sums that do not depend on the columns. The classes' weights follow them.
auto scalars_of(detail::Correction& correction, detail::NullSums& null) {
  detail::NuSums& nu = correction.nu;
  return std::array{&correction.loss,    &correction.pearson, &nu.slope,  &nu.second_derivative,
                    &nu.excess_variance, &nu.squared_means,   &null.loss, &null.slope,
                    &null.curvature};
}

py::tuple correction_tuple(detail::Correction correction, detail::NullSums null) {
  std::vector<double> scalars;
  for (const double* scalar : scalars_of(correction, null)) scalars.push_back(*scalar);
  detail::append(scalars, null.class_weights);
  return py::make_tuple(array_of(std::move(scalars)), array_of(std::move(correction.gradient)),
                        array_of(std::move(correction.recentring)),
                        array_of(std::move(correction.hessian)));
}

void read_sums(const py::tuple& sums, detail::SourceSummary& summary) {
  summary.correction = {.gradient = vector_of<double>(sums[1]),
                        .hessian = matrix_of(sums[3]),
                        .recentring = vector_of<double>(sums[2])};
  const auto places = scalars_of(summary.correction, summary.null);
  const std::span<const double> scalars = span_of<double>(sums[0]);
  for (std::size_t k = 0; k < scalars.size(); ++k)
    (k < places.size() ? *places.at(k) : summary.null.class_weights.emplace_back()) = scalars[k];
}

void bind_parts(py::module_& module) {
  using namespace pybind11::literals;
  module.def("draw_pilot_part", [](const py::dict& chunk, Index number, Index chunks) {
    const Arguments in(chunk);
    return drawn_dict(
        released(detail::draw_pilot_part, in.data(), one_pass_options(in), number, chunks));
  });
  module.def("fit_shared_anchor", [](const py::dict& pilot, const py::dict& open_pilot,
                                     Index source_rows, Index chunks) {
    const Arguments in(pilot);
    const Arguments open(open_pilot);
    auto [family, params, shift, rows, rate, spare_rows, spread, null_intercept] =
        released(detail::fit_shared_anchor, in.data(), one_pass_options(in), source_rows, chunks);
    spread = released(detail::spread_of_pilot, open.data(), one_pass_options(open));
    return py::dict("family"_a = py::make_tuple(family.name, family.link, family.parameter),
                    "params"_a = array_of(std::move(params)),
                    "shift"_a = array_of(std::move(shift)), "n_rows"_a = rows, "rate"_a = rate,
                    "spare_rows"_a = spare_rows, "means"_a = array_of(std::move(spread.means)),
                    "squares"_a = array_of(std::move(spread.squares)),
                    "null_intercept"_a = null_intercept);
  });
  module.def("summarise_chunk", [](const py::dict& chunk, const py::dict& anchor, Index number) {
    const Arguments in(chunk);
    detail::ChunkSummary summary = released(detail::summarise_chunk, in.data(),
                                            one_pass_options(in), anchor_of(anchor), number);
    return py::make_tuple(drawn_dict(std::move(summary.drawn)),
                          correction_tuple(std::move(summary.correction), std::move(summary.null)));
  });
  define(module, "fit_summarised", [](const Arguments& in) {
    const py::object source = in["summary"];
    detail::SourceSummary summary{{},
                                  vector_of<double>(source["probabilities"]),
                                  vector_of<double>(source["own_anchors"]),
                                  source["n_obs"].cast<Index>(),
                                  source["weight"].cast<double>()};
    read_sums(source["correction"], summary);
    return dict_of(released(detail::fit_summarised, in.data(), one_pass_options(in),
                            anchor_of(source["anchor"]), summary));
  });
}

}  // namespace

void bind_one_pass(py::module_& module) {
  define(module, "fit_one_pass", [](const Arguments& in) {
    return dict_of(released(fit_one_pass, in.data(), one_pass_options(in)));
  });
  define(module, "plan_size", [](const Arguments& in) {
    auto options = in.options<PlanOptions>();
    in.choose("method", options.method, {"optimal", "uniform", "leverage", "one-pass"});
    in.choose("sampling", options.sampling, {"poisson", "multinomial"});
    options.family = family_of(in["family"]);
    options.offset = span_of<double>(in["offset"]);
    in.read("fit_intercept", options.fit_intercept);
    in.read("alpha", options.alpha);
    return released(plan_size, in.data(), in["error"].cast<double>(), options);
  });
  bind_parts(module);
}

}  // namespace corefit::bindings
