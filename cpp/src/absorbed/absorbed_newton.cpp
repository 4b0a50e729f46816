#include "absorbed/absorbed_newton.hpp"

#include <algorithm>
#include <cmath>

#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

/// The error that a within column may keep, as a share of its norm. A sandwich has about as many
/// digits, and a Gram matrix twice as many.
constexpr double kColumnError = 1e-6;
/// The same for a GLM's first step, whose weights are about to change.
constexpr double kRoughError = 3e-3;

LevelTable starting_table(const Objective& objective, const LevelMap& levels) {
  constexpr Index kMaxValues = Index{1} << 30;
  const Index cols = objective.data.cols();
  if (levels.spare() * (cols + 1) > kMaxValues) {
    reject("absorb keeps a value for each of ", levels.spare(), " levels and ", cols + 1,
           " columns, and the limit is ", kMaxValues, " values. Absorb X's categories too");
  }
  LevelTable table = LevelTable::zeros(levels.spare(), cols + 1);
  const Totals& totals = objective.data.totals();
  const double constant = objective.model.constant_for(totals.y / totals.weight, totals);
  for (Index l = levels.starts[levels.places() - 1]; l < levels.spare(); ++l)
    table.row(l)[cols] = constant;
  return table;
}

}  // namespace

AbsorbedNewton::AbsorbedNewton(const Objective& objective, const Census& census,
                               Index max_iterations)
    : data_(objective.data),
      census_(census),
      ridge_(objective.penalty.without_intercept()),
      row_weight_(objective.row_weight()),
      table_(std::make_shared<LevelTable>(starting_table(objective, *census.levels))),
      point_{Vector(data_.cols()), *table_},
      basis_(data_.cols(), ridge_),
      solver_(*census.levels, max_iterations, data_.context()),
      pass_{{objective.model, census.levels, table_}} {
  if (data_.streams()) return;
  rows_by_level_.emplace(data_, *census.levels);
  if (census.levels->places() > 1) row_curvatures_.resize(data_.rows());
  if (!model().traits().quadratic) row_etas_.assign(data_.rows(), 0.0);
}

WithinRows AbsorbedNewton::rows() const {
  const Matrix t = basis_.in_use();
  Matrix map(t.rows, table_->width);
  for (Index i = 0; i < t.rows; ++i) {
    std::copy_n(t.row(i), t.cols, map.row(i));
    map(i, t.cols) = -point_.coef[i];
  }
  return {model(), census_.levels, table_, PackedMap(map, {}, true)};
}

void AbsorbedNewton::evaluate(Curvature curvature, bool from_response) {
  const Totals& totals = data_.totals();
  const bool needs_pairs = !(model().traits().quadratic && has_weights_);
  pass_ = {rows(),
           curvature,
           from_response ? totals.y / totals.weight : kNaN,
           needs_pairs,
           needs_pairs && !row_curvatures_.empty() ? row_curvatures_.data() : nullptr,
           row_etas_.empty() ? nullptr : row_etas_.data()};
  sums_ = {};
  if (needs_pairs && data_.streams()) {
    const LevelPairsPass pairs{census_.levels};
    auto both = data_.run(BothPasses<WithinPass, LevelPairsPass>{pass_, pairs});
    sums_ = std::move(both.first);
    solver_.matrix().pairs() = pairs.pairs_of(both.second);
  } else {
    sums_ = data_.run(pass_);
  }
  if (model().traits().quadratic) sums_.pearson = 2 * sums_.loss;
  Matrix& products = sums_.products;
  std::fill(products.row(data_.cols()), products.row(products.rows), 0.0);
  if (std::isfinite(sums_.loss + sums_.eta_squares) && all_finite(products.values)) return;
  data_.check_entries();
  sums_.loss = kInfinity;
}

double AbsorbedNewton::curvature_scale() const {
  return model().traits().log_scale ? std::abs(sums_.curvature) : sums_.eta_squares;
}

bool AbsorbedNewton::take_weights(bool damps) {
  // A level whose curvature is slight beside its slope would overshoot, and the line search would
  // then hold back all the others. This is about the most by which one may move.
  constexpr double kMaxMove = 3;
  if (model().traits().quadratic && has_weights_) return true;
  if (rows_by_level_) rows_by_level_->sum(row_curvatures_, solver_.matrix().pairs());
  for (Index l = 0; damps && l < table_->levels(); ++l) {
    const double least = std::abs(sums_.by_level.row(l)[data_.cols()]) / kMaxMove;
    if (sums_.weights[l] >= 0.0) sums_.weights[l] = std::max(sums_.weights[l], least);
  }
  const bool is_definite = solver_.set_weights(std::move(sums_.weights));
  if (!std::exchange(has_weights_, true))
    redundancy_ = Redundancy(
        solver_, rows_by_level_ && rows_by_level_->has_only_pair_redundancies(row_curvatures_));
  return is_definite;
}

double AbsorbedNewton::unit_variance(double loss) const {
  if (!model().traits().dispersion) return std::min(row_weight_, 1.0);
  return std::max(2 * loss, 0.0) / static_cast<double>(census_.rows);
}

double AbsorbedNewton::error_share(double gain) const {
  // Newton's own step misses by about its root mean square change of eta. The solve does better.
  constexpr double kShareOfMiss = 0.1;
  constexpr double kRoughest = 0.03;
  if (model().traits().quadratic) return 0.0;
  if (is_from_response()) return kRoughError;
  return std::clamp(kShareOfMiss * std::sqrt(gain / curvature_scale()), kColumnError, kRoughest);
}

double AbsorbedNewton::column_error(double tol) const {
  // Least squares may need no second pass, if every lane is solved as well as the step must be.
  // That pays while all of them are solved together.
  constexpr double kLikelySignal = 3;  // What the columns explain, over the residual, in norm.
  if (!model().traits().quadratic || table_->width > 2 * kSumLanes) return kColumnError;
  return std::min(kColumnError,
                  tol / (kLikelySignal * std::sqrt(static_cast<double>(census_.rows))));
}

SolveOutcome AbsorbedNewton::solve_levels(double tol, bool for_covariance) {
  constexpr double kShareOfTol = 0.3;
  const Index cols = data_.cols();
  SolveGoal goal{diagonal(submatrix(sums_.products, 0, cols))};
  for (double& squares : goal.scales) squares = std::abs(squares);
  goal.scales.push_back(2 * std::abs(sums_.loss) + (kEpsilon * sums_.eta_squares));
  const double column_share = square(has_moved_ ? kColumnError : column_error(tol));
  goal.allowed = [&](Index lane, Values gains) {
    const double share = for_covariance ? 0.0 : square(error_share(gains[cols]));
    if (lane == cols) {
      const double loss = sums_.loss - (model().traits().quadratic ? gains[cols] / 2 : 0.0);
      return std::max(square(kShareOfTol * tol) * unit_variance(loss), share * gains[cols]);
    }
    const double left = std::max(goal.scales[lane] - gains[lane], 0.0);
    return std::max(column_share * left, share * std::min(gains[lane], left));
  };
  return solver_.solve(sums_.by_level, goal, correction_);
}

Matrix AbsorbedNewton::explained_products() const {
  const Index lanes = data_.cols() + 1;
  const Index levels = table_->levels();
  Matrix products(lanes, lanes);
  for_bands(0, lanes, static_cast<double>(levels * lanes * lanes), [&](Index begin, Index end) {
    add_product(products, begin, 0, 0.5,
                {correction_.row(0) + begin, end - begin, levels, correction_.width, true},
                {sums_.by_level.row(0), levels, lanes, correction_.width, false});
  });
  add(products.values, transposed(products).values);
  return products;
}

void AbsorbedNewton::complete(AbsorbedStep& step, const Matrix& explained, Values summed) const {
  constexpr double kRoundings = 10 * kEpsilon;
  const Index cols = data_.cols();
  const Matrix t = basis_.in_use();
  Vector pull(cols);
  ridge_.add_gradient(point_.coef, pull);
  Vector descent = multiply_transposed(t, pull);
  for (Index j = 0; j < cols; ++j)
    descent[j] = explained(j, cols) - sums_.products(j, cols) - descent[j];
  const Vector within = step.cholesky.solve(descent);
  step.change.coef = multiply(t, within);
  step.change.effects.resize(table_->levels());
  for (Index l = 0; l < table_->levels(); ++l) {
    const double* projection = table_->row(l);
    double change = correction_.row(l)[cols];
    for (Index j = 0; j < cols; ++j) change += projection[j] * within[j];
    step.change.effects[l] = -change;
  }
  const double squared = std::max(explained(cols, cols) + dot(descent, within), 0.0);
  step.decrement_squared = squared;
  if (squared == 0.0) return;
  const double deviation = std::sqrt(unit_variance(sums_.loss - (squared / 2)));
  step.distance = std::sqrt(squared) / deviation;
  double error = std::sqrt(solver_.errors()[cols]);
  double inflation = 1.0;  // With what the effects took from each column.
  for (Index j = 0; j < cols; ++j) {
    error += std::abs(within[j]) * std::sqrt(solver_.errors()[j]);
    inflation = std::max(inflation, summed[j] * step.cholesky.inverse_diagonal(j));
  }
  step.error = (error / deviation) + (kRoundings * inflation * step.distance);
  // A pass from nearer wins back the digits of the Gram matrix and of the loss.
  constexpr double kMaxCancellation = 1e4;
  step.cancels = inflation * sums_.loss > kMaxCancellation * (sums_.loss - (squared / 2));
}

AbsorbedStep AbsorbedNewton::propose(double tol, bool for_covariance) {
  constexpr int kMaxRounds = 8;  // Each wins at least five digits of a column.
  constexpr double kMaxInflation = 1e5;
  constexpr double kPivotError = 0.01;  // What a rough solve may add to a pivot.
  const Index cols = data_.cols();
  const LossTraits& traits = model().traits();
  for (int round = 1;; ++round, evaluate(pass_.curvature, is_from_response())) {
    data_.require_finite(Vector{sums_.loss});
    const bool may_be_indefinite = !traits.convex && pass_.curvature == Curvature::observed;
    const bool is_definite =
        take_weights(traits.log_scale && !is_from_response() && !for_covariance);
    const SolveOutcome outcome = is_definite || !may_be_indefinite
                                     ? solve_levels(tol, for_covariance)
                                     : SolveOutcome::indefinite;
    AbsorbedStep step{.is_solved = outcome != SolveOutcome::out_of_iterations,
                      .gram = submatrix(sums_.products, 0, cols)};
    const Vector summed = diagonal(step.gram);
    const bool has_failed = may_be_indefinite && outcome == SolveOutcome::indefinite;
    const Matrix explained = has_failed ? Matrix(cols + 1, cols + 1) : explained_products();
    mirror_upper(step.gram);
    add(step.gram.values, submatrix(explained, 0, cols).values, -1.0);
    if (has_failed ||
        (may_be_indefinite && basis_.decompose(step.gram).dropped() != basis_.aliased())) {
      pass_.curvature = Curvature::expected;
      continue;
    }
    for (Index l = 0; l < table_->levels(); ++l) {
      for (Index j = 0; j < cols; ++j) table_->row(l)[j] += correction_.row(l)[j];
    }
    const double max_inflation =
        traits.quadratic ? kMaxInflation : kPivotError / square(kRoughError);
    std::optional<Cholesky> settled = round < kMaxRounds && step.is_solved
                                          ? basis_.settle(step.gram, summed, max_inflation, point_)
                                          : basis_.decompose(step.gram);
    if (!settled) continue;
    step.cholesky = std::move(*settled);
    complete(step, explained, summed);
    return step;
  }
}

Parameters AbsorbedNewton::parameters() const {
  Parameters result{point_.coef, LargeVector<double>(table_->levels())};
  for (Index l = 0; l < table_->levels(); ++l) result.effects[l] = table_->row(l)[data_.cols()];
  return result;
}

void AbsorbedNewton::move_to(const Parameters& from, const Parameters& change, double step_size) {
  const bool moves = step_size > 0.0;  // A change that was given up may not be finite.
  has_moved_ = true;
  point_.coef = from.coef;
  if (moves) add(point_.coef, change.coef, step_size);
  for (Index l = 0; l < table_->levels(); ++l)
    table_->row(l)[data_.cols()] = from.effects[l] + (moves ? step_size * change.effects[l] : 0.0);
}

}  // namespace corefit::detail
