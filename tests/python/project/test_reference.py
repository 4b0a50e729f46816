"""docs/reference.md is what the docstrings say, and they describe everything public."""

import make_reference
import pytest
from make_reference import ITEMS, SHARED

import corefit
from corefit import families
from corefit._numpydoc import SUMMARY, read_sections
from corefit._shared_docs import MODEL, PANEL, RUNNING, with_shared_docs


def described(entries):
    return [name for entry in entries if entry.lines for name in entry.names]


def test_the_page_is_current():
    written = make_reference.PAGE.read_text(encoding="utf-8")
    assert written == make_reference.page(), "run make reference"


def test_the_page_has_every_public_name():
    names = [name for name in corefit.__all__ if callable(getattr(corefit, name))]
    for module in ("families", "plot", "sklearn"):
        names += [f"{module}.{name}" for name in getattr(corefit, module).__all__]
    assert [name for name in names if name not in ITEMS] == []


@pytest.mark.parametrize("name", ITEMS)
def test_every_parameter_and_attribute_is_described(name):
    item = ITEMS[name]
    assert read_sections(item.value.__doc__)[SUMMARY]
    parameters, attributes = described(item.entries("Parameters")), described(item.attributes)
    is_record = item.value is corefit.Sample  # Its parameters are its attributes.
    expected = [parameter.name for parameter in item.parameters or ()]
    assert sorted(attributes if is_record else parameters) == sorted(expected)
    members = [member for member in item.members if f"{name}.{member}" not in ITEMS]
    inherited = ["name"] if name.startswith("families.") else []
    assert set(members) <= {*parameters, *attributes, *inherited}
    assert len(attributes) == len(set(attributes))
    # scikit-learn's appear in a fit, and a dataclass's in its constructor.
    on_the_class = [each for each in attributes if not each.endswith("_") and not is_record]
    declared = [*dir(item.value), *item.value.__annotations__] if on_the_class else []
    assert set(on_the_class) <= set(declared)


def test_every_shared_parameter_is_used():
    used = {entry for item in ITEMS.values() for entry in item.entries("Parameters")}
    assert [entry.names for group in SHARED.values() for entry in group if entry not in used] == []


@pytest.mark.parametrize("name", families._BY_NAME)
def test_a_family_gives_its_name(name):
    assert f'"{name}"' in families._BY_NAME[name].__doc__


def test_shared_parameters_join_a_docstring_in_the_order_of_its_signature():
    @with_shared_docs(PANEL, MODEL, RUNNING)
    def function(X, y, cov, rng):
        """Summary.

        Parameters
        ----------
        cov : None
            Its own.

        Returns
        -------
        int
        """

    entries = make_reference.Item("function", function).entries("Parameters")
    assert entries == [PANEL[0], (("cov",), "None", ("Its own.",)), RUNNING[0]]
    assert function.__doc__.startswith("Summary.\n\nParameters\n----------\nX, y\n    (N, T, p)")
    assert function.__doc__.endswith("\n\nReturns\n-------\nint")
