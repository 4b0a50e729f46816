"""A fit's summary as text, HTML and a data frame."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from .. import _core
from .._core_types import Fact, FitOutput, Floats, ReportExtras
from .._extras import require
from .._inputs.options import as_real
from .._warnings import CorefitWarning, warn

if TYPE_CHECKING:
    from pandas import DataFrame as DataFrame
else:
    DataFrame = Any  # For get_type_hints, since pandas is optional.


def checked_level(level: float) -> float:
    """statsmodels takes alpha where we take the level, and its habit would pass unseen."""
    level = as_real("level", level)
    if 0 < level < 0.5:
        warn(
            CorefitWarning(
                f"level={level:g} gives {100 * level:g}% intervals. For alpha={level:g}, as "
                f"statsmodels takes it, pass level={1 - level:g}"
            )
        )
    return level


def frame_of(columns: Mapping[str, Floats], names: Sequence[str]) -> DataFrame:
    return require("pandas", "tables").DataFrame(columns, index=names)


def as_html(title: str, facts: list[Fact], lines: list[list[str]], notes: list[str]) -> str:
    from html import escape  # Its table of entities would slow `import corefit`.

    def row(cells: Sequence[str], tag: str = "td") -> str:
        rest = "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells[1:])
        return f"<tr><th>{escape(cells[0])}</th>{rest}</tr>"

    # The classes stop a notebook from reading a name between dollar signs as mathematics.
    return (
        '<div class="tex2jax_ignore mathjax_ignore">'
        f"<table><caption>{escape(title)}</caption>{''.join(map(row, facts))}</table>"
        f"<table><thead>{row(lines[0], 'th')}</thead>"
        f"<tbody>{''.join(map(row, lines[1:]))}</tbody></table>"
        f"{''.join(f'<p>{escape(note)}</p>' for note in notes)}</div>"
    )


class Summary(str):
    """The text of a summary. A notebook shows it as HTML, and `to_frame` gives its numbers."""

    #: The title, facts, cells and notes. A plain tuple, since a pickle holds it.
    _parts: tuple[str, list[Fact], list[list[str]], list[str]]
    _state: FitOutput
    _level: float

    @classmethod
    def _from_state(cls, state: FitOutput, level: float, extras: ReportExtras) -> Summary:
        report = _core.report(state, level, extras)
        summary = cls(report[0])
        summary._parts, summary._state, summary._level = report[1:], state, level
        return summary

    def __repr__(self) -> str:
        return str(self)

    def to_html(self) -> str:
        """The summary as HTML tables. Names and labels are escaped, so they stay text."""
        return as_html(*self._parts)

    _repr_html_ = to_html

    def to_frame(self) -> DataFrame:
        """A pandas frame with a row for each parameter, at full precision.

        It has the column ``coef``, and with a covariance ``stderr``, ``p_value``, ``lower`` and
        ``upper``.
        """
        state = self._state
        columns = {"coef": state["params"]}
        if state["cov"] is not None:
            columns["stderr"] = _core.standard_errors(state)
            columns["p_value"] = _core.p_values(state)
            columns["lower"], columns["upper"] = _core.conf_int(state, self._level).T
        _, _, (_heading, *lines), _ = self._parts
        return frame_of(columns, [cells[0] for cells in lines])
