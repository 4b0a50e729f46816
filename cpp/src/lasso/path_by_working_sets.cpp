// A wide path, an alpha at a time. The strong rule (Tibshirani et al. 2012) guesses which columns
// may leave zero. After the fit on those, a pass checks every column, and any that fail join them.
#include <deque>

#include "lasso/solve_path.hpp"
#include "lasso/working_set.hpp"
#include "runtime/parallel.hpp"

namespace corefit::detail {
namespace {

/// [1, X]' v for several vectors, in one read.
struct TransposedPass {
  using Accumulator = std::vector<Vector>;
  std::vector<const double*> vectors;

  PassPlan plan(const Shape& shape) const {
    const Index count = std::ssize(vectors);
    return {.cost_per_entry = static_cast<double>(count),
            .large_accumulator = true,
            .accumulator_values = count * shape.cols};
  }
  Accumulator start(Index cols) const { return Accumulator(vectors.size(), Vector(cols + 1)); }
  void add(const Batch& batch, Accumulator& sums) const {
    for (std::size_t k = 0; k < vectors.size(); ++k)
      add_transposed(batch, vectors[k] + batch.first, sums[k].data());
  }
  static void merge(Accumulator& sums, Accumulator& later) {
    for (std::size_t k = 0; k < sums.size(); ++k) detail::add(sums[k], later[k]);
  }
};

/// A working set may grow by this many columns at once, or else may double.
constexpr std::size_t kLeastGrowth = 100;

/// A column, and the alpha below which its gradient would take it from zero.
struct Pull {
  double alpha;
  Index column;
};

/// One training set's way along the path.
struct Follower {
  Index set;
  WorkingSet working;
  Vector gradient;  ///< Of every slot, at the last solution.
  PathPoint point;
};

class WidePath {
 public:
  explicit WidePath(PathProblem& problem)
      : problem_(problem),
        constant_(open_glm_path(problem)),
        fields_(RowFields::of(problem)),
        store_(problem.data) {}

  void solve() {
    // So many training sets share their passes, that their vectors for each row stay within the
    // limit.
    const auto predictors = static_cast<double>(problem_.model.traits().predictors);
    const double values = static_cast<double>(problem_.data.rows()) * predictors * (predictors + 3);
    const auto together = static_cast<Index>(std::max(kMaxPathValues / values, 1.0));
    for (Index first = 0; first < std::ssize(problem_.sets()); first += together) {
      followers_.clear();
      for (Index set = first; set < std::min(first + together, std::ssize(problem_.sets())); ++set)
        followers_.push_back(
            {set, {problem_, problem_.sets()[set], fields_, store_, constant_.point}});
      find_nulls();
      follow();
    }
  }

 private:
  std::vector<Follower*> everyone() {
    std::vector<Follower*> all;
    all.reserve(followers_.size());
    for (Follower& follower : followers_) all.push_back(&follower);
    return all;
  }

  void find_nulls() {
    constexpr double kTol = 1e-6;  // It decides the alphas, which should not depend on the search.
    for (Follower& follower : followers_) {
      std::vector<Index> free;
      for (Index j = 0; j < problem_.data.cols(); ++j) {
        if (problem_.sets()[follower.set].penalty.is_free(j + 1)) free.push_back(j);
      }
      store_.fetch(free);
      follower.working.set_columns(std::move(free));
    }
    solve_and_check(everyone(), kInfinity, std::min(kTol, problem_.settings.tol));
    if (followers_[0].set > 0) return;
    largest_ = problem_.largest_alpha(followers_[0].gradient, constant_.mean_curvature);
    problem_.set_alphas(largest_);
  }

  void follow() {
    // From further off, the strong rule would take far more columns than end up in the fit.
    constexpr double kLongestFall = 2;
    constexpr double kPassingTol = 1;  // In standard errors, for an alpha that is only on the way.
    constexpr Index kMaxPassing = 30;
    const Vector& alphas = problem_.alphas();
    double last = largest_;
    for (Index k = 0; k < std::ssize(alphas); ++k) {
      const double alpha = alphas[k];
      const bool has_start = !problem_.settings.start.empty();
      if (has_start) start_from(problem_.settings.start);
      for (Index passed = 0; !has_start && passed < kMaxPassing && last > kLongestFall * alpha;
           ++passed) {
        move(everyone(), last, last / kLongestFall, kPassingTol);
        last /= kLongestFall;
      }
      std::vector<Follower*> moving = everyone();
      if (!has_start && moving[0]->set == 0 && problem_.is_null_at(alpha, largest_))
        moving.erase(moving.begin());
      move(moving, std::max(last, alpha), alpha, problem_.settings.tol);
      last = std::min(last, alpha);
      for (const Follower& follower : followers_) {
        PathPoint point = follower.point;
        if (follower.set == 0) point.theta = follower.working.theta();
        problem_.record(follower.set, k, std::move(point));
      }
    }
  }

  void start_from(const Vector& theta) {
    WorkingSet& working = followers_[0].working;
    std::vector<Index> columns = working.columns();
    for (Index j = 0; j < problem_.size(); ++j) {
      if (j % problem_.width() > 0 && theta[j] != 0.0)
        columns.push_back((j % problem_.width()) - 1);
    }
    sort_distinct(columns);
    store_.fetch(columns);
    working.set_columns(std::move(columns));
    working.set_theta(theta);
  }

  /// From the solution at `from`.
  void move(std::vector<Follower*> moving, double from, double alpha, double tol) {
    std::vector<std::vector<Index>> kept;
    kept.reserve(moving.size());
    for (const Follower* follower : moving) kept.push_back(follower->working.support());
    double bar = std::max((2 * alpha) - from, 0.0);
    for (bool is_first = true; !moving.empty(); is_first = false, bar = alpha) {
      std::vector<Index> wanted;
      std::vector<Follower*> growing;
      std::vector<std::vector<Index>> grown;
      for (std::size_t k = 0; k < moving.size(); ++k) {
        std::vector<Index> columns = is_first ? kept[k] : moving[k]->working.columns();
        if (!add_strongest(*moving[k], bar, columns, wanted) && !is_first) continue;
        growing.push_back(moving[k]);
        grown.push_back(std::move(columns));
      }
      fetch(wanted, *moving[0], bar);
      for (std::size_t k = 0; k < growing.size(); ++k)
        growing[k]->working.set_columns(std::move(grown[k]));
      moving = std::move(growing);
      solve_and_check(moving, alpha, tol);
    }
  }

  /// The strongest of the columns that would leave zero above `bar`, but for those that are
  /// `known`.
  template <class IsKnown>
  std::vector<Index> strongest(const Follower& follower, double bar, std::size_t most,
                               IsKnown is_known) const {
    const ElasticNet& penalty = problem_.sets()[follower.set].penalty;
    const Index width = problem_.width();
    std::vector<Pull> pulls;
    for (Index first = 0; first < problem_.size(); first += width) {
      const double* slopes = &follower.gradient[first + 1];
      const double* l1 = &penalty.l1[first + 1];
      for (Index j = 0; j + 1 < width; ++j) {
        if (std::abs(slopes[j]) > bar * l1[j] && !is_known(j)) [[unlikely]]
          pulls.push_back({std::abs(slopes[j]) / l1[j], j});
      }
    }
    if (pulls.size() > most && problem_.settings.l1_ratio > 0.0) {
      std::ranges::stable_sort(pulls, std::greater(), &Pull::alpha);
      pulls.resize(most);
    }
    std::vector<Index> columns(pulls.size());
    std::ranges::transform(pulls, columns.begin(), &Pull::column);
    return columns;
  }

  /// Adds those to the increasing `columns` and to `wanted`. Returns whether there were any.
  bool add_strongest(const Follower& follower, double bar, std::vector<Index>& columns,
                     std::vector<Index>& wanted) const {
    const std::vector<Index> more =
        strongest(follower, bar, std::max(columns.size(), kLeastGrowth),
                  [&](Index j) { return std::ranges::binary_search(columns, j); });
    columns.insert(columns.end(), more.begin(), more.end());
    wanted.insert(wanted.end(), more.begin(), more.end());
    sort_distinct(columns);
    return !more.empty();
  }

  /// A pass that must be made also takes the columns that the next few alphas are likely to want.
  void fetch(const std::vector<Index>& wanted, const Follower& guide, double bar) {
    constexpr double kLookAhead = 0.7;
    const auto is_stored = [&](Index j) { return store_.has(j); };
    if (std::ranges::all_of(wanted, is_stored)) return;
    std::vector<Index> soon =
        strongest(guide, kLookAhead * bar,
                  std::max(guide.working.columns().size(), kLeastGrowth) / 2, is_stored);
    soon.insert(soon.end(), wanted.begin(), wanted.end());
    store_.fetch(std::move(soon));
  }

  void solve_and_check(const std::vector<Follower*>& moving, double alpha, double tol) {
    if (moving.empty()) return;
    parallel_for(std::ssize(moving), problem_.data.context().threads(),
                 [&](Index k) { moving[k]->point = moving[k]->working.solve(alpha, tol); });
    TransposedPass pass;
    for (const Follower* follower : moving) {
      const Vector& slopes = follower->working.slopes();
      for (Index first = 0; first < std::ssize(slopes); first += problem_.data.rows())
        pass.vectors.push_back(&slopes[first]);
    }
    std::vector<Vector> sums = problem_.data.run_in_memory(pass);
    auto next = sums.begin();
    for (Follower* follower : moving) {
      follower->gradient.clear();
      while (std::ssize(follower->gradient) < problem_.size()) append(follower->gradient, *next++);
    }
  }

  PathProblem& problem_;
  ConstantFit constant_;
  RowFields fields_;
  ColumnStore store_;
  std::deque<Follower> followers_;
  double largest_ = 0.0;
};

}  // namespace

void solve_path_by_working_sets(PathProblem& problem) { WidePath(problem).solve(); }

}  // namespace corefit::detail
