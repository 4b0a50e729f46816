#include "data/row_vectors.hpp"

#include "data/block_algebra.hpp"

namespace corefit::detail {
namespace {

struct RowProductPass {
  using Summary = Matrix;
  Values v;
  bool gram;

  PassPlan plan(const Shape& shape) const { return gram ? gram_plan(shape) : PassPlan(); }
  Summary start(Index cols) const { return {gram ? cols + 1 : 1, cols + 1}; }
  void add(const Block& block, Summary& out) const {
    gram ? add_gram(block, &v[block.first], out.row(0), out.cols)
         : add_transposed(block, &v[block.first], out.row(0));
  }
  static void merge(Summary& out, Summary& later) { detail::add(out.values, later.values); }
};

}  // namespace

Vector per_row(const Dataset& data, const PassPlan& plan,
               const std::function<const double*(const Block&)>& values) {
  Vector result(data.rows());
  data.for_each_block(plan, [&](const Block& block) {
    std::copy_n(values(block), block.rows, &result[block.first]);
  });
  return result;
}

Vector row_weights(const Dataset& data) {
  return per_row(data, {.reads_x = false}, [](const Block& block) { return block.w; });
}

Vector row_targets(const Dataset& data) { return per_row(data, {.reads_x = false}, targets); }

Vector multiply(const Dataset& data, Values theta) {
  return per_row(
      data, {}, [&](const Block& block) { return linear_predictor(block, theta.data(), nullptr); });
}

Vector multiply_transposed(const Dataset& data, Values v) {
  return data.run_in_memory(RowProductPass{v, false}).values;
}

Matrix weighted_gram(const Dataset& data, Values v) {
  Matrix gram = data.run_in_memory(RowProductPass{v, true});
  mirror_upper(gram);
  return gram;
}

}  // namespace corefit::detail
