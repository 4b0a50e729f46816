"""A fit's summary as text, HTML and a data frame."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any

from .. import _core
from .._extras import require


class Summary(str):
    """The text of a summary. A notebook shows it as HTML, and `to_frame` gives its numbers."""

    _parts: tuple[Any, ...]
    _state: dict[str, Any]
    _level: float

    @classmethod
    def _of(
        cls, state: dict[str, Any], level: float, labels: list[str], facts: list[tuple[str, str]]
    ) -> Summary:
        text, *parts = _core.report(state, level, labels, facts)
        summary = cls(text)
        summary._parts, summary._state, summary._level = tuple(parts), state, level
        return summary

    def __repr__(self) -> str:
        return str(self)

    def to_html(self) -> str:
        """Names and labels are escaped, so they stay text."""
        title, facts, table, notes = self._parts

        def row(cells: Sequence[str], tag: str = "td") -> str:
            rest = "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells[1:])
            return f"<tr><th>{escape(cells[0])}</th>{rest}</tr>"

        # The classes stop a notebook from reading a name between dollar signs as mathematics.
        return (
            '<div class="tex2jax_ignore mathjax_ignore">'
            f"<table><caption>{escape(title)}</caption>{''.join(map(row, facts))}</table>"
            f"<table><thead>{row(table[0], 'th')}</thead>"
            f"<tbody>{''.join(map(row, table[1:]))}</tbody></table>"
            f"{''.join(f'<p>{escape(note)}</p>' for note in notes)}</div>"
        )

    _repr_html_ = to_html

    def _names(self) -> list[str]:
        return [cells[0] for cells in self._parts[2][1:]]

    def to_frame(self) -> Any:
        """A pandas frame with a row for each parameter, at full precision."""
        pandas = require("pandas", "tables")
        state = self._state
        columns = {"coef": state["params"]}
        if state["cov"] is not None:
            columns["stderr"] = _core.standard_errors(state)
            columns["p_value"] = _core.p_values(state)
            columns["lower"], columns["upper"] = _core.conf_int(state, self._level).T
        return pandas.DataFrame(columns, index=self._names())
