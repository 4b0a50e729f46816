"""The README's table and the chart, from the rows that docs/benchmarks.md holds."""

import re
from typing import NamedTuple

import matplotlib.pyplot as plt
from report import DOCS, replace_section

#: Each label, and its row's first cell. Of several such rows, the quickest peer's counts.
HEADLINES = {
    "Logistic on 327,346 flights, from data frame to summary": (
        "logistic flights, from data frame and formula to summary"
    ),
    "Logistic on 6,000,000 rows of Parquet": "logistic lineitem, Parquet",
    "`fit_one_pass`, logistic, 2,000,000 x 50": (
        "`fit_one_pass`, logistic 2,000,000 x 50, against a peer that is as near"
    ),
    "The exact fit, logistic, 2,000,000 x 50": "logistic, dense 2,000,000 x 50",
    "Effects for 100,000 workers, firms and years": "workers, least squares, firms at random",
    "A logistic lasso path, 500,000 x 100": "logistic path",
    "Least squares on 6,000,000 rows of Parquet": "least squares lineitem, Parquet",
    "Poisson, 1,000,000 x 80": "Poisson, dense 1,000,000 x 80",
    "Softmax, 1,000,000 x 30": "softmax, dense 1,000,000 x 30, 5 classes",
    "A least-squares lasso path, 500,000 x 100": "least-squares path, 500,000 x 100",
    "Logistic, sparse 1,000,000 x 500": "logistic, CSR 1,000,000 x 500 at 2%",
    "Least squares, 200,000 x 500": "`fit`, dense 200,000 x 500",
    "Least squares, sparse 1,000,000 x 4,000": "`fit`, CSR 1,000,000 x 4,000 at 0.5%",
    "Clustered errors for 4,000 plain `C()` levels": "InstEval with plain `C()`, clustered",
}
README_ROWS = 6


class Headline(NamedTuple):
    label: str
    ours: str
    peer: str
    ratio: float


def headlines() -> list[Headline]:
    lines = (DOCS / "benchmarks.md").read_text().splitlines()
    rows = [line[2:-2].split(" | ") for line in lines if line.startswith("| ")]
    return [
        min(
            (
                Headline(label, row[1], re.sub(r", tol [^,]*", "", row[2]), float(row[3][:-1]))
                for row in rows
                if row[0] == work
            ),
            key=lambda each: each.ratio,
        )
        for label, work in HEADLINES.items()
    ]


def readme_table() -> str:
    rows = [
        f"| {each.label} | {each.ours} | {each.peer} | {each.ratio:.0f}x |"
        for each in headlines()[:README_ROWS]
    ]
    return "\n".join(["| Work | corefit | Fastest peer | Ratio |", "|---|---|---|---|", *rows])


def draw_chart() -> None:
    rows = sorted(headlines(), key=lambda each: each.ratio)
    labels = [each.label.replace("`", "") for each in rows]
    figure, axes = plt.subplots(figsize=(10, 5), layout="constrained")
    colours = ["tab:blue" if each.ratio >= 1 else "tab:red" for each in rows]
    axes.barh(labels, [each.ratio - 1 for each in rows], left=1, color=colours)
    for place, each in enumerate(rows):
        text = f" {each.ratio:.2g}x {each.peer.split(',')[0].replace('`', '')}"
        axes.text(max(each.ratio, 1), place, text, va="center", fontsize=9)
    axes.set(xscale="log", xlabel="The fastest peer's time over corefit's")
    axes.set_xlim(right=8 * rows[-1].ratio)
    axes.xaxis.set_major_formatter("{x:g}x")
    axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(DOCS / "images/speed.png", dpi=90)


def publish() -> None:
    replace_section("../README.md", "headlines", readme_table())
    draw_chart()


if __name__ == "__main__":
    publish()
