#include "estimators/row_effects.hpp"

#include <algorithm>
#include <cmath>

#include "matrix/column_reader.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

double limit_of(const std::vector<Effects>& effects,
                const std::vector<std::vector<std::int32_t>>& codes, Index row) {
  constexpr double kSlackError = 1e-6;  // A solve leaves less than this of a change that is none.
  bool falls = false;
  bool rises = false;
  bool is_singleton = false;
  double slack = 0.0;
  for (std::size_t k = 0; k < effects.size(); ++k) {
    const Index code = codes[k][row];
    falls = falls || effects[k].kinds[code] == Effects::Kind::minus_infinity;
    rises = rises || effects[k].kinds[code] == Effects::Kind::plus_infinity;
    is_singleton = is_singleton || effects[k].kinds[code] == Effects::Kind::singleton;
    slack += effects[k].slack.empty() ? 0.0 : effects[k].slack[code];
  }
  // Otherwise the level that was left out first prevails, as its value was chosen to.
  if (falls != rises && !is_singleton) return rises ? kInfinity : -kInfinity;
  return falls || rises || std::abs(slack) <= kSlackError ? 0.0 : kNaN;
}

}  // namespace

std::vector<std::int32_t> known_codes(const Effects& factor, const ColumnView& codes, Index rows) {
  if (codes.size() != rows || codes.kind() == ColumnView::Kind::floating)
    reject("the codes of ", factor.name, " must be ", rows, " integers");
  std::vector<std::int32_t> own(rows);
  read_codes(codes, {0, rows}, own.data());
  const auto unseen = std::ranges::find_if(own, [&](Index code) {
    return code < 0 || code >= std::ssize(factor.kinds) ||
           factor.kinds[code] == Effects::Kind::absent;
  });
  if (unseen != own.end())
    reject(factor.name, " has a level in row ", unseen - own.begin(), " that the fit never saw");
  return own;
}

RowEffects RowEffects::of(const std::vector<Effects>& effects, std::span<const ColumnView> codes,
                          Index rows) {
  if (codes.size() != effects.size())
    reject("the fit absorbed ", effects.size(), " factors, but there are codes for ", codes.size());
  if (effects.empty()) return {};
  RowEffects found{Vector(rows), Vector(rows)};
  std::vector<std::vector<std::int32_t>> known;
  for (std::size_t k = 0; k < effects.size(); ++k) {
    known.push_back(known_codes(effects[k], codes[k], rows));
    for (Index i = 0; i < rows; ++i) found.sums[i] += effects[k].values[known[k][i]];
  }
  for (Index i = 0; i < rows; ++i) found.limits[i] = limit_of(effects, known, i);
  return found;
}

}  // namespace corefit::detail
