"""Simulated panels, and the objective by brute force."""

import numpy as np
import pandas as pd


def simulate(rng, entities, periods, rho=(0.5,), coef=(1.0, -2.0), intercept=0.5):
    """(N, T, d) and (N, T) arrays, with errors that start in their stationary state."""
    X = rng.standard_normal((entities, periods, len(coef))) + rng.standard_normal((entities, 1, 1))
    errors = rng.standard_normal((entities, periods + 60))
    for t in range(len(rho), periods + 60):
        errors[:, t] += errors[:, t - len(rho) : t] @ np.array(rho)[::-1]
    return X, intercept + X @ coef + errors[:, 60:]


def long_form(rng, X, y, kept=1.0):
    """A frame with string entities, in random order, with a share of the rows left out."""
    entity, time = np.divmod(np.arange(y.size), y.shape[1])
    frame = pd.DataFrame(X.reshape(y.size, -1)).add_prefix("x")
    frame = frame.assign(y=y.ravel(), id=[f"e{k:05d}" for k in entity], t=time)
    return frame.iloc[rng.permutation(y.size)[: int(kept * y.size)]].reset_index(drop=True)


def columns_of(frame):
    return (
        frame.filter(regex="^x").to_numpy(),
        frame.y.to_numpy(),
        {"entity": frame.id, "time": frame.t},
    )


def entity_costs(frame, coef, rho, intercept=0.0, initial="drop"):
    X, y, _ = columns_of(frame)
    residual = dict(zip(zip(frame.id, frame.t, strict=True), y - intercept - X @ coef, strict=True))
    costs = dict.fromkeys(sorted(set(frame.id)), 0.0)
    for (entity, t), e in residual.items():
        lags = []
        while len(lags) < len(rho) and (entity, t - len(lags) - 1) in residual:
            lags.append(residual[entity, t - len(lags) - 1])
        if len(lags) == len(rho) or initial == "keep":
            factor = 1 if lags else 1 - np.dot(rho, rho)
            costs[entity] += factor * (e - np.dot(rho[: len(lags)], lags)) ** 2
    return np.array(list(costs.values()))
