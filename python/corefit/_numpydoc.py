"""Reads and writes as much of the numpydoc format as our docstrings use."""

from __future__ import annotations

import inspect
import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

#: The title of the text before the first heading.
SUMMARY = ""


class Entry(NamedTuple):
    """Of one parameter, attribute or result, or of several that are described together."""

    names: tuple[str, ...]
    type: str
    lines: tuple[str, ...]


def read_sections(docstring: str | None) -> dict[str, str]:
    summary, *rest = re.split(r"^(\w+)\n-{3,}\n", inspect.cleandoc(docstring or ""), flags=re.M)
    sections = {SUMMARY: summary, **dict(zip(rest[::2], rest[1::2], strict=True))}
    return {title: text.strip() for title, text in sections.items()}


def write_sections(sections: Mapping[str, str]) -> str:
    return "\n\n".join(
        f"{title}\n{'-' * len(title)}\n{text}".lstrip() for title, text in sections.items() if text
    )


def read_entries(section: str) -> list[Entry]:
    entries = []
    for text in filter(None, re.split(r"\n(?=\S)", inspect.cleandoc("\n" + section))):
        heading, *lines = text.splitlines()
        names, _, kind = heading.partition(" : ")
        entries.append(Entry(tuple(names.split(", ")), kind, tuple(map(str.strip, lines))))
    return entries


def write_entries(entries: Iterable[Entry]) -> str:
    return "\n".join(
        "\n    ".join([", ".join(names) + f" : {kind}" * bool(kind), *lines])
        for names, kind, lines in entries
    )
