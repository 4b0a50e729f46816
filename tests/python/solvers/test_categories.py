"""What categories spare the search: separated levels are counted, and repeated rows are merged."""

import warnings

import numpy as np
import pandas as pd
import pytest
import reference
from containers import chunks_of, cut
from glm_cases import CASES
from numpy.testing import assert_allclose

import corefit

LOG_SCALE = ["logit", "probit", "cloglog", "poisson", "tweedie"]


@pytest.mark.covering
@pytest.mark.parametrize("name", LOG_SCALE)
@pytest.mark.parametrize("n", [600, 60_000])
@pytest.mark.parametrize("level", ["a", "c"], ids=["baseline", "other"])
@pytest.mark.parametrize("end", [0, 1])
def test_a_separated_level_costs_few_passes(rng, name, n, level, end):
    X, y, _ = CASES[name].simulate(rng, n, 2)
    others = [other for other in "abcd" if other != level]
    frame = pd.DataFrame({"u": X[:, 0], "v": X[:, 1], "g": rng.choice(others, n), "y": y})
    frame.loc[:11, ["g", "y"]] = level, end if y.max() <= 1 else 0
    family = CASES[name].family
    with pytest.warns(corefit.SeparationWarning, match=r"'g\[T.c\]'") as caught:
        fit = corefit.fit("y ~ u + v + g", frame, family=family)
    rest = corefit.fit("y ~ u + v + g", frame[12:], family=family)
    assert (len(caught), fit.converged) == (1, False)
    assert "'u'" not in str(caught[0].message)
    # A baseline's Hessian is so near singular that each step also takes a QR.
    assert fit.passes <= (2 * rest.passes + 6 if level == "a" else rest.passes + 3)
    reference.assert_within_errors(fit.coef[:2], rest.coef[:2], rest.stderr[1:3], 1e-5)
    assert_allclose(fit.deviance, rest.deviance, rtol=1e-9)
    assert_allclose(fit.predict(frame[:12]), frame.y[:12], atol=1e-8)


def test_a_level_that_lacks_a_class(rng):
    frame = pd.DataFrame({"x": rng.random(900), "g": rng.choice(list("abc"), 900)})
    frame["y"] = np.where(frame.g == "b", rng.integers(1, 3, 900), rng.integers(0, 3, 900))
    with pytest.warns(corefit.SeparationWarning, match=r"of column 'g\[T.b\]' grow"):
        fit = corefit.fit("y ~ x + g", frame, family="multinomial")
    with pytest.warns(corefit.SeparationWarning):
        slow = corefit.fit(
            np.c_[frame.x, frame.g == "b", frame.g == "c"], frame.y, family="multinomial"
        )
    assert fit.passes < slow.passes / 2
    assert_allclose(
        fit.predict(frame), slow.predict(np.c_[frame.x, frame.g == "b", frame.g == "c"]), atol=1e-6
    )


def test_other_separation_beside_a_level_is_named_too(rng):
    frame = pd.DataFrame({"g": rng.choice(list("ab"), 500), "y": rng.poisson(2, 500), "x": 0.0})
    frame.loc[:4, ["g", "y"]] = "c", 0
    frame.loc[5:9, ["x", "y"]] = 3.0, 0
    with pytest.warns(corefit.SeparationWarning, match=r"columns 'x', 'g\[T.c\]' grow"):
        corefit.fit("y ~ x + g", frame, family="poisson")


def test_a_row_of_weight_zero_does_not_hide_a_separated_level(rng):
    frame = pd.DataFrame({"g": list("ab") * 50, "y": [0, 0, 1, 0] * 25, "w": 1.0})
    frame.loc[1, ["y", "w"]] = 1, 0.0
    with pytest.warns(corefit.SeparationWarning):
        assert corefit.fit("y ~ g", frame, family="binomial", sample_weight="w").passes < 8


def repeated_rows(rng, name, n=40_000):
    """60 kinds of row, each with many responses and weights."""
    X, y, _ = CASES[name].simulate(rng, n, 1)
    frame = pd.DataFrame({"g": pd.qcut(X[:, 0], 5, labels=list("abcde")), "y": y})
    more = {"year": rng.integers(2000, 2006, n), "o": rng.choice([0, 0.01], n)}
    return frame.assign(w=rng.integers(0, 4, n), **more)


@pytest.mark.covering
@pytest.mark.parametrize("name", sorted(set(CASES) - {"gaussian"}))
@pytest.mark.parametrize("streams", [False, True])
def test_few_distinct_rows_give_the_fit_of_all(rng, name, streams):
    frame = repeated_rows(rng, name)
    keywords = {"family": CASES[name].family, "sample_weight": "w", "offset": "o"}
    fit = corefit.fit(
        "y ~ g + year", chunks_of(*cut(frame, [9, 9000])) if streams else frame, **keywords
    )
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", corefit.ConvergenceWarning)
        rough = corefit.fit("y ~ g + year", frame[:900], **keywords)
    expected = corefit.fit("y ~ g + year", frame, start=rough, **keywords)  # It sees each row.
    reference.assert_within_errors(fit.params, expected.params, expected.stderr, 2e-6)
    assert_allclose(fit.stderr, expected.stderr, rtol=1e-5)
    assert_allclose([fit.deviance, fit.aic or 0], [expected.deviance, expected.aic or 0], rtol=1e-9)
    assert fit.n_obs == (frame.w > 0).sum()
    if name in ("logit", "poisson"):
        assert fit.passes == 2 + streams


def test_few_distinct_rows_with_classes(rng):
    g = rng.integers(0, 4, 30_000)
    y = (
        g * rng.integers(0, 2, len(g)) + rng.integers(0, 3, len(g)) * (rng.random(len(g)) < 0.7)
    ) % 3
    fit = corefit.fit("y ~ C(g)", pd.DataFrame({"g": g, "y": y}), family="multinomial")
    shares = pd.crosstab(g, y, normalize="index")
    assert_allclose(fit.predict(pd.DataFrame({"g": range(4)})), shares, atol=1e-9)
    assert fit.passes == 2


def test_few_distinct_rows_that_are_separated_by_a_number(rng):
    x = rng.integers(0, 3, 30_000)
    y = np.where(x == 1, rng.random(len(x)) < 0.3, x == 2)
    with pytest.warns(corefit.SeparationWarning, match="column 0"):
        fit = corefit.fit(x[:, None], y, family="binomial")
    assert_allclose(fit.predict([[0], [1], [2]]), [0, y[x == 1].mean(), 1], atol=1e-7)


def overlapping_levels(seed, n=30_000):
    """Level e and the baseline u are separated. Also returns the other rows."""
    rng = np.random.default_rng(seed)
    frame = pd.DataFrame({"g": rng.choice(list("bcde"), n), "h": rng.choice(list("uvw"), n)})
    inside = (frame.g != "e") & (frame.h != "u")
    frame = frame.assign(y=inside * rng.integers(0, 2, n), label=inside * rng.integers(0, 3, n))
    return frame, frame[inside]


@pytest.mark.filterwarnings("ignore::corefit.RankWarning")
@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("cause", ["an empty baseline", "a nested category"])
def test_separated_levels_beside_an_aliased_column(seed, cause):
    frame, inside = overlapping_levels(seed)
    formula = "y ~ g + h"
    best = corefit.fit(formula, inside, family="binomial").deviance
    if cause == "an empty baseline":
        frame["g"] = pd.Categorical(frame.g, list("abcde"))
    else:
        formula += " + C(g < 'd')"
    with pytest.warns(corefit.SeparationWarning):
        fit = corefit.fit(formula, frame, family="binomial")
    assert fit.rank == 6
    assert np.abs(fit.params).max() < 1e3  # Larger ones would cost the predictions their digits.
    assert fit.deviance == pytest.approx(best, abs=1e-3)


@pytest.mark.parametrize(("y", "family"), [("y", "binomial"), ("label", "multinomial")])
def test_separated_levels_under_other_contrasts(y, family):
    frame, inside = overlapping_levels(1, 3000)
    with pytest.warns(corefit.SeparationWarning):
        fit = corefit.fit(f"{y} ~ C(g, contr.sum) + h", frame, family=family)
    best = corefit.fit(f"{y} ~ g + h", inside, family=family)
    assert fit.deviance == pytest.approx(best.deviance, abs=1e-2)


@pytest.mark.filterwarnings("ignore::corefit.RankWarning")
@pytest.mark.parametrize(
    "family", [*(CASES[name].family for name in LOG_SCALE), "negative-binomial"]
)
@pytest.mark.parametrize("formula", ["y ~ x + C(g) * C(h)", "y ~ x + C(g) + C(h) + C(g < 2)"])
def test_levels_that_share_rows_are_not_pushed_twice(rng, family, formula):
    n = 4000
    g, h = rng.integers(1, 5, n), rng.integers(0, 2, n)
    g[0], h[0] = 0, 1  # The baseline is one row, within the other category's separated level.
    inside = (h == 0) & (g != 4)
    y = rng.negative_binomial(1, 0.5, n) if family == "negative-binomial" else rng.integers(0, 2, n)
    frame = pd.DataFrame({"x": rng.random(n), "g": g, "h": h, "y": y * inside})
    with pytest.warns(corefit.SeparationWarning):
        fit = corefit.fit(formula, frame, family=family)
    expected = corefit.fit("y ~ x + C(g)", frame[inside], family=family)
    assert_allclose(fit.predict(frame[inside]), expected.predict(frame[inside]), rtol=1e-4)
    assert fit.predict(frame[~inside]).max() < 1e-6
