"""What tools see of the public names: their annotations, and their place in a pickle."""

import inspect
import pickle
import typing

import numpy as np
import pytest

import corefit
import corefit.sklearn
from corefit import _core, _core_types

PUBLIC = {
    f"{module.__name__}.{name}": getattr(module, name)
    for module in (corefit, corefit.families, corefit.plot, corefit.sklearn)
    for name in module.__all__
    if callable(getattr(module, name))
}


@pytest.mark.parametrize("path", PUBLIC)
def test_annotations_resolve_at_run_time(path):
    value = PUBLIC[path]
    members = inspect.getmembers(value) if inspect.isclass(value) else [(path, value)]
    for name, member in members:
        function = getattr(member, "fget", None) or getattr(member, "__func__", member)
        public = name == "__init__" or not name.startswith("_")
        if public and inspect.isfunction(function) and function.__module__.startswith("corefit"):
            typing.get_type_hints(function)


@pytest.mark.parametrize("path", PUBLIC)
def test_a_pickle_names_the_public_place(path):
    assert pickle.dumps(PUBLIC[path], 0).decode().split()[:2] == f"c{path}".rsplit(".", 1)


@pytest.mark.parametrize(
    ("module", "name"), [("_fits", "fit_uniform"), ("_blocks", "gram"), ("_panels", "fit_panel")]
)
def test_a_function_that_release_0_1_pickled_opens(module, name):
    assert pickle.loads(f"ccorefit.{module}\n{name}\n.".encode()) is getattr(corefit, name)


@pytest.mark.parametrize(
    ("module", "method"),
    [("_result", corefit.Fit.predict), ("_panel_result", corefit.PanelCoreset.fit)],
)
def test_a_method_pickles_by_its_public_place_and_opens_from_its_old_one(module, method):
    name = method.__qualname__
    assert pickle.loads(b"\x80\x04" + f"ccorefit.{module}\n{name}\n.".encode()) is method
    assert b"corefit._" not in pickle.dumps(method)


def test_the_stub_has_the_keys_that_the_extension_returns(rng):
    panel = {"X": rng.standard_normal((60, 2)), "y": rng.standard_normal(60), "periods": 20}
    for output, declared in [
        (_core.build_info(), _core_types.BuildInfo),
        (_core.fit(panel), _core_types.FitOutput),
        (_core.fit_path(panel), _core_types.PathOutput),
        (_core.fit_path(panel)["steps"][0], _core_types.PathStep),
        (_core.fit_panel(panel), _core_types.PanelFitOutput),
        (_core.panel_coreset({**panel, "size": 40}), _core_types.CoresetOutput),
    ]:
        assert set(output) == set(declared.__annotations__)


@pytest.mark.parametrize("name", [name for name in corefit.__all__ if name.startswith("fit")])
def test_every_option_is_checked_in_the_order_of_the_signature(name):
    function = getattr(corefit, name)
    data = {"X", "y", "family", "start", "time_step", "exposure"}
    data |= {*_core_types.FieldArrays.__annotations__}
    options = [option for option in inspect.signature(function).parameters if option not in data]
    for place, option in enumerate(options):
        with pytest.raises((TypeError, ValueError), match=f"^{option} must"):
            function(np.eye(3), np.ones(3), **dict.fromkeys(options[place:], object()))
