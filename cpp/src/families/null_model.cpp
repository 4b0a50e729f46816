#include "families/null_model.hpp"

#include <algorithm>
#include <cmath>

#include "families/null_quantile.hpp"

namespace corefit::detail {
namespace {

/// A step that lowers the loss by this share predicts its end to a tenth of that or better. The
/// first is enough to stop, and the second to report where no more passes can be had.
constexpr double kSettledDrop = 1e-9;
constexpr double kUsableDrop = 1e-4;

NullSums sums_of_row(const Model& model, double y, double eta, double weight = 1.0) {
  Scratch scratch;
  NullSums row;
  const LossRows one{1, &y, &eta, scratch};
  model.loss().evaluate(one, {&row.loss, &row.slope, &row.curvature});
  model.loss().expected_curvature(one, &row.curvature);
  return {weight * row.loss, weight * row.slope, weight * row.curvature};
}

/// Whether y is 0 or 1 in every row, which its variance shows.
bool has_only_labels(const Totals& totals) {
  constexpr double kRounding = 1e-11;
  const auto [weight, mean, squares] = totals.targets;
  return !totals.has_offset && squares >= (1 - kRounding) * weight * mean * (1 - mean);
}

struct NullStep {
  double change;  ///< Of the intercept.
  double drop;    ///< Of the loss. Infinite if only the direction is known.
};

/// `mean` is where the single row has its mean.
NullStep step_from(const Model& model, const NullSums& sums, double mean) {
  if (model.traits().quadratic)
    return {-sums.slope / sums.curvature, square(sums.slope) / sums.curvature / 2};
  const double eta = model.loss().link(mean);
  const NullSums at_zero = sums_of_row(model, 0.0, eta);
  const double weight = sums.curvature / at_zero.curvature;
  const double y = mean * (1 - (sums.slope / (weight * at_zero.slope)));
  const double change = model.loss().link(y) - eta;
  if (y > 0.0 && y < model.traits().max_y && std::isfinite(change))
    return {change, sums_of_row(model, y, eta, weight).loss};
  return {std::copysign(model.traits().log_scale ? 1.0 : eta, -sums.slope), kInfinity};
}

bool is_step_exact(const LossTraits& traits, bool has_offset) {
  return !has_offset || traits.quadratic || (traits.power_variance && traits.log_scale);
}

NullFit fit_classes(const Vector& weights) {
  const double total = sum(weights);
  double loss = 0.0;
  for (const double weight : weights) loss -= total * x_log_x(weight / total);
  return {loss};
}

}  // namespace

void NullSums::merge(const NullSums& later) {
  loss += later.loss;
  slope += later.slope;
  curvature += later.curvature;
  add(class_weights, later.class_weights);
}

NullSums NullPass::start(Index /*cols*/) const {
  return {.class_weights = Vector(model.is_softmax() ? model.traits().classes : 0)};
}

void NullPass::add(const Batch& batch, Accumulator& sums) const {
  if (const Index classes = std::ssize(sums.class_weights); classes > 0) {
    for (Index i = 0; i < batch.rows; ++i)
      sums.class_weights[class_of(batch.y[i], classes)] += batch.w[i];
    return;
  }
  double* eta = batch.scratch.filled(batch.rows, intercept);
  if (batch.offset != nullptr) detail::add(std::span(eta, batch.rows), batch.span(batch.offset));
  const LossTerms terms = model.terms(batch, eta, true);
  const auto total = [&](const double* each) { return dot(batch.span(each), batch.span(batch.w)); };
  sums.merge({total(terms.loss), total(terms.slope), total(terms.curvature)});
}

std::optional<NullSums> NullPass::from_totals(const Totals& totals) const {
  const auto [weight, mean, squares] = totals.targets;
  if (model.traits().quadratic) {
    NullSums sums = sums_of_row(model, mean, intercept, weight);
    sums.loss += squares / 2;
    return sums;
  }
  if (!is_binomial(model.family()) || !has_only_labels(totals)) return std::nullopt;
  NullSums sums = sums_of_row(model, 1.0, intercept, totals.y);
  sums.merge(sums_of_row(model, 0.0, intercept, weight - totals.y));
  return sums;
}

NullSums NullPass::run_on(const Dataset& data) const {
  std::optional<NullSums> sums = from_totals(data.totals());
  return sums ? std::move(*sums) : data.run(*this);
}

void NullSearch::begin(const Dataset& data, const Model& model) {
  constexpr Index kProbeRows = 20000;  // They leave one step, or two.
  const Totals& totals = data.totals();
  const double mean = totals.y / totals.weight;
  *this = {model.constant_for(mean, totals), mean, totals.has_offset};
  if (is_step_exact(model.traits(), has_offset_) || (!data.streams() && data.rows() <= kProbeRows))
    return;
  const Dataset few = data.probe(kProbeRows);
  if (few.rows() == 0) return;
  NullSearch rough = *this;
  if (const NullFit start = rough.finish(few, model); std::isfinite(start.loss))
    next_ = start.intercept;
}

std::optional<NullPass> NullSearch::wanted_pass(const Dataset& data, const Model& model) {
  if (model.is_custom() || !model.traits().smooth) return std::nullopt;
  if (std::isnan(mean_)) begin(data, model);
  if (is_for(model) && doubt_ <= kSettledDrop) return std::nullopt;
  NullPass pass{model, next_};
  const std::optional<NullSums> known = pass.from_totals(data.totals());
  if (!known) return pass;
  take(model, *known);
  return std::nullopt;
}

void NullSearch::take(const Model& model, const NullSums& sums) {
  if (!is_for(model)) *this = {next_, mean_, has_offset_};
  nu_ = model.family().parameter;
  if (model.is_softmax()) {
    predicted_ = fit_classes(sums.class_weights);
    doubt_ = 0.0;
    return;
  }
  if (!std::isfinite(sums.loss) || sums.loss > best_.loss) {
    next_ = std::isnan(best_.loss) ? next_ : (next_ + best_.intercept) / 2;
    return;
  }
  Scratch scratch;
  double mean = mean_;
  if (!has_offset_) model.loss().mean({1, nullptr, &next_, scratch}, &mean);
  const auto [change, drop] = step_from(model, sums, mean);
  const bool is_exact = is_step_exact(model.traits(), has_offset_);
  best_ = {sums.loss, next_};
  next_ += change;
  predicted_ = {std::max(sums.loss - drop, 0.0), next_, sums.curvature * square(next_) / 2};
  doubt_ = (is_exact && std::isfinite(drop)) || drop <= 0.0 ? 0.0 : drop / sums.loss;
}

NullFit NullSearch::found(const Model& model) const {
  return is_for(model) && doubt_ <= kUsableDrop ? predicted_ : NullFit();
}

NullFit NullSearch::finish(const Dataset& data, const Model& model) {
  constexpr int kMaxSteps = 40;  // Only an optimum at the edge of the link's range needs more.
  if (model.is_custom()) return {};
  if (model.traits().quadratic) return NullFit::of_least_squares(data.totals().targets);
  if (!model.traits().smooth)
    return data.streams() ? NullFit() : fit_null_quantile(data, model.tau());
  for (int step = 0; step < kMaxSteps; ++step) {
    const std::optional<NullPass> pass = wanted_pass(data, model);
    if (!pass || data.streams()) break;
    take(model, data.run(*pass));
    if (std::isnan(best_.loss) && !model.is_softmax()) break;  // No intercept is known to be valid.
  }
  return found(model);
}

}  // namespace corefit::detail
