"""Writes measured figures into the docs."""

from collections.abc import Iterable, Sequence
from pathlib import Path

DOCS = Path(__file__).resolve().parents[1] / "docs"


def replace_section(page: str, name: str, text: str) -> None:
    """Replaces what lies between the page's `<!-- name -->` and the next `<!-- end -->`."""
    path, opening, closing = DOCS / page, f"<!-- {name} -->", "<!-- end -->"
    before, rest = path.read_text().split(opening)
    path.write_text(f"{before}{opening}\n{text}\n{closing}{rest.split(closing, 1)[1]}")


def publish_table(name: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints a table, and puts it in docs/evidence.md."""
    lines = [header, ["---"] * len(header), *rows]
    text = "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)
    print(text, end="\n\n", flush=True)
    replace_section("evidence.md", name, text)
