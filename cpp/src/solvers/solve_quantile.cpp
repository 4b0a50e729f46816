// The exact quantile fit by Portnoy and Koenker's (1997) preprocessing: rows that a sample's fit
// puts safely above or below the plane are lumped into two, and their signs are verified
// afterwards.
#include <algorithm>

#include "dataset/row_vectors.hpp"
#include "solvers/quantile_bandwidth.hpp"
#include "solvers/quantile_program.hpp"
#include "solvers/solve.hpp"

namespace corefit::detail {
namespace {

class QuantileSolver {
 public:
  QuantileSolver(const Objective& objective, const SolveSettings& settings)
      : objective_(objective),
        data_(objective.data),
        settings_(settings),
        tau_(objective.model.tau()),
        y_(row_targets(data_)),
        w_(row_weights(data_)) {}

  Solution run() {
    constexpr double kRowsPerBandRow = 4;  // With fewer, lumping saves too little.
    require_narrow(data_.cols(), "quantile regression");
    // Least squares finds the aliased columns, and gives the leverages and a start.
    result_ = minimise({data_, Model(), objective_.penalty}, {.wants_cholesky = true});
    if (!settings_.start.empty())
      result_.start_loss = loss(settings_.start, residuals(settings_.start));
    const auto rows = static_cast<double>(data_.totals().rows);
    const double band = std::sqrt(static_cast<double>(objective_.size())) * std::pow(rows, 2.0 / 3);
    const bool solved = (kRowsPerBandRow * band < rows && solve_by_lumping(band)) ||
                        (tied_ && solve_with_ties()) || solve_on(sides_by_weight(), result_.theta);
    result_.status = solved ? Status::converged : Status::stalled;
    result_.exact = true;
    result_.distance = solved ? 0.0 : kNaN;
    result_.loss = loss(result_.theta, residuals(result_.theta));
    result_.loss_rounding = 1e-20 * std::sqrt(dot(y_, y_) * dot(w_, w_));
    result_.model = with_bandwidth(objective_, result_.theta);
    result_.cholesky = {};
    return std::move(result_);
  }

 private:
  enum class Side : std::uint8_t { kept, above, below, unweighted };

  std::vector<Side> sides_by_weight() const {
    std::vector<Side> sides(w_.size());
    std::ranges::transform(w_, sides.begin(),
                           [](double w) { return w > 0.0 ? Side::kept : Side::unweighted; });
    return sides;
  }

  Vector residuals(const Vector& theta) const { return row_residuals(data_, theta); }

  double loss(const Vector& theta, const Vector& residual) const {
    return objective_.penalty.value(theta) + pinball_loss(residual, w_, tau_);
  }

  QuantileProgram program_on(const std::vector<Index>& rows) const {
    const bool all = std::ssize(rows) == data_.rows();
    QuantileProgram program{all ? data_ : data_.gather(rows),
                            {},
                            {},
                            {},
                            tau_,
                            objective_.penalty,
                            result_.aliased.slots,
                            result_.cholesky,
                            objective_.row_weight(),
                            result_.cholesky.inflation() > kSafeInflation};
    for (const Index i : rows) {
      program.y.push_back(y_[i]);
      program.w.push_back(w_[i]);
    }
    return program;
  }

  bool solve_on(const std::vector<Side>& sides, Vector& theta) const {
    std::vector<Index> rows;
    for (Index i = 0; i < data_.rows(); ++i) {
      if (sides[i] == Side::kept) rows.push_back(i);
    }
    QuantileProgram program = program_on(rows);
    for (const Side side : {Side::above, Side::below}) {
      if (std::ranges::find(sides, side) == sides.end()) continue;
      Vector members(w_.size());
      for (std::size_t i = 0; i < w_.size(); ++i) members[i] = sides[i] == side ? w_[i] : 0.0;
      const double weight = sum(members);
      scale(members, 1 / weight);
      Vector mean = multiply_transposed(data_, members);
      program.extra.cols = std::ssize(mean);
      program.extra.rows += 1;
      append(program.extra.values, mean);
      program.y.push_back(dot(members, y_));
      program.w.push_back(weight);
    }
    const Vector start = theta;
    if (solve_interior_point(program, theta)) return true;
    if (std::exchange(program.by_qr, true)) return solve_by_smoothing(program, theta);
    theta = start;
    return solve_interior_point(program, theta);
  }

  /// On all rows, with equal ones as one.
  bool solve_with_ties() {
    Sample distinct = distinct_rows(data_);
    QuantileProgram program = program_on(distinct.indices);
    program.w = std::move(distinct.weights);
    return solve_by_smoothing(program, result_.theta);
  }

  /// Whether many of the kept rows share one response, or lie on the plane. Such rows change sides
  /// all at once, so no band about the plane is safe.
  bool holds_ties(const std::vector<Side>& sides, const Vector& residual, double on_plane) const {
    constexpr double kMassShare = 0.25;
    Vector responses;
    double on = 0.0;
    for (std::size_t i = 0; i < sides.size(); ++i) {
      if (sides[i] != Side::kept) continue;
      responses.push_back(y_[i]);
      on += std::abs(residual[i]) <= on_plane ? 1 : 0;
    }
    std::ranges::sort(responses);
    const auto mass = static_cast<std::size_t>(kMassShare * static_cast<double>(responses.size()));
    for (std::size_t k = mass; k < responses.size(); ++k) {
      if (responses[k] == responses[k - mass]) return true;
    }
    return on > static_cast<double>(mass);
  }

  /// A fit on about `count` rows: half by weight, and half by leverage to cover rare columns.
  Vector fit_sample(const Vector& leverage, double count) const {
    Vector q(w_.size());
    const double per_leverage = 0.5 * count / dot(w_, leverage);
    const double per_weight = 0.5 * count / data_.totals().weight;
    for (std::size_t i = 0; i < q.size(); ++i)
      q[i] = w_[i] * (per_weight + (per_leverage * leverage[i]));
    PoissonDraws draws;
    Scratch scratch;
    draws.draw(Random(settings_.seed, Stage::hessian), 0, data_.rows(), q.data(), scratch);
    QuantileProgram program = program_on(draws.rows);
    for (std::size_t k = 0; k < program.w.size(); ++k) program.w[k] /= draws.probabilities[k];
    Vector theta = result_.theta;
    solve_interior_point(program, theta);
    return theta;
  }

  /// Keeps the `count` rows that lie nearest the plane in units of its uncertainty there.
  std::vector<Side> split(const Vector& residual, const Vector& leverage, Index count) const {
    Vector distances(residual.size());
    for (std::size_t i = 0; i < residual.size(); ++i) {
      distances[i] =
          w_[i] > 0.0 && leverage[i] > 0.0 ? square(residual[i]) / leverage[i] : kInfinity;
    }
    Vector order = distances;
    std::nth_element(order.begin(), order.begin() + count, order.end());
    std::vector<Side> sides = sides_by_weight();
    for (std::size_t i = 0; i < residual.size(); ++i) {
      if (w_[i] > 0.0 && distances[i] > order[count])
        sides[i] = residual[i] > 0.0 ? Side::above : Side::below;
    }
    return sides;
  }

  bool solve_by_lumping(double band) {
    constexpr int kMaxRepairs = 4;
    constexpr double kRounding = 1e-10;  // Of the mean loss. A smaller residual has no side.
    const Vector leverage = RowMetric::leverage(result_.cholesky, data_).all_squared_norms(data_);
    if (!(dot(w_, leverage) > 0.0)) return false;
    for (; 2 * band < static_cast<double>(data_.totals().rows); band *= 2) {
      const Vector start = fit_sample(leverage, band);
      const Vector first = residuals(start);
      std::vector<Side> sides = split(first, leverage, static_cast<Index>(band));
      const double on_plane = kRounding * loss(start, first) / data_.totals().weight;
      for (int repairs = 0; repairs <= kMaxRepairs; ++repairs) {
        Vector theta = start;
        if (!solve_on(sides, theta)) break;
        const Vector residual = residuals(theta);
        double wrong = 0;
        for (std::size_t i = 0; i < residual.size(); ++i) {
          if ((sides[i] == Side::above && residual[i] < -on_plane) ||
              (sides[i] == Side::below && residual[i] > on_plane)) {
            sides[i] = Side::kept;
            wrong += 1;
          }
        }
        if (wrong == 0) result_.theta = std::move(theta);
        if (wrong == 0) return true;
        if (wrong > band) break;
      }
      tied_ = holds_ties(split(first, leverage, static_cast<Index>(band)), first, on_plane);
      if (tied_) break;
    }
    return false;
  }

  const Objective& objective_;
  const Dataset& data_;
  const SolveSettings& settings_;
  double tau_;
  Vector y_;
  Vector w_;
  Solution result_;
  bool tied_ = false;  // Lumping failed at a mass of ties.
};

}  // namespace

Solution solve_quantile(const Objective& objective, const SolveSettings& settings) {
  return QuantileSolver(objective, settings).run();
}

}  // namespace corefit::detail
