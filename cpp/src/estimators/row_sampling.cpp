#include "estimators/row_sampling.hpp"

#include "dataset/row_vectors.hpp"
#include "runtime/errors.hpp"
#include "sampling/score_vector.hpp"

namespace corefit::detail {

void check_sampling(const Data& data, Sampling sampling) {
  if (sampling == Sampling::multinomial) require_in_memory(data, "multinomial sampling");
}

void check_mix(double uniform_mix) {
  if (!(uniform_mix >= 0.0 && uniform_mix <= 1.0))
    reject("uniform_mix must be between 0 and 1, not ", uniform_mix);
}

void require_glm(const Model& model, const char* method) {
  if (!model.is_custom() && model.traits().smooth && !model.is_softmax()) return;
  reject(method, " does not take the ", model.family().name,
         " family. Use fit, fit_optimal or fit_uniform");
}

void require_binary(const Model& model, Sampling sampling, const char* option, bool logit) {
  const Family& family = model.family();
  if (!is_binomial(family) || (logit && family.link != "logit")) {
    reject(option, " needs the binomial family", logit ? " with the logit link" : "");
  }
  if (sampling != Sampling::poisson) reject(option, " needs Poisson sampling");
}

Vector class_sizes(const Problem& problem) {
  if (problem.model.traits().classes > 2)
    return class_counts(problem.data, problem.model.traits().classes);
  const Totals& totals = problem.data.totals();
  return {static_cast<double>(totals.rows - totals.class_one_rows),
          static_cast<double>(totals.class_one_rows)};
}

DistinctSample draw_with_replacement(const Problem& problem, Vector scores, double mix, Index size,
                                     const Random& random) {
  const double total = sum(scores);
  if (total == 0.0) mix = 1.0;
  if (mix > 0.0) {
    const Vector weights = row_weights(problem.data);
    const double each = mix / static_cast<double>(problem.data.totals().rows);
    const double multiplier = total > 0.0 ? (1 - mix) / total : 0.0;
    for (std::size_t i = 0; i < scores.size(); ++i)
      scores[i] = weights[i] > 0.0 ? (multiplier * scores[i]) + each : 0.0;
  }
  return DistinctSample::of(ScoreVector(scores, problem.data.context()).multinomial(size, random));
}

Estimate fit_with_sampling_offset(const Problem& problem, DistinctSample drawn,
                                  const std::function<Vector(const Dataset&)>& probabilities,
                                  Vector start) {
  const Dataset rows = problem.data.gather(drawn.rows);
  const auto chance_as = [&](double label) {
    return probabilities(
        rows.edited([label](OwnedTable& copy) { std::ranges::fill(copy.y, label); }));
  };
  const Vector as_one = chance_as(1.0);
  const Vector as_zero = chance_as(0.0);
  const Dataset corrected = rows.edited([&](OwnedTable& copy) {
    copy.offset.resize(copy.rows());
    for (Index i = 0; i < copy.rows(); ++i) {
      if (copy.y[i] != 0.0 && copy.y[i] != 1.0) {
        reject("weighted=False needs a y of 0 and 1, but it is ", copy.y[i], " in ",
               rows.describe_row(i));
      }
      copy.offset[i] += std::log(as_one[i] / as_zero[i]);
    }
  });
  drawn.drop_weights();
  // This is the likelihood of all rows given the drawn ones, so it takes the whole penalty.
  Problem unweighted = problem;
  if (rows.rows() > 0) unweighted.alpha *= problem.data.totals().weight / corrected.totals().weight;
  return fit_rows(unweighted, corrected, std::move(drawn), false, std::move(start));
}

}  // namespace corefit::detail
