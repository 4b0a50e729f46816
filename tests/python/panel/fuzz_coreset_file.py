"""Damages a saved coreset at random, for as many seconds as the argument says.

Half of the damage is inside a member of a valid archive, where no checksum catches it. Each file
must be refused with a ValueError, or load as a coreset that can be used.
"""

import io
import sys
import tempfile
import time
import warnings
import zipfile
from contextlib import suppress
from pathlib import Path

import numpy as np

import corefit

SAMPLE = Path(__file__).parents[1] / "formats" / "coreset-1.npz"


def damaged(rng, content, reach):
    content = bytearray(content)
    for _ in range(rng.integers(1, 4)):
        place = rng.integers(min(len(content), reach) + 1)
        new = [rng.bytes(1), b"", rng.bytes(8), b"9" * rng.integers(1, 12), b"\xff" * 8][
            rng.integers(5)
        ]
        content[place : place + rng.choice([len(new), 1])] = new
    return bytes(content)


def variant(rng):
    if rng.random() < 0.5:
        return damaged(rng, SAMPLE.read_bytes(), 10**9)
    out = io.BytesIO()
    with zipfile.ZipFile(SAMPLE) as source, zipfile.ZipFile(out, "w") as target:
        victim = rng.choice(source.namelist())
        for name in source.namelist():
            content = source.read(name)
            target.writestr(
                name, damaged(rng, content, rng.choice([140, 10**9])) if name == victim else content
            )
    return out.getvalue()


def fuzz(seconds):
    rng, end, counts = np.random.default_rng(0), time.monotonic() + seconds, [0, 0]
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        path = Path(folder, "coreset.npz")
        while time.monotonic() < end:
            path.write_bytes(variant(rng))
            try:
                coreset = corefit.PanelCoreset.load(path)
            except ValueError:
                counts[0] += 1
                continue
            counts[1] += 1
            with suppress(ValueError):  # A changed value may overflow.
                coreset.fit().summary()
    print("{} refused, {} loaded, no fault".format(*counts))


if __name__ == "__main__":
    fuzz(float(sys.argv[1]))
