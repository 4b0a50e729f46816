#include "estimators/marginal_effects.hpp"

#include <algorithm>
#include <cmath>

#include "absorbed/solve_absorbed.hpp"
#include "dataset/row_vectors.hpp"
#include "estimators/open_dataset.hpp"
#include "inference/intervals.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

Vector column_of(const Matrix& matrix, Index column) {
  Vector values(matrix.rows);
  for (Index i = 0; i < matrix.rows; ++i) values[i] = matrix(i, column);
  return values;
}

}  // namespace

EffectAverager::EffectAverager(const Fit& fit, const NewRows& rows, Values fitted_weights,
                               const RunOptions& options)
    : fit_(fit),
      rows_(rows),
      options_(options),
      predictor_(fit, rows, options),
      here_(point_at(rows.x)),
      shares_(predictor_.weights()),
      length_(std::ssize(fit.params) / fit.predictors),
      result_{.degrees_of_freedom = fit.degrees_of_freedom} {
  const double total = sum(shares_);
  if (total == 0.0) reject("sample_weight is zero in every row");
  scale(shares_, 1 / total);
  const bool is_linear = predictor_.model().family().link == "identity";
  if (!is_linear &&
      std::ranges::any_of(predictor_.limits(), [](double v) { return std::isnan(v); }))
    reject("some rows combine levels that no fitted rows connect, so they have no mean");
  if (fit.cov.empty()) return;
  cov_ = covariance_of_estimated(fit);
  for (Index j = 0; j < rows.x.cols(); ++j) {
    const Index place = length_ - rows.x.cols() + j;
    if (std::isnan(fit.cov(place, place))) aliased_.push_back(j);
  }
  if (is_linear) return;
  require_centred(fit, here_.data);
  if (!fit.effects.empty()) take_working_weights(fitted_weights);
}

void EffectAverager::require_fitted_rows(Values weights, Values eta) const {
  constexpr double kTolerance = 1e-4;  // The fit's last step changes the sum by a hundredth of it.
  if (!fit_.effects_noise)
    reject(
        "a fit from an earlier release lacks what the errors of these effects need. Fit it again");
  Vector kept(weights.begin(), weights.end());
  for (std::size_t k = 0; k < fit_.effects.size(); ++k) {
    const Effects& factor = fit_.effects[k];
    const std::vector<std::int32_t> codes = known_codes(factor, rows_.absorb[k], std::ssize(kept));
    for (std::size_t i = 0; i < kept.size(); ++i)
      kept[i] *= factor.kinds[codes[i]] == Effects::Kind::estimated ? 1.0 : 0.0;
  }
  double squares = 0.0;
  for (std::size_t i = 0; i < kept.size(); ++i) squares += kept[i] * square(eta[i]);
  const double room = squares + (predictor_.model().traits().log_scale ? sum(kept) : 0.0);
  if (std::ranges::count_if(kept, [](double w) { return w > 0.0; }) == fit_.n_obs &&
      std::abs(squares - fit_.effects_noise->eta_squares) <= kTolerance * room)
    return;
  reject("after absorbed effects and the ", fit_.family.link,
         " link, the errors need the rows that were fitted, with the same values, offsets and "
         "weights. For other rows, give the levels columns, as with C(g), or fit with cov=None");
}

void EffectAverager::take_working_weights(Values fitted_weights) {
  // A row of weight zero still counts in the average, so its levels must hear of it.
  constexpr double kSlightWeight = 1e-7;
  if (fit_.has_weights && fitted_weights.empty()) {
    reject(
        "the errors of these effects need the fit's weights, or its numbers of trials. Pass them "
        "as sample_weight");
  }
  working_weights_ = checked_weights(fit_.has_weights ? fitted_weights : Values(), rows_.x.rows());
  const Vector eta = predictor_.within_limits(here_.data, Scale::link).values;
  require_fitted_rows(working_weights_, eta);
  const double slight = kSlightWeight * sum(working_weights_) / static_cast<double>(eta.size());
  here_.data.for_each_batch({.reads_x = false}, [&](const Batch& batch) {
    Batch at_mean = batch;
    at_mean.y = &here_.means[0][batch.first];
    const double* curvature = predictor_.model().terms(at_mean, &eta[batch.first], true).curvature;
    for (Index i = 0, row = batch.first; i < batch.rows; ++i, ++row) {
      double& w = working_weights_[row];
      w = predictor_.limits()[row] == 0.0 ? (w > 0.0 ? w : slight) * curvature[i] : 0.0;
    }
  });
}

EffectAverager::Point EffectAverager::point_at(const MatrixView& x) const {
  Point point{predictor_.open(x), {}, {}};
  const Matrix means = predictor_.within_limits(point.data, Scale::mean);
  const Matrix eta = predictor_.model().is_softmax()
                         ? Matrix()
                         : predictor_.within_limits(point.data, Scale::link);
  for (Index k = 0; k < means.cols; ++k) {
    point.means.push_back(column_of(means, k));
    if (eta.empty()) continue;
    point.slopes.push_back(
        MeanSlopes::of(predictor_.model().family().link, column_of(eta, k), point.means[k]));
  }
  return point;
}

Vector EffectAverager::first(const Point& point, Index output, Index predictor) const {
  if (!predictor_.model().is_softmax() && output != predictor) return {};
  Vector found = shares_;
  const auto same = static_cast<double>(output == predictor + 1);
  for (std::size_t i = 0; i < found.size(); ++i) {
    found[i] *= point.slopes.empty()
                    ? point.means[output][i] * (same - point.means[predictor + 1][i])
                    : point.slopes[output].first[i];
  }
  return found;
}

Vector EffectAverager::second(Index output, Index predictor,
                              const std::vector<Vector>& changes) const {
  Vector found = shares_;
  if (!predictor_.model().is_softmax()) {
    for (std::size_t i = 0; i < found.size(); ++i)
      found[i] *= here_.slopes[output].second[i] * changes[output][i];
    return found;
  }
  const std::vector<Vector>& p = here_.means;
  const auto same = static_cast<double>(output == predictor + 1);
  for (std::size_t i = 0; i < found.size(); ++i) {
    double mean_change = 0.0;
    for (std::size_t k = 0; k < changes.size(); ++k) mean_change += p[k + 1][i] * changes[k][i];
    const double own = (output > 0 ? changes[output - 1][i] : 0.0) - mean_change;
    const double other = p[predictor + 1][i];
    found[i] *=
        p[output][i] * (((same - other) * own) - (other * (changes[predictor][i] - mean_change)));
  }
  return found;
}

EffectAverager::Average EffectAverager::empty_average() const {
  return {Vector(predictor_.outputs()), Matrix(predictor_.outputs(), std::ssize(fit_.params)),
          Vector(working_weights_.size()), Vector(aliased_.empty() ? 0 : rows_.x.cols() + 1)};
}

void EffectAverager::add_gradient(const Dataset& data, Values by_eta, Index output, Index predictor,
                                  Average& average) const {
  if (cov_.empty() || max_abs(by_eta) == 0.0) return;
  Vector products = multiply_transposed(data, by_eta);
  products[0] = sum(by_eta);
  add(std::span(average.gradients.row(output) + (predictor * length_), length_),
      Values(products).last(length_));
  if (!average.by_eta.empty()) add(average.by_eta, by_eta);
}

EffectAverager::Average EffectAverager::mean_at(const MatrixView& x) const {
  const Point point = point_at(x);
  Average average = empty_average();
  for (Index output = 0; output < predictor_.outputs(); ++output) {
    average.values[output] = dot(shares_, point.means[output]);
    for (Index k = 0; k < fit_.predictors; ++k)
      add_gradient(point.data, first(point, output, k), output, k, average);
  }
  if (!aliased_.empty()) average.column_sums = multiply_transposed(point.data, shares_);
  return average;
}

EffectAverager::Average EffectAverager::slope_along(const std::vector<Vector>& changes) const {
  Average average = empty_average();
  for (Index output = 0; output < predictor_.outputs(); ++output) {
    for (Index k = 0; k < fit_.predictors; ++k) {
      const Vector slopes = first(here_, output, k);
      if (slopes.empty()) continue;
      average.values[output] += dot(slopes, changes[k]);
      add_gradient(here_.data, second(output, k, changes), output, k, average);
    }
  }
  return average;
}

double EffectAverager::involve_effects(Average& average) const {
  // Rows of slight weight make the residuals large, and with them the standard errors.
  constexpr double kTol = 1e-9;
  if (average.by_eta.empty() || !fit_.effects_noise) return 0.0;
  const Vector& w = working_weights_;
  const Index count = std::ssize(w);
  Vector targets(count);
  for (Index i = 0; i < count; ++i) targets[i] = w[i] > 0.0 ? average.by_eta[i] / w[i] : 0.0;
  const Dataset levels =
      open_dataset({MatrixView::side_by_side({}, count), targets}, w, {}, false, inner_options(),
                   {.labels = Labels{{rows_.absorb.begin(), rows_.absorb.end()}, {}}});
  const AbsorbedSolution found = solve_absorbed(Objective::of(levels, Model(), 0.0), {.tol = kTol});
  Vector fitted(count);
  for (std::size_t k = 0; k < found.effects.size(); ++k) {
    const std::vector<std::int32_t> codes = known_codes(fit_.effects[k], rows_.absorb[k], count);
    for (Index i = 0; i < count; ++i)
      fitted[i] += w[i] > 0.0 ? found.effects[k].values[codes[i]] : 0.0;
  }
  Vector taken(count);
  for (Index i = 0; i < count; ++i) taken[i] = -w[i] * fitted[i];
  add_gradient(here_.data, taken, 0, 0, average);
  return -fit_.effects_noise->dispersion * dot(taken, fitted);
}

double EffectAverager::variance_of(Values gradient) const {
  double total = 0.0;
  for (Index j = 0; j < cov_.rows; ++j) {
    if (gradient[j] != 0.0) total += gradient[j] * dot(gradient, Values(cov_.row(j), cov_.cols));
  }
  return std::max(total, 0.0);
}

void EffectAverager::append(Average average) {
  // The datasets that one effect opens may all be gone before their first poll is due.
  here_.data.context().poll();
  result_.estimates.insert(result_.estimates.end(), average.values.begin(), average.values.end());
  if (cov_.empty()) return;
  const bool moves_aliased =
      std::ranges::any_of(aliased_, [&](Index j) { return average.column_sums[j + 1] != 0.0; });
  const double own = moves_aliased || !all_finite(average.values) ? kNaN : involve_effects(average);
  for (Index output = 0; output < predictor_.outputs(); ++output) {
    const Values gradient(average.gradients.row(output), cov_.cols);
    result_.standard_errors.push_back(std::sqrt(variance_of(gradient) + own));
  }
}

void EffectAverager::add_column(Index column) {
  const Vector ones(unit_ ? 0 : shares_.size(), 1.0);
  if (predictor_.outputs() > 1) {
    const ColumnChange change{MatrixView::row_major(ones.data(), std::ssize(ones), 1), {column}};
    return add_slope({&change, 1});
  }
  if (!unit_) {
    Average average = slope_along({ones});
    const double own = involve_effects(average);
    const Vector& gradient = average.gradients.values;
    unit_ = {average.values[0], variance_of(gradient) + own,
             cov_.empty() ? Vector() : multiply(cov_, gradient)};
  }
  const Index place = length_ - rows_.x.cols() + column;
  const double coef = fit_.params.at(place);
  result_.estimates.push_back(coef * unit_->value);
  if (cov_.empty()) return;
  result_.standard_errors.push_back(
      std::sqrt((square(coef) * unit_->variance) + (square(unit_->value) * fit_.cov(place, place)) +
                (2 * coef * unit_->value * unit_->covariances[place])));
}

void EffectAverager::add_slope(std::span<const ColumnChange> changes) {
  const Index width = rows_.x.cols() + 1;
  std::vector<Dataset> parts;
  std::vector<Vector> etas(fit_.predictors, Vector(shares_.size()));
  for (const auto& [x, columns] : changes) {
    COREFIT_ASSERT(x.cols() == std::ssize(columns) && x.rows() == rows_.x.rows());
    parts.push_back(open_dataset(x, {}, {}, false, inner_options()));
    for (Index k = 0; k < fit_.predictors; ++k) {
      Vector theta{0.0};
      for (const Index j : columns) theta.push_back(predictor_.theta().at((k * width) + j + 1));
      add(etas[k], multiply(parts.back(), theta));
    }
  }
  Average average = slope_along(etas);
  const auto add_parts = [&](Values by_eta, double* by_column) {
    for (std::size_t part = 0; !by_eta.empty() && part < parts.size(); ++part) {
      const Vector products = multiply_transposed(parts[part], by_eta);
      for (std::size_t j = 1; j < products.size(); ++j)
        by_column[changes[part].columns[j - 1]] += products[j];
    }
  };
  for (Index output = 0; output < predictor_.outputs(); ++output) {
    for (Index k = 0; k < fit_.predictors; ++k) {
      add_parts(first(here_, output, k),
                average.gradients.row(output) + ((k + 1) * length_) - rows_.x.cols());
    }
  }
  if (!aliased_.empty()) add_parts(shares_, &average.column_sums[1]);
  append(std::move(average));
}

void EffectAverager::set_baseline(const MatrixView& x) { baseline_ = mean_at(x); }

void EffectAverager::add_contrast(const MatrixView& x) {
  constexpr double kRounding = 1e-12;  // Two sums of one column may be added up in other orders.
  Average average = mean_at(x);
  add(average.values, baseline_.values, -1.0);
  add(average.gradients.values, baseline_.gradients.values, -1.0);
  add(average.by_eta, baseline_.by_eta, -1.0);
  for (std::size_t j = 0; j < baseline_.column_sums.size(); ++j) {
    double& change = average.column_sums[j] -= baseline_.column_sums[j];
    if (std::abs(change) <= kRounding * std::abs(baseline_.column_sums[j])) change = 0.0;
  }
  append(std::move(average));
}

}  // namespace corefit::detail

corefit::MarginalEffects corefit::Fit::marginal_effects(const NewRows& rows,
                                                        const RunOptions& options) const {
  detail::EffectAverager averager(*this, rows, rows.sample_weight, options);
  for (Index j = 0; j < rows.x.cols(); ++j) averager.add_column(j);
  return averager.result();
}
