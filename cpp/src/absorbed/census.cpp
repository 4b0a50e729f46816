#include "absorbed/census.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "dataset/row_vectors.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

using Kind = Effects::Kind;
using Turns = std::vector<std::vector<std::int32_t>>;

/// A level's *tally* sums, over its rows: 1; their code in each factor; and if levels can be
/// separated, whether y is above its least value, and below its greatest. So the tally of a level
/// with one row is that row, and no pass is needed to take it from the other tallies.
struct TallyPass {
  using Accumulator = std::vector<LargeVector<double>>;  // By factor, and then by code.
  Index factors = 0;
  Index max_code = 0;
  bool can_separate = false;
  double min_y = 0.0;
  double max_y = 0.0;
  Turns turns;  ///< Empty, or the levels whose rows are left out.

  Index above_lane() const { return factors + 1; }
  Index width() const { return padded_lanes(above_lane() + (can_separate ? 2 : 0)); }

  static PassPlan plan(const Shape& /*shape*/) {
    return {.reads_x = false, .large_accumulator = true};
  }
  Accumulator start(Index /*cols*/) const { return Accumulator(factors); }

  const std::int32_t* read_checked(const Batch& batch, Index factor,
                                   LargeVector<double>& tallies) const {
    auto* codes = batch.scratch.take<std::int32_t>(batch.rows);
    batch.read_codes(factor, codes);
    const auto known = static_cast<std::int32_t>(std::ssize(tallies) / width());
    if (kernels().look_up(nullptr, known, batch.rows, codes)) return codes;
    const auto [least, greatest] = std::minmax_element(codes, codes + batch.rows);
    if (*least < 0 || *greatest > max_code) {
      reject("the codes in absorb must number the levels from 0, to at most ", max_code,
             ". That in row ", batch.first + ((*least < 0 ? least : greatest) - codes),
             " does not");
    }
    tallies.resize((*greatest + 1) * width(), 0.0);
    return codes;
  }

  void add(const Batch& batch, Accumulator& tallies) const {
    const Index count = batch.rows;
    const Index stride = width();
    double* rows = batch.scratch.filled(count * stride, 1.0);
    double* kept = batch.weighted || !turns.empty() ? batch.scratch.filled(count, 1.0) : nullptr;
    if (batch.weighted) kernels().replace_unweighted(batch.w, kept, 0.0, count, kept);
    auto* codes = batch.scratch.take<const std::int32_t*>(factors);
    for (Index factor = 0; factor < factors; ++factor) {
      const std::int32_t* own = codes[factor] = read_checked(batch, factor, tallies[factor]);
      for (Index i = 0; i < count; ++i) rows[(i * stride) + 1 + factor] = own[i];
      if (turns.empty() || kept == nullptr) continue;
      const std::vector<std::int32_t>& turn_of = turns[factor];
      for (Index i = 0; i < count; ++i) kept[i] *= turn_of.at(own[i]) == 0 ? 1 : 0;
    }
    for (Index i = 0; can_separate && i < count; ++i) {
      rows[(i * stride) + above_lane()] = batch.y[i] > min_y ? 1.0 : 0.0;
      rows[(i * stride) + above_lane() + 1] = batch.y[i] < max_y ? 1.0 : 0.0;
    }
    for (Index factor = 0; factor < factors; ++factor)
      kernels().sum_by_place(codes[factor], kept, rows, count, stride, 0, tallies[factor].data());
  }

  static void merge(Accumulator& tallies, Accumulator& later) {
    for (std::size_t k = 0; k < tallies.size(); ++k) {
      if (later[k].size() > tallies[k].size()) std::swap(tallies[k], later[k]);
      detail::add(tallies[k], later[k]);
    }
  }
};

class CensusTaker {
 public:
  CensusTaker(const Dataset& data, const LossTraits& traits) : data_(data) {
    // Codes may skip, as row numbers do, but each takes memory.
    constexpr Index kFreeCodes = Index{1} << 24;
    constexpr Index kCodesPerRow = 4;
    const Totals& totals = data.totals();
    const Index factors = data.label_counts().absorb;
    pass_ = {factors,
             std::min<Index>(kFreeCodes + (kCodesPerRow * data.rows()),
                             (std::numeric_limits<std::int32_t>::max() - 2) / factors),
             traits.can_separate(totals.min_y, totals.max_y), traits.min_y,
             traits.separating_max_y()};
  }

  Census run() {
    tallies_ = data_.run(pass_);
    for (Index factor = 0; factor < pass_.factors; ++factor) {
      const Index codes = std::ssize(tallies_[factor]) / pass_.width();
      census_.turns.emplace_back(codes);
      std::vector<Kind>& kinds = census_.kinds.emplace_back(codes);
      for (Index code = 0; code < codes; ++code)
        kinds[code] = tally(factor, code)[0] > 0.0 ? Kind::estimated : Kind::absent;
    }
    while (drop_separated() || (drop_singletons() && drop_separated())) {
      pass_.turns = census_.turns;
      tallies_ = data_.run(pass_);
    }
    for_each_estimated([&](Index factor, Index code) {
      const double rows = tally(factor, code)[0];
      if (rows == 0.0) census_.kinds[factor][code] = Kind::undetermined;
      if (factor == 0) census_.rows += static_cast<Index>(rows);
    });
    census_.separated_rows = data_.totals().rows - census_.rows - census_.singleton_rows;
    census_.levels = std::make_shared<LevelMap>(number_levels());
    return std::move(census_);
  }

 private:
  std::span<double> tally(Index factor, Index code) {
    return std::span(tallies_[factor]).subspan(code * pass_.width(), pass_.width());
  }

  template <class Visit>
  void for_each_estimated(Visit visit) {
    for (Index factor = 0; factor < pass_.factors; ++factor) {
      for (Index code = 0; code < std::ssize(census_.kinds[factor]); ++code) {
        if (census_.kinds[factor][code] == Kind::estimated) visit(factor, code);
      }
    }
  }

  Kind limit_of(Values sums) const {
    if (!pass_.can_separate || sums[0] == 0.0) return Kind::estimated;
    if (sums[pass_.above_lane()] == 0.0) return Kind::minus_infinity;
    return sums[pass_.above_lane() + 1] == 0.0 ? Kind::plus_infinity : Kind::estimated;
  }

  /// Both return whether they found any.
  bool drop_separated() {
    if (!pass_.can_separate) return false;
    const std::int32_t before = turn_;
    for_each_estimated([&](Index factor, Index code) {
      const Kind limit = census_.kinds[factor][code] = limit_of(tally(factor, code));
      if (limit != Kind::estimated) census_.turns[factor][code] = turn_ = before + 1;
    });
    return turn_ > before;
  }

  bool drop_singletons() {
    constexpr std::size_t kLevelsPerPoll = 4096;
    std::vector<std::pair<Index, Index>> waiting;
    for_each_estimated([&](Index factor, Index code) {
      if (tally(factor, code)[0] == 1.0) waiting.emplace_back(factor, code);
    });
    for (std::size_t next = 0; next < waiting.size(); ++next) {
      if (next % kLevelsPerPoll == 0) data_.context().poll();
      const auto [factor, code] = waiting[next];
      const Vector row(tally(factor, code).begin(), tally(factor, code).end());
      if (row[0] != 1.0 || limit_of(row) != Kind::estimated) continue;
      census_.kinds[factor][code] = Kind::singleton;
      census_.turns[factor][code] = ++turn_;
      census_.singleton_rows += 1;
      for (Index other = 0; other < pass_.factors; ++other) {
        const auto partner = static_cast<Index>(row[1 + other]);
        add(tally(other, partner), row, -1.0);
        if (tally(other, partner)[0] == 1.0) waiting.emplace_back(other, partner);
      }
    }
    return !waiting.empty();
  }

  LevelMap number_levels() const {
    std::vector<Index> sizes;
    sizes.reserve(pass_.factors);
    for (const std::vector<Kind>& kinds : census_.kinds)
      sizes.push_back(std::ranges::count(kinds, Kind::estimated));
    LevelMap map{std::vector<Index>(pass_.factors), {0}, {}};
    std::iota(map.factors.begin(), map.factors.end(), 0);
    std::ranges::sort(map.factors, {}, [&](Index k) { return std::pair(sizes[k], -k); });
    const auto spare = static_cast<std::int32_t>(std::reduce(sizes.begin(), sizes.end()));
    std::int32_t next = 0;
    for (const Index factor : map.factors) {
      std::vector<std::int32_t>& numbers = map.numbers.emplace_back();
      for (const Kind kind : census_.kinds[factor])
        numbers.push_back(kind == Kind::estimated ? next++ : spare);
      map.starts.push_back(next);
    }
    if (!data_.streams()) map.number_rows(data_);
    return map;
  }

  const Dataset& data_;
  TallyPass pass_;
  TallyPass::Accumulator tallies_;
  Census census_;
  std::int32_t turn_ = 0;
};

}  // namespace

Dataset Census::rows_left(const Dataset& data) const {
  if (!leaves_out_rows()) return data;
  return data.reweighted(per_row(data, {.reads_x = false}, [&](const Batch& batch) {
    const double* w = levels->read(batch).batch.w;
    double* kept = batch.scratch.take(batch.rows);
    for (Index i = 0; i < batch.rows; ++i) kept[i] = w[i] > 0.0 ? 1.0 : 0.0;
    return kept;
  }));
}

Census take_census(const Dataset& data, const LossTraits& traits) {
  return CensusTaker(data, traits).run();
}

}  // namespace corefit::detail
