"""The answers of `combinations`, in NumPy and SciPy, with a column for every level."""

from typing import NamedTuple

import numpy as np
import scipy.optimize
import scipy.special
import statsmodels.api as sm
from combination_data import design, table
from dummies import cluster_meat, dummies
from reference import with_ones

#: From zero, Newton's method reaches rounding in under ten on these mild data.
_NEWTON_STEPS = 15


def loss_terms(family, eta, y):
    """Each row's slope by eta, and its expected and observed curvatures."""
    if family == "gaussian":
        return eta - y, np.ones_like(eta), np.ones_like(eta)
    if family == "gamma":
        return 1 - y * np.exp(-eta), np.ones_like(eta), y * np.exp(-eta)
    mean = np.exp(eta) if family == "poisson" else scipy.special.expit(eta)
    variance = mean if family == "poisson" else mean * (1 - mean)
    return mean - y, variance, variance


class Problem(NamedTuple):
    family: str
    frame: object
    #: The columns of a fit's `params`, and then those of any effects.
    Z: np.ndarray
    n_params: int
    y: np.ndarray
    w: np.ndarray
    offset: np.ndarray
    #: For each column, of the summed loss.
    ridge: np.ndarray

    @classmethod
    def of(cls, model):
        X, keywords = design(model), model.keywords
        frame, n = table().loc[X.index], len(X)
        effects = keywords.get("absorb")
        Z = np.hstack([X, dummies(frame, effects)]) if effects else with_ones(X)
        n_params = X.shape[1] + (not effects)
        w = frame.w.to_numpy() if "weights" in model else np.ones(n)
        offset = frame.o * ("offset" in model) + np.log(frame.e) * ("exposure" in model)
        ridge = np.zeros(Z.shape[1])
        if "ridge" in model:
            ridge[n_params - X.shape[1] : n_params] = keywords["alpha"] * w.sum()
        y = frame[model.family].to_numpy()
        return cls(model.family, frame, Z, n_params, y, w, offset.to_numpy(), ridge)

    def rows(self, rows, multipliers=1.0):
        """The ridge stays that of the mean loss."""
        parts = {name: getattr(self, name)[rows] for name in ("Z", "y", "offset")}
        w = self.w[rows] * multipliers
        ridge = self.ridge * w.sum() / self.w.sum()
        return self._replace(**parts, frame=self.frame.iloc[rows], w=w, ridge=ridge)

    def terms(self, params):
        return loss_terms(self.family, self.Z @ params + self.offset, self.y)

    def deviance(self, params):
        special = {"gamma": sm.families.Gamma(sm.families.links.Log())}
        twin = special.get(self.family) or getattr(sm.families, self.family.title())()
        return twin.deviance(self.y, twin.link.inverse(self.Z @ params + self.offset), self.w)

    def hessian(self, curvatures):
        return self.Z.T @ (self.Z * (self.w * curvatures)[:, None]) + np.diag(self.ridge)

    def optimum(self):
        params = np.zeros(self.Z.shape[1])
        for _ in range(2 if self.family == "gaussian" else _NEWTON_STEPS):
            slopes, _, curvatures = self.terms(params)
            gradient = self.Z.T @ (self.w * slopes) + self.ridge * params
            params -= np.linalg.solve(self.hessian(curvatures), gradient)
        return params

    def errors(self, params, model):
        """As docs/methods.md and docs/effects.md define them."""
        (n, k), (slopes, expected, observed) = self.Z.shape, self.terms(params)
        groups, scores = model.keywords.get("groups"), self.Z * (self.w * slopes)[:, None]
        bread = np.linalg.inv(self.hessian(observed if groups or "HC3" in model else expected))
        if groups:
            counts = self.frame[groups].nunique()
            nested = counts["entity"] - 1 if "absorb" in model.keywords else 0
            meat = cluster_meat(scores, [self.frame[name] for name in groups])
            meat *= counts.min() / (counts.min() - 1) * (n - 1) / (n - k + nested)
        elif "HC3" in model:
            leverages = self.w * observed * np.sum(self.Z @ bread * self.Z, axis=1)
            meat = scores.T @ (scores / (1 - leverages)[:, None] ** 2)
        else:
            meat = self.hessian(expected) - np.diag(self.ridge)
            if self.family in ("gaussian", "gamma"):
                meat *= np.sum(self.w * slopes**2 / expected) / (n - k)
        return np.sqrt(np.diag(bread @ meat @ bread)[: self.n_params])

    def filtered(self, rho):
        """A panel's rows that follow another, less rho times that one."""
        later = np.flatnonzero((self.frame.entity.diff() == 0) & (self.frame.period.diff() == 1))
        Z, y, offset = (v[later] - rho * v[later - 1] for v in (self.Z, self.y, self.offset))
        return self.rows(later)._replace(Z=Z, y=y, offset=offset)

    def least_squares(self):
        """The parameters, and the objective. Filtered effects may be collinear."""
        root = np.sqrt(self.w)
        A = np.vstack([self.Z * root[:, None], np.diag(np.sqrt(self.ridge))])
        b = np.append((self.y - self.offset) * root, 0 * self.ridge)
        params = np.linalg.lstsq(A, b, rcond=1e-10)[0]
        return params[: self.n_params], np.sum((A @ params - b) ** 2)

    def least_absolute_loss(self):
        """By the dual linear programme."""
        bounds = np.column_stack([-self.w, self.w])
        zeros = np.zeros(self.n_params)
        return -scipy.optimize.linprog(
            self.offset - self.y, None, None, self.Z.T, zeros, bounds
        ).fun

    def softmax_distance(self, params, cov):
        """Newton's decrement."""
        eta = np.column_stack([np.zeros(len(self.y)), self.Z @ params.T])
        slopes = scipy.special.softmax(eta, axis=1) - (self.y[:, None] == np.unique(self.y))
        gradient = ((self.w[:, None] * slopes)[:, 1:].T @ self.Z + self.ridge * params).ravel()
        return np.sqrt(gradient @ cov @ gradient)
