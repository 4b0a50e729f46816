"""Workers and their caller refuse doubtful bytes."""

import dask.array as da
import pytest
from numpy.testing import assert_allclose

import corefit


def fit_with_bytes_changed(monkeypatch, counts, change_job=bytes, change_result=bytes):
    run_job = corefit._core.run_job
    monkeypatch.setattr(
        corefit._core, "run_job", lambda job, *rest: change_result(run_job(change_job(job), *rest))
    )
    try:
        return corefit.fit(da.from_array(counts["X"], 1000), counts["y"])
    finally:
        monkeypatch.undo()


@pytest.mark.parametrize("side", ["change_job", "change_result"])
def test_another_build_of_the_same_version_is_refused(monkeypatch, counts, side):
    def other_sources(message):
        place = message.index(b"sources ") + 8
        return message[:place] + b"x" + message[place + 1 :]

    with pytest.raises(ValueError, match=rf"different builds.*{corefit.__version__} \(sources x"):
        fit_with_bytes_changed(monkeypatch, counts, **{side: other_sources})


@pytest.mark.parametrize("side", ["change_job", "change_result"])
def test_damaged_bytes_are_refused(monkeypatch, counts, side):
    whole = fit_with_bytes_changed(monkeypatch, counts)
    assert_allclose(whole.params, corefit.fit(**counts).params)
    for place in [0, 7, *range(9, 260, 13), -1]:
        for change in (
            lambda m, k=place: m[: k % len(m)],
            lambda m, k=place: bytes(b ^ 64 * (i == k % len(m)) for i, b in enumerate(m)),
        ):
            with pytest.raises(ValueError, match=r"is damaged|different builds"):
                fit_with_bytes_changed(monkeypatch, counts, **{side: change})
