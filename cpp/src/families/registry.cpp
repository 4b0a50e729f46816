#include <algorithm>
#include <array>
#include <limits>

#include "families/loss.hpp"
#include "kernels/kernels.hpp"
#include "runtime/errors.hpp"

namespace corefit::detail {
namespace {

struct Maker {
  std::string_view name;
  LossPointer (*make)(Family&);
};

constexpr auto kFamilies = std::to_array<Maker>({
    {"gaussian", make_gaussian},
    {"binomial", make_binomial},
    {"poisson", make_poisson},
    {"quasi-binomial", make_binomial},
    {"quasi-poisson", make_poisson},
    {"negative-binomial", make_negative_binomial},
    {"gamma", make_power_variance},
    {"inverse-gaussian", make_power_variance},
    {"tweedie", make_power_variance},
    {"multinomial", make_multinomial},
    {"quantile", make_quantile},
});

}  // namespace

LossPointer make_loss(Family& family) {
  std::string names;
  for (const Maker& maker : kFamilies) {
    if (maker.name == family.name) return maker.make(family);
    names += text(names.empty() ? "'" : ", '", maker.name, "'");
  }
  reject("family must be one of ", names, ", not '", family.name, "'");
}

void choose_link(Family& family, std::initializer_list<std::string_view> links) {
  if (family.link.empty()) family.link = *links.begin();
  std::string names;
  for (const std::string_view link : links) {
    if (link == family.link) return;
    names += text(names.empty() ? "'" : " or '", link, "'");
  }
  reject("the link of the ", family.name, " family must be ", names, ", not '", family.link, "'");
}

double* log_of_response(const LossRows& rows) {
  double* logs = rows.scratch.take(rows.count);
  for (Index i = 0; i < rows.count; ++i) {
    logs[i] = std::max(rows.y[i], std::numeric_limits<double>::min());
  }
  kernels().log(logs, rows.count, logs);
  return logs;
}

}  // namespace corefit::detail
