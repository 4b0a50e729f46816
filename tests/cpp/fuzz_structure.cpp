// Damages small inputs at random. A sparse matrix or a coded column must be refused, or give the
// Gram matrix of a plain reading of it. A fit or a prediction must give an answer or throw
// std::invalid_argument. Run it under the sanitizers. Its arguments are the seconds and a first
// seed.
#include <array>
#include <chrono>
#include <iostream>
#include <memory>

#include "check.hpp"

namespace corefit::tests {
namespace {

template <class I>
struct Sparse {
  Index lines;
  Index length;
  std::vector<double> values;
  std::vector<I> indices;
  std::vector<I> indptr{0};

  explicit Sparse(std::mt19937_64& engine)
      : lines(1 + static_cast<Index>(engine() % 40)),
        length(1 + static_cast<Index>(engine() % 40)) {
    for (Index line = 0; line < lines; ++line) {
      for (std::uint64_t k = engine() % 6; k > 0; --k) {
        indices.push_back(static_cast<I>(engine() % length));
        values.push_back(static_cast<double>(engine() % 5));
      }
      if (engine() % 8 != 0) std::sort(indices.begin() + indptr.back(), indices.end());
      indptr.push_back(static_cast<I>(indices.size()));
    }
    for (std::uint64_t k = engine() % 3; k > 0; --k)
      damage(engine() % 2 == 0 ? indices : indptr, engine);
  }

  static void damage(std::vector<I>& array, std::mt19937_64& engine) {
    if (array.empty()) return;
    I& victim = array[engine() % array.size()];
    const auto bits = static_cast<std::uint64_t>(victim);
    const std::uint64_t choices[] = {
        bits + 1, bits - 1, bits ^ (1ULL << (engine() % (8 * sizeof(I)))), engine(), engine() % 50};
    victim = static_cast<I>(choices[engine() % 5]);
    if (engine() % 20 == 0) array = std::vector<I>(array.begin(), array.end() - 1);
  }

  /// By lines. Empty if the structure is invalid.
  Matrix dense() const {
    if (std::ssize(indptr) != lines + 1 || indices.size() != values.size() || indptr[0] != 0 ||
        !std::ranges::is_sorted(indptr) || indptr.back() > std::ssize(values)) {
      return {};
    }
    Matrix result(lines, length);
    for (Index line = 0; line < lines; ++line) {
      for (Index k = indptr[line]; k < indptr[line + 1]; ++k) {
        if (indices[k] < 0 || indices[k] >= length) return {};
        result(line, indices[k]) += values[k];
      }
    }
    return result;
  }
};

template <class I>
void try_sparse(std::mt19937_64& engine) {
  const Sparse<I> x(engine);
  const Matrix dense = x.dense();
  for (const MatrixView& view :
       {MatrixView::csr(x.values, x.indices, x.indptr, x.lines, x.length),
        MatrixView::csc(x.values, x.indices, x.indptr, x.length, x.lines)}) {
    if (dense.empty()) {
      const std::vector<double> y(view.rows(), 1.0);
      REQUIRE(refuses([&] { gram(view); }, "X.ind"));
      REQUIRE(refuses([&] { fit_core_elements({view, y}); }, "X.ind"));
    } else {
      const MatrixView plain = view.by_rows()
                                   ? MatrixView::of(dense)
                                   : MatrixView::column_major(dense.row(0), x.length, x.lines);
      REQUIRE(gram(view).values == gram(plain).values);
    }
  }
}

Index below(Index bound, std::mt19937_64& engine) { return static_cast<Index>(engine() % bound); }

/// Codes or labels. They are stored in a block of their exact size, so that an overrun is seen.
class Codes {
 public:
  Codes(Index rows, Index levels, std::mt19937_64& engine) : levels_(levels), values_(rows) {
    for (Index& value : values_) value = below(levels, engine);
    store(below(kIntegerTypes, engine));
  }

  const ColumnView& view() const { return view_; }
  /// As their type has wrapped them.
  const std::vector<Index>& values() const { return values_; }

  void damage(std::mt19937_64& engine) {
    // None is near 2^24, up to which an absorbed factor accepts any code and takes memory for it.
    const Index choices[] = {-1,        levels_,   levels_ + 1, 255,       INT32_MAX,
                             INT32_MIN, 1LL << 30, 1LL << 32,   INT64_MAX, INT64_MIN};
    if (engine() % 4 == 0 || values_.empty()) {
      values_.resize(below(std::ssize(values_) + 3, engine));
    } else {
      values_[below(std::ssize(values_), engine)] = choices[engine() % std::size(choices)];
    }
    store(below(kIntegerTypes + 1, engine));
  }

 private:
  static constexpr Index kIntegerTypes = 8;

  template <class T>
  void store_as() {
    const auto stored = std::make_shared<const std::vector<T>>(values_.begin(), values_.end());
    if constexpr (std::integral<T>) values_.assign(stored->begin(), stored->end());
    view_ = *stored;
    owner_ = stored;
  }

  void store(Index type) {
    constexpr std::array kWays{&Codes::store_as<std::int8_t>,  &Codes::store_as<std::uint8_t>,
                               &Codes::store_as<std::int16_t>, &Codes::store_as<std::uint16_t>,
                               &Codes::store_as<std::int32_t>, &Codes::store_as<std::uint32_t>,
                               &Codes::store_as<std::int64_t>, &Codes::store_as<std::uint64_t>,
                               &Codes::store_as<float>};
    (this->*kWays[type])();
  }

  Index levels_;
  std::vector<Index> values_;
  std::shared_ptr<const void> owner_;
  ColumnView view_;
};

struct Coded {
  Index cols;
  Codes codes;
  std::vector<Index> column_of_level;
  std::optional<Codes> multiplier;

  Coded(Index rows, Index levels, std::mt19937_64& engine)
      : cols(levels - 1), codes(rows, levels, engine), column_of_level(levels) {
    const bool is_plain = engine() % 2 == 0;
    for (Index level = 0; level < levels; ++level)
      column_of_level[level] = (is_plain ? level : below(levels, engine)) - 1;
    if (engine() % 3 == 0) multiplier.emplace(rows, 4, engine);
  }

  void damage(std::mt19937_64& engine) {
    const std::uint64_t part = engine() % 5;
    if (part == 0) return Sparse<Index>::damage(column_of_level, engine);
    if (part == 1) {
      cols = below(std::abs(cols) + 3, engine) - 1;
    } else {
      (part == 2 && multiplier ? *multiplier : codes).damage(engine);
    }
  }

  MatrixView view() const {
    return MatrixView::coded(codes.view(), column_of_level, cols,
                             multiplier ? std::optional(multiplier->view()) : std::nullopt);
  }

  /// Without the multiplier. Empty if the codes or their map are invalid.
  Matrix dense() const {
    const auto is_column = [&](Index j) { return j >= MatrixView::kNoColumn && j < cols; };
    if (cols < 1 || codes.view().kind() == ColumnView::Kind::floating ||
        !std::ranges::all_of(column_of_level, is_column)) {
      return {};
    }
    Matrix result(codes.view().size(), cols);
    for (Index i = 0; i < result.rows; ++i) {
      const Index code = codes.values()[i];
      if (code < 0 || code >= std::ssize(column_of_level)) return {};
      if (column_of_level[code] >= 0) result(i, column_of_level[code]) = 1.0;
    }
    return result;
  }
};

void try_coded(std::mt19937_64& engine) {
  const Index rows = 1 + below(100, engine);
  Coded x(rows, 2 + below(40, engine), engine);
  x.multiplier.reset();
  for (std::uint64_t k = engine() % 3; k > 0; --k) x.damage(engine);
  if (const Matrix dense = x.dense(); dense.empty()) {
    REQUIRE(refuses([&] { gram(x.view()); }, ""));
  } else {
    REQUIRE(gram(x.view()).values == gram(MatrixView::of(dense)).values);
  }
}

/// A dense column and coded ones, with absorbed factors and clusterings. Its codes start out valid.
class Table {
 public:
  explicit Table(std::mt19937_64& engine) : rows_(1 + below(120, engine)), numbers_(rows_, 1) {
    const std::array families{Family::gaussian(), Family::binomial(), Family::poisson()};
    family_ = families[engine() % families.size()];
    for (double& value : numbers_.values) value = static_cast<double>(engine() % 7);
    y_.resize(rows_);
    for (double& value : y_) value = static_cast<double>(engine() % 2);
    weights_.resize(engine() % 3 == 0 ? rows_ : 0);
    for (double& value : weights_) value = static_cast<double>(engine() % 4);
    // A category of over 400 columns is eliminated.
    for (std::uint64_t k = engine() % 3; k > 0; --k)
      coded_.emplace_back(rows_, engine() % 200 == 0 ? 410 : 2 + below(8, engine), engine);
    for (std::vector<Codes>* labels : {&absorb_, &groups_}) {
      for (Index k = below(kMaxClusterings + 2, engine); k > 0; --k)
        labels->emplace_back(rows_, 1 + below(12, engine), engine);
    }
  }

  void damage(std::mt19937_64& engine) {
    const auto damage_one = [&](auto& parts) {
      if (!parts.empty()) parts[engine() % parts.size()].damage(engine);
    };
    const std::uint64_t kind = engine() % 3;
    kind == 0 ? damage_one(coded_) : damage_one(kind == 1 ? absorb_ : groups_);
  }

  Fit fit() const {
    auto options = options_of<FitOptions>();
    options.more_groups = views_of(groups_);
    for (const Codes& factor : absorb_) options.absorb.push_back({factor.view()});
    return corefit::fit({x(), y_}, options);
  }

  Path fit_path() const {
    auto options = options_of<PathOptions>();
    options.n_alphas = 3;
    options.min_ratio = 0.1;
    if (!groups_.empty()) options.fold_labels = groups_[0].view();
    return corefit::fit_path({x(), y_}, options);
  }

  Fit fit_one_pass() const {
    auto options = options_of<OnePassOptions>();
    options.size = rows_ / 2;
    return corefit::fit_one_pass({x(), y_}, options);
  }

  Matrix predict(const Fit& fitted) const {
    return fitted.predict_with_effects(x(), views_of(absorb_));
  }

 private:
  static std::vector<ColumnView> views_of(const std::vector<Codes>& columns) {
    std::vector<ColumnView> views(columns.size());
    std::ranges::transform(columns, views.begin(), &Codes::view);
    return views;
  }

  template <class Options>
  Options options_of() const {
    Options options;
    options.family = family_;
    options.sample_weight = weights_;
    return options;
  }

  MatrixView x() const {
    std::vector<MatrixView> groups{MatrixView::of(numbers_)};
    for (const Coded& group : coded_) groups.push_back(group.view());
    return MatrixView::side_by_side(groups, rows_);
  }

  Index rows_;
  Matrix numbers_;
  Family family_;
  std::vector<double> y_;
  std::vector<double> weights_;
  std::vector<Coded> coded_;
  std::vector<Codes> absorb_;
  std::vector<Codes> groups_;
};

/// Returns the number of calls on the damaged table that gave an answer.
int try_table(std::mt19937_64& engine) {
  Table table(engine);
  const auto answers = [](auto call) { return refuses(call, "") ? 0 : 1; };
  std::optional<Fit> sound;
  answers([&] { sound = table.fit(); });
  for (std::uint64_t k = 1 + (engine() % 2); k > 0; --k) table.damage(engine);
  return answers([&] { table.fit(); }) + answers([&] { table.fit_path(); }) +
         answers([&] { table.fit_one_pass(); }) +
         (sound ? answers([&] { table.predict(*sound); }) : 0);
}

}  // namespace
}  // namespace corefit::tests

int main(int count, char** arguments) {
  constexpr int kMatricesPerTable = 10;  // They take far less time than its fits.
  std::uint64_t seed = 0;
  try {
    const auto end = std::chrono::steady_clock::now() +
                     std::chrono::seconds(count > 1 ? std::stoi(arguments[1]) : 5);
    const std::uint64_t first = count > 2 ? std::stoull(arguments[2]) : 0;
    std::int64_t answers = 0;
    for (seed = first; std::chrono::steady_clock::now() < end; ++seed) {
      std::mt19937_64 engine(seed);
      for (int k = 0; k < kMatricesPerTable; ++k) {
        corefit::tests::try_sparse<std::int32_t>(engine);
        corefit::tests::try_sparse<std::int64_t>(engine);
        corefit::tests::try_coded(engine);
      }
      answers += corefit::tests::try_table(engine);
    }
    std::cout << seed - first << " seeds, " << answers << " answers from tables, no fault\n";
  } catch (const std::exception& error) {
    std::cout << "FAILED at seed " << seed << ": " << error.what() << '\n';
    return 1;
  }
}
