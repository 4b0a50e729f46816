"""Runs every example in the README, the docs and the docstrings."""

import doctest
import importlib
import pkgutil
import re
import runpy
from pathlib import Path

import matplotlib
import pytest
from long_tests import long_except
from make_reference import anchor_of

import corefit

ROOT = Path(__file__).parents[3]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.M | re.S)


@pytest.mark.parametrize(
    "page",
    long_except(
        [p for p in PAGES if blocks(p, "python")], ROOT / "README.md", ROOT / "docs/python.md"
    ),
    ids=lambda p: p.name,
)
def test_a_pages_examples_run_in_order(page, tmp_path, monkeypatch):
    matplotlib.use("agg")
    monkeypatch.chdir(tmp_path)
    variables = {}
    for code in blocks(page, "python"):
        exec(compile(code, page.name, "exec"), variables)
    assert "corefit" in variables


def test_the_calls_in_the_migration_tables_run():
    page, variables = ROOT / "docs/migrating.md", {}
    exec(blocks(page, "python")[0], variables)
    rows = [
        re.split(r"(?<!\\)\|", line) for line in page.read_text().splitlines() if line[:3] == "| `"
    ]
    calls = [call.replace("\\|", "|") for row in rows for call in re.findall("`(.*?)`", row[2])]
    assert len(calls) >= len(rows) > 35
    for call in calls:
        assert eval(call, variables) is not None, call


def test_the_cpp_example_is_the_one_that_ci_builds():
    built = re.sub(r"\s+", "", (ROOT / "docs/examples/cmake_project/with_eigen.cpp").read_text())
    examples = [code for page in PAGES for code in blocks(page, "cpp")]
    assert examples
    assert all(re.sub(r"\s+", "", code) in built for code in examples)


@pytest.mark.parametrize(
    "script", ["first_fit.py", pytest.param("demo.py", marks=pytest.mark.long)]
)
def test_the_scripts(script, capsys):
    runpy.run_path(str(ROOT / "docs/examples" / script))
    assert "excess loss" in capsys.readouterr().out.lower()


def test_the_docstrings():
    names = [module.name for module in pkgutil.walk_packages(corefit.__path__, "corefit.")]
    results = [doctest.testmod(importlib.import_module(name)) for name in ["corefit", *names]]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) >= 10


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.M | re.S)


def anchors(page):
    return [anchor_of(heading) for heading in re.findall(r"^#+ (.*)", prose(page), re.M)]


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.name)
def test_links_lead_somewhere(page):
    def leads_somewhere(link):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        return target.exists() and (not anchor or anchor in anchors(target))

    links = re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page))
    assert [link for link in links if not leads_somewhere(link)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda p: p.name)
def test_no_two_headings_share_an_anchor(page):
    found = anchors(page)
    assert [anchor for anchor in found if found.count(anchor) > 1] == []
