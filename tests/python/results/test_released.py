"""A program written against release 0.1 keeps working, and what it stored opens whole."""

import json
import warnings

import numpy as np
import pytest
import released
from numpy.testing import assert_allclose
from stored_pickles import load_stored

SURFACE = json.loads((released.FORMATS / "surface-of-0.1.json").read_text())

#: Defaults that changed because the old one let a wrong result pass in silence.
CORRECTED_DEFAULTS = {
    (f"corefit.fit_{method}", "check"): "True"
    for method in ("uniform", "leverage", "optimal", "sketch")
}

#: What a fresh fit gives differently, because the release's value was wrong.
CORRECTED_RESULTS = {
    "quantile": ("stderr", "cov"),  # One bandwidth served all rows.
    "blocks": ("params", "stderr", "cov", "predictions"),  # See test_blocks.py.
}


@pytest.fixture(scope="module")
def stored():
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Trying to unpickle estimator")
        return load_stored("fits-of-0.1.pickle")


@pytest.fixture(scope="module")
def surface():
    return released.surface()


def assert_same(seen, expected, tolerance, skipped=()):
    for key, value in expected.items():
        if key in skipped:
            continue
        if value is None or isinstance(value, tuple):
            assert seen[key] == value, key
        else:
            size = np.nanmax(np.abs(np.asarray(value, dtype=float)))
            assert np.shape(seen[key]) == np.shape(value), key
            assert_allclose(seen[key], value, rtol=0, atol=tolerance * size, err_msg=key)


def test_every_stored_fit_is_tried(stored):
    assert set(stored) == set(released.FITS)


@pytest.mark.parametrize("name", released.FITS)
def test_a_stored_fit_reads_and_predicts_as_it_did(stored, name):
    fit, expected = stored[name]
    assert_same(released.observe(name, fit), expected, 1e-12)


@pytest.mark.parametrize("name", released.FITS)
def test_a_fresh_fit_has_the_releases_names_and_results(stored, name):
    """Two searches that each stop within 1e-6 standard errors agree to twice that."""
    seen = released.observe(name, released.fit_afresh(name))
    assert_same(seen, stored[name][1], 2e-6, CORRECTED_RESULTS.get(name, ()))


def test_every_public_name_remains(surface):
    assert sorted(set(SURFACE) - set(surface)) == []


@pytest.mark.parametrize("path", [path for path in SURFACE if SURFACE[path] is not None])
def test_every_call_binds_as_it_did(surface, path):
    now = {name: (place, *rest) for place, (name, *rest) in enumerate(surface[path])}
    for place, (name, kind, default) in enumerate(SURFACE[path]):
        new_place, new_kind, new_default = now.pop(name)
        if kind != "KEYWORD_ONLY":
            assert new_kind == kind, name
            assert new_place == place or kind == "VAR_KEYWORD", name
        if default is not None:
            assert new_default == CORRECTED_DEFAULTS.get((path, name), default), name
    required = [
        name for name, (_, kind, default) in now.items() if default is None and "VAR_" not in kind
    ]
    assert required == []
