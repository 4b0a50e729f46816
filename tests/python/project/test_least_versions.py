"""requirements/least.txt pins each lower bound that pyproject.toml declares."""

import re
from pathlib import Path

from packaging.version import Version

ROOT = Path(__file__).parents[3]


def versions(pattern, path):
    found = re.findall(pattern, (ROOT / path).read_text(), re.MULTILINE)
    return {(name, Version(version)) for name, version in found}


def test_the_pins_are_the_lower_bounds():
    bounds = versions(r'"([\w-]+)(?:\[[\w,]+\])?>=([\d.]+)', "pyproject.toml")
    assert bounds
    assert versions(r"^([\w-]+)==(.+)$", "requirements/least.txt") == bounds
