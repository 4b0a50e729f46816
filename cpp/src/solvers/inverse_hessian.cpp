#include "solvers/inverse_hessian.hpp"

#include <algorithm>
#include <functional>

namespace corefit::detail {

constexpr Index kSentinels = 1000;

Preconditioner::Preconditioner(const Objective& objective, const Route& route, std::uint64_t seed)
    : objective_(objective),
      factoriser_(objective),
      kind_(route.kind),
      rows_wanted_(std::max(route.hessian_rows, kSentinels)),
      seed_(seed) {}

void Preconditioner::use_exact_hessians() {
  if (kind_ == Route::Kind::sampled) kind_ = Route::Kind::exact;
  sample_.reset();
}

Curvature Preconditioner::curvature() const {
  // The first factor finds the aliased columns, for which it must be positive semi-definite.
  return !objective_.model.traits().convex && factor_.empty() ? Curvature::expected
                                                              : Curvature::observed;
}

EvaluatePass Preconditioner::renewing_pass(Vector theta) const {
  Curvature wanted = kind_ == Route::Kind::exact ? curvature() : Curvature::none;
  if (kind_ == Route::Kind::diagonal) wanted = Curvature::diagonal;
  return objective_.pass(std::move(theta), wanted);
}

void Preconditioner::ask_for_rows(EvaluatePass& pass, const Dataset& probe,
                                  const Moments& moments) const {
  const double weight = objective_.data.totals().weight;
  const double curvature = probe.run(objective_.pass(pass.theta)).curvature / probe.totals().weight;
  pass.draw = {
      0.5 * static_cast<double>(rows_wanted_) / weight,
      curvature > 0.0 && curvature < kInfinity ? curvature : 1.0,
      RowMetric::standardised(moments, probe.totals().weight / static_cast<double>(probe.cols())),
      Random(seed_, Stage::hessian)};
}

void Preconditioner::take_rows(Draws draws) {
  if (objective_.model.traits().log_scale) {
    Vector order = draws.probabilities;
    const auto cut = order.begin() + (std::min(kSentinels, std::ssize(order)) - 1);
    std::nth_element(order.begin(), cut, order.end(), std::greater<>());
    // Where the rows are all alike, thousands tie for the last place.
    std::vector<Index> rows;
    Index tied = 0;
    for (std::size_t k = 0; k < draws.rows.size(); ++k) {
      const double q = draws.probabilities[k];
      if (q > *cut || (q == *cut && ++tied < 16 * kSentinels)) rows.push_back(draws.rows[k]);
    }
    sentinels_ = objective_.data.gather(std::move(rows));
  }
  if (kind_ == Route::Kind::sampled)
    sample_ = objective_.data.subset(draws.rows, draws.inverse_probabilities());
  draws_ = std::move(draws);
}

std::optional<Dataset> Preconditioner::drawn_rows() const {
  if (draws_.rows.empty()) return std::nullopt;
  return objective_.data.gather(draws_.rows, draws_.inverse_probabilities());
}

void Preconditioner::take_exact(const Vector& theta, const Matrix& hessian) {
  const Model& model = objective_.model;
  const Curvature used = curvature();
  if (model.traits().quadratic) {
    factor_ = factoriser_.try_cholesky(hessian).value_or(Factor());
    diagonal_ = factor_.squared_norms();
    fresh_ = true;
    return;
  }
  factor_ = factoriser_.factor(hessian, theta, used);
  unresolved_ = factoriser_.unresolved(factor_);
  fresh_ = (used == Curvature::observed && !factoriser_.used_expectation()) || !model.linear();
  if (!model.linear() && !unresolved_.empty()) {
    fresh_ = false;
    factor_ = factoriser_.factor_damped(hessian);
  }
  diagonal_ = factor_.squared_norms();
}

void Preconditioner::renew(const Vector& theta, Evaluation& sums) {
  corrections_.clear();
  if (!sums.draws.rows.empty()) take_rows(std::move(sums.draws));
  if (kind_ == Route::Kind::sampled) return resample_at(theta);
  if (kind_ == Route::Kind::exact) return take_exact(theta, std::exchange(sums.hessian, {}));
  diagonal_ = std::move(sums.diagonal);
  if (!objective_.penalised() || objective_.data.totals().rows > objective_.size()) return;
  // With fewer rows than columns, most eigenvalues equal the penalty, and should stay together.
  for (std::size_t j = 0; j < diagonal_.size(); ++j)
    diagonal_[j] = objective_.penalty[j] + (0.01 * diagonal_[j]);
}

void Preconditioner::resample_at(const Vector& theta) {
  corrections_.clear();
  fresh_ = false;
  if (sample_) {
    Evaluation sums = objective_.on(*sample_).evaluate(objective_.pass(theta, curvature()));
    if (std::optional<Factor> factor = factoriser_.try_cholesky(std::move(sums.hessian))) {
      factor_ = std::move(*factor);
      diagonal_ = factor_.squared_norms();
      return;
    }
  }
  use_exact_hessians();
  take_exact(theta, objective_.evaluate(renewing_pass(theta)).hessian);
}

void Preconditioner::record(Vector step, Vector gradient_change) {
  // Least squares has one Hessian everywhere.
  if (fresh_ && objective_.model.traits().quadratic) return;
  fresh_ = false;
  corrections_.record(std::move(step), std::move(gradient_change));
}

Vector Preconditioner::step(const Vector& gradient) const {
  const auto inverse = [this](Values v) {
    if (kind_ != Route::Kind::diagonal) return factor_.solve(v);
    Vector result(v.size());
    for (std::size_t j = 0; j < v.size(); ++j) {
      if (diagonal_[j] != 0.0) result[j] = v[j] / std::abs(diagonal_[j]);
    }
    return result;
  };
  Vector result = corrections_.apply(gradient, inverse, kind_ == Route::Kind::diagonal);
  scale(result, -1.0);
  return result;
}

std::optional<double> Preconditioner::move(const Vector& step) const {
  if (!sentinels_) return std::nullopt;
  EvaluatePass pass = objective_.pass(Vector(step.size()));
  pass.step = step;
  return sentinels_->run(pass).move;
}

}  // namespace corefit::detail
