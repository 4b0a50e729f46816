import gc
import os
from pathlib import Path

# Set before NumPy loads. Idle BLAS and OpenMP threads spin, on cores that other workers need.
# OMP_NUM_THREADS is left alone, since it would limit corefit's own threads too.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("OMP_WAIT_POLICY", "passive")

import numpy as np
import pandas as pd
import pytest
from hypothesis import settings
from layouts import LAYOUTS, SEED
from long_tests import thin_products

settings.register_profile("quick", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("quick")


@pytest.hookimpl(tryfirst=True)  # Before -m and -k select.
def pytest_collection_modifyitems(items):
    thin_products(items)


def pytest_collection_finish():
    gc.freeze()  # Or each full collection would walk all that the test modules imported.


@pytest.fixture
def rng():
    return np.random.default_rng(SEED)


@pytest.fixture(params=LAYOUTS)
def store(request):
    """Turns a dense float64 array into one of the kinds of storage."""
    return LAYOUTS[request.param]


@pytest.fixture(params=[1, 2], ids=["1thread", "2threads"])
def n_threads(request):
    return request.param


@pytest.fixture
def reference_data():
    folder = os.environ.get("COREFIT_REFERENCE_DATA")
    if not folder or not Path(folder).is_dir():
        pytest.skip("COREFIT_REFERENCE_DATA is not set")
    return Path(folder)


@pytest.fixture
def counts(rng):
    return {"X": rng.standard_normal((2000, 2)), "y": rng.poisson(3, 2000) % 4}


@pytest.fixture
def frame(rng):
    n = 600
    return pd.DataFrame(
        {
            "size": rng.uniform(1, 3, n),
            "count": pd.array(rng.integers(0, 9, n), "Int64"),
            "flag": pd.array(rng.random(n) < 0.4, "boolean"),
            "plain flag": rng.random(n) < 0.5,
            "kind": rng.choice(["z", "m", "b"], n),
            "y": rng.poisson(3, n),
            "w": rng.uniform(0.5, 2, n),
        }
    )


@pytest.fixture
def contain(request, tmp_path_factory):
    """Turns a frame into the container that an indirect parameter names, in three uneven parts."""
    from containers import CONTAINERS

    def contain(frame):
        edges = [len(frame) // 5, len(frame) // 2]
        return CONTAINERS[request.param](frame, edges, tmp_path_factory.mktemp("parts"))

    return contain
