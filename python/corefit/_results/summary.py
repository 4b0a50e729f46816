"""A fit's summary as text, HTML and a data frame."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from .. import _core
from .._core_types import Fact, FitOutput
from .._extras import require

if TYPE_CHECKING:
    from pandas import DataFrame
else:
    DataFrame = Any  # For get_type_hints, since pandas is optional.


class Summary(str):
    """The text of a summary. A notebook shows it as HTML, and `to_frame` gives its numbers."""

    #: The title, facts, cells and notes. A plain tuple, since a pickle holds it.
    _parts: tuple[str, list[Fact], list[list[str]], list[str]]
    _state: FitOutput
    _level: float

    @classmethod
    def _from_state(
        cls, state: FitOutput, level: float, labels: list[str], facts: list[Fact]
    ) -> Summary:
        report = _core.report(state, level, labels, facts)
        summary = cls(report[0])
        summary._parts, summary._state, summary._level = report[1:], state, level
        return summary

    def __repr__(self) -> str:
        return str(self)

    def to_html(self) -> str:
        """Names and labels are escaped, so they stay text."""
        from html import escape  # Its table of entities would slow `import corefit`.

        title, facts, lines, notes = self._parts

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

    _repr_html_ = to_html

    def _parameter_names(self) -> list[str]:
        return [cells[0] for cells in self._parts[2][1:]]

    def to_frame(self) -> DataFrame:
        """A pandas frame with a row for each parameter, at full precision."""
        pandas = require("pandas", "tables")
        state = self._state
        columns = {"coef": state["params"]}
        if state["cov"] is not None:
            columns["stderr"] = _core.standard_errors(state)
            columns["p_value"] = _core.p_values(state)
            columns["lower"], columns["upper"] = _core.conf_int(state, self._level).T
        return pandas.DataFrame(columns, index=self._parameter_names())
