"""Models of real tables, each fitted by corefit and by statsmodels."""

import warnings
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import real_tables
import statsmodels.api as sm
import statsmodels.formula.api as smf

import corefit
from corefit import families

links = sm.families.links


@cache
def wages():
    frame = real_tables.table("AER", "CPS1988")[::5].reset_index(drop=True)
    return frame.assign(
        w=1.0 + frame.index % 3,
        schooling=2.0 * frame.education,
        part=(frame.parttime == "yes") * 1.0,
        state=frame.index % 40,
    )


@cache
def murders():
    frame = real_tables.table("wooldridge", "countymurders").dropna(subset="rpcpersinc")
    frame = frame[frame.year % 4 == 0][:4000].reset_index(drop=True)
    return frame.assign(w=1.0 + frame.index % 3, log_people=np.log(frame.popul / 3e4))


@cache
def visits():
    frame = real_tables.table("COUNT", "rwm")[::5].reset_index(drop=True)
    return frame.assign(w=1.0 + frame.index % 3)


class Model(NamedTuple):
    table: Any
    formula: str
    family: families.Family
    twin: Any
    #: Each names a column.
    fields: dict


WAGE_TERMS = "ethnicity + region + education + experience"
MURDER_TERMS = "murders ~ C(year) + percblack + percmale"
MODELS = {
    "least squares": Model(wages, f"np.log(wage) ~ {WAGE_TERMS}", families.Gaussian(), None, {}),
    "weighted": Model(
        wages, f"wage ~ {WAGE_TERMS}", families.Gaussian(), None, {"sample_weight": "w"}
    ),
    "logit": Model(wages, f"part ~ {WAGE_TERMS}", families.Binomial(), sm.families.Binomial(), {}),
    "probit": Model(
        wages,
        f"part ~ {WAGE_TERMS}",
        families.Binomial("probit"),
        sm.families.Binomial(links.Probit()),
        {"sample_weight": "w"},
    ),
    "cloglog": Model(
        murders,
        "I(1 * (murders > 0)) ~ percblack",
        families.Binomial("cloglog"),
        sm.families.Binomial(links.CLogLog()),
        {"offset": "log_people"},
    ),
    "log-binomial": Model(
        wages,
        f"part ~ {WAGE_TERMS}",
        families.Binomial("log"),
        sm.families.Binomial(links.Log()),
        {},
    ),
    "rates": Model(
        murders,
        MURDER_TERMS,
        families.Poisson(),
        sm.families.Poisson(),
        {"exposure": "popul", "sample_weight": "w"},
    ),
    "quasi-poisson": Model(
        murders, MURDER_TERMS, families.QuasiPoisson(), sm.families.Poisson(), {"exposure": "popul"}
    ),
    "poisson-identity": Model(
        visits,
        "docvis ~ age + educ",
        families.Poisson("identity"),
        sm.families.Poisson(links.Identity()),
        {},
    ),
    "negative-binomial": Model(
        murders,
        MURDER_TERMS,
        families.NegativeBinomial(2),
        sm.families.NegativeBinomial(alpha=0.5),
        {"exposure": "popul"},
    ),
    "gamma": Model(
        wages,
        f"wage ~ {WAGE_TERMS}",
        families.Gamma(),
        sm.families.Gamma(links.Log()),
        {"sample_weight": "w"},
    ),
    "gamma-inverse": Model(
        wages, "wage ~ ethnicity + education", families.Gamma("inverse"), sm.families.Gamma(), {}
    ),
    "gaussian-log": Model(
        wages,
        f"wage ~ {WAGE_TERMS}",
        families.Gaussian("log"),
        sm.families.Gaussian(links.Log()),
        {"sample_weight": "w"},
    ),
}
TWIN_KEYWORDS = {"sample_weight": "var_weights", "offset": "offset", "exposure": "exposure"}


@cache
def both_fits(name):
    """The table, our fit and statsmodels'. The formulas list their categories first, as it does."""
    table, formula, family, twin, fields = MODELS[name]
    frame = table()
    fit = corefit.fit(formula, frame, family=family, tol=1e-8, **fields)
    if twin is None:
        return frame, fit, smf.wls(formula, frame, weights=frame.w if fields else 1.0).fit()
    keywords = {TWIN_KEYWORDS[key]: frame[column].to_numpy() for key, column in fields.items()}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", sm.tools.sm_exceptions.DomainWarning)
        model = smf.glm(formula, frame, family=twin, **keywords)
    scale = "X2" if "quasi" in name else None
    return frame, fit, model.fit(tol=1e-12, tol_criterion="params", maxiter=300, scale=scale)
