#include "lasso/working_set.hpp"

namespace corefit::detail {

/// X' C X, never formed. An image has each predictor's run of C X d.
class WorkingSet::Hessian final : public HessianColumns {
 public:
  explicit Hessian(const WorkingSet& set)
      : rows_(std::ssize(set.fields_.y)),
        predictors_(set.problem_.model.traits().predictors),
        curvatures_(set.curvatures_.data()) {
    for (Index k = 0; k < predictors_; ++k) {
      for (const StoredColumn* column : set.stored_)
        slots_.push_back({column, k, column->scaled_squares(curvatures(k, k))});
    }
  }

  Index image_size() const override { return rows_ * predictors_; }
  double diagonal(Index slot) const override { return slots_[slot].diagonal; }
  void add_column(Index slot, double multiplier, double* image) const override {
    const Slot& own = slots_[slot];
    for (Index l = 0; l < predictors_; ++l)
      own.column->add_scaled_to(multiplier, curvatures(own.predictor, l), image + (l * rows_));
  }
  double entry(Index slot, const double* image) const override {
    return slots_[slot].column->dot_with(image + (slots_[slot].predictor * rows_));
  }
  double column_cost(Index slot) const override {
    return static_cast<double>(predictors_) * entry_cost(slot);
  }
  double entry_cost(Index slot) const override { return slots_[slot].column->cost(); }

 private:
  struct Slot {
    const StoredColumn* column;
    Index predictor;
    double diagonal;
  };

  const double* curvatures(Index k, Index l) const {
    const auto [low, high] = std::minmax(k, l);
    return curvatures_ + (((low * predictors_) - (low * (low + 1) / 2) + high) * rows_);
  }

  Index rows_;
  Index predictors_;
  const double* curvatures_;
  std::vector<Slot> slots_;
};

RowFields RowFields::of(const PathProblem& problem) {
  const Dataset& data = problem.data;
  const Folds& folds = problem.settings.folds;
  RowFields fields{Vector(data.rows()), Vector(data.rows()),
                   Vector(data.totals().has_offset ? data.rows() : 0),
                   std::vector<std::int32_t>(folds.empty() ? 0 : data.rows())};
  data.for_each_batch({.reads_x = false}, [&](const Batch& batch) {
    std::copy_n(batch.y, batch.rows, &fields.y[batch.first]);
    std::copy_n(batch.w, batch.rows, &fields.weights[batch.first]);
    if (batch.offset != nullptr) std::copy_n(batch.offset, batch.rows, &fields.offset[batch.first]);
    if (!folds.empty()) std::copy_n(folds.of(batch), batch.rows, &fields.folds[batch.first]);
  });
  return fields;
}

WorkingSet::WorkingSet(const PathProblem& problem, const TrainingSet& set, const RowFields& fields,
                       const ColumnStore& store, const SafePoint& constant)
    : problem_(problem), set_(set), fields_(fields), store_(store), constant_(constant) {
  set_columns({});
  set_theta(constant.theta);
}

std::vector<Index> WorkingSet::support() const {
  std::vector<Index> found;
  for (Index j = 1; j < width(); ++j) {
    bool is_in = set_.penalty.is_free(slots_[j]);
    for (Index slot = j; slot < std::ssize(slots_); slot += width())
      is_in |= trail_.last.theta[slot] != 0.0;
    if (is_in) found.push_back(columns_[j - 1]);
  }
  return found;
}

void WorkingSet::set_columns(std::vector<Index> columns) {
  columns_ = std::move(columns);
  stored_ = {&store_.intercept()};
  for (const Index column : columns_) stored_.push_back(&store_[column]);
  const std::vector<Index> old_slots = std::exchange(slots_, {});
  for (Index first = 0; first < problem_.size(); first += problem_.width()) {
    slots_.push_back(first);
    for (const Index column : columns_) slots_.push_back(first + 1 + column);
  }
  for (Trail::Solved* solved : {&trail_.last, &trail_.before_last}) {
    const Vector old = std::exchange(solved->theta, Vector(slots_.size()));
    for (std::size_t k = 0, place = 0; k < old.size(); ++k) {
      while (place + 1 < slots_.size() && slots_[place] < old_slots[k]) ++place;
      if (slots_[place] == old_slots[k]) solved->theta[place] = old[k];
    }
  }
  preconditioner_.rename(slots_);
}

void WorkingSet::set_theta(Values theta) { trail_.last = {kInfinity, values_at(theta, slots_)}; }

Vector WorkingSet::theta() const {
  Vector all(problem_.size());
  for (std::size_t k = 0; k < slots_.size(); ++k) all[slots_[k]] = trail_.last.theta[k];
  return all;
}

LossSums WorkingSet::evaluate(Values theta) {
  constexpr Index kRun = 2048;  // Its terms stay in the cache.
  problem_.data.context().poll();
  const Model& model = problem_.model;
  const Index rows = std::ssize(fields_.y);
  const Index predictors = model.traits().predictors;
  const Index pairs = predictors * (predictors + 1) / 2;
  Vector eta = fields_.offset;
  eta.resize(predictors * rows);
  for (Index j = 0; j < std::ssize(theta); ++j) {
    if (theta[j] != 0.0) stored_[j % width()]->add_to(theta[j], &eta[j / width() * rows]);
  }
  slopes_.resize(predictors * rows);
  curvatures_.resize(pairs * rows);
  held_loss_ = 0.0;
  LossSums sums{0.0, Vector(theta.size())};
  Scratch scratch;
  for (Index first = 0; first < rows; first += kRun) {
    scratch.reset();
    const Index count = std::min(kRun, rows - first);
    const Batch batch{.first = first,
                      .rows = count,
                      .y = &fields_.y[first],
                      .w = &fields_.weights[first],
                      .weighted = problem_.data.has_weights(),
                      .scratch = scratch};
    double* own_eta = scratch.take(predictors * count);
    for (Index k = 0; k < predictors; ++k)
      std::copy_n(&eta[(k * rows) + first], count, own_eta + (k * count));
    const LossTerms terms = model.terms(batch, own_eta, !model.traits().convex);
    for (Index i = 0; i < count; ++i) {
      const bool is_held = set_.fold != kNoFold && fields_.folds[first + i] == set_.fold;
      const auto weighed = [&](double term) { return is_held ? 0.0 : batch.w[i] * term; };
      (is_held ? held_loss_ : sums.loss) += batch.w[i] * terms.loss[i];
      for (Index k = 0; k < predictors; ++k)
        slopes_[(k * rows) + first + i] = weighed(terms.slope[(k * count) + i]);
      for (Index k = 0; k < pairs; ++k)
        curvatures_[(k * rows) + first + i] = weighed(terms.curvature[(k * count) + i]);
    }
  }
  for (Index j = 0; j < std::ssize(theta); ++j)
    sums.gradient[j] = stored_[j % width()]->dot_with(&slopes_[j / width() * rows]);
  return sums;
}

PathPoint WorkingSet::solve(double alpha, double tol) {
  const LossTraits& traits = problem_.model.traits();
  Vector start = trail_.start_at(alpha, traits.quadratic);
  if (start.empty() || traits.bounded) start = trail_.last.theta;
  PointSearch search(problem_, set_, set_.penalty.on(slots_).times(alpha),
                     values_at(set_.typical, std::span(slots_).first(width())), std::move(start),
                     {values_at(constant_.theta, slots_), constant_.loss}, tol);
  for (Index step = 0; step < problem_.settings.max_passes && !search.is_done(); ++step) {
    if (!search.take(evaluate(search.trial()))) continue;
    preconditioner_.expire();
    search.propose(Hessian(*this), {}, preconditioner_);
  }
  PathPoint point = search.result();
  point.loss = evaluate(point.theta).loss;
  point.held_loss = held_loss_;
  for (Index& place : point.diverging) place = columns_[place];
  // That holds at every alpha, though it no longer shows once the search has gone far enough out.
  if (point.status == Status::separated) diverging_ = point.diverging;
  if (diverging_ && point.status == Status::converged) {
    point.status = Status::separated;
    point.diverging = *diverging_;
  }
  trail_.add(alpha, std::exchange(point.theta, {}));
  return point;
}

}  // namespace corefit::detail
