#include "panel/certificate.hpp"

#include "linalg/cholesky.hpp"
#include "linalg/spectrum.hpp"

namespace corefit::detail {
namespace {

std::vector<Matrix> forms_of(const StackedGrams& grams) {
  const Index order = (grams.full.rows / grams.first.rows) - 1;
  std::vector<Matrix> forms{grams.full};
  if (order > 1) forms.push_back(grams.cumulated(false));
  if (order > 0) forms.push_back(grams.cumulated(true));
  return forms;
}

}  // namespace

Certificate::Certificate(const StackedGrams& all) : forms_(forms_of(all)) {
  // In place of a decision on the rank: directions in which the form is only rounding, such as a
  // constant column less its own lag, are measured against this share of their columns' size.
  constexpr double kResolution = 1e-11;
  for (const Matrix& form : forms_) {
    Matrix regular = form;
    for (Index j = 0; j < form.rows; ++j) regular(j, j) *= 1 + kResolution;
    whiteners_.push_back(transposed(Cholesky::from_gram(regular, 0.0).inverse_root()));
    ranks_.push_back(Cholesky::from_gram(form).rank());
  }
}

double Certificate::epsilon(const StackedGrams& coreset) const {
  std::vector<Matrix> errors = forms_of(coreset);
  double largest = 0.0;
  for (std::size_t k = 0; k < errors.size(); ++k) {
    add(errors[k].values, forms_[k].values, -1.0);
    largest = std::max(largest, max_abs(eigenvalues(sandwich(whiteners_[k], errors[k]))));
  }
  return largest;
}

}  // namespace corefit::detail
