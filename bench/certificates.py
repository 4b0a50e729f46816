"""Judges a fit in NumPy, SciPy and statsmodels' formulas, with none of corefit's numerics.

Each judge returns what is wrong, or None. They work on an orthonormal basis of the columns, so that
their own digits last on ill-conditioned tables.
"""

import itertools

import numpy as np
import scipy.linalg
import scipy.optimize
import scipy.special
import statsmodels.api as sm

#: An estimate may be this many standard errors off, and a standard error this share of itself.
MOST_DISTANCE = 1e-2
MOST_ERROR = 1e-2

LINKS = {
    "logit": sm.families.links.Logit,
    "probit": sm.families.links.Probit,
    "cloglog": sm.families.links.CLogLog,
    "log": sm.families.links.Log,
    "identity": sm.families.links.Identity,
    "inverse": sm.families.links.InversePower,
}
VARIANCE_POWERS = {"gaussian": 0, "poisson": 1, "gamma": 2, "inverse-gaussian": 3}


def twin_of(family):
    """statsmodels' family of the same deviance."""
    if family.name == "binomial":
        return sm.families.Binomial()
    if family.name == "negative-binomial":
        return sm.families.NegativeBinomial(alpha=1 / family.nu)
    if family.name == "gaussian":
        return sm.families.Gaussian()
    return sm.families.Tweedie(var_power=VARIANCE_POWERS.get(family.name) or family.power)


def basis_of(X):
    """Q, and the T for which [1, X] T = Q."""
    centre = X[len(X) // 2]
    q, r = np.linalg.qr(np.column_stack([np.ones(len(X)), X - centre]))
    to_params = scipy.linalg.solve_triangular(r, np.eye(len(r)))
    to_params[0] -= centre @ to_params[1:]
    return q, to_params


def predictors(X, params):
    params = params.astype(np.longdouble)
    return (X.astype(np.longdouble) @ params[..., 1:].T + params[..., 0]).astype(float)


def glm_terms(family, y, eta):
    """The loss's slope by eta, its observed and expected curvatures, and the Pearson residuals."""
    default = "identity" if family.name == "gaussian" else "log"
    link = LINKS[getattr(family, "link", default)]()
    if (
        family.name == "binomial"
    ):  # Further out, a row's terms are zero, and these formulas overflow.
        eta = np.clip(eta, *{"logit": (-300, 300), "probit": (-30, 30)}.get(family.link, (-300, 6)))
    if family.name == "inverse-gaussian" and family.link == "log":
        eta = np.minimum(eta, 100)
    mu, rate = link.inverse(eta), link.inverse_deriv(eta)
    if getattr(family, "link", "") == "cloglog":
        mu = -np.expm1(-np.exp(eta))
    if family.name == "binomial":
        rest = {"logit": scipy.special.expit(-eta), "probit": scipy.special.ndtr(-eta)}
        rest = rest.get(family.link, np.exp(-np.exp(eta)))
        variance, growth = np.maximum(mu * rest, 1e-300), rest - mu
        residuals = np.where(y == 1, -rest, mu)
        return _terms(residuals, rate, _bend(family.link, eta, mu, rate), variance, growth)
    if family.name == "negative-binomial":
        variance, growth = mu + mu**2 / family.nu, 1 + 2 * mu / family.nu
    else:
        power = VARIANCE_POWERS.get(family.name, getattr(family, "power", None))
        variance, growth = mu**power, power * mu ** max(power - 1, 0)
    return _terms(
        mu - y, rate, _bend(getattr(family, "link", default), eta, mu, rate), variance, growth
    )


def _bend(link, eta, mu, rate):
    """The mean's second derivative by eta."""
    factors = {
        "logit": lambda: 1 - 2 * mu,
        "probit": lambda: -eta,
        "cloglog": lambda: 1 - np.exp(eta),
        "log": lambda: 1,
        "identity": lambda: 0,
        "inverse": lambda: -2 * mu,
    }
    return rate * factors[link]()


def _terms(residuals, rate, bend, variance, growth):
    variance = np.maximum(variance, 1e-300)
    expected = rate / variance * rate
    observed = expected + residuals / variance * (bend - expected * growth)
    return residuals / variance * rate, observed, expected, residuals / np.sqrt(variance)


def judge_smooth(fit, scores, observed, expected, to_params, dispersion, keywords):
    """`scores` has each row's gradient, and the Hessians are on the orthonormal basis."""
    if not np.isfinite(observed).all() or np.linalg.eigvalsh(observed)[0] <= 0:
        return "not a minimum"
    gradient = scores.sum(axis=0)
    distance = np.sqrt(abs(gradient @ np.linalg.solve(observed, gradient)) / dispersion)
    if not distance <= MOST_DISTANCE:
        return f"{distance:.2g} standard errors from the optimum"
    if "groups" in keywords:
        n, k = scores.shape
        codes = np.unique(keywords["groups"], return_inverse=True)[1]
        scores = np.column_stack([np.bincount(codes, column) for column in scores.T])
        scores *= np.sqrt(len(scores) / (len(scores) - 1) * (n - 1) / (n - k))
    model_based = np.linalg.norm(
        scipy.linalg.solve_triangular(np.linalg.cholesky(expected), to_params.T, lower=True), axis=0
    ) * np.sqrt(dispersion)
    errors = model_based
    if keywords:
        errors = np.linalg.norm(scores @ np.linalg.solve(observed, to_params.T), axis=0)
    # A sandwich error can be exactly zero, and is then judged on the model's scale.
    worst = np.max(np.abs(fit.stderr.ravel() - errors) / (errors + 1e-3 * model_based))
    return None if worst <= MOST_ERROR else f"a standard error is off by {worst:.2g} of itself"


def judge_nu(y, mu, nu):
    """A change of 5% must not raise the likelihood."""

    def likelihood(nu):
        counts = y[y > 0]
        binomials = -np.sum(scipy.special.betaln(nu, counts) + np.log(counts))
        return binomials - np.sum(nu * np.log1p(mu / nu) + y * np.log1p(nu / mu))

    gain = max(likelihood(nu * 1.05), likelihood(nu / 1.05)) - likelihood(nu)
    rounding = 1e-14 * np.sum((y + nu) * np.log(2 + y + nu))
    return None if gain <= 1e-4 + rounding else f"another nu gains {gain:.2g}"


def judge_glm(fit, X, y, keywords):
    q, to_params = basis_of(X)
    eta, family = predictors(X, fit.params), fit.family
    needs_positive_mean = family.name not in ("gaussian", "binomial")
    if needs_positive_mean and getattr(family, "link", "log") != "log" and eta.min() <= 0:
        return "outside the link's range"
    slope, observed, expected, pearson = glm_terms(family, y, eta)
    dispersion = 1.0
    if family.name not in ("binomial", "poisson", "negative-binomial"):
        dispersion = pearson @ pearson / (len(y) - q.shape[1])
        if dispersion <= 1e-18 * np.mean(expected * (np.abs(X) @ np.abs(fit.coef) + 1) ** 2):
            return None  # A perfect fit: its errors are rounding.
    hessians = [q.T @ (curvature[:, None] * q) for curvature in (observed, expected)]
    fault = judge_smooth(fit, slope[:, None] * q, *hessians, to_params, dispersion, keywords)
    if fault is None and family.name != "gaussian" and getattr(family, "link", "") != "identity":
        move = np.abs(q @ np.linalg.solve(hessians[0], q.T @ slope)).max()
        fault = "separated" if move > 0.1 else None
    if fault is None and family.name == "negative-binomial":
        return judge_nu(y, np.exp(eta), family.nu)
    return fault


def judge_softmax(fit, X, y, keywords):
    q, to_params = basis_of(X)
    eta = np.column_stack([np.zeros(len(y)), predictors(X, fit.params)])
    shares = scipy.special.softmax(eta, axis=1)[:, 1:]
    count = shares.shape[1]
    slopes = shares - (y[:, None] == np.arange(1, count + 1))
    curvature = lambda k, m: shares[:, k] * ((k == m) - shares[:, m])  # noqa: E731
    hessian = np.block(
        [[q.T @ (curvature(k, m)[:, None] * q) for m in range(count)] for k in range(count)]
    )
    scores = (slopes[:, :, None] * q[:, None, :]).reshape(len(y), -1)
    to_params = np.kron(np.eye(count), to_params)
    fault = judge_smooth(fit, scores, hessian, hessian, to_params, 1.0, keywords)
    step = np.linalg.lstsq(hessian, scores.sum(axis=0), rcond=1e-300)[0].reshape(count, -1)
    return fault or ("separated" if np.abs(q @ step.T).max() > 0.1 else None)


def quantile_by_highs(q, y, tau):
    """The least loss and its coefficients, from the dual linear program."""
    found = scipy.optimize.linprog(-y, A_eq=q.T, b_eq=np.zeros(q.shape[1]), bounds=(tau - 1, tau))
    return (-found.fun, -found.eqlin.marginals) if found.success else (np.nan, np.nan * q[0])


def judge_quantile(fit, X, y, keywords):
    """The loss against HiGHS. On a small table, no error may be a fifth of the bootstrap's."""
    q, to_params = basis_of(X)
    tau, unit = fit.family.tau, np.abs(y - np.median(y)).mean()
    q, to_params, scaled = q * len(y) ** 0.5, to_params * len(y) ** 0.5, (y - np.median(y)) / unit
    residuals = (y - predictors(X, fit.params)) / unit
    loss = np.maximum(tau * residuals, (tau - 1) * residuals).sum()
    least = quantile_by_highs(q, scaled, tau)[0]
    if loss > least + 1e-6 * len(y):
        return f"the loss is {loss:.6g} for {least:.6g}"
    if not np.isfinite(fit.stderr).all():
        return "a standard error is not finite"
    if "groups" in keywords or len(y) > 1000 or least < 1e-6 * len(y):
        return None
    draws = np.random.default_rng(0).integers(len(y), size=(60, len(y)))
    # The errors take X as given, so a row that has a direction to itself stays in every draw.
    alone = np.flatnonzero(np.sum(q**2, axis=1) > 0.99 * len(y))
    draws = [np.append(rows, alone) for rows in draws]
    draws = [rows for rows in draws if np.linalg.matrix_rank(q[rows], 1e-6) == q.shape[1]]
    if len(draws) < 30:
        return None
    fits = [unit * to_params @ quantile_by_highs(q[rows], scaled[rows], tau)[1] for rows in draws]
    spread = np.subtract(*np.nanquantile(fits, [0.75, 0.25], axis=0)) / 1.349
    worst = np.max(spread / (fit.stderr + 1e-9 * unit * np.linalg.norm(to_params, axis=1)))
    return None if worst <= 5 else f"the bootstrap's error is {worst:.2g} times ours"


def judge_fit(fit, X, y, keywords):
    """`keywords` is empty, or holds cov="robust" or groups."""
    judges = {"multinomial": judge_softmax, "quantile": judge_quantile}
    with np.errstate(all="ignore"):
        return judges.get(fit.family.name, judge_glm)(fit, X, y, keywords)


def lagged_rows(X, y, entity, time, order):
    """[1, x, y] at lags 0 to `order`, as (lags, rows, columns), for the rows that have them all."""
    place = {key: row for row, key in enumerate(zip(entity, time, strict=True))}
    rows = [[place.get((e, t - lag)) for lag in range(order + 1)] for e, t in place]
    rows = np.array([found for found in rows if None not in found])
    return np.column_stack([np.ones(len(y)), X, y])[rows.T]


def least_panel_objective(lagged):
    """By a grid that is dense beside a unit root, and Nelder and Mead from its best points."""
    order, width = len(lagged) - 1, lagged.shape[2]
    lagged = lagged - np.append(0, lagged[0, :, 1:].mean(axis=0))
    lagged /= np.append(np.abs(lagged[0, :, :-1]).max(axis=0), 1) + 1e-300
    root = np.linalg.qr(np.hstack(list(lagged)), mode="r").reshape(-1, order + 1, width)

    def objective(rho):
        filtered = np.tensordot(np.append(1, -rho), root, (0, 1))
        return np.linalg.qr(filtered, mode="r")[-1, -1] ** 2

    near = np.geomspace(1e-4, 2.5, 200 if order == 1 else 16)
    totals = np.concatenate([1 - near, 1 + near])
    others = itertools.product(np.linspace(-1.2, 1.2, 13 if order == 2 else 7), repeat=order - 1)
    grid = [np.array([total - sum(rest), *rest]) for rest in others for total in totals]
    values = np.array([objective(rho) for rho in grid])
    starts = [grid[k] for k in np.argsort(values)[[0, 3, 10, 30]]]
    searches = (
        scipy.optimize.minimize(
            lambda rho: np.log(objective(rho) + 1e-300), start, method="Nelder-Mead", tol=1e-7
        )
        for start in starts
    )
    best = min(searches, key=lambda search: search.fun)
    return np.exp(best.fun), best.x


def judge_panel(fit, X, y, keywords):
    lagged = lagged_rows(X, y, keywords["entity"], keywords["time"], keywords["ar_order"])
    filtered = np.tensordot(np.append(1, -fit.rho), lagged, 1)
    residuals = filtered[:, -1] - filtered[:, :-1] @ fit.params
    objective, rows = residuals @ residuals, len(residuals)
    if objective <= 1e-12 * rows * y.var():
        return None
    least, rho = least_panel_objective(lagged)
    if (objective - least) * rows > MOST_DISTANCE * least:
        return f"the objective is {objective:.6g} at {fit.rho}, for {least:.6g} at {rho}"
    kept = np.isfinite(fit.stderr)
    inverse = np.linalg.inv(np.linalg.qr(filtered[:, :-1][:, kept], mode="r"))
    errors = np.linalg.norm(inverse, axis=1) * np.sqrt(objective / (rows - kept.sum()))
    worst = np.max(np.abs(fit.stderr[kept] / errors - 1))
    return None if worst <= MOST_ERROR else f"a standard error is off by {worst:.2g} of itself"
