#include "inference/quantile_density.hpp"

#include <algorithm>

#include "dataset/row_vectors.hpp"
#include "linalg/special.hpp"
#include "solvers/quantile_bandwidth.hpp"

namespace corefit::detail {
namespace {

/// A row's bandwidth is a multiple of the sparsity, 1 / density, about it. That is estimated as
/// x' inverse(H) x / x' inverse(G) x, where G is the Gram matrix and H the Hessian itself, so the
/// two are found by turns. Within a level of a factor, it is that level's own sparsity.
class LocalKernel {
 public:
  LocalKernel(const Objective& objective, const Solution& solution)
      : objective_(objective),
        data_(objective.data),
        aliased_(solution.aliased),
        tau_(objective.model.tau()),
        w_(row_weights(data_)),
        residuals_(row_residuals(data_, solution.theta)),
        per_sparsity_(normal_bandwidth(objective) * normal_density(normal_quantile(tau_))) {
    const Cholesky design = cholesky_with(Vector(w_.size(), 1.0), false);
    design_norms_ = quadratic_forms(design);
    Index on_plane = 0;
    for (Index i = 0; i < data_.rows(); ++i) {
      if (w_[i] == 0.0) continue;
      on_plane += is_on_plane(i) ? 1 : 0;
      widest_ = std::max(widest_, std::abs(residuals_[i]));
      largest_leverage_ = std::max(largest_leverage_, leverage(i));
    }
    tied_ = on_plane > 2 * design.rank();
    rank_ = design.rank();
    anchored_.resize(w_.size());
    if (tied_) find_anchors(solution.theta);
  }

  QuantileHessian hessian() const {
    // A tenth of a standard error, which is about the estimate's own noise.
    constexpr double kConvergedChange = 0.1;
    constexpr int kFreeTurns = 3;  // Later ones go half way, which ends any cycle.
    constexpr int kMaxTurns = 15;
    constexpr double kThinLeverage = 0.02;  // About 50 rows for a direction.
    Vector sparsities(w_.size(), objective_.model.bandwidth() / per_sparsity_);
    Vector densities = densities_for(sparsities);
    Cholesky cholesky = cholesky_with(densities, false);
    for (int turn = 0; turn < kMaxTurns; ++turn) {
      const Vector norms = quadratic_forms(cholesky);
      for (std::size_t i = 0; i < norms.size(); ++i) {
        const double local = norms[i] / design_norms_[i];
        if (local > 0.0)
          sparsities[i] = turn < kFreeTurns ? local : std::sqrt(local * sparsities[i]);
      }
      densities = densities_for(sparsities);
      const Cholesky before = std::exchange(cholesky, cholesky_with(densities, false));
      double change = 0.0;  // A dropped column's is NaN, and is passed over.
      for (Index j = 0; j < cholesky.size(); ++j)
        change = std::max(
            change, std::abs(std::log(cholesky.inverse_diagonal(j) / before.inverse_diagonal(j))));
      if (change < kConvergedChange) break;
    }
    if (!objective_.penalty.is_zero()) cholesky = cholesky_with(densities, true);
    return {std::move(cholesky), !tied_ && largest_leverage_ < kThinLeverage, balance_,
            dominant_row()};
  }

 private:
  double leverage(Index i) const { return w_[i] * design_norms_[i]; }
  bool is_on_plane(Index i) const {
    return std::abs(residuals_[i]) <= kOnQuantilePlane * objective_.model.bandwidth();
  }

  /// A mass of ties holds the plane if its rows can balance the slopes of all others with room to
  /// spare. At the edge of the mass they cannot, and another sample would put the plane elsewhere.
  void find_anchors(const Vector& theta) {
    constexpr double kSafeErrors = 2.5;
    Vector ties(w_.size());
    Vector slopes(w_.size());
    for (Index i = 0; i < data_.rows(); ++i) {
      ties[i] = is_on_plane(i) ? 1.0 : 0.0;
      if (!is_on_plane(i)) slopes[i] = w_[i] * (residuals_[i] < 0.0 ? 1 - tau_ : -tau_);
    }
    Vector gradient = multiply_transposed(data_, slopes);
    objective_.penalty.add_gradient(theta, gradient);
    const Cholesky cholesky = cholesky_with(std::move(ties), false);
    balance_ = multiply(data_, cholesky.solve(gradient));
    const Vector norms = quadratic_forms(cholesky);
    for (Index i = 0; i < data_.rows(); ++i) {
      const double error = slope_deviation() * norms[i] * std::sqrt(w_[i] / design_norms_[i]);
      const double room = std::min(tau_ - balance_[i], balance_[i] + 1 - tau_);
      anchored_[i] = is_on_plane(i) && room > kSafeErrors * error;
    }
  }

  /// The only row of a category is not dominant: the others say nothing of its coefficient.
  Index dominant_row() const {
    constexpr double kDominant = 0.99;
    if (largest_leverage_ <= kDominant) return -1;
    Vector others(w_.size());
    for (Index i = 0; i < data_.rows(); ++i) others[i] = leverage(i) > kDominant ? 0.0 : 1.0;
    const Index suspects = std::ranges::count(others, 0.0);
    if (suspects == data_.totals().rows) return -1;
    const Cholesky without = cholesky_with(others, false);
    if (rank_ - without.rank() >= suspects) return -1;
    Vector norms = quadratic_forms(without);
    for (Index i = 0; i < data_.rows(); ++i) norms[i] *= w_[i] * (1 - others[i]);
    return std::ranges::max_element(norms) - norms.begin();
  }

  /// Of a row's slope.
  double slope_deviation() const { return std::sqrt(tau_ * (1 - tau_)); }

  Cholesky cholesky_with(Vector densities, bool penalised) const {
    const Objective squares{data_.reweighted(std::move(densities)), Model(),
                            penalised ? objective_.penalty : Penalty::none(objective_.size())};
    Matrix gram = gram_matrix(squares.data);
    add_to_diagonal(gram, squares.penalty.strengths());
    return HessianDecomposer(squares, aliased_)
        .decompose(gram, Vector(gram.rows), Curvature::expected);
  }

  Vector quadratic_forms(const Cholesky& cholesky) const {
    return RowMetric::leverage(cholesky, data_).all_squared_norms(data_);
  }

  Vector densities_for(const Vector& sparsities) const {
    constexpr double kAlone = 1 - 1e-6;  // The leverage of a row that has a direction to itself.
    // A faint, long tail, so that a level whose rows all lie beyond their kernels can widen them.
    constexpr double kTail = 1e-4;
    const double pooled = objective_.model.bandwidth();
    Vector densities(w_.size());
    for (Index i = 0; i < data_.rows(); ++i) {
      if (w_[i] == 0.0) continue;
      // Such a row's residual is zero whatever its spread, so it can only borrow the others'.
      if (leverage(i) > kAlone) {
        densities[i] = per_sparsity_ / pooled;
        continue;
      }
      // No kernel is narrower than the standard error of the row's fitted value (Brown and Wang
      // 2005), or wider than all residuals.
      double width = std::clamp(
          sparsities[i] * std::max(per_sparsity_, slope_deviation() * std::sqrt(leverage(i))),
          kOnQuantilePlane * pooled, std::max(widest_, pooled));
      // Ties that hold the plane would shrink their kernel to nothing. The fit itself put any other
      // row on the plane, so it must count too little to keep a kernel narrow.
      double share = 1.0;
      if (anchored_[i]) {
        width = std::max(width, pooled);
      } else if (is_on_plane(i)) {
        share = tied_ ? std::min(slope_deviation() / 2, per_sparsity_) : slope_deviation() / 2;
      }
      const double distance = std::abs(residuals_[i]) / width;
      densities[i] =
          share / width * std::max(normal_density(distance), kTail / std::max(distance, 1.0));
    }
    return densities;
  }

  const Objective& objective_;
  const Dataset& data_;
  const NullSpace& aliased_;
  double tau_;
  Vector w_;
  Vector residuals_;
  double per_sparsity_;  // Hall and Sheather's bandwidth, for a sparsity of 1.
  Vector design_norms_;
  double widest_ = 0.0;
  double largest_leverage_ = 0.0;
  Index rank_ = 0;
  bool tied_ = false;
  Vector balance_;
  std::vector<bool> anchored_;
};

}  // namespace

QuantileHessian quantile_hessian(const Objective& objective, const Solution& solution) {
  return LocalKernel(objective, solution).hessian();
}

}  // namespace corefit::detail
