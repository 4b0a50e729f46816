import importlib.metadata
import os
import signal

import cloudpickle
import dask
import dask.array as da
import dask.dataframe as dd
import numpy as np
import pytest
import scipy.sparse
from distributed import Client, LocalCluster
from long_tests import long_except
from numpy.testing import assert_allclose
from panel_data import long_form, simulate
from streamed import FORMULAS, METHODS, assert_same_fit, data_for, table_with_a_late_level

import corefit

RAGGED = (1, 0, 4999, 3000, *[1000] * 12)


@pytest.fixture(scope="module")
def cluster():
    settings = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
    }
    with LocalCluster(worker_dashboard_address="127.0.0.1:0", **settings) as cluster:
        yield cluster


@pytest.fixture
def client(cluster):
    with Client(cluster) as client:
        yield client


@pytest.mark.parametrize("method", long_except(METHODS, "exact"))
def test_arrays_on_a_cluster(rng, client, method):
    X, y, w, offset = data_for(rng, method)
    expected = METHODS[method](X, y, sample_weight=w, offset=offset, rng=3)
    lazy = da.from_array(X, chunks=(RAGGED, 4)).persist()
    assert_same_fit(
        METHODS[method](lazy, da.from_array(y, 7000), sample_weight=w, offset=offset, rng=3),
        expected,
    )


@pytest.mark.parametrize("method", METHODS)
def test_the_passes_of_every_method_travel_as_bytes(rng, method):
    X, y, w, offset = data_for(rng, method)
    rest = {"sample_weight": w, "offset": offset, "rng": 3}
    with dask.config.set(scheduler="synchronous"):
        fit = METHODS[method](da.from_array(X, (12_000, -1)), y, **rest)
    assert_same_fit(fit, METHODS[method](X, y, **rest))


@pytest.mark.parametrize("method", ["logistic", "core-elements", "optimal"])
def test_sparse_chunks_of_unknown_length_on_the_default_scheduler(rng, method):
    X, y, w, _ = data_for(rng, method)
    w[:3000] = 0
    expected = METHODS[method](X[w > 0], y[w > 0], rng=3)
    lazy_X, lazy_y = (
        da.from_array(v, chunks=(2500, -1)[: v.ndim])[da.from_array(w > 0, 2500)] for v in (X, y)
    )
    sparse = lazy_X.map_blocks(scipy.sparse.csr_array, meta=lazy_X._meta)
    assert_same_fit(METHODS[method](sparse, lazy_y, rng=3), expected)
    assert_same_fit(METHODS[method](lazy_X, y[w > 0], rng=3), expected)
    assert np.isnan(lazy_X.shape[0])


def test_an_ill_conditioned_fit_and_the_gram_matrix(rng):
    X, y, *_ = data_for(rng, "exact")
    X[:, 3] = X[:, 0] + 1e-6 * X[:, 3]
    assert_same_fit(corefit.fit(da.from_array(X, (RAGGED, -1)), y), corefit.fit(X, y))
    assert_allclose(corefit.gram(da.from_array(X, 3000)), X.T @ X)


@pytest.mark.parametrize("formula", long_except(FORMULAS, FORMULAS[1]))
def test_a_data_frame_with_a_formula(rng, client, formula):
    frame = table_with_a_late_level(rng)
    lazy = dd.from_pandas(frame, npartitions=11)
    fit = corefit.fit(formula, lazy[lazy.a > 1], sample_weight="w")
    assert_same_fit(fit, corefit.fit(formula, frame[frame.a > 1], sample_weight="w"))


def test_a_panel(rng, client):
    frame = long_form(rng, *simulate(rng, 40, 50)).sort_values("id").reset_index(drop=True)
    keys = {"entity": "id", "time": "t", "rng": 0}
    lazy = dd.from_pandas(frame, chunksize=500)
    assert_allclose(*(corefit.fit_panel("y ~ x0", data, **keys).params for data in (lazy, frame)))
    assert_allclose(
        *(corefit.panel_coreset("y ~ x0", data, 400, **keys).weights for data in (lazy, frame))
    )


def test_faults_name_the_chunk(rng):
    X, y, *_ = data_for(rng, "exact")
    changing = da.from_array(X, 5000).map_blocks(
        lambda block: block + np.random.default_rng().random()
    )
    with pytest.raises(ValueError, match="changed between passes: chunk 0"):
        corefit.fit(changing, y)
    X[12_000, 2] = np.inf
    with pytest.raises(ValueError, match=r"in chunk 2.*infinity in row 12000, column 2"):
        corefit.fit(da.from_array(X, 5000), y)


def test_only_summaries_leave_a_worker(rng, monkeypatch):
    X = rng.standard_normal((600_000, 5))
    sizes, run_job = [], corefit._core.run_job

    def measured(*arguments):
        sizes.append(len(result := run_job(*arguments)))
        return result

    monkeypatch.setattr(corefit._core, "run_job", measured)
    corefit.fit(da.from_array(X, 60_000), X[:, 0] > X[::-1, 1], family="binomial")
    assert sum(sizes[:10]) < X.nbytes / 5  # The pilot's rows.
    assert max(sizes[10:]) < 2000


def test_killing_a_worker_leaves_the_answer_unchanged(rng, client, tmp_path):
    X, y, *_ = data_for(rng, "logistic")
    log = tmp_path / "reads"

    def load(block):
        """The worker that makes the 25th read, in the third pass, ends its own process."""
        with log.open("a") as file:
            file.write(".")
        if log.stat().st_size >= 25 and not (tmp_path / "killed").exists():
            (tmp_path / "killed").touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return block

    expected = corefit.fit(da.from_array(X, 2000), y, family="binomial")
    before = set(client.run(os.getpid).values())
    blocks = [
        da.from_delayed(dask.delayed(load)(part), part.shape, float) for part in np.split(X, 10)
    ]
    fit = corefit.fit(da.concatenate(blocks), y, family="binomial")
    assert set(client.run(os.getpid).values()) != before
    assert (fit.params == expected.params).all()


def test_columns_of_one_stored_frame_as_x_and_y(frame, tmp_path):
    """Dask fuses the files by how many of their columns are read."""
    dd.from_pandas(frame, npartitions=6).to_parquet(tmp_path)
    lazy = dd.read_parquet(tmp_path)
    for columns in (["size", "w"], ["size", "kind"]):
        for y in (lazy.y, frame.y, frame.y.to_numpy()):
            assert_same_fit(corefit.fit(lazy[columns], y), corefit.fit(frame[columns], frame.y))


def test_a_series_in_another_order_than_the_partitions(frame):
    shuffled = frame.sample(frac=1, random_state=0)
    with pytest.raises(ValueError, match="y and the table have their rows in different orders"):
        corefit.fit(dd.from_pandas(shuffled[["size"]], npartitions=2), shuffled.y)


@pytest.mark.parametrize("name", ["chunks", "columns", 0])
def test_a_column_of_any_name(frame, name):
    lazy = dd.from_pandas(frame[["size", "y"]].set_axis([name, "y"], axis=1), npartitions=2)
    assert corefit.fit("y ~ .", lazy).feature_names == (str(name),)


def test_only_the_variables_that_are_used_go_to_the_workers(frame):
    df, sizes = np.ones(1_000_000), []  # noqa: F841

    def scheduler(graph, keys, **keywords):
        sizes.append(len(cloudpickle.dumps(graph)))
        return dask.local.get_sync(graph, keys, **keywords)

    with dask.config.set(scheduler=scheduler):
        corefit.fit("y ~ bs(size, df=4)", dd.from_pandas(frame, npartitions=2))
    assert max(sizes) < 1_000_000


def test_the_extra_brings_what_a_data_frame_needs():
    needs = importlib.metadata.requires("corefit")
    assert any(need.startswith("corefit[formula]") and "dask" in need for need in needs)
