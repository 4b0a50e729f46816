#include "dataset/underflow.hpp"

#include <algorithm>

#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// Each column's largest magnitude.
struct MagnitudePass {
  using Accumulator = Vector;
  static PassPlan plan(const Shape& shape) {
    return {.cost_per_entry = 1, .large_accumulator = true, .accumulator_values = shape.cols};
  }
  static Accumulator start(Index cols) { return Vector(cols); }
  static void add(const Batch& batch, Accumulator& sizes) {
    batch.x.for_each_entry(
        [&](Index, Index j, double value) { sizes[j] = std::max(sizes[j], std::abs(value)); });
  }
  static void merge(Accumulator& sizes, Accumulator& later) {
    for (std::size_t j = 0; j < sizes.size(); ++j) sizes[j] = std::max(sizes[j], later[j]);
  }
};

bool is_too_small(double size) { return size > 0.0 && size < kMinScale; }

}  // namespace

void check_small_columns(const Dataset& data) {
  const Vector sizes = data.run(MagnitudePass{});
  const auto small = std::ranges::find_if(sizes, is_too_small);
  if (small == sizes.end()) return;
  reject(data.context().describe(small - sizes.begin()), " varies by at most ", *small,
         ", so its squares underflow. Rescale it");
}

void check_weight_scale(double typical) {
  if (typical == 0.0 || (typical > 1e-100 && typical < 1e100)) return;
  reject("sample_weight is about ", typical, ", so its squares ",
         typical < 1 ? "underflow" : "overflow", ". Rescale it");
}

void check_scales(const Dataset& data) {
  constexpr Index kProbeRows = 32;
  check_weight_scale(data.totals().weight / static_cast<double>(data.totals().rows));
  if (std::ranges::any_of(data.probe(kProbeRows).run(MagnitudePass{}), is_too_small))
    check_small_columns(data);
}

}  // namespace corefit::detail
