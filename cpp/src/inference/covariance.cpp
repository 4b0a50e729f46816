#include "inference/covariance.hpp"

#include <algorithm>
#include <numbers>

#include "dataset/row_vectors.hpp"
#include "inference/quantile_reach.hpp"
#include "inference/sandwich.hpp"

namespace corefit::detail {
namespace {

struct SaturatedPass {
  using Summary = double;
  Model model;
  double dispersion = 1.0;

  static PassPlan plan(const Shape& /*shape*/) { return {.reads_x = false}; }
  static Summary start(Index /*cols*/) { return 0.0; }
  void add(const Block& block, Summary& total) const {
    for (Index i = 0; i < block.rows; ++i) {
      if (block.w[i] > 0.0) total += model.loss().saturated(block.y[i], block.w[i], dispersion);
    }
  }
  static void merge(Summary& total, Summary& later) { total += later; }
};

/// The Hessian's factor at the solution, and the sums that come with it.
struct Bread {
  Factor factor;
  Evaluation sums;
  QuantileHessian density;  ///< For a quantile.
};

Bread bread_at(const Objective& objective, const Solution& solution, bool robust) {
  if (!solution.factor.empty()) {
    const double loss = std::max(solution.loss - objective.penalty_at(solution.theta), 0.0);
    return {solution.factor, {.loss = loss, .pearson = 2 * loss, .saturated = solution.saturated}};
  }
  if (!objective.model.traits().smooth) {
    QuantileHessian density = quantile_hessian(objective, solution);
    const double loss = objective.evaluate(objective.pass(solution.theta)).loss;
    return {
        density.factor, {.loss = loss - objective.penalty_at(solution.theta)}, std::move(density)};
  }
  EvaluatePass pass =
      objective.pass(solution.theta, robust ? Curvature::observed : Curvature::expected);
  pass.statistics = objective.model.linear();
  Evaluation sums = objective.evaluate(pass);
  if (std::isinf(sums.loss))
    return {Factor::from_gram(Matrix(objective.size(), objective.size())), sums};
  sums.loss -= objective.penalty_at(solution.theta);
  Factor factor =
      Factoriser(objective, solution.aliased).factor(sums.hessian, pass.theta, pass.curvature);
  return {std::move(factor), std::move(sums)};
}

/// The rows less the rank; or if that leaves none, less the trace of a ridge's hat matrix.
double spare_rows(const Objective& objective, const Factor& factor, double rows) {
  double spare = rows - static_cast<double>(factor.rank());
  if (spare > 0.0) return spare;
  for (Index j = 0; j < factor.size(); ++j)
    spare += objective.penalty[j] * factor.inverse_diagonal(j);
  return spare;
}

Inference describe(const Objective& objective, const Bread& bread, double spare) {
  const Model& model = objective.model;
  Inference result{
      .loss = bread.sums.loss, .dropped = bread.factor.dropped(), .density = bread.density};
  if (!model.linear() || !model.traits().smooth) return result;
  result.dispersion = spare > 0.0 ? bread.sums.pearson / spare : kNaN;
  if (!model.traits().dispersion) result.dispersion = 1.0;
  return result;
}

/// dispersion * B (H - penalty) B, where B is the inverse of the penalised Hessian H.
Matrix model_based(const Objective& objective, const Factor& factor, double dispersion) {
  Matrix cov = factor.inverse();
  if (objective.penalised()) {
    Matrix scaled = cov;
    for (Index j = 0; j < cov.rows; ++j)
      scale(std::span(scaled.row(j), cov.cols), std::sqrt(objective.penalty[j]));
    add(cov.values, cross_product(scaled).values, -1.0);
  }
  scale(cov.values, dispersion);
  return cov;
}

double log_likelihood(const Objective& objective, const Bread& bread, double dispersion) {
  const Model& model = objective.model;
  const Totals& totals = objective.data.totals();
  if (std::isnan(dispersion) && !model.traits().quadratic) return kNaN;
  if (!model.traits().dispersion) return bread.sums.saturated - bread.sums.loss;
  if (model.traits().quadratic) {
    const auto rows = static_cast<double>(totals.rows);
    return 0.5 * (totals.log_weight -
                  (rows * (1 + std::log(4 * std::numbers::pi * bread.sums.loss / rows))));
  }
  if (!(dispersion > 0.0)) return kInfinity;
  return objective.data.run(SaturatedPass{model, dispersion}) - (bread.sums.loss / dispersion);
}

bool needs_sandwich(const Model& model) { return !model.linear() || !model.traits().smooth; }

void widen_quantile_errors(const Objective& objective, const Solution& solution, const Bread& bread,
                           Inference& inference) {
  if (objective.model.traits().smooth) return;
  const Vector reach = quantile_reach(objective, solution.theta, bread.density, inference.cov);
  widen(inference.cov, reach);
  widen(inference.subsampling_cov, reach);
}

/// B R'R B, where B is the inverse of `bread`. The roots keep the digits that B and R'R would lose.
Matrix sandwich_of_root(const Matrix& root, const Factor& bread) {
  const Matrix& whiten = bread.inverse_root();
  return cross_product(multiply(multiply(root, whiten), transposed(whiten)));
}

/// A drawn row of high leverage has a small residual whatever its noise, so a sandwich misses that
/// noise. This is the model's variance for such rows, at dispersion 1, times the squared leverage.
/// It is empty if there are none.
Matrix hidden_variance(const Objective& objective, const Vector& theta, const Factor& bread,
                       const Vector& shrunk, const Vector& multiples, const Vector& variances) {
  constexpr double kHighLeverage = 0.2;  // Below it, five residuals or more share a direction.
  if (needs_sandwich(objective.model) || objective.model.traits().predictors > 1) return {};
  std::vector<Index> rows;
  Vector factors;
  for (Index i = 0; i < std::ssize(variances); ++i) {
    const double leverage = 1 - shrunk[i];
    if (leverage < kHighLeverage || variances[i] == 0.0) continue;
    rows.push_back(i);
    factors.push_back(square(leverage) * variances[i] / multiples[i]);
  }
  if (rows.empty()) return {};
  const Matrix root = objective.data.subset(std::move(rows), std::move(factors))
                          .run(TrianglePass{objective.model, theta})
                          .triangle();
  return sandwich_of_root(submatrix(root, 0, bread.size()), bread);
}

/// For each row, the factor by which fitting has shrunk its squared gradient.
Vector shrinkage(const Objective& objective, const Vector& theta, const Factor& factor) {
  constexpr double kLeast = 0.02;
  const Model& model = objective.model;
  const Dataset& data = objective.data;
  if (needs_sandwich(model) || model.traits().predictors > 1) {
    const double share = static_cast<double>(factor.rank()) / static_cast<double>(data.rows());
    return Vector(data.rows(), std::max(1 - share, kLeast));
  }
  const RowMetric metric = RowMetric::leverage(factor, data);
  return per_row(data, metric.plan(data.shape()), [&](const Block& block) {
    double* eta = nullptr;
    double* left = metric.squared_norms(block, theta.data(), &eta);
    const double* curvature = model.terms(block, eta).curvature;
    for (Index i = 0; i < block.rows; ++i) {
      left[i] = std::clamp(1 - (block.w[i] * curvature[i] * left[i]), kLeast, 1.0);
    }
    return left;
  });
}

}  // namespace

Inference infer_on_all_rows(const Objective& objective, const Solution& solution, bool robust,
                            std::span<const Index> groups) {
  robust = robust || !groups.empty() || needs_sandwich(objective.model);
  const Bread bread = bread_at(objective, solution, robust);
  const auto rows = static_cast<double>(objective.data.totals().rows);
  const double spare = spare_rows(objective, bread.factor, rows);
  Inference result = describe(objective, bread, spare);
  result.log_likelihood = log_likelihood(objective, bread, result.dispersion);
  if (objective.model.traits().quadratic) result.degrees = spare;
  if (!robust) {
    result.type = "model-based";
    result.cov = model_based(objective, bread.factor, result.dispersion);
  } else if (groups.empty()) {
    result.type = "robust";
    result.cov = row_sandwich(objective.data, objective.model, solution.theta, bread.factor);
  } else {
    result.type = "clustered";
    double clusters = 0;
    result.cov = cluster_sandwich(objective.data, objective.model, solution.theta, bread.factor,
                                  groups, clusters);
    scale(result.cov.values, clusters / (clusters - 1) * (rows - 1) / spare);
    if (objective.model.traits().quadratic) result.degrees = clusters - 1;
  }
  widen_quantile_errors(objective, solution, bread, result);
  if (robust && !(spare > 0.0)) scale(result.cov.values, kNaN);
  return result;
}

Inference infer_on_sample(const Objective& objective, const Solution& solution, bool robust,
                          const Vector& multiples, const Vector& variances) {
  robust = robust || needs_sandwich(objective.model);
  const Dataset& data = objective.data;
  const Bread bread = bread_at(objective, solution, robust);
  const auto spare = spare_rows(objective, bread.factor, static_cast<double>(data.rows()));
  const double total = sum(multiples);
  // The rank is charged at the mean multiple, since each drawn row stands for that many.
  Inference result = describe(objective, bread, total * spare / static_cast<double>(data.rows()));
  result.loss = kNaN;
  result.type = robust ? "robust" : "model-based";
  if (objective.model.traits().quadratic) result.degrees = spare;
  for (Index j = 0; result.dispersion > 0.0 && j < bread.factor.size(); ++j)
    result.model_errors.push_back(std::sqrt(result.dispersion * bread.factor.inverse_diagonal(j)));

  const Vector shrunk =
      robust || !variances.empty() ? shrinkage(objective, solution.theta, bread.factor) : Vector();
  const Matrix hidden =
      hidden_variance(objective, solution.theta, bread.factor, shrunk, multiples, variances);
  const auto sandwich_with = [&](const auto& share) {
    Vector factors(shrunk.size());
    for (std::size_t i = 0; i < factors.size(); ++i) factors[i] = std::sqrt(share(i) / shrunk[i]);
    Matrix cov = row_sandwich(data.reweighted(std::move(factors)), objective.model, solution.theta,
                              bread.factor);
    add(cov.values, hidden.values, result.dispersion);
    return cov;
  };
  if (!variances.empty()) {
    result.subsampling_cov =
        sandwich_with([&](std::size_t i) { return variances[i] / square(multiples[i]); });
  }
  if (robust) {
    result.cov = sandwich_with([](std::size_t) { return 1.0; });
  } else if (total == static_cast<double>(data.rows())) {
    result.cov = model_based(objective, bread.factor, result.dispersion);
  } else {
    // A row that was drawn twice brings its noise twice.
    const Objective repeated = Objective::of(data.reweighted(multiples), objective.model, 0.0);
    const Solution point{.theta = solution.theta, .aliased = solution.aliased};
    result.cov = sandwich_of_root(bread_at(repeated, point, false).factor.root(), bread.factor);
    scale(result.cov.values, result.dispersion);
  }
  widen_quantile_errors(objective, solution, bread, result);
  if (!(spare > 0.0)) scale(result.cov.values, kNaN);
  return result;
}

}  // namespace corefit::detail
