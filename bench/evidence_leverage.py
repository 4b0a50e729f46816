"""Ma and Sun's comparison of weighted and unweighted leveraging."""

import numpy as np
from report import publish_table
from simulated import correlated

import corefit

ROWS, COLUMNS, DRAWS, NOISE = 5000, 50, 300, 3.0
METHODS = {
    "uniform": {"uniform_mix": 1.0},
    "weighted": {"uniform_mix": 0.0},
    "shrinkage": {"uniform_mix": 0.1},
    "unweighted": {"uniform_mix": 0.0, "weighted": False},
}
PLAIN = {"sampling": "multinomial", "fit_intercept": False, "check": False, "cov": None}


def bias_and_variance(estimates, target):
    """The squared bias is less what the draws' own noise adds to it."""
    variance = np.var(estimates, axis=0, ddof=1).sum()
    squared_bias = np.sum((np.mean(estimates, axis=0) - target) ** 2) - variance / len(estimates)
    return f"{1e3 * max(squared_bias, 0):.1f}", f"{1e3 * variance:.0f}"


def publish():
    rng = np.random.default_rng(0)
    X = correlated(rng, ROWS, COLUMNS, 0.5) / np.sqrt(rng.chisquare(3, (ROWS, 1)) / 3)
    responses = X.sum(axis=1) + NOISE * rng.standard_normal((DRAWS, ROWS))
    full = corefit.fit(X, responses[0], fit_intercept=False).params
    rows = []
    for size in (200, 1000):
        for name, keywords in METHODS.items():
            fixed, anew = (
                [
                    corefit.fit_leverage(X, y, size, rng=k, **keywords, **PLAIN).params
                    for k, y in enumerate(ys)
                ]
                for ys in ([responses[0]] * DRAWS, responses)
            )
            rows.append(
                [f"{size:,}", name, *bias_and_variance(fixed, full), *bias_and_variance(anew, 1)]
            )
    header = ["Size", "Leveraging", "y fixed: squared bias", "variance", "y anew: squared bias"]
    publish_table("ma-sun", [*header, "variance"], rows)


if __name__ == "__main__":
    publish()
