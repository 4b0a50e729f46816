"""The caller's variables in a formula are captured and aligned, or the user is told."""

import contextlib
import copy
import pickle
import threading
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from containers import to_polars
from numpy.testing import assert_allclose, assert_array_equal

import corefit

SHIFT = 1.0


def shifted_log(values):
    return np.log(values + SHIFT)


def stored(fit):
    return pickle.loads(pickle.dumps(fit))


def test_later_changes_do_not_reach_a_fit(frame):
    knot, edges, scores = 2.0, [0, 2, 9], {"b": 0.0, "m": 1.0, "z": 5.0}
    settings = SimpleNamespace(power=2, lock=threading.Lock())
    terms = (
        "np.maximum(size - knot, 0) + pd.cut(w, edges) + kind.map(scores) + I(w**settings.power)"
    )
    frame["w"] *= 2
    fit = corefit.fit(f"y ~ {terms}", frame)
    before = fit.predict(frame)
    knot, edges[1], scores["z"], settings.power = 2.5, 3, 0.0, 3
    assert not np.allclose(corefit.fit(f"y ~ {terms}", frame).predict(frame), before), knot
    assert_array_equal(fit.predict(frame), before)
    del knot, edges, scores, settings
    assert_array_equal(stored(fit).predict(frame), before)


def test_a_function_that_cannot_be_stored(frame):
    def bent(values):
        return values**2

    fit = corefit.fit("y ~ bent(size)", frame)
    before, opened = fit.predict(frame), stored(fit)
    assert_array_equal(opened.predict(frame), before)

    def bent(values):  # noqa: F811
        return values**3

    assert_array_equal(copy.deepcopy(fit).predict(frame), before)
    with pytest.warns(corefit.CorefitWarning, match="the function bent is not as it was"):
        opened.predict(frame)
    del bent
    with pytest.raises(ValueError, match=r"bent could not be stored with the fit. Define bent"):
        opened.predict(frame)


def test_an_object_that_cannot_be_stored(frame):
    class Local:
        def __call__(self, values):
            return values**2

    bend = Local()  # noqa: F841
    fit = corefit.fit("y ~ bend(size)", frame)
    with pytest.warns(corefit.CorefitWarning, match="the present variable of that name is used"):
        assert_array_equal(stored(fit).predict(frame), fit.predict(frame))


def test_a_function_whose_global_has_changed(frame, monkeypatch):
    fit = corefit.fit("y ~ shifted_log(size)", frame)
    monkeypatch.setitem(globals(), "SHIFT", 2.0)
    with pytest.warns(corefit.CorefitWarning, match="a value that it reads"):
        fit.predict(frame)


def test_a_factor_is_evaluated_once(frame):
    lengths = []

    def counted(values):
        lengths.append(len(values))
        return values

    corefit.fit("y ~ counted(size) * kind", frame)
    assert lengths == [600]


def test_code_cannot_write_to_the_table(frame):
    def in_place(values):
        return np.negative(values, out=np.asarray(values))

    before = frame.copy(deep=True)
    gets_a_copy = pd.__version__.startswith("2.1.")
    with contextlib.nullcontext() if gets_a_copy else pytest.raises(ValueError, match="read-only"):
        corefit.fit("y ~ in_place(size)", frame)
    pd.testing.assert_frame_equal(frame, before)


def test_values_hide_no_function(frame):
    C, center, df, contr = 1.0, 2.0, frame, 3  # noqa: F841
    frame["scale"] = frame.w
    fit = corefit.fit("y ~ C(kind, contr.sum) + center(size) + I(center * scale(scale))", frame)
    expected = corefit.fit("y ~ kind + size + w", frame)
    assert_allclose(fit.predict(frame), expected.predict(frame))
    assert len(pickle.dumps(corefit.fit("y ~ bs(size, df=4)", frame))) < 5000


@pytest.mark.parametrize(
    "term", ["outside", "I(outside + 0 * size)", "I(other.w)", "I(other['w'])", "w.sort_values()"]
)
def test_a_series_is_aligned_by_its_index(frame, term):
    other, outside = frame, frame.w  # noqa: F841
    rows = frame.sample(frac=0.8, random_state=0)
    rows.iloc[::9, 0] = np.nan
    fit = corefit.fit(f"y ~ size + {term}", rows, missing="drop")
    assert_allclose(fit.params, corefit.fit("y ~ size + w", rows, missing="drop").params)
    assert len(pickle.dumps(fit)) < 4000  # It holds no rows.


def test_a_series_beside_a_table_with_no_index_goes_by_position(frame):
    shuffled = frame.sample(frac=1, random_state=0)
    fit = corefit.fit("y ~ I(size * shuffled.w)", to_polars(shuffled))
    assert_allclose(fit.params, corefit.fit("y ~ size:w", frame).params)


def test_a_reordered_series_is_refused_after_the_fit_too(frame):
    shuffled = frame.sample(frac=1, random_state=0)
    with pytest.raises(ValueError, match="offset and the table have their rows in different"):
        corefit.fit("y ~ size", frame, offset=frame.w).predict(shuffled, offset=frame.w)
    with pytest.raises(ValueError, match="y and the table have their rows in different"):
        corefit.optimal_scores(shuffled, frame.y, corefit.fit("y ~ size + kind", frame))
