"""Another library's keywords and attributes get an error that shows ours."""

import re

import numpy as np
import pytest
from every_function import FITS

import corefit


@pytest.mark.parametrize("function", FITS)
def test_the_call_that_is_shown_works(frame, function):
    with pytest.raises(TypeError, match="no keyword 'data' or 'formula' or 'weights'") as error:
        function(data=frame, formula="y ~ size", weights="w", check=False)
    shown = re.search(r"Call (.*)", str(error.value))[1]
    assert shown == f"{function.__name__}('y ~ size', data, sample_weight='w', check=False)"
    fit = eval(f"corefit.{shown}", {"corefit": corefit, "data": frame})
    assert fit.n_obs == len(frame)


def test_other_keywords(frame):
    X, fit = np.ones((3, 1)), corefit.fit("y ~ size", frame)
    for call, shown in [
        (lambda: corefit.fit(X, X, var_weights=X), "fit(X, y, sample_weight=...)"),
        (lambda: corefit.fit(endog=X, exog=X, cov_type="HC3"), "fit(X, y, cov='HC3')"),
        (lambda: corefit.fit(X, X, freq_weights=X), "count each row once"),
        (lambda: corefit.fit(X, X, link="log"), "A link goes in the family"),
        (lambda: corefit.fit_panel("y ~ x", data=frame), "fit_panel('y ~ x', data)"),
        (lambda: corefit.fit(frame, formula="y ~ x", subset=X), "fit('y ~ x', data). For a subset"),
        (lambda: fit.predict(frame, interval="prediction"), "predict_interval, with kind="),
        (lambda: fit.marginal_effects(frame).conf_int(alpha=0.1), "conf_int(level=0.9)"),
        (lambda: fit.conf_int(alpha=0.1), "conf_int(level=0.9)"),
        (lambda: fit.predict(newdata=frame, type="link"), "predict(X, scale='link')"),
        (lambda: corefit.fit(X, X, colour=1), "unexpected keyword argument 'colour'"),
    ]:
        with pytest.raises(TypeError, match=re.escape(shown)):
            call()


def test_attributes(frame):
    fit = corefit.fit("y ~ size", frame)
    with pytest.raises(AttributeError, match=r"no attribute 'bse'\. Use stderr"):
        _ = fit.bse
    assert not hasattr(fit, "anything_else")
