"""Options that do not go together, or with a source. They are refused before any data is read.

The extension has the same rules for its C++ callers, but meets them only once it has the data.
"""

from __future__ import annotations

from collections.abc import Callable, Collection
from contextlib import suppress

from .. import _core, families
from .._core_types import Chunk, Keywords
from .._inputs.fields import Field
from .._inputs.groupings import Groupings

#: With their names in a message.
_NOT_GLMS = {
    families.Multinomial: "multinomial",
    families.Quantile: "quantile",
    families.MEstimator: "custom",
}


class _WouldRead(Exception):
    pass


class _NoRows:
    """A source that stops a call where it would begin to read."""

    n_dropped = 0

    def scan(self, visit: Callable[[Chunk], None]) -> None:
        raise _WouldRead


def _check_path(keywords: Keywords) -> None:
    """The extension alone knows the ranges of a path's options."""
    with suppress(_WouldRead):
        _core.fit_path({**keywords, "penalty_weights": None, "source": _NoRows()})


def is_lasso(keywords: Keywords) -> bool:
    """With an L1 penalty, or on a path."""
    return "alphas" in keywords or keywords.get("alpha", 0) * keywords.get("l1_ratio", 0) > 0


def _check_hc3(method: str, family: families.Family, groupings: Groupings) -> None:
    needs = "HC3 needs each row's leverage, which"
    if name := _NOT_GLMS.get(type(family)):
        raise ValueError(f"{needs} the {name} family does not define. Use HC1")
    if method == "fit_core_elements":
        raise ValueError(f"{needs} core-elements does not define. Use HC1")
    if groupings.groups:
        raise ValueError(
            "HC3 is for independent rows, and groups clusters them. Pass only one of the two"
        )
    if len(groupings.absorb) > 1:
        raise ValueError(
            f"{needs} is not known with several absorbed factors. Use HC1, or absorb the largest "
            "and give the others columns with C()"
        )


def _check_panel(keywords: Keywords, groupings: Groupings) -> None:
    if (cov := keywords.get("cov")) in ("HC1", "HC3"):
        raise ValueError(
            f"{cov} is for independent rows, and a panel's are not. cov='robust' clusters them by "
            "entity"
        )
    if groupings.absorb and keywords.get("clusters", 1) > 1:
        raise ValueError("absorb cannot be used with clusters above 1")


def _check_family(method: str, family: families.Family, fields: Collection[Field]) -> None:
    if method == "fit_one_pass" and isinstance(family, families.Quantile):
        raise ValueError(
            "fit_one_pass needs a smooth loss, and the quantile's is not. Use fit or fit_optimal"
        )
    if method in ("fit_leverage", "fit_sketch") and (name := _NOT_GLMS.get(type(family))):
        raise ValueError(
            f"{method} does not take the {name} family. Use fit, fit_optimal or fit_uniform"
        )
    if isinstance(family, families.Multinomial) and {"offset", "exposure"} & set(fields):
        raise ValueError("the multinomial family takes no offset")


def check_conflicts(
    method: str,
    keywords: Keywords,
    family: families.Family,
    groupings: Groupings,
    fields: Collection[Field],
) -> None:
    """`fields` are those that were given."""
    if is_lasso(keywords):
        _core.check_lasso(keywords, len(groupings.absorb), len(groupings.clusterings))
    if "alphas" in keywords:
        _check_path(keywords)
    if groupings.absorb:
        _core.check_can_absorb(family._spec(), False)
    if "ar_order" in keywords:
        _check_panel(keywords, groupings)
    _check_family(method, family, fields)
    if keywords.get("cov") == "HC3":
        _check_hc3(method, family, groupings)


def keeps_rows_message(what: str) -> str:
    return (
        f"{what} cannot stream, because it keeps a value for each row. It needs the data in memory"
    )


def why_not_to_stream(
    keywords: Keywords, family: families.Family, groupings: Groupings
) -> str | None:
    """A message, if the options need the data in memory. docs/large-data.md lists them."""
    is_exact, is_panel = "max_passes" in keywords, "ar_order" in keywords
    # plan_size draws nothing, and a clustered coreset draws entities.
    draws_rows = "error" not in keywords and keywords.get("clusters", 1) == 1
    keeps_rows = {
        "blocks": keywords.get("blocks", 1) > 1,
        "multinomial sampling": keywords.get("sampling") == "multinomial" and draws_rows,
        "OSS": keywords.get("design") == "oss",
        "the exact quantile fit": is_exact and isinstance(family, families.Quantile),
        "a panel with absorbed effects": is_panel and bool(groupings.absorb),
    }
    if what := next((name for name, applies in keeps_rows.items() if applies), None):
        return keeps_rows_message(what)
    try:
        if groupings.absorb:
            _core.check_can_absorb(family._spec(), True)
    except ValueError as error:
        return str(error)
    return None
