// The public functions that only open their input and call one piece of the library.
#include "corefit/build_info.hpp"
#include "corefit/gram.hpp"
#include "corefit/sampling.hpp"
#include "dataset/moments.hpp"
#include "estimators/open_dataset.hpp"
#include "kernels/dispatch.hpp"
#include "kernels/kernels.hpp"
#include "runtime/parallel.hpp"
#include "sampling/score_vector.hpp"

#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#error "corefit finds bad input by its NaNs, so it cannot be built with -ffast-math"
#endif

namespace corefit {

using namespace detail;

BuildInfo build_info() {
#ifdef __clang__
  const char* compiler = "Clang " __clang_version__;
#else
  const char* compiler = "GCC " __VERSION__;
#endif
  return {COREFIT_VERSION,   kernels().name, available_instruction_sets(),
          default_threads(), compiler,       kernels().eigen_version};
}

Matrix gram(const Data& data, const WeightOptions& options) {
  const Dataset dataset = open_dataset(data, options.sample_weight, {}, false, options);
  require_narrow(dataset.cols(), "gram");
  return gram_matrix(dataset, false);
}

std::vector<double> inclusion_probabilities(std::span<const double> scores, Index size,
                                            const RunOptions& options) {
  Context context(options);
  return ScoreVector(scores, context).inclusion_probabilities(size);
}

Sample sample_multinomial(std::span<const double> scores, Index size, const RunOptions& options) {
  Context context(options);
  return ScoreVector(scores, context).multinomial(size, Random(options.rng, Stage::sample));
}

Sample sample_poisson(std::span<const double> scores, Index size, const RunOptions& options) {
  Context context(options);
  return ScoreVector(scores, context).poisson(size, Random(options.rng, Stage::sample));
}

}  // namespace corefit
