// The exact quantile fit by Portnoy and Koenker's (1997) preprocessing: rows that a sample's fit
// puts safely above or below the plane are lumped into two, and their signs are verified
// afterwards.
#include <algorithm>
#include <numbers>
#include <numeric>

#include "data/row_vectors.hpp"
#include "linalg/special.hpp"
#include "models/interior_point.hpp"
#include "models/solve.hpp"

namespace corefit::detail {
namespace {

class QuantileSolver {
 public:
  QuantileSolver(const Objective& objective, const SolveSettings& settings)
      : objective_(objective),
        data_(objective.data),
        settings_(settings),
        tau_(objective.model.family().parameter.value_or(0.5)),
        y_(row_targets(data_)),
        w_(row_weights(data_)) {}

  Solution run() {
    require_narrow(data_.cols(), "quantile regression");
    // Least squares finds the aliased columns, and gives the leverages and a start.
    result_ = minimise({data_, Model(), objective_.penalty}, {.wants_factor = true});
    if (!settings_.start.empty())
      result_.first_loss = loss(settings_.start, residuals(settings_.start));
    const auto rows = static_cast<double>(data_.totals().rows);
    const double band = std::sqrt(static_cast<double>(objective_.size())) * std::pow(rows, 2.0 / 3);
    const bool solved =
        (4 * band < rows && solve_by_lumping(band)) || solve_on(sides_by_weight(), result_.theta);
    result_.status = solved ? Status::converged : Status::stalled;
    result_.distance = solved ? 0.0 : kNaN;
    result_.loss = loss(result_.theta, residuals(result_.theta));
    result_.resolution = 1e-20 * std::sqrt(dot(y_, y_) * dot(w_, w_));
    result_.model = smoothed(result_.theta);
    result_.factor = {};
    return std::move(result_);
  }

  Model smoothed(const Vector& theta) const {
    const Vector left = residuals(theta);
    return Model(objective_.model.family(),
                 bandwidth(left, loss(theta, left) / data_.totals().weight));
  }

 private:
  enum class Side : std::uint8_t { kept, above, below, unweighted };

  std::vector<Side> sides_by_weight() const {
    std::vector<Side> sides(w_.size());
    std::ranges::transform(w_, sides.begin(),
                           [](double w) { return w > 0.0 ? Side::kept : Side::unweighted; });
    return sides;
  }

  Vector residuals(const Vector& theta) const {
    Vector result = multiply(data_, theta);
    for (std::size_t i = 0; i < result.size(); ++i) result[i] = y_[i] - result[i];
    return result;
  }

  double loss(const Vector& theta, const Vector& left) const {
    double total = objective_.penalty_at(theta);
    for (std::size_t i = 0; i < left.size(); ++i) {
      total += w_[i] * std::max(tau_ * left[i], (tau_ - 1) * left[i]);
    }
    return total;
  }

  QuantileProgram program_on(const std::vector<Index>& rows) const {
    const bool all = std::ssize(rows) == data_.rows();
    QuantileProgram program{all ? data_ : data_.gather(rows),
                            {},
                            {},
                            {},
                            tau_,
                            objective_.penalty,
                            result_.aliased.slots};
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
    return solve_interior_point(program, theta);
  }

  /// A fit on about `count` rows: half by weight, and half by leverage to cover rare columns.
  Vector fit_sample(const Vector& leverage, double count) const {
    Vector q(w_.size());
    const double per_leverage = 0.5 * count / dot(w_, leverage);
    const double per_weight = 0.5 * count / data_.totals().weight;
    for (std::size_t i = 0; i < q.size(); ++i)
      q[i] = w_[i] * (per_weight + (per_leverage * leverage[i]));
    Draws draws;
    Scratch scratch;
    draws.draw(Random(settings_.seed, Stage::hessian), 0, data_.rows(), q.data(), scratch);
    QuantileProgram program = program_on(draws.rows);
    for (std::size_t k = 0; k < program.w.size(); ++k) program.w[k] /= draws.probabilities[k];
    Vector theta = result_.theta;
    solve_interior_point(program, theta);
    return theta;
  }

  /// Keeps the `count` rows that lie nearest the plane in units of its uncertainty there.
  std::vector<Side> split(const Vector& left, const Vector& leverage, Index count) const {
    Vector distances(left.size());
    for (std::size_t i = 0; i < left.size(); ++i) {
      distances[i] = w_[i] > 0.0 && leverage[i] > 0.0 ? square(left[i]) / leverage[i] : kInfinity;
    }
    Vector order = distances;
    std::nth_element(order.begin(), order.begin() + count, order.end());
    std::vector<Side> sides = sides_by_weight();
    for (std::size_t i = 0; i < left.size(); ++i) {
      if (w_[i] > 0.0 && distances[i] > order[count])
        sides[i] = left[i] > 0.0 ? Side::above : Side::below;
    }
    return sides;
  }

  bool solve_by_lumping(double band) {
    constexpr int kMostRepairs = 4;
    const RowMetric metric = RowMetric::leverage(result_.factor, data_);
    const Vector leverage = per_row(data_, metric.plan(data_.shape()), [&](const Block& block) {
      return metric.squared_norms(block);
    });
    if (!(dot(w_, leverage) > 0.0)) return false;
    for (; 2 * band < static_cast<double>(data_.totals().rows); band *= 2) {
      const Vector start = fit_sample(leverage, band);
      const Vector first = residuals(start);
      std::vector<Side> sides = split(first, leverage, static_cast<Index>(band));
      const double on_plane = 1e-10 * loss(start, first) / data_.totals().weight;
      for (int repairs = 0; repairs <= kMostRepairs; ++repairs) {
        Vector theta = start;
        if (!solve_on(sides, theta)) break;
        const Vector left = residuals(theta);
        double wrong = 0;
        for (std::size_t i = 0; i < left.size(); ++i) {
          if ((sides[i] == Side::above && left[i] < -on_plane) ||
              (sides[i] == Side::below && left[i] > on_plane)) {
            sides[i] = Side::kept;
            wrong += 1;
          }
        }
        if (wrong == 0) result_.theta = std::move(theta);
        if (wrong == 0) return true;
        if (wrong > band) break;
      }
    }
    return false;
  }

  /// Hall and Sheather's (1988) rule, as the standard deviation of a kernel.
  double bandwidth(const Vector& left, double mean_loss) const {
    constexpr Index kMostRows = 20000;
    std::vector<std::pair<double, double>> sorted;
    const Index stride = (data_.totals().rows / kMostRows) + 1;
    double weight = 0.0;
    for (Index i = 0, seen = 0; i < data_.rows(); ++i) {
      if (w_[i] == 0.0 || seen++ % stride != 0) continue;
      sorted.emplace_back(left[i], w_[i]);
      weight += w_[i];
    }
    std::ranges::sort(sorted);
    const auto quantile = [&](double share) {
      double below = 0.0;
      return std::ranges::find_if(
                 sorted, [&](const auto& row) { return (below += row.second) >= share * weight; })
          ->first;
    };
    double spread = (quantile(0.75) - quantile(0.25)) / 1.349;
    if (!(spread > 1e-6 * mean_loss)) spread = mean_loss > 0.0 ? mean_loss : 1e-100;
    const double z = normal_quantile(tau_);
    const double density = std::exp(-0.5 * z * z) / std::sqrt(2 * std::numbers::pi);
    const double width = std::min(std::cbrt(square(1.96 * density) * 1.5 / ((2 * z * z) + 1) /
                                            static_cast<double>(data_.totals().rows)),
                                  0.9 * std::min(tau_, 1 - tau_));
    return spread * (normal_quantile(tau_ + width) - normal_quantile(tau_ - width)) /
           (2 * std::numbers::sqrt3);
  }

  const Objective& objective_;
  const Dataset& data_;
  const SolveSettings& settings_;
  double tau_;
  Vector y_;
  Vector w_;
  Solution result_;
};

}  // namespace

Model with_bandwidth(const Objective& objective, const Vector& theta) {
  return QuantileSolver(objective, {}).smoothed(theta);
}

Solution solve_quantile(const Objective& objective, const SolveSettings& settings) {
  return QuantileSolver(objective, settings).run();
}

}  // namespace corefit::detail
