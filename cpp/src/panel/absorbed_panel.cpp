#include "panel/absorbed_panel.hpp"

#include <algorithm>
#include <cmath>

#include "estimators/fit_absorbed.hpp"
#include "panel/open_panel.hpp"
#include "panel/rho_search.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

using Codes = std::vector<std::int32_t>;

/// A panel's rows in the order of entity and time, by columns. Each column starts with `order`
/// zeros, so that a lag is a view of it.
struct PanelColumns {
  Index order;
  std::vector<Vector> columns;  ///< X, and then y - offset.
  std::vector<Codes> codes;     ///< Of each factor.
  std::vector<Index> entity;
  Vector weights;      ///< Zero for a row that lacks a lag.
  double given = 0.0;  ///< The rows that the caller gave weight.

  explicit PanelColumns(const Panel& panel);
  Index rows() const { return std::ssize(weights); }
  Values lag(const Vector& column, Index back) const {
    return {&column[order - back], weights.size()};
  }
  Vector filtered(const Vector& column, Values rho) const;
};

PanelColumns::PanelColumns(const Panel& panel)
    : order(panel.stacking.order),
      columns(panel.data.cols() + 1, Vector(order + panel.data.rows())),
      codes(panel.data.label_counts().absorb, Codes(panel.data.rows())),
      entity(panel.data.rows()),
      weights(panel.data.rows()) {
  panel.data.check_entries();
  panel.data.for_each_batch(panel.stacking.plan(2), [&](const Batch& batch) {
    const StackedBatch stacked(batch, panel.stacking);
    for (Index i = 0; i < stacked.rows; ++i) {
      const Index row = stacked.first + i;
      for (std::size_t j = 0; j < columns.size(); ++j)
        columns[j][order + row] = stacked.lag(i, 0)[j + 1];
      entity[row] = stacked.entity[i];
      weights[row] = stacked.depth[i] == order ? stacked.w[i] : -stacked.w[i];
    }
    auto* read = batch.scratch.take<std::int32_t>(batch.rows);
    for (Index k = 0; k < std::ssize(codes); ++k) {
      batch.read_codes(k, read);
      std::copy_n(read + batch.overlap, stacked.rows, &codes[k][stacked.first]);
    }
  });
  for (double& weight : weights) {
    given += weight != 0.0 ? 1 : 0;
    weight = std::max(weight, 0.0);
  }
}

Vector PanelColumns::filtered(const Vector& column, Values rho) const {
  Vector result(column.begin() + order, column.end());
  for (Index back = 1; back <= order; ++back) add(result, lag(column, back), -rho[back - 1]);
  return result;
}

class AbsorbedPanel {
 public:
  AbsorbedPanel(const Panel& panel, const PanelFitOptions& options)
      : panel_(panel), options_(options), table_(panel) {}

  PanelFit fit() {
    const auto used = static_cast<double>(
        std::ranges::count_if(table_.weights, [](double w) { return w > 0.0; }));
    panel_.require_rows(used);
    ArFit found;
    if (table_.order > 0)
      found = search_rho(stacked_sums(used), panel_.stacking, options_.alpha, Vector(table_.order));
    const Vector& rho = found.rho;
    std::vector<Vector> filtered;
    filtered.reserve(table_.columns.size());
    for (const Vector& column : table_.columns) filtered.push_back(table_.filtered(column, rho));
    PanelFit result{regress({filtered.begin(), filtered.end()}, true, &options_)};
    result.method = panel_method(table_.order);
    result.has_offset = panel_.data.totals().has_offset;
    result.rho = Matrix(1, table_.order);
    result.rho.values = rho;
    result.objective = result.deviance.value_or(kNaN);
    result.deviance = result.null_deviance = result.log_likelihood = result.aic =
        result.dispersion = std::nullopt;
    result.entities = panel_.entities;
    result.labels.resize(result.entities.size());
    if (table_.order > 0) result.effects = unfiltered_effects(result.params, rho);
    result.passes = panel_.data.context().passes() + result.passes;
    if (std::optional<Warning> warning = panel_.gaps_warning(used, table_.given))
      result.warnings.push_back(std::move(*warning));
    for (Warning& warning : rho_warnings(found, false, ""))
      result.warnings.push_back(std::move(warning));
    result.converged = result.converged && found.converged;
    return result;
  }

 private:
  /// The last column on the others and the effects. Only the final fit is given `model`.
  Fit regress(std::vector<Values> columns, bool only_used_rows, const PanelFitOptions* model,
              Matrix* within_gram = nullptr) const {
    const Values y = columns.back();
    columns.pop_back();
    const MatrixView x = columns.empty() ? MatrixView::side_by_side({}, table_.rows())
                                         : MatrixView::of_columns(columns);
    ModelOptions options{{static_cast<const RunOptions&>(options_)}};
    if (only_used_rows) options.sample_weight = table_.weights;
    options.alpha = model != nullptr ? model->alpha : 0.0;
    if (model == nullptr) options.feature_names.clear();
    const Covariance cov = model != nullptr ? model->cov : Covariance::none;
    Labels labels{{table_.codes.begin(), table_.codes.end()}, {}};
    if (cov == Covariance::robust) labels.groups = {table_.entity};
    return fit_absorbed(Problem::open({x, y}, options, Family::gaussian(), labels), {.cov = cov},
                        options_.absorb, within_gram);
  }

  PanelSums stacked_sums(double used) {
    const Index width = panel_.stacking.width();
    std::vector<Values> stacked;
    std::vector<Index> places;  // In a stacked row, which also has a slot for each lag's intercept.
    for (Index back = table_.order; back >= 0; --back) {
      for (Index j = 0; j + 1 < width; ++j) {
        stacked.push_back(table_.lag(table_.columns[j], back));
        places.push_back(((table_.order - back) * width) + j + 1);
      }
    }
    Matrix within;
    find_earlier_levels(regress(stacked, true, nullptr, &within).effects);
    PanelSums sums{Matrix(panel_.stacking.size(), panel_.stacking.size()),
                   Matrix(width, width),
                   used,
                   sum(table_.weights),
                   used,
                   table_.given};
    for (Index i = 0; i < within.rows; ++i) {
      for (Index j = 0; j < within.cols; ++j) sums.main(places[i], places[j]) = within(i, j);
    }
    return sums;
  }

  void find_earlier_levels(const std::vector<Effects>& factors) {
    const Index order = table_.order;
    for (std::size_t k = 0; k < factors.size(); ++k) {
      const Codes& codes = table_.codes[k];
      Codes& earlier = earlier_.emplace_back(factors[k].kinds.size() * order, -1);
      for (Index i = 0; i < table_.rows(); ++i) {
        for (Index back = 1; table_.weights[i] > 0.0 && back <= order; ++back) {
          std::int32_t& known = earlier[(codes[i] * order) + back - 1];
          if (known < 0) known = codes[i - back];
          if (known == codes[i - back]) continue;
          reject(
              "with AR errors, an absorbed level must always follow the same one, as an entity or "
              "a period does. Those of '",
              factors[k].name, "' do not, as in entity ", table_.entity[i],
              ". Give it columns with C(), or set ar_order=0");
        }
      }
    }
  }

  /// The filtered rows leave the effects of first periods and short entities open. Those are the
  /// ones that fit the unfiltered residuals, and the others follow by undoing the filter.
  std::vector<Effects> unfiltered_effects(Values coef, Values rho) const {
    Vector residuals = table_.columns.back();
    for (std::size_t j = 0; j < coef.size(); ++j) add(residuals, table_.columns[j], -coef[j]);
    std::vector<Effects> effects = regress({table_.lag(residuals, 0)}, false, nullptr).effects;
    if (!is_stationary({rho.begin(), rho.end()})) return effects;
    for (std::size_t k = 0; k < effects.size(); ++k) {
      for (Index i = 0; i < table_.rows(); ++i)
        residuals[table_.order + i] -= effects[k].values[table_.codes[k][i]];
    }
    const Fit rest = regress({table_.filtered(residuals, rho)}, true, nullptr);
    for (std::size_t k = 0; k < effects.size(); ++k)
      add(effects[k].values, undo_filter(rest.effects[k].values, earlier_[k], rho));
    return effects;
  }

  /// By Gauss-Seidel. One sweep is exact for entities, and for periods in order.
  static Vector undo_filter(Values filtered, const Codes& earlier, Values rho) {
    constexpr int kMaxSweeps = 10000;
    const Index order = std::ssize(rho);
    Vector values(filtered.size());
    double change = kInfinity;
    for (int sweep = 0; sweep < kMaxSweeps && change > kEpsilon * max_abs(values); ++sweep) {
      Context::poll_current();
      change = 0.0;
      for (Index level = 0; level < std::ssize(values); ++level) {
        if (earlier[level * order] < 0) continue;
        double own = 1.0;
        double total = filtered[level];
        for (Index j = 0; j < order; ++j) {
          const Index before = earlier[(level * order) + j];
          before == level ? own -= rho[j] : total += rho[j] * values[before];
        }
        change =
            std::max(change, std::abs((total / own) - std::exchange(values[level], total / own)));
      }
    }
    return values;
  }

  const Panel& panel_;
  const PanelFitOptions& options_;
  PanelColumns table_;
  std::vector<Codes> earlier_;  // For each factor and level, the level at each lag; or -1.
};

}  // namespace

PanelFit fit_absorbed_panel(const Data& data, const PanelFitOptions& options) {
  require_in_memory(data, "a panel with absorbed effects");
  if (options.clusters > 1) reject("absorb cannot be used with clusters above 1");
  if (options.initial == Initial::keep && options.ar_order > 0)
    reject("absorb needs initial='drop', since a first period's cost does not filter its effects");
  check_alpha(options.alpha);
  const Panel panel = Panel::open(data, options, options.ar_order, false, options.sample_weight,
                                  options.offset, labels_of(options.absorb));
  return AbsorbedPanel(panel, options).fit();
}

}  // namespace corefit::detail
