import os
import subprocess
import sys
from pathlib import Path

import pytest
from long_tests import long_except

import corefit

INFO = corefit.build_info()
OTHERS = [name for name in INFO["simd_available"] if name != INFO["simd"]]
LAYOUT_SUITE = Path(__file__).parents[1] / "matrix" / "test_layouts.py"


def run_with(simd, *arguments):
    return subprocess.run(
        [sys.executable, *arguments],
        env={**os.environ, "COREFIT_SIMD": simd},
        capture_output=True,
        text=True,
        check=False,
    )


# The C++ tests of `make test` run on the baseline, so the best of the others is the quick one.
@pytest.mark.parametrize("simd", long_except(OTHERS, *OTHERS[-1:]))
@pytest.mark.parametrize("part", long_except(["not long", "long"], "not long"))
def test_the_layout_suite_passes_on_each_other_instruction_set(simd, part):
    chosen = run_with(simd, "-c", "import corefit; print(corefit.build_info()['simd'])")
    assert chosen.stdout.strip() == simd
    suite = run_with(simd, "-m", "pytest", str(LAYOUT_SUITE), "-x", "-m", part)
    assert suite.returncode == 0, suite.stdout[-3000:]


def test_an_unknown_instruction_set_is_refused():
    result = run_with("mmx", "-c", "import corefit")
    assert "COREFIT_SIMD is 'mmx', but this machine runs only: baseline" in result.stderr


def test_build_info():
    assert INFO["version"] == corefit.__version__
    assert INFO["eigen"] == "5.0.1"
    assert INFO["simd"] in INFO["simd_available"]
    assert 1 <= INFO["threads"] <= os.cpu_count()
