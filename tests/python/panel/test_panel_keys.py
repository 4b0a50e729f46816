"""Entities and times, in each form that they come in."""

import numpy as np
import pandas as pd
import pytest
from panel_data import columns_of, long_form, simulate

import corefit

TIMES = {
    "every fifth year": (np.arange(1950, 2010, 5), None),
    "whole floats": (np.arange(12.0), None),
    "month starts": (pd.date_range("2020-01-01", periods=12, freq="MS"), None),
    "month ends": (pd.date_range("2020-01-01", periods=12, freq=pd.offsets.MonthEnd()), "1M"),
    "last business days": (
        pd.date_range("2020-01-01", periods=12, freq=pd.offsets.BMonthEnd()),
        None,
    ),
    "quarters": (pd.date_range("2020-01-01", periods=12, freq=pd.offsets.QuarterEnd()), "Q"),
    "years": (pd.date_range("2000-01-01", periods=12, freq="YS"), None),
    "days over a change of clock": (
        pd.date_range("2021-03-22", periods=12, tz="Europe/Paris"),
        None,
    ),
    "hours over a change of clock": (
        pd.date_range("2021-10-30 20:00", periods=12, freq="h", tz="Europe/Paris"),
        None,
    ),
    "weeks": (pd.date_range("2020-01-01", periods=12, freq="7D"), pd.Timedelta(weeks=1)),
    "thirty days": (pd.date_range("2020-02-15", periods=12, freq="30D"), None),
    "forty-five days": (pd.date_range("2020-02-15", periods=12, freq="45D"), None),
    "periods": (pd.period_range("2020Q1", periods=12, freq="Q"), None),
    "dates": (pd.date_range("2020-01-25", periods=12).date, "1D"),
    "trading days": (pd.bdate_range("2020-01-01", periods=12), "rank"),
    "text": (np.array(list("abcdefghijkl")), "rank"),
}


@pytest.mark.parametrize(("times", "step"), TIMES.values(), ids=TIMES)
def test_the_step_of_time(rng, times, step):
    frame = long_form(rng, *simulate(rng, 20, 12), kept=0.9)
    X, y, keys = columns_of(frame)
    fit = corefit.fit_panel(
        X, y, entity=frame.id, time=pd.Series(times[frame.t.to_numpy()]), time_step=step
    )
    assert fit.objective == pytest.approx(corefit.fit_panel(X, y, **keys).objective, rel=1e-10)


def test_bad_keys_are_shown(rng):
    frame = long_form(rng, *simulate(rng, 5, 6)).assign(
        day=lambda f: pd.Timestamp("2020-01-01") + pd.to_timedelta(f.t, "D")
    )
    twice = pd.concat([frame, frame[(frame.id == "e00003") & (frame.t == 4)]])
    for table, keywords, error, message in [
        (
            twice,
            {"time": "day"},
            ValueError,
            "entity 'e00003' has more than one row at time 2020-01-05",
        ),
        (frame, {"time": "t", "time_step": 2}, ValueError, "time_step is too long"),
        (
            frame.assign(t=frame.t * 2),
            {"time": "t", "time_step": 1},
            ValueError,
            "no row has 1 consecutive",
        ),
        (frame.assign(t=frame.t / 3), {"time": "t"}, TypeError, "whole numbers, dates or periods"),
        (frame, {}, ValueError, "both entity and time"),
        (frame, {"time": "t", "ar_order": 51}, ValueError, "between 0 and 50"),
        (frame, {"time": "t", "clusters": 1001}, ValueError, "between 1 and 1000"),
    ]:
        with pytest.raises(error, match=message):
            corefit.fit_panel("y ~ x0", table, entity="id", **keywords)
