"""A saved coreset comes back whole, or is refused."""

import os

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from panel_data import long_form, simulate

import corefit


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
