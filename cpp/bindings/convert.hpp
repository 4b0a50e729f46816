// Between Python objects and the C++ API. Python has checked the types; views borrow from objects
// that the caller keeps alive.
#pragma once

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <initializer_list>
#include <string>
#include <utility>

#include "corefit/corefit.hpp"

namespace corefit::bindings {

namespace py = pybind11;

void bind_primitives(py::module_& module);
void bind_encoding(py::module_& module);
void bind_fits(py::module_& module);
void bind_one_pass(py::module_& module);
void bind_panels(py::module_& module);
void bind_paths(py::module_& module);
void bind_predictions(py::module_& module);
void bind_results(py::module_& module);
void bind_sources(py::module_& module);

/// None is empty.
template <class T>
std::span<const T> span_of(const py::handle& object) {
  if (object.is_none()) return {};
  if (!py::array_t<T, py::array::c_style>::check_(object))
    throw py::type_error("unexpected array type");
  const auto array = py::reinterpret_borrow<py::array>(object);
  return {static_cast<const T*>(array.data()), static_cast<std::size_t>(array.size())};
}

template <class T>
std::vector<T> vector_of(const py::handle& object) {
  const std::span<const T> values = span_of<T>(object);
  return {values.begin(), values.end()};
}

/// Takes the vector over, without a copy.
template <class T>
py::array_t<T> array_of(std::vector<T> values, std::vector<py::ssize_t> shape = {}) {
  if (shape.empty()) shape = {std::ssize(values)};
  auto owned = std::make_unique<std::vector<T>>(std::move(values));
  const py::capsule owner(owned.get(),
                          [](void* vector) { delete static_cast<std::vector<T>*>(vector); });
  return py::array_t<T>(shape, owned.release()->data(), owner);
}

py::array array_of(Matrix matrix);
/// None is empty.
Matrix matrix_of(const py::handle& object);
/// None is empty.
ColumnView column_of(const py::handle& array);
/// From a list of arrays. None is empty.
std::vector<ColumnView> columns_of(const py::handle& arrays);
/// From any of the forms of `MatrixView` in _core_types.py.
MatrixView view_of(const py::handle& object);
py::tuple tuple_of(Sample sample);
Family family_of(const py::handle& object);
std::unique_ptr<ChunkSource> source_of(const py::handle& object);
py::list list_of(const std::vector<Warning>& warnings);
py::dict dict_of(Fit fit);
/// Without its effects, which may be large.
Fit fit_of(const py::dict& state);
Fit fit_with_effects(const py::dict& state);

/// The keywords of one call.
class Arguments {
 public:
  explicit Arguments(py::dict values) : values_(std::move(values)) {}

  /// None if it was not given.
  py::object operator[](const char* name) const { return values_.attr("get")(name); }
  Data data() const;
  Covariance covariance() const;
  /// A source has names, but no codes.
  std::vector<Absorbed> absorbed() const;

  template <class T>
  void read(const char* name, T& to) const {
    if (const py::object value = (*this)[name]; !value.is_none()) to = value.cast<T>();
  }

  /// `choices` are in the order of the enumeration.
  template <class Enum>
  void choose(const char* name, Enum& to, std::initializer_list<const char*> choices) const {
    if (!(*this)[name].is_none()) to = static_cast<Enum>(position(name, choices));
  }

  void fill(RunOptions& options) const;
  void fill(WeightOptions& options) const;
  void fill(ModelOptions& options) const;
  void fill(SubsampleOptions& options) const;

  template <class Options>
  Options options() const {
    Options result;
    fill(result);
    return result;
  }

 private:
  int position(const char* name, std::initializer_list<const char*> choices) const;

  py::dict values_;
  mutable std::unique_ptr<ChunkSource> source_;
};

/// Binds a function of one dict of keywords.
template <class Function>
void define(py::module_& module, const char* name, Function function) {
  module.def(name, [function](const py::dict& keywords) { return function(Arguments(keywords)); });
}

/// Calls the function without the interpreter's lock.
template <class Function, class... Values>
auto released(Function function, const Values&... values) {
  const py::gil_scoped_release release;
  return std::invoke(function, values...);
}

}  // namespace corefit::bindings
