#include "convert.hpp"

namespace corefit::bindings {
namespace {

/// Calls `use` with a span of the array's own type.
template <class Narrow, class Wide, class Use>
MatrixView with_type(const py::handle& array, Use use) {
  return py::array_t<Narrow>::check_(array) ? use(span_of<Narrow>(array))
                                            : use(span_of<Wide>(array));
}

MatrixView sparse_view(const py::tuple& parts) {
  const auto rows = parts[4].cast<Index>();
  const auto cols = parts[5].cast<Index>();
  return with_type<float, double>(parts[1], [&](auto values) {
    return with_type<std::int32_t, Index>(parts[2], [&](auto indices) {
      return with_type<std::int32_t, Index>(parts[3], [&](auto indptr) {
        return parts[0].cast<bool>() ? MatrixView::csr(values, indices, indptr, rows, cols)
                                     : MatrixView::csc(values, indices, indptr, rows, cols);
      });
    });
  });
}

MatrixView coded_view(const py::handle& coded) {
  const py::object multiplier = coded.attr("multiplier");
  return MatrixView::coded(
      column_of(coded.attr("codes")), span_of<Index>(coded.attr("column_of_level")),
      coded.attr("n_columns").cast<Index>(),
      multiplier.is_none() ? std::nullopt : std::optional(column_of(multiplier)));
}

MatrixView groups_view(const py::handle& grouped) {
  std::vector<MatrixView> views;
  for (const py::handle& group : grouped.attr("groups")) views.push_back(view_of(group));
  return MatrixView::side_by_side(views, grouped.attr("n_rows").cast<Index>());
}

template <class T, class... Others>
ColumnView column_among(const py::handle& array) {
  if constexpr (sizeof...(Others) > 0) {
    if (!py::array_t<T>::check_(array)) return column_among<Others...>(array);
  }
  return span_of<T>(array);
}

}  // namespace

py::array array_of(Matrix matrix) {
  return array_of(std::move(matrix.values), {matrix.rows, matrix.cols});
}

Matrix matrix_of(const py::handle& object) {
  if (object.is_none()) return {};
  const auto array = object.cast<py::array_t<double, py::array::c_style | py::array::forcecast>>();
  Matrix matrix(array.shape(0), array.shape(1));
  std::copy_n(array.data(), matrix.values.size(), matrix.values.begin());
  return matrix;
}

ColumnView column_of(const py::handle& array) {
  if (array.is_none()) return {};
  return column_among<double, std::int8_t, std::int64_t, std::int32_t, std::int16_t, float, bool,
                      std::uint8_t, std::uint16_t, std::uint32_t, std::uint64_t>(array);
}

std::vector<ColumnView> columns_of(const py::handle& arrays) {
  std::vector<ColumnView> views;
  if (arrays.is_none()) return views;
  for (const py::handle& column : arrays) views.push_back(column_of(column));
  return views;
}

MatrixView view_of(const py::handle& object) {
  if (py::isinstance<py::tuple>(object)) {
    if (py::hasattr(object, "groups")) return groups_view(object);
    return py::hasattr(object, "codes") ? coded_view(object)
                                        : sparse_view(object.cast<py::tuple>());
  }
  if (py::isinstance<py::list>(object)) return MatrixView::of_columns(columns_of(object));
  const auto array = object.cast<py::array>();
  const bool by_rows = (array.flags() & py::array::c_style) != 0;
  return with_type<float, double>(by_rows ? py::object(array) : array.attr("T"), [&](auto values) {
    return by_rows ? MatrixView::row_major(values.data(), array.shape(0), array.shape(1))
                   : MatrixView::column_major(values.data(), array.shape(0), array.shape(1));
  });
}

py::tuple tuple_of(Sample sample) {
  return py::make_tuple(array_of(std::move(sample.indices)), array_of(std::move(sample.weights)));
}

Data Arguments::data() const {
  const py::object source = (*this)["source"];
  if (source.is_none()) return {view_of((*this)["X"]), column_of((*this)["y"])};
  source_ = source_of(source);
  return *source_;
}

std::vector<Absorbed> Arguments::absorbed() const {
  std::vector<std::string> names;
  read("absorbed_names", names);
  std::vector<ColumnView> codes = columns_of((*this)["absorb"]);
  codes.resize(names.size());
  std::vector<Absorbed> factors;
  factors.reserve(names.size());
  for (std::size_t k = 0; k < names.size(); ++k) factors.push_back({codes[k], names[k]});
  return factors;
}

int Arguments::position(const char* name, std::initializer_list<const char*> choices) const {
  const py::object value = (*this)[name];
  std::string listed;
  int place = 0;
  for (const char* choice : choices) {
    if (py::isinstance<py::str>(value) && value.cast<std::string>() == choice) return place;
    listed += std::string(place++ > 0 ? ", '" : "'") + choice + "'";
  }
  throw py::value_error(name + (" must be one of " + listed) + ", not " +
                        py::repr(value).cast<std::string>());
}

void Arguments::fill(RunOptions& options) const {
  read("n_threads", options.n_threads);
  read("rng", options.rng);
  read("feature_names", options.feature_names);
  options.poll = [] {
    const py::gil_scoped_acquire acquire;
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
  };
  const py::object progress = (*this)["progress"];
  if (progress.is_none()) return;
  // A handle, because the options are copied without the lock.
  options.progress = [callback = py::handle(progress)] {
    const py::gil_scoped_acquire acquire;
    callback();
  };
}

void Arguments::fill(WeightOptions& options) const {
  fill(static_cast<RunOptions&>(options));
  options.sample_weight = span_of<double>((*this)["sample_weight"]);
}

void Arguments::fill(ModelOptions& options) const {
  fill(static_cast<WeightOptions&>(options));
  options.offset = span_of<double>((*this)["offset"]);
  read("fit_intercept", options.fit_intercept);
  read("alpha", options.alpha);
  read("check", options.check);
  options.cov = covariance();
}

Covariance Arguments::covariance() const {
  Covariance kind = Covariance::none;
  choose("cov", kind, {"auto", "robust", "none", "HC1", "HC3"});
  return kind;
}

void Arguments::fill(SubsampleOptions& options) const {
  fill(static_cast<ModelOptions&>(options));
  read("size", options.size);
  read("blocks", options.blocks);
  choose("median", options.median, {"decorrelated", "coordinatewise"});
}

}  // namespace corefit::bindings
