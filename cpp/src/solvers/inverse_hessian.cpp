#include "solvers/inverse_hessian.hpp"

#include <algorithm>
#include <functional>

namespace corefit::detail {

/// The drawn rows on which `eta_change` is measured: enough to hold the far ones, at no real cost.
constexpr Index kExtremeRows = 1000;

InverseHessian::InverseHessian(const Objective& objective, const SolverPlan& plan,
                               std::uint64_t seed)
    : objective_(objective),
      decomposer_(objective),
      kind_(plan.hessian),
      rows_wanted_(std::max(plan.hessian_rows, kExtremeRows)),
      seed_(seed),
      rough_(plan.rough) {}

void InverseHessian::use_exact_hessians() {
  if (kind_ == HessianKind::sampled) kind_ = HessianKind::exact;
  sample_.reset();
}

Curvature InverseHessian::curvature() const {
  // The first decomposition finds the aliased columns, for which it must be positive semi-definite.
  return !objective_.model.traits().convex && cholesky_.empty() ? Curvature::expected
                                                                : Curvature::observed;
}

EvaluatePass InverseHessian::renewing_pass(Vector theta) const {
  Curvature wanted = kind_ == HessianKind::exact ? curvature() : Curvature::none;
  if (kind_ == HessianKind::diagonal) wanted = Curvature::diagonal;
  return objective_.pass(std::move(theta), wanted);
}

void InverseHessian::ask_for_rows(EvaluatePass& pass, const Dataset& probe,
                                  const Moments& moments) const {
  const double weight = objective_.data.totals().weight;
  const double curvature = probe.run(objective_.pass(pass.theta)).curvature / probe.totals().weight;
  pass.draw = {
      0.5 * static_cast<double>(rows_wanted_) / weight,
      curvature > 0.0 && curvature < kInfinity ? curvature : 1.0,
      RowMetric::standardised(moments, probe.totals().weight / static_cast<double>(probe.cols())),
      Random(seed_, Stage::hessian)};
}

void InverseHessian::take_rows(PoissonDraws draws) {
  if (objective_.model.traits().log_scale) {
    Vector order = draws.probabilities;
    const auto cut = order.begin() + (std::min(kExtremeRows, std::ssize(order)) - 1);
    std::nth_element(order.begin(), cut, order.end(), std::greater<>());
    // Where the rows are all alike, thousands tie for the last place.
    constexpr Index kMaxTied = 16 * kExtremeRows;
    std::vector<Index> rows;
    Index tied = 0;
    for (std::size_t k = 0; k < draws.rows.size(); ++k) {
      const double q = draws.probabilities[k];
      if (q > *cut || (q == *cut && ++tied < kMaxTied)) rows.push_back(draws.rows[k]);
    }
    extreme_rows_ = objective_.data.gather(std::move(rows));
  }
  if (kind_ == HessianKind::sampled)
    sample_ = objective_.data.subset(draws.rows, draws.inverse_probabilities());
  draws_ = std::move(draws);
}

std::optional<Dataset> InverseHessian::drawn_rows() const {
  if (draws_.rows.empty()) return std::nullopt;
  return objective_.data.gather(draws_.rows, draws_.inverse_probabilities());
}

void InverseHessian::take_exact(const Vector& theta, const Matrix& hessian) {
  const Model& model = objective_.model;
  const Curvature used = curvature();
  if (model.traits().quadratic) {
    cholesky_ = decomposer_.try_cholesky(hessian).value_or(Cholesky());
    diagonal_ = cholesky_.squared_norms();
    current_ = true;
    return;
  }
  cholesky_ = decomposer_.decompose(hessian, theta, used);
  unresolved_ = decomposer_.unresolved(cholesky_);
  current_ = (used == Curvature::observed && !decomposer_.used_expectation()) || model.is_custom();
  if (model.is_custom() && !unresolved_.empty()) {
    current_ = false;
    cholesky_ = decomposer_.decompose_damped(hessian);
  }
  diagonal_ = cholesky_.squared_norms();
}

void InverseHessian::renew(const Vector& theta, Evaluation& sums) {
  corrections_.clear();
  if (!sums.draws.rows.empty()) take_rows(std::move(sums.draws));
  if (kind_ == HessianKind::sampled) return resample_at(theta);
  if (kind_ == HessianKind::exact) return take_exact(theta, std::exchange(sums.hessian, {}));
  diagonal_ = std::move(sums.diagonal);
  if (objective_.penalty.is_zero() || objective_.data.totals().rows > objective_.size()) return;
  // With fewer rows than columns, most eigenvalues equal the penalty, and should stay together.
  constexpr double kDataShare = 0.01;
  for (std::size_t j = 0; j < diagonal_.size(); ++j)
    diagonal_[j] = objective_.penalty.strengths()[j] + (kDataShare * diagonal_[j]);
}

std::optional<Cholesky> InverseHessian::sampled_cholesky(const Vector& theta, Vector& gradient) {
  if (!sample_) return std::nullopt;
  const Objective sample = objective_.on(*sample_);
  EvaluatePass pass = objective_.pass(theta, curvature());
  pass.rough = rough_;
  Evaluation sums = sample.evaluate(pass);
  gradient = std::move(sums.gradient);
  if (!rough_) return decomposer_.try_cholesky(std::move(sums.hessian));
  if (std::isfinite(sums.loss)) {
    Cholesky cholesky = Cholesky::from_gram(std::move(sums.hessian));
    if (cholesky.inflation() <= kRoughInflation && decomposer_.unresolved(cholesky).empty())
      return cholesky;
  }
  rough_ = false;
  return sampled_cholesky(theta, gradient);
}

std::optional<Vector> InverseHessian::take_uniform_sample(Vector theta) {
  sample_ = objective_.data.probe(rows_wanted_, seed_ + 1);
  std::optional<Cholesky> cholesky = sampled_cholesky(theta, sample_gradient_);
  if (!cholesky) return std::nullopt;
  adopt(std::move(*cholesky));
  add(theta, cholesky_.solve(sample_gradient_), -1.0);
  decomposer_.aliased().eliminate_from(theta);
  return theta;
}

void InverseHessian::adopt(Cholesky cholesky) {
  cholesky_ = std::move(cholesky);
  diagonal_ = cholesky_.squared_norms();
}

bool InverseHessian::correct(const Vector& theta, const Vector& gradient, Vector& step) {
  constexpr double kMaxDecrementLeft = 0.25;  // Half of the distance.
  Vector between = theta;
  add(between, step);
  Vector left;
  std::optional<Cholesky> cholesky = sampled_cholesky(between, left);
  if (!cholesky) return false;
  add(left, sample_gradient_, -1.0);
  add(left, gradient);
  const Vector ascent = cholesky->solve(left);
  if (!(dot(left, ascent) < kMaxDecrementLeft * -dot(gradient, step))) return false;
  Vector both = difference(step, ascent);
  if (!(dot(gradient, both) < 0.0)) return false;
  step = std::move(both);
  adopt(std::move(*cholesky));
  return true;
}

void InverseHessian::resample_at(const Vector& theta) {
  corrections_.clear();
  current_ = false;
  if (std::optional<Cholesky> cholesky = sampled_cholesky(theta, sample_gradient_))
    return adopt(std::move(*cholesky));
  use_exact_hessians();
  take_exact(theta, objective_.evaluate(renewing_pass(theta)).hessian);
}

void InverseHessian::record(Vector step, Vector gradient_change) {
  // Least squares has one Hessian everywhere.
  if (current_ && objective_.model.traits().quadratic) return;
  current_ = false;
  corrections_.record(std::move(step), std::move(gradient_change));
}

Vector InverseHessian::step(const Vector& gradient) const {
  const auto inverse = [this](Values v) {
    if (kind_ != HessianKind::diagonal) return cholesky_.solve(v);
    Vector result(v.size());
    for (std::size_t j = 0; j < v.size(); ++j) {
      if (diagonal_[j] != 0.0) result[j] = v[j] / std::abs(diagonal_[j]);
    }
    return result;
  };
  Vector result = corrections_.apply(gradient, inverse, kind_ == HessianKind::diagonal);
  scale(result, -1.0);
  return result;
}

std::optional<double> InverseHessian::eta_change(const Vector& step) const {
  if (!extreme_rows_) return std::nullopt;
  return extreme_rows_->run(EtaChangePass{objective_.model, step});
}

}  // namespace corefit::detail
