"""What a release stored must open in every later one. The files in formats/ are never rewritten."""

import os
import pickle
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from panel_data import long_form, simulate

import corefit

FORMATS = Path(__file__).with_name("formats")


def stored_table():
    """The data behind the stored files, with no random numbers."""
    k = np.arange(240)
    return pd.DataFrame(
        {
            "x": np.sin(k),
            "g": np.array(list("abc"))[k % 3],
            "id": [f"e{i}" for i in k // 40],
            "t": k % 40,
        }
    ).assign(
        y=lambda f: f.x + (f.g == "b") + np.cos(k * k), label=np.array(list("uvw"))[k * k % 7 % 3]
    )


def test_pickles_of_format_1():
    table = stored_table()
    stored = pickle.loads((FORMATS / "fits-1.pickle").read_bytes())
    fresh = {
        "formula": corefit.fit("y ~ center(x) + g", table, family=corefit.families.Gaussian()),
        "softmax": corefit.fit(table[["x"]], table.label, family="multinomial"),
        "panel": corefit.fit_panel("y ~ x", table, entity="id", time="t"),
    }
    for name, fit in fresh.items():
        assert_allclose(stored[name].conf_int(), fit.conf_int(), atol=1e-6)
        assert_allclose(stored[name].predict(table), fit.predict(table), atol=1e-6)
        assert stored[name].summary().to_frame().index.equals(fit.summary().to_frame().index)
    assert_allclose(stored["panel"].rho, fresh["panel"].rho, atol=1e-6)
    sample = stored["sampled"].sample
    refit = corefit.fit(
        table[["x"]].iloc[sample.indices],
        table.y.iloc[sample.indices],
        sample_weight=sample.weights,
    )
    assert_allclose(stored["sampled"].params, refit.params)
    assert len(stored["coreset"]) == len(corefit.PanelCoreset.load(FORMATS / "coreset-1.npz"))


@pytest.mark.filterwarnings("ignore::sklearn.exceptions.InconsistentVersionWarning")
def test_other_pickles_of_format_1():
    table = stored_table()
    stored = pickle.loads((FORMATS / "others-1.pickle").read_bytes())
    assert_array_equal([stored["sample"].indices, stored["sample"].weights], [[0, 2], [1, 1]])
    assert stored["family"] == corefit.families.Tweedie(1.2)
    fit = corefit.fit("y ~ bs(x, df=4) + C(t % 2)", table)
    assert_allclose(stored["summary"].to_frame(), fit.summary().to_frame(), atol=1e-9)
    assert_allclose(stored["spline"].predict(table[:3]), fit.predict(table[:3]))
    for name, y in [("Regressor", table.y), ("Classifier", table.label)]:
        fresh = getattr(corefit.sklearn, name)().fit(table[["x"]], y)
        assert stored[name].score(table[["x"]], y) == pytest.approx(fresh.score(table[["x"]], y))


def test_a_newer_pickle_is_refused():
    for result in (corefit.sample_poisson([1], 1), corefit.fit([[0], [1], [3]], [0, 1, 1])):
        with pytest.raises(ValueError, match=r"stored in format 2.*Upgrade"):
            object.__new__(type(result)).__setstate__({**result.__getstate__(), "format": 2})


def test_a_coreset_file_of_format_1():
    coreset, table = corefit.PanelCoreset.load(FORMATS / "coreset-1.npz"), stored_table()
    full = corefit.panel_objective(
        table[["x"]], table.y, [1], [0.2, 0.1], entity=table.id, time=table.t
    )
    assert coreset.objective([1], [0.2, 0.1]) == pytest.approx(full, rel=coreset.epsilon)
    assert 0 < coreset.epsilon < 0.5
    assert coreset.fit().feature_names == ("x",)
    assert coreset.fit().entities.tolist() == [f"e{i}" for i in range(6)]


@pytest.fixture
def coreset(rng):
    return corefit.panel_coreset(
        "y ~ x0 + x1", long_form(rng, *simulate(rng, 9, 30)), 150, entity="id", time="t", rng=0
    )


@pytest.mark.parametrize("clusters", [1, 2])
def test_a_saved_coreset_comes_back_whole(rng, tmp_path, clusters):
    coreset = corefit.panel_coreset(
        *simulate(rng, 40, 50), 900, ar_order=2, clusters=clusters, rng=0
    )
    coreset.save(tmp_path / "no suffix")
    loaded = corefit.PanelCoreset.load(str(tmp_path / "no suffix"))
    assert os.listdir(tmp_path) == ["no suffix"]
    assert (loaded.epsilon, loaded.clusters, loaded.ar_order) == (coreset.epsilon, clusters, 2)
    assert_array_equal(loaded.fit().params, coreset.fit().params)
    with np.load(tmp_path / "no suffix", allow_pickle=False) as arrays:
        assert_array_equal(dict(arrays)["weights"], coreset.weights)


def test_a_failed_save_leaves_the_old_file(coreset, tmp_path, monkeypatch):
    path = tmp_path / "coreset.npz"
    path.write_bytes(b"old")

    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(OSError, match=r"No space.*coreset\.npz"):
        coreset.save(path)
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]


def test_every_cut_and_flipped_byte_is_refused_or_harmless(coreset, tmp_path):
    path = tmp_path / "coreset.npz"
    coreset.save(path)
    whole, refused = path.read_bytes(), 0
    for place in range(0, len(whole), 23):
        for damaged in (
            whole[:place],
            whole[:place] + bytes([whole[place] ^ 16]) + whole[place + 1 :],
        ):
            path.write_bytes(damaged)
            try:
                assert corefit.PanelCoreset.load(path).objective([1, 1], [0]) == coreset.objective(
                    [1, 1], [0]
                )
            except ValueError as error:
                assert "is damaged" in str(error)
                refused += 1
    assert refused > len(whole) / 23 * 1.8


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"corefit_panel_coreset": 2}, "format version 2.*upgrade"),
        ({"depth": np.full(150, 9)}, "damaged"),
        ({"epsilon": -1.0}, "epsilon is out of range"),
        ({"ar_order": 4}, "wrong number of columns"),
        ({"entities": np.array([{}], dtype=object)}, "entities has type object"),
    ],
)
def test_a_newer_or_inconsistent_file_is_refused(coreset, tmp_path, change, message):
    coreset.save(tmp_path / "a.npz")
    with np.load(tmp_path / "a.npz") as arrays:
        np.savez(tmp_path / "b.npz", **{**arrays, **change})
    with pytest.raises(ValueError, match=message):
        corefit.PanelCoreset.load(tmp_path / "b.npz")
