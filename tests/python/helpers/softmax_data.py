"""Three classes that depend on three columns."""

import numpy as np
import reference

TRUTH = np.array([[0.3, 1, 0, -0.5], [-1, 0.2, 0.8, 0]])


def draw_classes(rng, X):
    eta = np.column_stack([np.zeros(len(X)), reference.with_ones(X) @ TRUTH.T])
    return np.argmax(eta + rng.gumbel(size=eta.shape), axis=1)
