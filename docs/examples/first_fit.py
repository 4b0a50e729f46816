"""An exact logistic fit, and one from 2% of the rows. It needs only NumPy."""

import numpy as np

import corefit

rng = np.random.default_rng(0)
X = rng.standard_normal((200_000, 3))
y = rng.logistic(size=len(X)) < X @ [1.0, -0.5, 0.0]

print(corefit.fit(X, y, family="binomial").summary())
print(corefit.fit_optimal(X, y, 4000, family="binomial", rng=0).summary())
