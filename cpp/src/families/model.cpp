#include "families/model.hpp"

#include <algorithm>

#include "dataset/batch_algebra.hpp"
#include "dataset/underflow.hpp"
#include "families/custom_estimator.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

struct ClassCountPass {
  using Accumulator = Vector;
  Index classes = 0;

  static PassPlan plan(const Shape& /*shape*/) { return {.reads_x = false}; }
  Accumulator start(Index /*cols*/) const { return Vector(classes); }
  static void add(const Batch& batch, Accumulator& counts) {
    for (Index i = 0; i < batch.rows; ++i) {
      if (batch.w[i] == 0.0) continue;
      const Index label = class_of(batch.y[i], std::ssize(counts));
      if (static_cast<double>(label) != batch.y[i]) {
        reject("y must hold class numbers from 0 for the multinomial family, but is ", batch.y[i],
               " in row ", batch.first + i);
      }
      counts[label] += 1;
    }
  }
  static void merge(Accumulator& counts, Accumulator& later) { detail::add(counts, later); }
};

void check_response(const Model& model, const Dataset& data) {
  const LossTraits& traits = model.traits();
  const Totals& totals = data.totals();
  const std::string& name = model.family().name;
  model.check_range(data);
  if (totals.max_y == traits.min_y || totals.min_y == traits.max_y) {
    reject("y is ", totals.min_y, " in every row, so the ", name, " family has no finite fit");
  }
  if (const double size = std::max(-totals.min_y, totals.max_y); size > 0.0 && size < kMinScale) {
    reject("y is at most ", size, ", so its squares underflow. Rescale it");
  }
  if (const double mean = totals.y / totals.weight; model.family().link == "log" && mean <= 0.0)
    reject("the log link needs a positive mean, but that of y is ", mean);
  if (!model.is_softmax()) return;
  const Vector counts = class_counts(data, traits.classes);
  if (const auto empty = std::ranges::find(counts, 0.0); empty != counts.end()) {
    reject("class ", empty - counts.begin(), " of y has no row of positive weight");
  }
}

}  // namespace

void require_offset_support(const Family& family) {
  if (family.name == "custom" || family.name == "multinomial")
    reject("the ", family.name, " family takes no offset");
}

Vector class_counts(const Dataset& data, Index classes) {
  return data.run(ClassCountPass{classes});
}

Model::Model(Family family, double bandwidth) : family_(std::move(family)), bandwidth_(bandwidth) {
  if (family_.name == "custom") {
    start_ = custom_start(family_.estimator.get());
    traits_ = {.convex = false, .dispersion = true};
    return;
  }
  loss_ = make_loss(family_);
  if (bandwidth > 0.0) loss_ = make_smoothed_quantile(tau(), bandwidth);
  traits_ = loss_->traits();
  traits_.quasi = is_quasi(family_);
}

Model Model::for_data(Family family, const Dataset& data) {
  if (data.totals().has_offset) require_offset_support(family);
  if (family.name == "multinomial" && !family.parameter) {
    family.parameter = std::floor(data.totals().max_y) + 1;
  }
  Model model(std::move(family));
  check_response(model, data);
  return model;
}

void Model::check_range(const Dataset& data) const {
  const Totals& totals = data.totals();
  const bool low =
      traits_.open_below ? totals.min_y <= traits_.min_y : totals.min_y < traits_.min_y;
  if (low || totals.max_y > traits_.max_y) {
    std::string range = traits_.open_below ? "positive" : "at least 0";
    if (traits_.classes > 0) range = text("between 0 and ", traits_.max_y);
    reject("y must be ", range, " for the ", family_.name, " family, but is ",
           low ? totals.min_y : totals.max_y, " in ",
           data.describe_row(low ? totals.min_row : totals.max_row),
           is_binomial(family_) ? ". If its two values are labels, make y a category, as with C(y)"
                                : "");
  }
}

void Model::transfer(Archive& archive) {
  if (is_custom())
    reject("a custom estimator cannot be sent to workers. Use Chunks, or data in memory");
  archive(family_.name, family_.link, family_.parameter, bandwidth_);
  if (archive.reading()) *this = Model(family_, bandwidth_);
}

double Model::constant_for(double mean, const Totals& totals) const {
  const double eta = loss_->link(mean);
  if (!traits_.bounded) return eta - (totals.offset / totals.weight);
  return eta - (eta > 0.0 ? totals.min_offset : totals.max_offset);
}

double* Model::linear_predictors(const Batch& batch, const double* theta, bool offset) const {
  COREFIT_ASSERT(!is_custom());
  const double* row_offset = offset ? batch.offset : nullptr;
  if (traits_.predictors == 1) return linear_predictor(batch, theta, row_offset);
  double* eta = batch.scratch.take(traits_.predictors * batch.rows);
  for (Index k = 0; k < traits_.predictors; ++k) {
    std::copy_n(linear_predictor(batch, theta + (k * (batch.x.cols() + 1)), row_offset), batch.rows,
                eta + (k * batch.rows));
  }
  return eta;
}

LossTerms Model::terms(const Batch& batch, const double* eta, bool expected) const {
  const Index count = traits_.predictors;
  Scratch& scratch = batch.scratch;
  const LossRows rows{batch.rows, batch.y != nullptr ? batch.y : eta, eta, scratch};
  const LossTerms out{scratch.take(batch.rows), scratch.take(count * batch.rows),
                      scratch.take(count * (count + 1) / 2 * batch.rows)};
  loss_->evaluate(rows, out);
  if (expected) loss_->expected_curvature(rows, out.curvature);
  // The stand-in for a row of weight zero may lie outside the link's range.
  if (!batch.weighted || count > 1) return out;
  for (double* terms : {out.loss, out.slope, out.curvature})
    kernels().replace_unweighted(batch.w, terms, 0.0, batch.rows, terms);
  return out;
}

LossTerms Model::response_terms(const Batch& batch, double mean, const double* eta) const {
  // Each predictor starts from its response, drawn towards the mean so that the link is finite.
  constexpr double kPullOfLabels = 0.5;  // A label lies at the very end of the range.
  constexpr double kPullOfAmounts = 0.1;
  const double pull = traits_.classes > 0 ? kPullOfLabels : kPullOfAmounts;
  const double target = traits_.dispersion || traits_.classes > 0 ? mean : std::min(mean, 1.0);
  double* about = batch.scratch.take(batch.rows);
  for (Index i = 0; i < batch.rows; ++i) {
    const double y = std::max(batch.y[i], 0.0);  // Noise may take it below a log link's range.
    about[i] = loss_->link(y + (pull * (target - y)));
  }
  const LossTerms found = terms(batch, about, true);
  for (Index i = 0; i < batch.rows; ++i)
    found.slope[i] += found.curvature[i] * ((eta != nullptr ? eta[i] : 0.0) - about[i]);
  return found;
}

double Model::pearson(const Batch& batch, const double* eta) const {
  const LossTerms found = terms(batch, eta, true);
  double total = 0.0;
  for (Index i = 0; i < batch.rows; ++i) {
    // Where a mean is so far out that the curvature underflows, the term is nothing.
    if (batch.w[i] > 0.0 && found.curvature[i] > 0.0)
      total += batch.w[i] * square(found.slope[i]) / found.curvature[i];
  }
  return total;
}

void Model::add_curvature(const Batch& batch, const double* curvature, const double* w,
                          Matrix& out) const {
  COREFIT_ASSERT(out.rows == size(batch.x.cols()));
  const Index width = batch.x.cols() + 1;
  double* product = batch.scratch.take(batch.rows);
  for (Index k = 0; k < traits_.predictors; ++k) {
    for (Index l = k; l < traits_.predictors; ++l, curvature += batch.rows) {
      for (Index i = 0; i < batch.rows; ++i) product[i] = w[i] * curvature[i];
      const Scratch::Scope reused(batch.scratch);
      add_gram(batch, product, out.row(k * width) + (l * width), out.cols);
    }
  }
}

double Model::saturated(const Batch& batch, double dispersion) const {
  if (traits_.classes == 2) {
    // Labels, unlike proportions, are fitted with certainty.
    double* spread = batch.scratch.take(batch.rows);
    for (Index i = 0; i < batch.rows; ++i) spread[i] = batch.y[i] * (1 - batch.y[i]);
    if (sum(batch.span(spread)) == 0.0) return 0.0;
  }
  double total = 0.0;
  for (Index i = 0; i < batch.rows; ++i) {
    if (batch.w[i] > 0.0) total += loss_->saturated(batch.y[i], batch.w[i], dispersion);
  }
  return total;
}

void Model::symmetrise(Matrix& hessian) const {
  const Index width = hessian.rows / traits_.predictors;
  for (Index top = 0; top < hessian.rows; top += width) {
    for (Index left = top + width; left < hessian.cols; left += width) {
      for (Index i = 0; i < width; ++i) {
        for (Index j = 0; j < i; ++j) hessian(top + i, left + j) = hessian(top + j, left + i);
      }
    }
  }
  mirror_upper(hessian);
}

DenseRows Model::gradients(const Batch& batch, const double* theta, double* losses) const {
  if (!is_custom()) {
    const LossTerms row_terms = terms(batch, linear_predictors(batch, theta));
    if (losses != nullptr) std::copy_n(row_terms.loss, batch.rows, losses);
    return gradients_of_slopes(batch, row_terms.slope);
  }
  const Index count = size(batch.x.cols());
  double* out = batch.scratch.filled(batch.rows * count);
  custom_gradients(*family_.estimator, batch, Values(theta, count), losses, out);
  return {out, batch.rows, count};
}

DenseRows Model::gradients_of_slopes(const Batch& batch, const double* slopes) const {
  const Index count = size(batch.x.cols());
  double* out = batch.scratch.filled(batch.rows * count);
  for (Index k = 0; k < traits_.predictors; ++k) {
    const double* slope = slopes + (k * batch.rows);
    double* run = out + (k * (batch.x.cols() + 1));
    for (Index i = 0; i < batch.rows; ++i) run[i * count] = slope[i] * batch.intercept;
    batch.x.for_each_entry(
        [&](Index i, Index j, double x) { run[(i * count) + j + 1] = slope[i] * x; });
  }
  return {out, batch.rows, count};
}

void Model::add_hessian(const Batch& batch, const double* theta, Matrix& out) const {
  add_custom_hessian(*family_.estimator, batch, Values(theta, out.rows), out);
}

PassPlan Model::gradients_plan(const Shape& shape) const {
  // The caller's estimator may pay a high price for each call, so it gets long runs.
  constexpr Index kCustomTile = Index{1} << 18;
  return {.tiling = {.access = Access::dense_rows,
                     .entries = is_custom() ? kCustomTile : Tiling().entries,
                     .min_rows = 96},
          .cost_per_entry = 2 + (0.03 * static_cast<double>(size(shape.cols))),
          .large_accumulator = true,
          .accumulator_values = size(shape.cols) * size(shape.cols)};
}

}  // namespace corefit::detail
