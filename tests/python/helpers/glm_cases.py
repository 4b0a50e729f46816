"""Each family with its statsmodels twin and a way to simulate it."""

import warnings
from typing import Any, NamedTuple

import numpy as np
import statsmodels.api as sm

import corefit
from corefit import families

links = sm.families.links


class Case(NamedTuple):
    family: families.Family
    twin: Any
    draw: Any

    @property
    def intercept(self):
        """One that keeps the rows inside the link's range."""
        link = getattr(self.family, "link", "")
        if link in ("identity", "inverse", "inverse-squared") and self.family.name != "gaussian":
            return 2
        return -1.7 if (self.family.name, link) == ("binomial", "log") else 0.4

    def simulate(self, rng, n, p=3, offset=0.0):
        """Returns X, y and the true parameters."""
        X = rng.uniform(-1, 1, (n, p))
        params = np.array([self.intercept, *np.linspace(0.5, -0.3, p)])
        mean = self.twin.link.inverse(params[0] + X @ params[1:] + offset)
        return X, self.draw(rng, mean).astype(float), params


def _coin(rng, mean):
    return rng.random(mean.size) < mean


def _gamma(rng, mean):
    return rng.gamma(4, mean / 4)


def _wald(rng, mean):
    return rng.wald(mean, 8)


def _compound(rng, mean):
    return rng.gamma(rng.poisson(2 * np.sqrt(mean)), np.sqrt(mean) / 2)


CASES = {
    "gaussian": Case(
        families.Gaussian(), sm.families.Gaussian(), lambda rng, mean: rng.normal(mean)
    ),
    "logit": Case(families.Binomial(), sm.families.Binomial(), _coin),
    "probit": Case(families.Binomial("probit"), sm.families.Binomial(links.Probit()), _coin),
    "cloglog": Case(families.Binomial("cloglog"), sm.families.Binomial(links.CLogLog()), _coin),
    "poisson": Case(families.Poisson(), sm.families.Poisson(), lambda rng, mean: rng.poisson(mean)),
    "log-binomial": Case(families.Binomial("log"), sm.families.Binomial(links.Log()), _coin),
    "gaussian-log": Case(
        families.Gaussian("log"),
        sm.families.Gaussian(links.Log()),
        lambda rng, mean: rng.normal(mean, 0.5),
    ),
    "poisson-identity": Case(
        families.Poisson("identity"),
        sm.families.Poisson(links.Identity()),
        lambda rng, mean: rng.poisson(mean),
    ),
    "negative-binomial": Case(
        families.NegativeBinomial(2),
        sm.families.NegativeBinomial(alpha=0.5),
        lambda rng, mean: rng.poisson(rng.gamma(2, mean / 2)),
    ),
    "gamma": Case(families.Gamma(), sm.families.Gamma(links.Log()), _gamma),
    "gamma-inverse": Case(families.Gamma("inverse"), sm.families.Gamma(), _gamma),
    "gamma-identity": Case(families.Gamma("identity"), sm.families.Gamma(links.Identity()), _gamma),
    "inverse-gaussian": Case(
        families.InverseGaussian(), sm.families.InverseGaussian(links.Log()), _wald
    ),
    "inverse-gaussian-canonical": Case(
        families.InverseGaussian("inverse-squared"), sm.families.InverseGaussian(), _wald
    ),
    "tweedie": Case(families.Tweedie(1.5), sm.families.Tweedie(var_power=1.5), _compound),
}


def converged_glm(y, X, family, start=None, cov=None, **keywords):
    """statsmodels' default tolerance is too loose under a non-canonical link."""
    model = sm.GLM(y, sm.add_constant(X), family, **keywords)
    return model.fit(start, tol=1e-11, tol_criterion="params", maxiter=200, **cov or {})


def quietly(*arguments, **keywords):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", corefit.ConvergenceWarning)
        return corefit.fit(*arguments, **keywords)
