"""Keywords and attributes that other libraries have, and the errors that show ours."""

from __future__ import annotations

import functools
import inspect
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import ParamSpec, TypeVar

Parameters = ParamSpec("Parameters")
Result = TypeVar("Result")

#: In the order in which they go, without a keyword.
_POSITIONAL = ("formula", "fml", "exog", "newdata", "data", "endog", "r_matrix")
_RENAMED = {
    **dict.fromkeys(("weights", "var_weights", "freq_weights", "sample_weights"), "sample_weight"),
    **dict.fromkeys(("cov_type", "vcov"), "cov"),
    **dict.fromkeys(("cluster", "clusters", "cov_kwds"), "groups"),
    **dict.fromkeys(("random_state", "seed"), "rng"),
    **dict.fromkeys(("maxiter", "max_iter"), "max_passes"),
    **dict.fromkeys(("cv", "nfolds", "foldid", "n_folds"), "folds"),
    **dict.fromkeys(("n_alphas", "nlambda", "lambdas"), "alphas"),
    **dict.fromkeys(("eps", "min_alpha_ratio", "lambda_min_ratio"), "min_ratio"),
    **dict.fromkeys(("P1", "penalty_factor"), "penalty_weights"),
    "scale_predictors": "standardize",
    "L1_wt": "l1_ratio",
    "n_jobs": "n_threads",
    "alpha": "level",
    **dict.fromkeys(("interval", "obs"), "kind"),
}
#: For a function that lacks the keyword above.
_OTHER_MEANINGS = {
    **dict.fromkeys(("type", "which"), ("scale", "kind")),
    "alpha": ("alphas",),
    "groups": ("folds",),
}
_REMARKS = {
    "freq_weights": "Its standard errors count each row once, whatever its weight",
    "cov_type": "cov is 'auto', 'robust', 'HC1' or 'HC3', and groups= clusters the errors",
    "interval": "Intervals come from predict_interval, with kind='mean' or 'observation'",
    "subset": "For a subset, pass those rows of the table",
    "standardize": "To standardise, use fit_path(..., alphas=[alpha], standardize=True)",
    "link": "A link goes in the family, as in family=corefit.families.Binomial('probit')",
}
_REMARKS |= {"vcov": _REMARKS["cov_type"], "obs": _REMARKS["interval"]}
_ATTRIBUTES = {
    **dict.fromkeys(("bse", "se"), "stderr"),
    **dict.fromkeys(("rsquared", "prsquared"), "r_squared"),
    **dict.fromkeys(("fittedvalues", "fitted_values"), "predict(X), as it keeps no rows"),
    **dict.fromkeys(("resid", "resid_response"), "residuals(X, y), as it keeps no rows"),
    **dict.fromkeys(("f_test", "t_test", "wald_test_terms"), "wald_test(...)"),
    **dict.fromkeys(("tidy", "summary2"), "summary().to_frame()"),
    "resid_pearson": "residuals(X, y, kind='pearson')",
    "resid_deviance": "residuals(X, y, kind='deviance')",
    "get_prediction": "predict_interval(X)",
    "get_margeff": "marginal_effects(X)",
    "cov_params": "cov",
    "tvalues": "params / stderr",
    "df_resid": "n_obs - rank",
    "rsquared_adj": "1 - (1 - r_squared) * (n_obs - 1) / (n_obs - rank)",
    "llf": "log_likelihood",
    "nobs": "n_obs",
    "scale": "dispersion",
    "coef_": "coef",
    "intercept_": "intercept",
}


def missing_attribute(
    owner: object, name: str, cures: Mapping[str, str] = _ATTRIBUTES
) -> AttributeError:
    cure = f". Use {cures[name]}" if name in cures else ""
    message = f"{type(owner).__name__!r} object has no attribute {name!r}{cure}"
    return AttributeError(message, name=name, obj=owner)


def _shown(value: object, stand_in: str) -> str:
    if isinstance(value, list) and len(value) == 1 and isinstance(value[0], float):
        return f"[{value[0]}]"
    return repr(value) if isinstance(value, str | int | float | None) else stand_in


def _our_keyword(name: str, known: Collection[str]) -> str | None:
    choices = (_RENAMED.get(name), *_OTHER_MEANINGS.get(name, ()))
    return next((each for each in choices if each in known), None)


def _right_call(
    arguments: Sequence[object], keywords: Mapping[str, object], known: Collection[str]
) -> str:
    values = [*arguments, *(keywords[name] for name in _POSITIONAL if name in keywords)]
    if "formula" in keywords or "fml" in keywords:
        values.insert(0, values.pop(len(arguments)))
    has_formula = bool(values) and isinstance(values[0], str)
    stand_ins = ("X", "data" if has_formula else "y", *["..."] * len(values))
    parts = list(map(_shown, values, stand_ins))
    for name, value in keywords.items():
        if name == "alpha" and name not in known and isinstance(value, float):
            value = [value] if "alphas" in known else round(1 - value, 12)
        if ours := name if name in known else _our_keyword(name, known):
            keeps_value = name not in ("cov_type", "vcov", "type", "which", "interval", "obs")
            is_kept = keeps_value or (isinstance(value, str) and value in ("HC1", "HC3", "link"))
            parts.append(f"{ours}={_shown(value, '...') if is_kept else '...'}")
    return ", ".join(parts)


def with_hints(function: Callable[Parameters, Result]) -> Callable[Parameters, Result]:
    """A call with another library's keywords gets an error that shows the same call in ours."""
    known = inspect.signature(function).parameters.keys()

    @functools.wraps(function)
    def checked(*arguments: Parameters.args, **keywords: Parameters.kwargs) -> Result:
        foreign = [name for name in keywords if name not in known]
        if not any(
            name in (*_POSITIONAL, *_REMARKS) or _our_keyword(name, known) for name in foreign
        ):
            return function(*arguments, **keywords)
        call = _right_call(arguments[1:] if "self" in known else arguments, keywords, known)
        remarks = "".join(f". {_REMARKS[name]}" for name in foreign if name in _REMARKS)
        raise TypeError(
            f"{function.__name__}() has no keyword {' or '.join(map(repr, foreign))}. "
            f"Call {function.__name__}({call}){remarks}"
        )

    return checked
