#include <numeric>

#include "estimators/problem.hpp"
#include "families/coordinates.hpp"
#include "panel/absorbed_panel.hpp"
#include "panel/clustering.hpp"
#include "panel/rho_search.hpp"
#include "runtime/errors.hpp"

namespace corefit {
namespace {

using namespace detail;

/// Each entity's weighted sum of its filtered z times its filtered residual.
struct EntityScorePass {
  using Accumulator = EntitySums;
  Stacking stacking;
  Vector b;
  Vector rho;
  Initial initial = Initial::drop;

  PassPlan plan(const Shape& /*shape*/) const { return stacking.plan(3); }
  Accumulator start(Index /*cols*/) const { return {{}, Matrix(0, stacking.width() + 1)}; }
  void add(const Batch& batch, Accumulator& scores) const {
    const StackedBatch stacked(batch, stacking);
    const double first_weight = 1 - dot(rho, rho);
    Vector filtered(stacked.width);
    for (Index i = 0; i < stacked.rows; ++i) {
      const std::span<double> score = scores.at(stacked.entity[i]);
      const Index depth = stacked.depth[i];
      if (stacked.w[i] == 0.0 || (depth < stacked.order && initial == Initial::drop)) continue;
      std::copy_n(stacked.lag(i, 0), stacked.width, filtered.begin());
      for (Index j = 0; j < depth; ++j)
        detail::add(filtered, Values(stacked.lag(i, j + 1), stacked.width), -rho[j]);
      detail::add(score, filtered,
                  stacked.w[i] * dot(filtered, b) * (depth == 0 ? first_weight : 1.0));
      score.back() += 1;  // Counts the rows.
    }
  }
  static void merge(Accumulator& scores, Accumulator& later) { scores.merge(later); }
};

void check_panel_covariance(Covariance kind) {
  if (kind != Covariance::hc1 && kind != Covariance::hc3) return;
  reject(cov_type_of(kind),
         " is for independent rows, and a panel's are not. cov='robust' clusters them by entity");
}

class PanelFitter {
 public:
  PanelFitter(Panel panel, Index clusters, const PanelSearch& search)
      : panel_(std::move(panel)), clusters_(clusters), search_(search) {
    if (search.restarts < 1) reject("restarts must be at least 1, not ", search.restarts);
    check_alpha(search.alpha);
    panel_.fit_centre();
    if (clusters > 1) {
      entity_sums_ = entity_sums(panel_, search.initial);
      found_ = cluster_entities(panel_, entity_sums_, clusters, search);
      return;
    }
    found_.sums = {PanelSums::of(stacked_grams(panel_.data, panel_.stacking), search.initial)};
    panel_.require_rows(found_.sums[0].rows);
    found_.fits = {
        search_rho(found_.sums[0], panel_.stacking, search.alpha, Vector(panel_.stacking.order))};
    found_.labels.resize(panel_.entities.size());
  }

  /// Not for a coreset, whose rows were chosen.
  void warn_of_gaps() {
    double with_every_lag = 0.0;
    double given = 0.0;
    for (const PanelSums& sums : found_.sums) {
      with_every_lag += sums.rows_with_every_lag;
      given += sums.rows_given;
    }
    if (std::optional<Warning> warning = panel_.gaps_warning(with_every_lag, given))
      fit_.warnings.push_back(std::move(*warning));
  }

  PanelFit result() {
    const Dataset& data = panel_.data;
    const Index width = data.cols() + 1;
    const Index order = panel_.stacking.order;
    fit_.method = panel_method(order);
    fit_.family.link = "identity";
    fit_.has_intercept = data.has_intercept();
    fit_.has_offset = data.totals().has_offset;
    fit_.predictors = clusters_;
    fit_.rho = Matrix(clusters_, order);
    Vector theta;
    std::vector<Index> dropped;
    for (Index k = 0; k < clusters_; ++k) {
      const ArFit& ar_fit = found_.fits[k];
      for (Index j = 0; j < width; ++j) theta.push_back(panel_.stacking.centre[j] - ar_fit.b[j]);
      for (const Index j : ar_fit.cholesky.dropped()) dropped.push_back((k * width) + j);
      std::ranges::copy(ar_fit.rho, fit_.rho.row(k));
      fit_.objective += ar_fit.objective;
      fit_.n_obs += std::llround(found_.sums[k].rows);
      fit_.rank += ar_fit.cholesky.rank();
      warn_about(k);
    }
    fit_.has_weights = data.has_weights();
    if (clusters_ == 1) fit_.r_squared = filtered_r_squared();
    if (!found_.converged)
      warn(Warning::Kind::convergence, "the clusters did not settle. Try fewer clusters");
    const Coordinates coordinates(data.shift(), data.has_intercept(), width, clusters_);
    fit_.params = coordinates.to_user(theta);
    if (search_.cov != Covariance::none)
      fit_.cov = coordinates.covariance_to_user(covariance(), dropped);
    diagnose_errors(fit_);
    fit_.passes = data.context().passes();
    fit_.feature_names = data.context().feature_names();
    std::vector<std::pair<Index, Index>> labelled;
    labelled.reserve(panel_.entities.size());
    for (std::size_t i = 0; i < panel_.entities.size(); ++i)
      labelled.emplace_back(panel_.entities[i], found_.labels[i]);
    std::ranges::sort(labelled);
    for (const auto& [entity, label] : labelled) {
      fit_.entities.push_back(entity);
      fit_.labels.push_back(label);
    }
    return std::move(fit_);
  }

 private:
  void warn(Warning::Kind kind, std::string message) {
    fit_.warnings.push_back({kind, std::move(message)});
    fit_.converged = fit_.converged && kind != Warning::Kind::convergence;
  }

  void warn_about(Index cluster) {
    const ArFit& ar_fit = found_.fits[cluster];
    const std::string where = clusters_ > 1 ? text("in cluster ", cluster, ", ") : "";
    std::vector<Index> columns;
    for (const Index slot : ar_fit.cholesky.dropped()) {
      if (slot > 0) columns.push_back(slot - 1);
    }
    if (!columns.empty()) {
      warn(Warning::Kind::rank,
           text(where, "X is rank-deficient. Aliased, or nearly so: ",
                panel_.data.context().describe(columns),
                ". Each has coefficient 0 and no standard error. Drop them, or set alpha > 0"));
    }
    const bool lost_intercept =
        panel_.data.has_intercept() && std::ranges::count(ar_fit.cholesky.dropped(), 0) > 0;
    const bool is_lost = lost_intercept || is_lost_at_unit_root(found_.sums[cluster], ar_fit);
    for (Warning& warning : rho_warnings(ar_fit, is_lost, where))
      fit_.warnings.push_back(std::move(warning));
    fit_.converged = fit_.converged && !is_lost && ar_fit.converged;
  }

  /// Of the regression of the filtered y on the filtered X.
  std::optional<double> filtered_r_squared() const {
    const Matrix gram = found_.sums[0].filtered(found_.fits[0].rho);
    Vector y = panel_.stacking.centre;  // As a combination of z, less any constant.
    y[0] = 0.0;
    y.push_back(1.0);
    const Vector products = multiply(gram, y);
    double total = dot(y, products);
    if (gram(0, 0) > 0.0) total -= square(products[0]) / gram(0, 0);
    if (!(total > 0.0)) return std::nullopt;
    return 1 - (fit_.objective / total);
  }

  /// Each entity's score, as a row, for the entities of a cluster that have rows.
  Matrix scores(Index cluster) const {
    const ArFit& ar_fit = found_.fits[cluster];
    Matrix result(0, ar_fit.cholesky.size());
    const auto keep = [&](const double* score) {
      result.values.insert(result.values.end(), score, score + result.cols);
      result.rows += 1;
    };
    if (clusters_ == 1) {
      const Matrix sums =
          panel_.data.run(EntityScorePass{panel_.stacking, ar_fit.b, ar_fit.rho, search_.initial})
              .sums;
      for (Index i = 0; i < sums.rows; ++i) {
        if (sums(i, sums.cols - 1) > 0.0) keep(sums.row(i));
      }
    }
    for (Index i = 0; i < entity_sums_.rows; ++i) {
      if (found_.labels[i] != cluster) continue;
      const PanelSums sums =
          PanelSums::unpack(Values(entity_sums_.row(i), entity_sums_.cols), panel_.stacking);
      if (sums.rows > 0.0) keep(multiply(sums.filtered(ar_fit.rho), ar_fit.b).data());
    }
    return result;
  }

  Matrix cluster_covariance(Index cluster) {
    const ArFit& ar_fit = found_.fits[cluster];
    const double rows = found_.sums[cluster].rows;
    double degrees = rows - static_cast<double>(ar_fit.cholesky.rank());
    Matrix cov = ar_fit.cholesky.inverse();
    double multiplier = ar_fit.objective / degrees;
    if (search_.cov == Covariance::robust) {
      const Matrix each = scores(cluster);
      const auto entities = static_cast<double>(each.rows);
      if (entities < 2 && clusters_ == 1)
        reject("a covariance clustered by entity needs at least 2 entities");
      cov = cross_product(multiply(each, cov));
      multiplier = entities / (entities - 1) * (rows - 1) / degrees;
      degrees = std::min(degrees, entities - 1);
    } else if (search_.alpha > 0.0) {
      cov = sandwich(cov, submatrix(found_.sums[cluster].filtered(ar_fit.rho), 0, cov.rows));
    }
    scale(cov.values, degrees > 0.0 ? multiplier : kNaN);
    if (degrees > 0.0) fit_.degrees_of_freedom = std::min(fit_.degrees_of_freedom, degrees);
    return cov;
  }

  /// Block-diagonal: it takes the labels as known.
  Matrix covariance() {
    const Index width = panel_.data.cols() + 1;
    require_narrow(clusters_ * (width - 1), "the clusters' covariance");
    fit_.cov_type = search_.cov == Covariance::robust ? "clustered" : "model-based";
    Matrix cov(clusters_ * width, clusters_ * width);
    for (Index k = 0; k < clusters_; ++k) {
      const Matrix part = cluster_covariance(k);
      for (Index j = 0; j < width; ++j)
        std::copy_n(part.row(j), width, cov.row((k * width) + j) + (k * width));
    }
    return cov;
  }

  Panel panel_;
  Index clusters_;
  PanelSearch search_;
  Matrix entity_sums_;
  Clustering found_;
  PanelFit fit_;
};

}  // namespace

PanelFit fit_panel(const Data& data, const PanelFitOptions& options) {
  check_clusters(options.clusters);
  check_panel_covariance(options.cov);
  if (!options.absorb.empty()) return fit_absorbed_panel(data, options);
  PanelFitter fitter(Panel::open(data, options, options.ar_order, options.fit_intercept,
                                 options.sample_weight, options.offset),
                     options.clusters, options);
  fitter.warn_of_gaps();
  return fitter.result();
}

PanelFit PanelCoreset::fit(const PanelSearch& search, const RunOptions& options) const {
  check_clusters(clusters);
  check_panel_covariance(search.cov);
  // Algorithm 1 draws pairs independently, and Algorithm 2 entities.
  const bool by_pair = clusters == 1 && search.cov == Covariance::automatic;
  const PairTable pairs(*this, by_pair);
  RunOptions named = options;
  named.feature_names = feature_names;
  PanelSearch sampled = search;
  if (search.cov != Covariance::none) sampled.cov = Covariance::robust;
  PanelFit result =
      PanelFitter(
          Panel::open(Dataset(pairs.table(), has_intercept, std::make_shared<Context>(named)),
                      ar_order, 1),
          clusters, sampled)
          .result();
  result.method += ", on a coreset";
  if (!by_pair) return result;
  result.cov_type = "robust";
  result.entities.clear();
  std::ranges::unique_copy(entity, std::back_inserter(result.entities));
  result.labels.resize(result.entities.size());
  return result;
}

PanelParameters PanelFit::parameters() const {
  PanelParameters result{Matrix(predictors, std::ssize(coef())), rho, {}};
  for (Index k = 0; k < predictors; ++k) {
    std::ranges::copy(coef(k), result.coef.row(k));
    result.intercept.push_back(intercept(k));
  }
  return result;
}

}  // namespace corefit
