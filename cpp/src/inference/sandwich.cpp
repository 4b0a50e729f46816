#include "inference/sandwich.hpp"

#include "dataset/batch_algebra.hpp"
#include "solvers/objective.hpp"

namespace corefit::detail {
namespace {

struct MeatPass {
  using Accumulator = Matrix;
  GradientSum gradient;
  PackedMap whiten;  ///< Optional: applied to each gradient first.

  bool forms_gradients() const { return gradient.model().is_custom() || whiten.outputs() > 0; }
  PassPlan plan(const Shape& shape) const {
    const Model& model = gradient.model();
    return forms_gradients()
               ? model.gradients_plan(shape)
               : EvaluatePass{.model = model, .curvature = Curvature::observed}.plan(shape);
  }
  Accumulator start(Index cols) const { return large_square(gradient.model().size(cols)); }
  void add(const Batch& batch, Accumulator& meat) const {
    const double* squared_weights = times_weights(batch, batch.w);
    if (forms_gradients()) {
      DenseRows gradients = gradient.rows(batch);
      if (whiten.outputs() > 0) {
        double* whitened = batch.scratch.take(batch.rows * meat.cols);
        whiten.apply(gradients, whitened);
        gradients.values = whitened;
      }
      return Tiles(gradients, batch.scratch).add_gram(squared_weights, meat.row(0), meat.cols);
    }
    const Index predictors = gradient.model().traits().predictors;
    const double* slopes = gradient.slopes(batch);
    double* products = batch.scratch.take(predictors * (predictors + 1) / 2 * batch.rows);
    double* product = products;
    for (Index k = 0; k < predictors; ++k) {
      for (Index l = k; l < predictors; ++l) {
        for (Index i = 0; i < batch.rows; ++i)
          *product++ = slopes[(k * batch.rows) + i] * slopes[(l * batch.rows) + i];
      }
    }
    gradient.model().add_curvature(batch, products, squared_weights, meat);
  }
  static void merge(Accumulator& meat, Accumulator& later) {
    detail::add(meat.values, later.values);
  }
};

struct JackknifeMeatPass {
  struct Accumulator {
    Matrix meat;
    Index lone_rows = 0;
  };
  MeatPass plain;
  RowMetric metric;
  double inflation = 1.0;

  PassPlan plan(const Shape& shape) const {
    PassPlan result = plain.plan(shape);
    if (!plain.forms_gradients()) result.tiling.access = Access::rows;
    result.cost_per_entry += metric.plan(shape).cost_per_entry;
    return result;
  }
  Accumulator start(Index cols) const { return {plain.start(cols)}; }
  void add(const Batch& batch, Accumulator& sums) const {
    const GradientSum::Term& term = plain.gradient.terms[0];
    double* w = leverages(batch, metric, term.model, term.theta);
    for (Index i = 0; i < batch.rows; ++i) {
      w[i] = batch.w[i] * jackknife_multiplier(w[i], inflation);
      sums.lone_rows += w[i] == 0.0 && batch.w[i] > 0.0 ? 1 : 0;
    }
    Batch stretched = batch;
    stretched.w = w;
    stretched.weighted = true;
    plain.add(stretched, sums.meat);
  }
  static void merge(Accumulator& sums, Accumulator& later) {
    MeatPass::merge(sums.meat, later.meat);
    sums.lone_rows += later.lone_rows;
  }
};

/// From the pass's sums.
Matrix symmetrised(const MeatPass& pass, Matrix meat) {
  pass.forms_gradients() ? mirror_upper(meat) : pass.gradient.model().symmetrise(meat);
  return meat;
}

bool whitens(const Cholesky& bread) { return bread.inflation() > kPlainMeatInflation; }

MeatPass meat_pass(const GradientSum& gradient, const Cholesky& bread) {
  return {gradient, whitens(bread) ? PackedMap(bread.inverse_root(), {}, true) : PackedMap()};
}

Matrix with_bread(const Cholesky& bread, const Matrix& meat) {
  return whitens(bread) ? sandwich(bread.inverse_root(), meat) : sandwich(bread.inverse(), meat);
}

/// The sum over the terms of `count` values each.
template <class ValuesOf>
const double* sum_of_terms(const GradientSum& gradient, Index count, Scratch& scratch,
                           ValuesOf values_of) {
  if (gradient.terms.size() == 1 && gradient.terms[0].multiplier == 1.0)
    return values_of(gradient.terms[0]);
  double* total = scratch.filled(count);
  for (const GradientSum::Term& term : gradient.terms) {
    const Scratch::Scope reused(scratch);
    add(std::span(total, count), Values(values_of(term), count), term.multiplier);
  }
  return total;
}

}  // namespace

DenseRows GradientSum::rows(const Batch& batch) const {
  const Index size = model().size(batch.x.cols());
  if (!model().is_custom()) return model().gradients_of_slopes(batch, slopes(batch));
  const auto of_term = [&](const Term& term) {
    return term.model.gradients(batch, term.theta.data()).values;
  };
  return {sum_of_terms(*this, batch.rows * size, batch.scratch, of_term), batch.rows, size};
}

const double* GradientSum::slopes(const Batch& batch) const {
  const auto of_term = [&](const Term& term) -> const double* {
    const Index predictors = model().traits().predictors;
    double* eta = term.model.linear_predictors(batch, term.theta.data());
    for (Index k = 0; !term.eta_shifts.empty() && k < predictors; ++k) {
      for (Index i = 0; i < batch.rows; ++i)
        eta[(k * batch.rows) + i] += term.eta_shifts[((batch.first + i) * predictors) + k];
    }
    return term.model.terms(batch, eta).slope;
  };
  return sum_of_terms(*this, model().traits().predictors * batch.rows, batch.scratch, of_term);
}

Matrix row_meat(const Dataset& data, const Model& model, const Vector& theta) {
  const MeatPass pass{{{{model, theta, 1.0}}}, PackedMap()};
  return symmetrised(pass, data.run(pass));
}

Matrix row_sandwich(const Dataset& data, const GradientSum& gradient, const Cholesky& bread) {
  const MeatPass pass = meat_pass(gradient, bread);
  return with_bread(bread, symmetrised(pass, data.run(pass)));
}

Matrix row_sandwich(const Dataset& data, const Model& model, const Vector& theta,
                    const Cholesky& bread) {
  return row_sandwich(data, {{{model, theta, 1.0}}}, bread);
}

double* leverages(const Batch& batch, const RowMetric& metric, const Model& model,
                  const Vector& theta) {
  double* eta = nullptr;
  double* norms = metric.squared_norms(batch, theta.data(), &eta);
  const double* curvature = model.terms(batch, eta).curvature;
  for (Index i = 0; i < batch.rows; ++i) norms[i] *= batch.w[i] * curvature[i];
  return norms;
}

double jackknife_multiplier(double leverage, double inflation) {
  constexpr double kLeastLeft = 1e-9;  // Below it, a residual is the search's own error.
  constexpr double kMostLeft = 1e-4;
  constexpr double kRoundings = 100;
  const double rounding = std::clamp(kRoundings * kEpsilon * inflation, kLeastLeft, kMostLeft);
  return 1 - leverage > rounding ? 1 / (1 - leverage) : 0.0;
}

Matrix jackknife_sandwich(const Dataset& data, const Model& model, const Vector& theta,
                          const Cholesky& bread, Index& lone_rows) {
  const MeatPass plain = meat_pass({{{model, theta, 1.0}}}, bread);
  // Whole gradients come from dense rows, which a sparse quadratic form does not take.
  const RowMetric metric = plain.forms_gradients()
                               ? RowMetric::mapped(bread.inverse_root(), data.has_intercept(), true)
                               : RowMetric::leverage(bread, data);
  auto [meat, count] = data.run(JackknifeMeatPass{plain, metric, bread.inflation()});
  lone_rows = count;
  return with_bread(bread, symmetrised(plain, std::move(meat)));
}

}  // namespace corefit::detail
