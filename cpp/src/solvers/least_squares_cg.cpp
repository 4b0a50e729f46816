#include "solvers/least_squares_cg.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "dataset/pass.hpp"
#include "dataset/underflow.hpp"
#include "linalg/spectrum.hpp"
#include "solvers/rounding.hpp"
#include "solvers/start.hpp"

namespace corefit::detail {
namespace {

/// [1, X]' W [1, X] times two vectors.
struct PairProductPass {
  using Accumulator = std::vector<NormalSlot>;
  Accumulator pair;  ///< With products of zero.

  static PassPlan plan(const Shape& /*shape*/) {
    return {.cost_per_entry = 1, .multiplies_then_transposes = true};
  }
  Accumulator start(Index /*cols*/) const { return pair; }
  static void add(const Batch& batch, Accumulator& products) {
    batch.x.add_normal_products(batch.intercept, batch.w, products.data());
  }
  static void merge(Accumulator& products, Accumulator& later) {
    for (std::size_t j = 0; j < products.size(); ++j) {
      for (const int lane : {0, 1}) products[j].out[lane] += later[j].out[lane];
    }
  }
};

/// One right side. Slots with a zero diagonal stay as they are.
class Lane {
 public:
  Lane(Vector start, Vector gradient, const Vector& inverse_diagonal)
      : point(std::move(start)),
        gradient_(std::move(gradient)),
        inverse_diagonal_(inverse_diagonal) {
    direction.resize(point.size());
    turn();
  }

  /// Given the Hessian times `direction`. Returns the decrease of the loss.
  double step(const Vector& product) {
    const double curvature = dot(direction, product);
    if (!(curvature > 0.0)) return 0.0;
    const double step_size = squared_residual / curvature;
    const double before = squared_residual;
    add(point, direction, step_size);
    add(gradient_, product, step_size);
    step_sizes_.push_back(step_size);
    turn();
    return step_size * before / 2;
  }

  /// A step along the gradient alone, which needs no pass. Returns about the decrease of the loss.
  double step_blindly(double step_size) {
    for (std::size_t j = 0; j < point.size(); ++j)
      point[j] -= step_size * inverse_diagonal_[j] * gradient_[j];
    return step_size * squared_residual / 2;
  }

  /// The eigenvalues of the preconditioned Hessian that the steps have met (Lanczos), in order.
  Vector spectrum() const {
    const Index count = std::ssize(step_sizes_);
    if (count == 0) return {1.0};
    Matrix tridiagonal(count, count);
    for (Index k = 0; k < count; ++k) {
      tridiagonal(k, k) = 1 / step_sizes_[k];
      if (k == 0) continue;
      tridiagonal(k, k) += ratios_[k] / step_sizes_[k - 1];
      tridiagonal(k, k - 1) = tridiagonal(k - 1, k) = std::sqrt(ratios_[k]) / step_sizes_[k - 1];
    }
    return eigenvalues(tridiagonal);
  }

  Vector point;
  Vector direction;
  double squared_residual = 0.0;  ///< In the preconditioner's norm.

 private:
  void turn() {
    Vector preconditioned = gradient_;
    for (std::size_t j = 0; j < gradient_.size(); ++j) preconditioned[j] *= inverse_diagonal_[j];
    const double before = std::exchange(squared_residual, dot(gradient_, preconditioned));
    ratios_.push_back(before > 0.0 ? squared_residual / before : 0.0);
    scale(direction, ratios_.back());
    add(direction, preconditioned, -1.0);
  }

  Vector gradient_;
  const Vector& inverse_diagonal_;
  Vector step_sizes_;
  Vector ratios_;
};

std::array<Vector, 2> hessian_times(Search& search, const Vector& first, const Vector& second) {
  PairProductPass pass;
  for (std::size_t j = 0; j < first.size(); ++j) pass.pair.push_back({.v = {first[j], second[j]}});
  ++search.passes;
  const std::vector<NormalSlot> both = search.objective.data.run(pass);
  std::array products{Vector(first.size()), Vector(first.size())};
  for (std::size_t j = 0; j < both.size(); ++j) {
    for (const int lane : {0, 1}) products[lane][j] = both[j].out[lane];
  }
  search.objective.penalty.add_gradient(first, products[0]);
  search.objective.penalty.add_gradient(second, products[1]);
  return products;
}

/// The columns that are zero in every row.
NullSpace empty_columns(const Vector& diagonal) {
  NullSpace space;
  for (Index slot = 1; slot < std::ssize(diagonal); ++slot) {
    if (diagonal[slot] != 0.0) continue;
    space.slots.push_back(slot);
    space.vectors.emplace_back(diagonal.size())[slot] = 1.0;
  }
  return space;
}

}  // namespace

std::optional<Solution> solve_by_iteration(Search& search) {
  // The probe's part along an aliased combination is standard normal: this small once in 100,000.
  constexpr double kVanished = 1e-5;
  // Below this share of the start's, the loss has cancelled too many digits to be tracked.
  constexpr double kCancelled = 1e-3;
  constexpr double kPerfectFit = 1e-12;    // Of the start's loss. It stands in for any less.
  constexpr Index kStepsToJudge = 3;       // The rate of the first few says little.
  constexpr double kSpectrumMargin = 1.3;  // The eigenvalues met lie a little inside the true ends.
  const Objective& objective = search.objective;
  const Index budget = std::min(search.plan.iterations, search.settings.max_passes / 2);
  const Vector start =
      search.settings.start.empty() ? constant_start(objective) : search.settings.start;
  Evaluation first = search.evaluate(objective.pass(start, Curvature::diagonal));
  if (std::isinf(first.loss)) return std::nullopt;
  const Vector& diagonal = first.diagonal;
  Vector inverse_diagonal(diagonal.size());
  Vector random = Random(search.settings.seed, Stage::restart).normals(objective.size());
  for (std::size_t j = 0; j < diagonal.size(); ++j) {
    if (diagonal[j] > 0.0 && diagonal[j] < square(kMinScale)) return std::nullopt;
    inverse_diagonal[j] = diagonal[j] > 0.0 ? 1 / diagonal[j] : 0.0;
    random[j] *= std::sqrt(diagonal[j]);
  }

  Lane fit(start, std::move(first.gradient), inverse_diagonal);
  Lane probe(Vector(start.size()), std::move(random), inverse_diagonal);
  double loss = first.loss;
  Vector shortfalls;  // After each step: the log of the ratio by which it must still gain.
  while (true) {
    const auto [for_fit, for_probe] = hessian_times(search, fit.direction, probe.direction);
    loss -= fit.step(for_fit);
    probe.step(for_probe);
    const double variance = search.unit_variance(std::max(loss, kPerfectFit * first.loss));
    const std::array spectra{fit.spectrum(), probe.spectrum()};
    const double least = std::min(spectra[0].front(), spectra[1].front());
    const double greatest = std::max(spectra[0].back(), spectra[1].back());
    // The share of the distance that a blind step leaves, where the eigenvalues lie close.
    const double left = std::min(kSpectrumMargin * (greatest - least) / (greatest + least), 1.0);
    const double distance = fit.squared_residual > 0.0
                                ? left * std::sqrt(fit.squared_residual / (least * variance))
                                : 0.0;
    const double shortfall = std::log(std::max(distance / std::max(search.settings.tol, kEpsilon),
                                               std::sqrt(probe.squared_residual) / kVanished));
    if (shortfall <= 0.0 && !std::isnan(distance)) {
      if (left < 1.0) loss -= fit.step_blindly(2 / (greatest + least));
      Solution result{.model = objective.model,
                      .theta = std::move(fit.point),
                      .distance = distance,
                      .loss = loss,
                      .start_loss = first.loss,
                      .aliased = empty_columns(diagonal)};
      result.aliased.eliminate_from(result.theta);
      if (loss < kCancelled * first.loss)
        result.loss = search.evaluate(objective.pass(result.theta)).loss;
      result.loss_rounding = predictor_rounding(search, diagonal, result.theta);
      result.passes = search.passes;
      return result;
    }
    shortfalls.push_back(shortfall);
    if (std::ssize(shortfalls) <= kStepsToJudge) continue;
    const double gain = (shortfalls.end()[-1 - kStepsToJudge] - shortfall) / kStepsToJudge;
    if (!(shortfall < gain * static_cast<double>(budget - search.passes))) return std::nullopt;
  }
}

}  // namespace corefit::detail
