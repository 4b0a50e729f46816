"""The one-pass fit on real tables, and planned sizes against simulation."""

import warnings

import numpy as np
import real_tables
from real_tables import FLIGHT_TERMS, flights, table
from report import publish_table
from simulated import correlated, response

import corefit

SMALL = 10_000


def models():
    """Each is a name, a table, the response, the predictors and the keywords of the fit."""
    logistic = {"family": "binomial"}
    yield "flights, logistic", flights(), "late", FLIGHT_TERMS, logistic
    yield "flights", flights(), "arr_delay", FLIGHT_TERMS, {}
    yield "wide flights, logistic", flights(), "late", f"{FLIGHT_TERMS} + dest", logistic
    rare = flights().assign(rare=flights().dep_delay > 300)
    yield "flights, a rare event", rare, "rare", "distance + carrier + origin + C(month)", logistic
    diamonds = table("ggplot2", "diamonds").assign(log_price=lambda f: np.log(f.price))
    terms = "carat + depth + table + x + y + z + cut + color + clarity"
    yield "diamonds", diamonds, "log_price", terms, {}
    yield "diamonds, gamma", diamonds, "price", terms, {"family": "gamma"}
    wages = table("AER", "CPS1988").assign(log_wage=lambda f: np.log(f.wage))
    terms = "education + experience + I(experience**2) + ethnicity + smsa + region + parttime"
    yield "CPS1988", wages, "log_wage", terms, {"size": SMALL}
    counts = {"family": "negative-binomial", "size": SMALL}
    yield "rwm, negative binomial", table("COUNT", "rwm"), "docvis", "age + educ + hhninc", counts
    counties = table("wooldridge", "countymurders").assign(log_people=lambda f: np.log(f.popul))
    terms = "density + perc1019 + perc2029 + percblack + percmale + rpcpersinc + C(year)"
    rates = {"family": "poisson", "offset": "log_people", "missing": "drop"}
    yield "countymurders, Poisson", counties, "murders", terms, rates
    births = table("mosaicData", "Birthdays")
    yield "Birthdays", births, "births", "state + wday + year", {}
    yield "Birthdays, Poisson", births, "births", "state + wday + year", {"family": "poisson"}
    women = {"missing": "drop", "size": SMALL}
    terms = "age + tenure + grade + C(race) + C(year)"
    yield "nlswork", table("sampleSelection", "nlswork"), "ln_wage", terms, women
    yield "InstEval", table("lme4", "InstEval"), "y", "service + C(lectage)", {}
    military = table("openintro", "military").astype("category")
    military = military.assign(female=military.gender == "female")
    yield "military, logistic", military, "female", "grade + branch + race + hisp + rank", logistic


def judge(formula, frame, keywords, seeds):
    """For each seed and finite coefficient: its error, claimed error and standard error."""
    exact = corefit.fit(formula, frame, **{k: v for k, v in keywords.items() if k != "size"})
    is_finite = exact.stderr < 100
    fits = [corefit.fit_one_pass(formula, frame, rng=seed, **keywords) for seed in range(seeds)]
    found = [[f.params - exact.params, np.diag(f.subsampling_cov) ** 0.5, f.stderr] for f in fits]
    return np.moveaxis(np.array(found) / exact.stderr, 1, 0)[:, :, is_finite]


def root_mean_square(values):
    return np.sqrt(np.mean(np.square(values)))


def publish_real():
    rows = []
    for name, frame, y, terms, keywords in models():
        formula = f"{y} ~ {terms}"
        errors, claimed, stderr = judge(formula, frame, keywords, 100)
        in_order = (frame.sort_values(key, kind="stable") for key in (y, terms.split()[0]))
        distances = [errors, *(judge(formula, each, keywords, 10)[0] for each in in_order)]
        largest = np.abs(stderr - 1).max(axis=1)
        rows.append(
            [
                name,
                *(f"{root_mean_square(each):.2f}" for each in distances),
                f"{np.median(largest):.1%}",
                f"{np.mean(np.abs(stderr - 1) < 0.05):.1%}",
                f"{np.mean(np.abs(errors) < 1.96 * claimed):.1%}",
            ]
        )
    header = ["Model", "Distance", "Sorted by y", "By a column", "Worst standard error, median"]
    publish_table("one-pass", [*header, "Within 5%", "Coverage"], rows)


def simulated_size(X, y, keywords, method, error, planned):
    exact, function = corefit.fit(X, y, **keywords), "fit_" + method.replace("-", "_")

    def error_at(size):
        bare = {"check": False, "cov": None, **keywords}
        fits = (getattr(corefit, function)(X, y, size, rng=seed, **bare) for seed in range(60))
        return root_mean_square([(fit.params - exact.params) / exact.stderr for fit in fits])

    sizes = [min(round(planned * ratio), len(y) - 1) for ratio in (2, 1.35, 1, 0.7)]
    errors = np.maximum.accumulate([error_at(size) + 1e-9 for size in sizes])
    return np.exp(np.interp(np.log(error), np.log(errors), np.log(sizes)))


def publish_planned():
    rng = np.random.default_rng(0)
    X = correlated(rng, 200_000, 20) / np.sqrt(rng.chisquare(5, (200_000, 1)) / 5)
    cases = {
        "t₅ columns": (X, response(rng, X), {}),
        "t₅ columns, logistic": (X, response(rng, X, "binomial"), {"family": "binomial"}),
        **{name: real_tables.model(name) for name in ("cps", "diamonds", "countymurders")},
        "flights-logistic": (
            real_tables.flights_matrix(),
            *real_tables.model("flights-logistic")[1:],
        ),
    }
    errors = {"uniform": 2, "leverage": 2, "optimal": 2, "one-pass": 0.3}
    rows = []
    for name, (X, y, keywords) in cases.items():
        rows.append([name])
        for method, error in errors.items():
            size = corefit.plan_size(X, y, error, method=method, **keywords)
            ratio = size / simulated_size(X, y, keywords, method, error, size)
            rows[-1].append(f"{size:,}; {ratio:.2f}")
    publish_table("planned", ["Model", *errors], rows)


if __name__ == "__main__":
    warnings.simplefilter("ignore", corefit.CorefitWarning)
    publish_real()
    publish_planned()
