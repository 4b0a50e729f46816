// Least squares: the loss is its own quadratic model, so each alpha takes one proximal step.
#include "lasso/proximal_step.hpp"
#include "lasso/solve_path.hpp"
#include "lasso/trail.hpp"
#include "runtime/parallel.hpp"

namespace corefit::detail {
namespace {

/// Half the weighted sum of squared residuals, by the slots, with the targets less their origin.
class SquaredLoss {
 public:
  SquaredLoss(const Matrix& gram, bool intercept)
      : hessian_(submatrix(gram, 0, gram.rows - 1)),
        products_(hessian_.rows),
        squares_(gram.values.back()) {
    for (Index j = intercept ? 0 : 1; j < hessian_.rows; ++j) products_[j] = gram(j, hessian_.rows);
    if (!intercept) std::fill_n(hessian_.row(0), hessian_.cols, 0.0);
    mirror_upper(hessian_);
  }

  const Matrix& hessian() const { return hessian_; }
  Vector gradient(Values theta) const {
    Vector slopes(products_.size());
    add(slopes, products_, -1.0);
    std::vector<Index> support;
    for (Index j = 0; j < hessian_.rows; ++j) {
      if (theta[j] != 0.0) support.push_back(j);
    }
    add_rows(DenseRows::of(hessian_), support, values_at(theta, support), slopes.data());
    return slopes;
  }
  double value(Values theta, Values slopes) const {
    return std::max((squares_ + dot(theta, slopes) - dot(theta, products_)) / 2, 0.0);
  }

 private:
  Matrix hessian_;
  Vector products_;
  double squares_;
};

RowSums row_sums_of(const FoldGrams::Part& part) {
  if (part.rows == 0) return {};
  const Index width = part.gram.rows - 1;
  Vector squares = diagonal(part.gram);
  squares.pop_back();
  // Only a log scale has a use for the counts of non-zeros.
  return {part.rows,
          {Vector(part.gram.row(0), part.gram.row(0) + width), std::move(squares), Vector(width)}};
}

/// Follows one training set's path, each alpha from the one before.
class GramPath {
 public:
  GramPath(const PathProblem& problem, const TrainingSet& set, const Matrix& gram)
      : problem_(problem),
        set_(set),
        loss_(gram, problem.data.has_intercept()),
        theta_(problem.size()),
        gradient_(loss_.gradient(theta_)) {}

  const Vector& gradient() const { return gradient_; }

  PathPoint move_to(double alpha) {
    constexpr double kAccuracy = 0.03;  // Of the tolerance.
    // A second step mends the rounding and the damping of the first, and shows how far that was.
    constexpr int kMaxSteps = 5;
    const ElasticNet penalty = set_.penalty.times(alpha);
    const StoredHessian hessian(loss_.hessian());
    // Between its kinks the lasso's path is a line.
    if (Vector start = trail_.start_at(alpha, true); !start.empty()) {
      theta_ = std::move(start);
      gradient_ = loss_.gradient(theta_);
    }
    PathPoint point{.loss = loss_.value(theta_, gradient_), .status = Status::stalled};
    for (int k = 0; k < kMaxSteps && point.status != Status::converged; ++k) {
      const double unit = std::sqrt(problem_.dispersion(set_, point.loss));
      ProximalStep step =
          proximal_step({hessian, theta_, gradient_, penalty, problem_.width()},
                        {kAccuracy * problem_.settings.tol * unit}, preconditioner_);
      theta_ = std::move(step.theta);
      gradient_ = loss_.gradient(theta_);
      point.loss = loss_.value(theta_, gradient_);
      point.distance = std::sqrt(step.decrement_squared) / unit;
      const double objective = point.loss + penalty.value(theta_);
      point.gap = objective > 0.0 ? step.decrement_squared / (2 * objective) : 0.0;
      if (step.is_accurate &&
          (point.distance <= problem_.settings.tol ||
           step.decrement_squared <= kCollinearRounding * hessian.plus_squares(theta_)))
        point.status = Status::converged;
    }
    point.theta = theta_;
    trail_.add(alpha, theta_);
    return point;
  }

 private:
  const PathProblem& problem_;
  const TrainingSet& set_;
  SquaredLoss loss_;
  Vector theta_;
  Vector gradient_;
  Trail trail_;
  SupportPreconditioner preconditioner_;
};

}  // namespace

void solve_path_by_grams(PathProblem& problem, FoldGrams grams) {
  using Part = FoldGrams::Part;
  Part all;
  std::vector<RowSums> sums;
  for (const Part& part : grams.parts) {
    all.merge(part);
    sums.push_back(row_sums_of(part));
  }
  problem.data.require_finite(diagonal(all.gram));
  problem.set_training_sets(sums);
  const std::vector<Part> others = sums_of_others(grams.parts);

  GramPath on_all(problem, problem.sets()[0], all.gram);
  const PathPoint null = on_all.move_to(kInfinity);
  const double largest = problem.largest_alpha(on_all.gradient(), 1.0);
  problem.set_alphas(largest);

  const auto follow = [&](Index number, GramPath& path, const SquaredLoss* held) {
    for (Index k = 0; k < std::ssize(problem.alphas()); ++k) {
      const double alpha = problem.alphas()[k];
      PathPoint point =
          number == 0 && problem.is_null_at(alpha, largest) ? null : path.move_to(alpha);
      if (held != nullptr) point.held_loss = held->value(point.theta, held->gradient(point.theta));
      point.theta[0] += grams.origin.back();
      problem.record(number, k, std::move(point));
    }
  };
  parallel_for(std::ssize(problem.sets()), problem.data.context().threads(), [&](Index number) {
    if (number == 0) return follow(number, on_all, nullptr);
    const TrainingSet& set = problem.sets()[number];
    const SquaredLoss held(grams.parts[set.fold].gram, problem.data.has_intercept());
    GramPath path(problem, set, others[set.fold].gram);
    follow(number, path, &held);
  });
}

}  // namespace corefit::detail
