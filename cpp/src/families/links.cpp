#include "families/links.hpp"

#include <cmath>
#include <tuple>
#include <utility>

#include "linalg/special.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

using Pair = std::pair<double, double>;

Pair (*derivatives_for(std::string_view link))(double eta, double mu) {
  if (link == "identity") return [](double, double) { return Pair(1.0, 0.0); };
  if (link == "log") return [](double, double mu) { return Pair(mu, mu); };
  if (link == "inverse") return [](double, double mu) { return Pair(-mu * mu, 2 * mu * mu * mu); };
  if (link == "inverse-squared") {
    return [](double, double mu) { return Pair(-std::pow(mu, 3) / 2, 3 * std::pow(mu, 5) / 4); };
  }
  if (link == "logit")
    return [](double, double mu) { return Pair(mu * (1 - mu), mu * (1 - mu) * (1 - (2 * mu))); };
  if (link == "probit")
    return [](double eta, double) { return Pair(normal_density(eta), -eta * normal_density(eta)); };
  if (link != "cloglog") reject("the ", link, " link has no single derivative");
  return [](double eta, double) {
    const double first = std::exp(eta - std::exp(eta));
    return Pair(first, first > 0.0 ? -first * std::expm1(eta) : 0.0);
  };
}

}  // namespace

MeanSlopes MeanSlopes::of(std::string_view link, Values eta, Values means) {
  const auto derivatives = derivatives_for(link);
  MeanSlopes slopes{Vector(eta.size()), Vector(eta.size())};
  for (std::size_t i = 0; i < eta.size(); ++i)
    std::tie(slopes.first[i], slopes.second[i]) = derivatives(eta[i], means[i]);
  return slopes;
}

}  // namespace corefit::detail
