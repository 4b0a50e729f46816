#include "inference/covariance.hpp"

#include <algorithm>

#include "dataset/row_vectors.hpp"
#include "inference/fit_statistics.hpp"
#include "inference/quantile_reach.hpp"
#include "inference/sandwich.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// The Hessian's Cholesky at the solution, and the sums that come with it.
struct Bread {
  Cholesky cholesky;
  Evaluation sums;
  QuantileHessian density;  ///< For a quantile.
};

Bread bread_at(const Objective& objective, const Solution& solution, bool robust) {
  if (!solution.cholesky.empty()) {
    const double loss = std::max(solution.loss - objective.penalty.value(solution.theta), 0.0);
    return {solution.cholesky,
            {.loss = loss, .pearson = 2 * loss, .saturated = solution.saturated}};
  }
  if (!objective.model.traits().smooth) {
    QuantileHessian density = quantile_hessian(objective, solution);
    const double loss = objective.evaluate(objective.pass(solution.theta)).loss;
    return {density.cholesky,
            {.loss = loss - objective.penalty.value(solution.theta)},
            std::move(density)};
  }
  EvaluatePass pass =
      objective.pass(solution.theta, robust ? Curvature::observed : Curvature::expected);
  pass.statistics = !objective.model.is_custom();
  Evaluation sums = objective.evaluate(pass);
  if (std::isinf(sums.loss))
    return {Cholesky::from_gram(Matrix(objective.size(), objective.size())), sums};
  sums.loss -= objective.penalty.value(solution.theta);
  Cholesky cholesky = HessianDecomposer(objective, solution.aliased)
                          .decompose(sums.hessian, pass.theta, pass.curvature);
  return {std::move(cholesky), std::move(sums)};
}

Inference with_statistics(const Objective& objective, const Bread& bread, double degrees_left) {
  return {.dispersion = dispersion_of(objective.model, bread.sums, degrees_left),
          .loss = bread.sums.loss,
          .dropped = bread.cholesky.dropped(),
          .density = bread.density};
}

bool needs_sandwich(const Model& model) { return model.is_custom() || !model.traits().smooth; }

bool has_leverages(const Model& model) {
  return !needs_sandwich(model) && model.traits().predictors == 1;
}

void widen_quantile_errors(const Objective& objective, const Solution& solution, const Bread& bread,
                           Inference& inference) {
  if (objective.model.traits().smooth) return;
  const Vector reach = quantile_reach(objective, solution.theta, bread.density, inference.cov);
  widen_by_reach(inference.cov, reach);
  widen_by_reach(inference.subsampling_cov, reach);
}

/// B R'R B, where B is the inverse of `bread`. The roots keep the digits that B and R'R would lose.
Matrix sandwich_of_root(const Matrix& root, const Cholesky& bread) {
  const Matrix& whiten = bread.inverse_root();
  return cross_product(multiply(multiply(root, whiten), transposed(whiten)));
}

/// A drawn row of high leverage has a small residual whatever its noise, so a sandwich misses that
/// noise. This is the model's variance for such rows, at dispersion 1, times the squared leverage.
/// It is empty if there are none.
Matrix hidden_variance(const Objective& objective, const Vector& theta, const Cholesky& bread,
                       const Vector& shrunk, const Vector& multipliers, const Vector& variances) {
  constexpr double kHighLeverage = 0.2;  // Below it, five residuals or more share a direction.
  if (!has_leverages(objective.model)) return {};
  std::vector<Index> rows;
  Vector scales;
  for (Index i = 0; i < std::ssize(variances); ++i) {
    const double leverage = 1 - shrunk[i];
    if (leverage < kHighLeverage || variances[i] == 0.0) continue;
    rows.push_back(i);
    scales.push_back(square(leverage) * variances[i] / multipliers[i]);
  }
  if (rows.empty()) return {};
  const Matrix root = objective.data.subset(std::move(rows), std::move(scales))
                          .run(TrianglePass{objective.model, theta})
                          .triangle();
  return sandwich_of_root(submatrix(root, 0, bread.size()), bread);
}

/// For each row, the ratio by which fitting has shrunk its squared gradient.
Vector shrinkage(const Objective& objective, const Vector& theta, const Cholesky& cholesky) {
  constexpr double kMinShrinkage = 0.02;
  const Model& model = objective.model;
  const Dataset& data = objective.data;
  if (!has_leverages(model)) {
    const double share = static_cast<double>(cholesky.rank()) / static_cast<double>(data.rows());
    return Vector(data.rows(), std::max(1 - share, kMinShrinkage));
  }
  const RowMetric metric = RowMetric::leverage(cholesky, data);
  return per_row(data, metric.plan(data.shape()), [&](const Batch& batch) {
    double* left = leverages(batch, metric, model, theta);
    for (Index i = 0; i < batch.rows; ++i) left[i] = std::clamp(1 - left[i], kMinShrinkage, 1.0);
    return left;
  });
}

}  // namespace

Matrix model_based(const Objective& objective, const Cholesky& cholesky, double dispersion) {
  Matrix cov = cholesky.inverse();
  if (!objective.penalty.is_zero()) {
    add(cov.values, cross_product(objective.penalty.root_times(cov)).values, -1.0);
  }
  scale(cov.values, dispersion);
  return cov;
}

const char* cov_type_of(Covariance kind, bool clustered) {
  if (clustered) return "clustered";
  if (kind == Covariance::hc1) return "HC1";
  if (kind == Covariance::hc3) return "HC3";
  return kind == Covariance::robust ? "robust" : "model-based";
}

void check_covariance(Covariance kind, const Model& model, LabelCounts labels) {
  if (kind != Covariance::hc3) return;
  if (!has_leverages(model)) {
    reject("HC3 needs each row's leverage, which the ", model.family().name,
           " family does not define. Use HC1");
  }
  if (labels.groups > 0)
    reject("HC3 is for independent rows, and groups clusters them. Pass only one of the two");
  if (labels.absorb > 1) {
    reject(
        "HC3 needs each row's leverage, which is not known with several absorbed factors. Use HC1, "
        "or absorb the largest and give the others columns with C()");
  }
}

void Inference::scale_by_degrees(const Model& model, Covariance kind, double rows,
                                 double degrees_left, double nested) {
  const bool robust = is_sandwich(kind);
  double multiplier = robust ? 1.0 : dispersion;
  if (kind == Covariance::hc1) multiplier = rows / degrees_left;
  const bool clustered = !clusters.counts.empty();
  if (clustered) multiplier = clusters.correction(rows, degrees_left + nested);
  if (robust && !(degrees_left > 0.0)) multiplier = kNaN;
  if (multiplier != 1.0) scale(cov.values, multiplier);
  if (model.traits().quadratic) degrees = clustered ? clusters.least() - 1 : degrees_left;
}

Inference infer_on_all_rows(const Objective& objective, const Solution& solution, Covariance kind) {
  const bool clustered = objective.data.label_counts().groups > 0;
  kind = sandwich_if(clustered || needs_sandwich(objective.model), kind);
  const bool robust = is_sandwich(kind);
  const Bread bread = bread_at(objective, solution, robust);
  const auto rows = static_cast<double>(objective.data.totals().rows);
  const double degrees_left = residual_degrees(objective, bread.cholesky, rows);
  Inference result = with_statistics(objective, bread, degrees_left);
  result.log_likelihood = log_likelihood(objective, bread.sums, result.dispersion);
  result.cov_type = cov_type_of(kind, clustered);
  if (!robust) {
    result.cov = model_based(objective, bread.cholesky, 1.0);
  } else if (kind == Covariance::hc3) {
    result.cov = jackknife_sandwich(objective.data, objective.model, solution.theta, bread.cholesky,
                                    result.lone_rows);
  } else if (!clustered) {
    result.cov = row_sandwich(objective.data, objective.model, solution.theta, bread.cholesky);
  } else {
    result.cov = cluster_sandwich(objective.data,
                                  gradient_scores(objective.data, objective.model, solution.theta),
                                  bread.cholesky, result.clusters);
  }
  result.scale_by_degrees(objective.model, kind, rows, degrees_left);
  if (degrees_left > 0.0) widen_quantile_errors(objective, solution, bread, result);
  return result;
}

Inference infer_on_sample(const Objective& objective, const Solution& solution, Covariance kind,
                          const Vector& multipliers, const Vector& variances) {
  kind = sandwich_if(needs_sandwich(objective.model), kind);
  const bool robust = is_sandwich(kind);
  const Dataset& data = objective.data;
  const Bread bread = bread_at(objective, solution, robust);
  const auto degrees_left =
      residual_degrees(objective, bread.cholesky, static_cast<double>(data.rows()));
  const double total = sum(multipliers);
  // The rank is charged at the mean multiplier, since each drawn row stands for that many.
  Inference result =
      with_statistics(objective, bread, total * degrees_left / static_cast<double>(data.rows()));
  result.loss = kNaN;
  result.cov_type = cov_type_of(kind);
  if (objective.model.traits().quadratic) result.degrees = degrees_left;
  for (Index j = 0; result.dispersion > 0.0 && j < bread.cholesky.size(); ++j)
    result.model_errors.push_back(
        std::sqrt(result.dispersion * bread.cholesky.inverse_diagonal(j)));

  const Vector shrunk = robust || !variances.empty()
                            ? shrinkage(objective, solution.theta, bread.cholesky)
                            : Vector();
  const Matrix hidden =
      hidden_variance(objective, solution.theta, bread.cholesky, shrunk, multipliers, variances);
  const auto sandwich_with = [&](const auto& share) {
    Vector scales(shrunk.size());
    for (std::size_t i = 0; i < scales.size(); ++i) scales[i] = std::sqrt(share(i) / shrunk[i]);
    Matrix cov = row_sandwich(data.reweighted(std::move(scales)), objective.model, solution.theta,
                              bread.cholesky);
    add(cov.values, hidden.values, result.dispersion);
    return cov;
  };
  if (!variances.empty()) {
    result.subsampling_cov =
        sandwich_with([&](std::size_t i) { return variances[i] / square(multipliers[i]); });
  }
  if (robust) {
    // The plain one divides by the shrinkage once, as HC2 does.
    const double hc1 = static_cast<double>(data.rows()) / degrees_left;
    result.cov = sandwich_with([&](std::size_t i) {
      if (kind == Covariance::hc1 && degrees_left > 0.0) return hc1 * shrunk[i];
      return kind == Covariance::hc3 ? 1 / shrunk[i] : 1.0;
    });
  } else if (total == static_cast<double>(data.rows())) {
    result.cov = model_based(objective, bread.cholesky, result.dispersion);
  } else {
    // A row that was drawn twice brings its noise twice.
    const Objective repeated = Objective::of(data.reweighted(multipliers), objective.model, 0.0);
    const Solution point{.theta = solution.theta, .aliased = solution.aliased};
    result.cov = sandwich_of_root(bread_at(repeated, point, false).cholesky.root(), bread.cholesky);
    scale(result.cov.values, result.dispersion);
  }
  widen_quantile_errors(objective, solution, bread, result);
  if (!(degrees_left > 0.0)) scale(result.cov.values, kNaN);
  return result;
}

}  // namespace corefit::detail
