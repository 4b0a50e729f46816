"""AVX-512 against AVX2, on a CPU that has both."""

import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
from harness import speedup

import corefit


def instruction_set_rows(_rng):
    """Each needs a process of its own. They take turns."""
    script = (
        "import numpy as np, speed_least_squares as s; rng = np.random.default_rng(0)\n"
        "dense, sparse = s.correlated(rng, 500_000, 100), s.random_csr(rng, 100_000, 500, 0.25)\n"
        "for X in dense, sparse, sparse.tocsc(): print(s.core_seconds(X, s.response(rng, X), 1000))"
    )

    def times_with(simd):
        place = {"env": {**os.environ, "COREFIT_SIMD": simd}, "cwd": Path(__file__).parent}
        return list(
            map(float, subprocess.check_output([sys.executable, "-c", script], **place).split())
        )

    if "avx512" in corefit.build_info()["simd_available"]:
        wide, narrow = np.min(
            [[times_with("avx512"), times_with("avx2")] for _ in range(3)], axis=0
        )
        for k, name in enumerate(["dense 500,000 x 100", "CSR at 25%", "CSC at 25%"]):
            row = speedup(f"core-elements, {name}, AVX-512", wide[k], "AVX2", narrow[k], 1)
            yield replace(row, is_published=False)


GROUPS = [instruction_set_rows]
