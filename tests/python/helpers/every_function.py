"""Each public function that reads X, as a function from (X, y) to a vector that can be compared."""

import numpy as np

import corefit


def _params(function, **keywords):
    return lambda X, y: function(X, y, rng=0, **keywords).params


def _keys(y):
    return dict(zip(("entity", "time"), np.divmod(np.arange(len(y)), 10), strict=True))


def _thresholded(function, family):
    return lambda X, y: function(X, np.asarray(y) > 1, family=family, rng=0).params


FUNCTIONS = {
    "fit": _params(corefit.fit),
    "logistic": _thresholded(corefit.fit, "binomial"),
    "softmax": _thresholded(corefit.fit_optimal, "multinomial"),
    "quantile": _params(corefit.fit, family=corefit.families.Quantile(0.37)),
    "lasso": _params(corefit.fit, alpha=0.05, l1_ratio=0.9),
    "fit_path": _params(corefit.fit_path, alphas=5, folds=3),
    "fit_one_pass": _params(corefit.fit_one_pass, size=150),
    "plan_size": lambda X, y: corefit.plan_size(X, y, 1.0),
    "fit_core_elements": _params(corefit.fit_core_elements, size=90, check=False),
    "fit_uniform": _params(corefit.fit_uniform, size=90),
    "fit_leverage": _params(corefit.fit_leverage, size=90),
    "fit_optimal": _params(corefit.fit_optimal, size=90),
    "fit_subdata": _params(corefit.fit_subdata, size=90, check=False),
    "fit_sketch": _params(corefit.fit_sketch, size=90),
    "gram": lambda X, y: corefit.gram(X),
    "select_core_elements": lambda X, y: corefit.select_core_elements(X, 9).toarray(),
    "core_elements_bound": lambda X, y: corefit.core_elements_bound(X, y, 9),
    "leverage_scores": lambda X, y: corefit.leverage_scores(X),
    "optimal_scores": lambda X, y: corefit.optimal_scores(X, y, corefit.fit(X, y), criterion="A"),
    "predict": lambda X, y: corefit.fit(X, y).predict(X),
    "lstsq_coreset": lambda X, y: corefit.lstsq_coreset(X, y, 90, rng=0).weights,
    "panel_objective": lambda X, y: corefit.panel_objective(
        X, y, np.ones(np.shape(X)[1]), [0.5], **_keys(y)
    ),
    "fit_panel": lambda X, y: corefit.fit_panel(X, y, **_keys(y)).params,
    "panel_coreset": lambda X, y: corefit.panel_coreset(X, y, 300, rng=0, **_keys(y)).weights,
    "panel_sensitivities": lambda X, y: corefit.panel_sensitivities(X, y, **_keys(y)),
    "entity_sensitivities": lambda X, y: corefit.entity_sensitivities(X, y, **_keys(y)),
}
FITS = [
    getattr(corefit, name)
    for name in corefit.__all__
    if name.startswith("fit") and name not in ("fit_panel", "fit_path")
]
