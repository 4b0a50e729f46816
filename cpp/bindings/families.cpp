#include "convert.hpp"

namespace corefit::bindings {
namespace {

/// Calls the methods of a Python object, which return arrays of the right shape.
class PythonEstimator final : public MEstimator {
 public:
  explicit PythonEstimator(const py::handle& object) : object_(object) {}

  std::vector<double> start() const override {
    const py::gil_scoped_acquire acquire;
    return object_.attr("start").cast<std::vector<double>>();
  }

  void evaluate(const Rows& rows, std::span<const double> params, std::span<double> losses,
                Matrix& gradients) const override {
    const py::gil_scoped_acquire acquire;
    const py::tuple result = object_.attr("_evaluate")(copy(params), copy_x(rows), copy_y(rows));
    std::ranges::copy(span_of<double>(result[0]).first(losses.size()), losses.begin());
    gradients = matrix_of(result[1]);
  }

  Matrix hessian(const Rows& rows, std::span<const double> params,
                 std::span<const double> weights) const override {
    const py::gil_scoped_acquire acquire;
    if (object_.attr("hessian").is_none()) return MEstimator::hessian(rows, params, weights);
    return matrix_of(
        object_.attr("_hessian")(copy(params), copy_x(rows), copy_y(rows), copy(weights)));
  }

 private:
  // Copies, since the callables may keep or change what they are given.
  static py::array copy(std::span<const double> values) {
    return py::array_t<double>(std::ssize(values), values.data());
  }
  static py::array copy_x(const Rows& rows) {
    return py::array_t<double>({rows.count, rows.cols}, rows.x);
  }
  static py::array copy_y(const Rows& rows) { return py::array_t<double>(rows.count, rows.y); }

  py::handle object_;
};

}  // namespace

Family family_of(const py::handle& object) {
  if (object.is_none()) return {};
  if (!py::isinstance<py::tuple>(object))
    return Family::custom(std::make_shared<PythonEstimator>(object));
  auto [name, link, parameter] =
      object.cast<std::tuple<std::string, std::string, std::optional<double>>>();
  return {std::move(name), std::move(link), parameter, nullptr};
}

}  // namespace corefit::bindings
