#include "inference/report.hpp"

#include <array>
#include <cmath>
#include <cstdio>

#include "inference/corrected_covariance.hpp"
#include "inference/intervals.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

std::string printed(const char* format, double value) {
  if (std::isnan(value)) return "nan";
  std::array<char, 400> buffer{};
  return {buffer.data(),
          static_cast<std::size_t>(std::snprintf(buffer.data(), buffer.size(), format, value))};
}

std::string number(double value) {
  const double size = std::abs(value);
  return printed(size == 0.0 || (size >= 1e-3 && size < 1e5) ? "%.4f" : "%.3e", value);
}

/// In characters, not bytes.
std::size_t width_of(const std::string& cell) {
  return std::ranges::count_if(cell, [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; });
}

std::string spaces(std::size_t width, std::size_t used) {
  return std::string(width > used ? width - used : 0, ' ');
}

void add_effects(const Fit& fit, Facts& facts) {
  using Kind = Effects::Kind;
  if (fit.effects.empty()) return;
  Index separated = 0;
  for (const Effects& factor : fit.effects) {
    facts.emplace_back("Levels of " + factor.name,
                       text(std::ranges::count(factor.kinds, Kind::estimated)));
    separated += std::ranges::count(factor.kinds, Kind::minus_infinity) +
                 std::ranges::count(factor.kinds, Kind::plus_infinity);
  }
  facts.emplace_back("Singletons dropped", text(fit.singleton_rows));
  if (separated > 0) {
    facts.emplace_back("Separated levels", text(separated));
    facts.emplace_back("Separated rows dropped", text(fit.separated_rows));
  }
  if (fit.within_r_squared) facts.emplace_back("Within R²", printed("%.4f", *fit.within_r_squared));
}

/// Each effect is estimated from its own few rows, and that noise biases these estimates.
void add_note_on_short_levels(const Fit& fit, std::vector<std::string>& notes) {
  constexpr Index kLong = 50;  // The bias falls as one over the rows of a level.
  const bool has_lags = fit.method.starts_with("panel GLS");
  if (fit.effects.empty() || fit.n_obs >= kLong * fit.rank ||
      !(has_lags || is_binomial(fit.family)))
    return;
  notes.push_back(
      text("Note: with about ", fit.n_obs / std::max<Index>(fit.rank, 1), " rows for each effect, ",
           has_lags ? "rho is biased downwards." : "the coefficients are biased away from zero."));
}

Facts facts_of(const Fit& fit) {
  const Family& family = fit.family;
  Facts facts{{"Method", fit.method}, {"Family", family.name}};
  if (!family.link.empty()) facts.emplace_back("Link", family.link);
  if (family.parameter) {
    const char* name = family.name == "tweedie" ? "Power" : "Classes";
    if (family.name == "quantile") name = "Tau";
    if (family.name == "negative-binomial") name = "Nu";
    facts.emplace_back(name, text(*family.parameter));
  }
  facts.emplace_back("No. Observations", text(fit.n_obs));
  if (!fit.sample.indices.empty()) facts.emplace_back("Rows used", text(fit.sample.indices.size()));
  if (fit.method == kOnePass && !fit.cov.empty()) {
    facts.emplace_back("Distance from full fit",
                       printed("%.2g std err", subsampling_distance(fit.cov, fit.subsampling_cov)));
  }
  if (fit.alpha > 0.0) facts.emplace_back("Alpha", text(fit.alpha));
  if (fit.l1_ratio) facts.emplace_back("L1 ratio", text(*fit.l1_ratio));
  facts.emplace_back(fit.l1_ratio ? "Parameters kept" : "Rank", text(fit.rank));
  facts.emplace_back("Passes", text(fit.passes));
  facts.emplace_back("Converged", fit.converged ? "yes" : "no");
  facts.emplace_back("Covariance Type", fit.cov.empty() ? "none" : fit.cov_type);
  std::string clusters;
  for (const Index count : fit.cluster_counts)
    clusters += text(clusters.empty() ? "" : ", ", count);
  if (!clusters.empty()) facts.emplace_back("Clusters", clusters);
  const bool is_least_squares = family.name == "gaussian" && family.link == "identity";
  if (fit.r_squared)
    facts.emplace_back(is_least_squares ? "R²" : "Pseudo R²", printed("%.4f", *fit.r_squared));
  for (const auto& [name, value] :
       {std::pair("Deviance", fit.deviance),
        std::pair("Null deviance",
                  is_least_squares && fit.r_squared ? std::nullopt : fit.null_deviance),
        std::pair("Log-Likelihood", fit.log_likelihood), std::pair("AIC", fit.aic),
        std::pair("BIC", fit.bic()), std::pair("Dispersion", fit.dispersion),
        std::pair("Excess loss", fit.excess_loss)}) {
    if (value) facts.emplace_back(name, printed("%.7g", *value));
  }
  add_effects(fit, facts);
  return facts;
}

/// Adds their columns to a table that has the estimates.
void add_errors(std::vector<std::vector<std::string>>& table, Values estimates, Values errors,
                Values p_values, const Matrix& bounds, double degrees, double level) {
  const char* statistic = std::isinf(degrees) ? "z" : "t";
  const auto extend = [&](Index row, std::initializer_list<std::string> cells) {
    table[row].insert(table[row].end(), cells);
  };
  extend(0, {"std err", statistic, text("P>|", statistic, "|"), text("[", (1 - level) / 2),
             text((1 + level) / 2, "]")});
  for (Index j = 0; j < bounds.rows; ++j) {
    const double ratio = estimates[j] / errors[j];
    extend(j + 1, {number(errors[j]), printed(std::abs(ratio) < 1e5 ? "%.3f" : "%.3e", ratio),
                   printed("%.3f", p_values[j]), number(bounds(j, 0)), number(bounds(j, 1))});
  }
}

}  // namespace

std::string parameter_name(const Fit& fit, Index place, const std::vector<std::string>& labels) {
  const Index length = std::ssize(fit.params) / fit.predictors;
  const Index column = (place % length) - (fit.has_intercept ? 1 : 0);
  if (fit.family.name == "custom") return text("param", column);
  std::string name = "intercept";
  if (column >= 0)
    name = column < std::ssize(fit.feature_names) ? fit.feature_names[column] : text("x", column);
  const bool softmax = fit.family.name == "multinomial";
  if (fit.predictors == 1 && !softmax) return name;
  const Index predictor = place / length;
  return text(
      predictor < std::ssize(labels) ? labels[predictor] : text(predictor + (softmax ? 1 : 0)),
      ": ", name);
}

Report Report::of(const Fit& fit, double level, const ReportExtras& extras) {
  Report report{"Regression Results", extras.headings, facts_of(fit), {{"", "coef"}}, {}};
  report.facts.insert(report.facts.end(), extras.facts.begin(), extras.facts.end());
  for (Index j = 0; j < std::ssize(fit.params); ++j) {
    report.table.push_back({parameter_name(fit, j, extras.labels), number(fit.params[j])});
  }
  for (const Warning& warning : fit.warnings)
    report.notes.push_back(text("Warning: ", warning.message, "."));
  add_note_on_short_levels(fit, report.notes);
  if (fit.l1_ratio) report.notes.push_back(text("Note: ", why_no_errors(fit), "."));
  report.notes.insert(report.notes.end(), extras.notes.begin(), extras.notes.end());
  if (fit.cov.empty()) return report;
  add_errors(report.table, fit.params, fit.standard_errors(), fit.p_values(), fit.conf_int(level),
             fit.degrees_of_freedom, level);
  return report;
}

Report Report::of(const MarginalEffects& effects, const std::vector<std::string>& names,
                  double level) {
  Report report{.title = "Average Marginal Effects", .table = {{"", "effect"}}};
  for (std::size_t j = 0; j < effects.estimates.size(); ++j)
    report.table.push_back({names.at(j), number(effects.estimates[j])});
  if (effects.standard_errors.empty()) return report;
  add_errors(report.table, effects.estimates, effects.standard_errors, effects.p_values(),
             effects.conf_int(level), effects.degrees_of_freedom, level);
  return report;
}

std::string Report::as_text() const {
  constexpr std::size_t kCell = 11;
  constexpr std::size_t kGap = 4;
  std::size_t names = 12;
  for (const auto& row : table) names = std::max(names, width_of(row[0]));
  std::size_t width = std::max<std::size_t>(78, names + (kCell * (table[0].size() - 1)));
  for (const auto& [name, value] : facts)
    width = std::max(width, (2 * (width_of(name) + value.size() + 2)) + kGap);
  names = width - (kCell * (table[0].size() - 1));
  const std::string rule = std::string(width, '=') + "\n";

  std::string out = spaces((width + title.size()) / 2, title.size()) + title + "\n" + rule;
  for (const auto& [name, value] : headings) out += text(name, ": ", value, "\n");
  const std::size_t half = (facts.size() + 1) / 2;
  const auto fact = [&](std::size_t k) {
    const auto& [name, value] = facts[k];
    return name + ":" + spaces((width - kGap) / 2, width_of(name) + value.size() + 1) + value;
  };
  for (std::size_t k = 0; k < half; ++k) {
    out += fact(k) +
           (k + half < facts.size() ? spaces(kGap + (width % 2), 0) + fact(k + half) : "") + "\n";
  }
  if (!facts.empty()) out += rule;
  for (std::size_t i = 0; i < table.size(); ++i) {
    out += table[i][0] + spaces(names, width_of(table[i][0]));
    for (std::size_t j = 1; j < table[i].size(); ++j)
      out += text(" ", spaces(kCell - 1, table[i][j].size()), table[i][j]);
    out += i == 0 ? text("\n", std::string(width, '-'), "\n") : "\n";
  }
  out += rule;
  for (const std::string& note : notes) out += note + "\n";
  return out;
}

}  // namespace corefit::detail

std::string corefit::Fit::summary(double level) const {
  return detail::Report::of(*this, level).as_text();
}
