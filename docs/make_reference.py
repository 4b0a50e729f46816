"""Writes reference.md from the docstrings of the installed corefit. `make reference` runs it.

Annotations are left out, as they print differently on each Python and NumPy.
"""

from __future__ import annotations

import inspect
import itertools
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import corefit
import corefit.sklearn
from corefit import _shared_docs
from corefit._numpydoc import SUMMARY, Entry, read_entries, read_sections

PAGE = Path(__file__).with_name("reference.md")
WIDTH = 100

INTRODUCTION = """\
# Python reference

<!-- `make reference` writes this page from the docstrings. Edit those. -->

Every public name in `corefit`, as `help()` describes it. X has n rows and p columns, and a fit has
k parameters, with the intercept. A y of labels has K classes, and a panel N entities and T periods.
[Using it from Python](python.md) has what holds for all calls."""


def in_module(name: str) -> str:
    return " ".join(f"{name}.{each}" for each in getattr(corefit, name).__all__)


#: Each chapter's title, what it says first, and its names.
CHAPTERS = [
    (
        "Fits",
        "See [Choosing a method](choosing.md) and [Methods](methods.md).",
        "fit fit_path fit_one_pass plan_size fit_optimal fit_leverage fit_uniform "
        "fit_core_elements fit_subdata fit_sketch Chunks",
    ),
    (
        "Results",
        "See [After the fit](results.md), and for a path [Lasso and elastic net](lasso.md).",
        "Fit Summary WaldTest MarginalEffects Path Sample",
    ),
    ("Families", "", in_module("families")),
    (
        "Panels and coresets",
        "See [Panels and coresets](panels.md).",
        "fit_panel PanelFit panel_objective panel_coreset PanelCoreset panel_sensitivities "
        "entity_sensitivities lstsq_coreset",
    ),
    (
        "Building blocks",
        "",
        "gram leverage_scores optimal_scores inclusion_probabilities sample_poisson "
        "sample_multinomial select_core_elements core_elements_bound CoreElementsBound "
        "core_elements_variance core_elements_size build_info",
    ),
    ("Plots", "Each returns the matplotlib axes that it drew on.", in_module("plot")),
    ("scikit-learn", "See [the examples](python.md#scikit-learn).", in_module("sklearn")),
    (
        "Warnings",
        "",
        "CorefitWarning AccuracyWarning RankWarning ConvergenceWarning SeparationWarning",
    ),
]

SHARED = {
    "Data and model": _shared_docs.MODEL,
    "Running": _shared_docs.RUNNING,
    "Subsamples": _shared_docs.SUBSAMPLE,
    "Panel data": _shared_docs.PANEL,
    "Applying a fit": _shared_docs.NEW_ROWS,
    "Estimators": _shared_docs.ESTIMATOR,
}


def anchor_of(heading: str) -> str:
    """By GitHub's rule."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


class Item(NamedTuple):
    """A public function, class or method."""

    #: Within corefit.
    name: str
    value: Any

    @property
    def heading(self) -> str:
        """Without the word, `Fit` would have the anchor of `fit`."""
        return f"class {self.name}" if inspect.isclass(self.value) else self.name

    @property
    def members(self) -> dict[str, object]:
        """Those that a class defines itself, less the setters that scikit-learn adds."""
        own = vars(self.value) if inspect.isclass(self.value) else {}
        return {
            name: member
            for name, member in own.items()
            if not name.startswith("_") and not type(member).__module__.startswith("sklearn")
        }

    @property
    def methods(self) -> list[Item]:
        return [
            Item(f"{self.name}.{name}", getattr(self.value, name))
            for name, member in self.members.items()
            if inspect.isfunction(member) or isinstance(member, classmethod)
        ]

    @property
    def parameters(self) -> list[inspect.Parameter] | None:
        """None for a class that callers do not make."""
        if inspect.isclass(self.value) and "__init__" not in vars(self.value):
            return None
        return [p for p in inspect.signature(self.value).parameters.values() if p.name != "self"]

    def entries(self, section: str) -> list[Entry]:
        return read_entries(read_sections(self.value.__doc__).get(section, ""))

    @property
    def attributes(self) -> list[Entry]:
        return self.entries("Attributes") + [
            Entry((name,), "", tuple(member.__doc__.split()))
            for name, member in self.members.items()
            if isinstance(member, property) and member.__doc__
        ]


def items_of(names: str) -> list[Item]:
    found = []
    for name in names.split():
        module, _, last = name.rpartition(".")
        found.append(Item(name, getattr(getattr(corefit, module) if module else corefit, last)))
    return found


ITEMS = {
    each.name: each
    for _, _, names in CHAPTERS
    for item in items_of(names)
    for each in (item, *item.methods)
}


def link(name: str, scope: str = "") -> str:
    """The name is looked for in the scope and around it. An attribute leads to its class."""
    parts = scope.split(".")
    for depth in range(len(parts), -1, -1):
        full = ".".join([*parts[:depth], name])
        owner, _, last = full.rpartition(".")
        if owner in ITEMS and full not in ITEMS and last in ITEMS[owner].members:
            full = owner
        if full in ITEMS:
            return f"[`{name}`](#{anchor_of(ITEMS[full].heading)})"
    raise ValueError(f"`{name}` in {scope} is not public. Code takes two backticks")


def markdown(text: str, scope: str) -> str:
    """One line. Two backticks hold code, and one a public name."""
    return re.sub(
        r"``(.+?)``|`(.+?)`",
        lambda match: f"`{match[1]}`" if match[1] else link(match[2], scope),
        " ".join(text.split()),
    )


def bullet(entry: Entry, scope: str = "") -> str:
    names = ", ".join(f"`{name}`" for name in entry.names)
    kind = f" *{markdown(entry.type, scope)}.*" if entry.type else ""
    return f"- {names}:{kind} {markdown(' '.join(entry.lines), scope)}"


def literal(value: object) -> str:
    if isinstance(value, tuple):
        return f"({', '.join(map(literal, value))})"
    return value.__name__ if inspect.isfunction(value) else repr(value).replace("'", '"')


def signature(name: str, parameters: list[inspect.Parameter]) -> str:
    words: list[str] = []
    for each in parameters:
        if each.kind is each.KEYWORD_ONLY and "*" not in words:
            words.append("*")
        default = "" if each.default is each.empty else f"={literal(each.default)}"
        words.append("**" * (each.kind is each.VAR_KEYWORD) + each.name + default)
    lines = [f"{name}("]
    for word in words:
        if len(lines[-1] + word) >= WIDTH:
            lines.append("    ")
        lines[-1] += f"{word}, "
    return "\n".join(map(str.rstrip, lines)).removesuffix(",") + ")"


def parameter_list(item: Item) -> Iterator[str]:
    """Its own in full, and then a link for each group of shared ones."""
    entries = item.entries("Parameters")
    shared = list(itertools.chain(*SHARED.values()))
    yield from (bullet(entry, item.name) for entry in entries if entry not in shared)
    links = [
        f"[{', '.join(names)}](#{anchor_of(title)})"
        for title, group in SHARED.items()
        if (names := [f"`{name}`" for entry in entries if entry in group for name in entry.names])
    ]
    if links:
        yield f"- Shared: {'; '.join(links)}."


def paragraphs_of(item: Item, depth: int) -> Iterator[str]:
    yield f"{'#' * depth} {item.heading}"
    if (parameters := item.parameters) is not None:
        yield f"```text\n{signature(item.name, parameters)}\n```"
    yield markdown(read_sections(item.value.__doc__)[SUMMARY], item.name)
    yield "\n".join(parameter_list(item))
    for names, _, lines in item.entries("Returns"):
        kind = ", ".join(names)
        text = markdown(" ".join(lines), item.name)
        yield f"Returns: {link(kind) if kind in ITEMS else kind}. {text}".rstrip()
    if item.attributes:
        yield "Attributes:"
        yield "\n".join(bullet(entry, item.name) for entry in item.attributes)
    for method in item.methods:
        yield from paragraphs_of(method, depth + 1)


def contents() -> Iterator[str]:
    yield "| Chapter | Names |\n|---|---|"
    for title, _, names in CHAPTERS:
        yield f"| [{title}](#{anchor_of(title)}) | {', '.join(map(link, names.split()))} |"
    groups = ", ".join(f"[{title}](#{anchor_of(title)})" for title in SHARED)
    yield f"| [Shared parameters](#shared-parameters) | {groups} |"


def page() -> str:
    paragraphs = [INTRODUCTION, "\n".join(contents())]
    for title, opening, names in CHAPTERS:
        paragraphs += [f"## {title}", opening]
        paragraphs += [text for item in items_of(names) for text in paragraphs_of(item, 3)]
    paragraphs += ["## Shared parameters", "Each function's signature has its own defaults."]
    for title, group in SHARED.items():
        paragraphs += [f"### {title}", "\n".join(map(bullet, group))]
    return "\n\n".join(filter(None, paragraphs)) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
