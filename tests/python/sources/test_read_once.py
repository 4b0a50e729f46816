"""fit_one_pass on sources: one read, and levels that the pilot never saw."""

import pickle
from collections import Counter

import dask.array as da
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pyarrow.dataset
import pytest
import reference
import scipy.sparse
from long_tests import long_except
from numpy.testing import assert_allclose
from one_pass_checks import assert_near

import corefit
from corefit._inputs import files
from corefit._sources import source

N_CHUNKS, CHUNK_ROWS = 9, 6000
FORMULAS = [
    "y ~ x * g + C(k)",
    "y ~ 1",
    "y ~ x + stamp",
    "y ~ 0 + g + x:C(k)",
    "y ~ C(g, Sum) + C(k, Poly)",
    "y ~ g:C(k > 1) + np.abs(x)",
    "y ~ ordered + x",
]


@pytest.fixture(autouse=True)
def three_held_chunks(monkeypatch):
    """They are the first, the middle and the last."""
    monkeypatch.setattr(source, "_HELD_VALUES", 0)


@pytest.fixture
def frame(rng):
    """Chunks 1, 2 and 6 have levels of their own, of which two come first in order."""
    n = N_CHUNKS * CHUNK_ROWS
    chunk = np.arange(n) // CHUNK_ROWS
    frame = pd.DataFrame(
        {
            "x": rng.standard_normal(n),
            "stamp": 1.7e9 + np.arange(n),
            "g": rng.choice(["m", "q"], n),
            "k": rng.integers(1, 3, n),
            "w": rng.integers(0, 3, n).astype(float),
        }
    )
    frame.loc[(chunk == 1) & (rng.random(n) < 0.05), "g"] = "a"
    frame.loc[chunk == 6, "g"] = "z"
    frame.loc[(chunk == 2) & (rng.random(n) < 0.5), "k"] = 0
    eta = frame.x + 0.5 * frame.g.isin(["a", "z"]) - 0.3 * frame.k
    ordered = pd.Categorical(frame.g, ["z", "q", "m", "a"], ordered=True)
    return frame.assign(y=(rng.logistic(size=n) < eta).astype(float), ordered=ordered)


def parquet(frame, folder):
    frame.to_parquet(folder / "all.parquet", row_group_size=CHUNK_ROWS)
    return folder


def partitions(frame, _folder):
    return dd.from_pandas(frame, chunksize=CHUNK_ROWS)


@pytest.mark.covering
@pytest.mark.parametrize("store", [parquet, partitions])
@pytest.mark.parametrize("formula", FORMULAS)
def test_new_levels_give_the_full_fits_columns(frame, tmp_path, store, formula):
    model = {"family": "binomial", "sample_weight": "w"}
    fit = corefit.fit_one_pass(formula, store(frame, tmp_path), 12_000, rng=0, **model)
    exact = corefit.fit(formula, frame, **model)
    assert_near(fit, exact)
    assert fit.passes == 1
    assert (frame.w.iloc[fit.sample.indices] > 0).all()
    assert_allclose(fit.sample.weights.sum(), fit.n_obs, rtol=0.05)
    # An error in eta of half a standard error, for the rarest level.
    assert_allclose(pickle.loads(pickle.dumps(fit)).predict(frame), exact.predict(frame), atol=0.05)


@pytest.mark.parametrize("formula", long_except(FORMULAS, FORMULAS[0]))
def test_least_squares_is_exact(frame, tmp_path, formula):
    fit = corefit.fit_one_pass(formula, parquet(frame, tmp_path), 2000, alpha=1e-3, rng=0)
    exact = corefit.fit(formula, frame, alpha=1e-3)
    reference.assert_within_errors(fit.params, exact.params, exact.stderr, 1e-4)
    assert_allclose(fit.stderr, exact.stderr, rtol=1e-6)


def test_each_row_group_is_read_once(frame, tmp_path, monkeypatch):
    reads, pieces = Counter(), files.Files.pieces

    def counted_pieces(self, columns):
        for piece in pieces(self, columns):
            yield piece._replace(
                read=lambda piece=piece: reads.update([piece.name]) or piece.read()
            )

    monkeypatch.setattr(files.Files, "pieces", counted_pieces)
    corefit.fit_one_pass(FORMULAS[0], parquet(frame, tmp_path), family="binomial", rng=0)
    assert list(reads.values()) == [1] * N_CHUNKS


@pytest.mark.parametrize("form", ["formula", "columns", "slices"])
def test_each_partition_is_computed_once(frame, form):
    reads = Counter()

    def load(number):
        reads[number] += 1
        return frame.iloc[number * CHUNK_ROWS : (number + 1) * CHUNK_ROWS]

    table = dd.from_map(load, range(N_CHUNKS), meta=frame.iloc[:0])
    array = table[["x", "w", "y"]].to_dask_array([CHUNK_ROWS] * N_CHUNKS)
    data = {
        "formula": (FORMULAS[0], table),
        "columns": (table[["x", "g"]], table.y),
        "slices": (array[:, :2], array[:, 2]),
    }
    corefit.fit_one_pass(*data[form], family="binomial", missing="drop", rng=0)
    assert list(reads.values()) == [1] * N_CHUNKS


def test_columns_of_a_merged_frame_keep_their_rows(frame):
    """On one machine, each run of a shuffle leaves the rows in another order."""
    left, right = (partitions(frame[["stamp", name]], None) for name in ("x", "y"))
    merged = left.merge(right, on="stamp", shuffle_method="disk")
    fit, exact = corefit.fit_one_pass(merged[["x"]], merged.y, rng=0), corefit.fit("y ~ x", frame)
    reference.assert_within_errors(fit.params, exact.params, exact.stderr, 1e-4)
    pytest.importorskip("dask", minversion="2025.1")  # Before, each sort cuts at other rows.
    # These two are past joining, but here a sort makes their rows match.
    in_order = merged.sort_values("stamp", shuffle_method="disk")
    with pytest.warns(
        corefit.CorefitWarning, match="X and y do not come from one run of a shuffle"
    ):
        fit = corefit.fit_one_pass(in_order[["x"]].values, in_order.y.values, rng=0)
    assert fit.passes > 1
    reference.assert_within_errors(fit.params, exact.params, exact.stderr, 1e-4)


@pytest.mark.covering
@pytest.mark.parametrize("kind", [float, bool, str])
@pytest.mark.parametrize("flag", [True, False])
@pytest.mark.parametrize("family", ["gaussian", "binomial"])
def test_a_column_that_varies_in_one_chunk_gets_its_rows(frame, tmp_path, kind, flag, family):
    storm = (frame.index >= 3 * CHUNK_ROWS + 500) & (frame.index < 3 * CHUNK_ROWS + 3000)
    frame["storm"] = (storm == flag).astype(kind)
    frame.loc[storm & (frame.x > -1.5), "y"] = 1
    model = {"family": family, "cov": "robust"}
    fit = corefit.fit_one_pass("y ~ x + storm", parquet(frame, tmp_path), 6000, rng=0, **model)
    assert storm[fit.sample.indices].sum() > 1000
    assert_near(fit, corefit.fit("y ~ x + storm", frame, **model))


def test_overdispersed_counts_get_more_rows(rng, tmp_path):
    frame = pd.DataFrame(rng.standard_normal((20 * CHUNK_ROWS, 3)), columns=["a", "b", "c"])
    frame["y"] = rng.poisson(np.exp(6 + frame.a / 4) * rng.gamma(4, 1 / 4, len(frame)))
    fit = corefit.fit_one_pass("y ~ a + b + c", parquet(frame, tmp_path), family="poisson", rng=0)
    assert len(fit.sample.indices) > 50_000
    assert_near(fit, corefit.fit("y ~ a + b + c", frame, family="poisson"))


@pytest.mark.parametrize("store", [np.asarray, scipy.sparse.csr_array])
def test_dask_arrays(rng, store):
    X = rng.standard_normal((54_000, 12)) * (rng.random((54_000, 12)) < 0.2)
    offset = rng.uniform(0, 1, len(X))
    y = rng.poisson(np.exp(X[:, 0] / 2 + offset))
    chunks = da.from_array(X, (CHUNK_ROWS, -1)).map_blocks(store)
    fit = corefit.fit_one_pass(chunks, y, 9000, family="poisson", offset=offset, rng=0)
    assert_near(fit, corefit.fit(X, y, family="poisson", offset=offset))
    assert fit.passes == 1


@pytest.mark.parametrize(
    ("formula", "family", "passes"),
    [
        ("y ~ center(stamp) + g", "binomial", 1),
        ("I(k + 3 * y) ~ x + g", "poisson", 1),
        ("I(9 * y * w) ~ x + g", "negative-binomial", 1),
        ("w ~ x + g", "multinomial", 1),
        ("k ~ x", "multinomial", 3),
        ("y ~ C(g, Treatment('z'))", "binomial", 2),
    ],
)
def test_what_the_held_chunks_cannot_settle(frame, tmp_path, formula, family, passes):
    fit = corefit.fit_one_pass(formula, parquet(frame, tmp_path), 20_000, family=family, rng=0)
    assert_near(fit, corefit.fit(formula, frame, family=family))
    assert fit.passes == passes


def test_sources_that_are_read_in_turn(frame, tmp_path):
    exact = corefit.fit(FORMULAS[0], frame, family="binomial")
    filtered = pyarrow.dataset.dataset(parquet(frame, tmp_path)).filter(
        pyarrow.dataset.field("x") < 99
    )
    chunks = corefit.Chunks(lambda: (part for _, part in frame.groupby(frame.index // CHUNK_ROWS)))
    for data in (filtered, chunks):
        fit = corefit.fit_one_pass(FORMULAS[0], data, 9000, family="binomial", rng=0)
        assert_near(fit, exact)
        assert fit.passes == 2


def test_missing_values(frame, tmp_path):
    frame.loc[3 * CHUNK_ROWS : 4 * CHUNK_ROWS + 9, "x"] = np.nan
    folder, model = parquet(frame, tmp_path), {"family": "binomial", "missing": "drop"}
    fit = corefit.fit_one_pass(FORMULAS[0], folder, 12_000, rng=0, **model)
    assert_near(fit, corefit.fit(FORMULAS[0], frame, **model))
    with pytest.raises(ValueError, match=r"row group 3.*'x'"):
        corefit.fit_one_pass(FORMULAS[0], folder, family="binomial")


def test_a_response_out_of_range_is_found_in_any_chunk(frame, tmp_path):
    frame.loc[CHUNK_ROWS + 5, "y"] = 2
    with pytest.raises(ValueError, match=r"between 0 and 1.*row 5 of.*row group 1"):
        corefit.fit_one_pass("y ~ x", parquet(frame, tmp_path), 500, family="binomial")


@pytest.mark.parametrize("family", ["gaussian", "binomial"])
@pytest.mark.parametrize("in_turn", [False, True])
def test_columns_that_need_a_qr(frame, tmp_path, family, in_turn):
    frame["stamp"] = frame.stamp.sample(frac=1, random_state=0).to_numpy()
    formula = "y ~ (stamp + I(stamp**2)) * C(w)"
    data = corefit.Chunks(lambda: iter([frame])) if in_turn else parquet(frame, tmp_path)
    fit = corefit.fit_one_pass(formula, data, 20_000, family=family, rng=0)
    assert_near(fit, corefit.fit(formula, frame, family=family))


def test_a_row_that_alone_parts_two_columns_is_drawn(frame, tmp_path, rng):
    frame = frame.assign(twin=frame.x, amount=rng.gamma(3, np.exp(frame.x / 4)))
    frame.loc[CHUNK_ROWS + 17, "twin"] += 1
    folder, formula = parquet(frame, tmp_path), "amount ~ x + twin"
    fit = corefit.fit_one_pass(formula, folder, 8000, family="gamma", rng=0)
    assert_near(fit, corefit.fit(formula, frame, family="gamma"))
    with pytest.warns(corefit.SeparationWarning):
        corefit.fit_one_pass("y ~ x + twin", folder, 8000, family="binomial", rng=0)


@pytest.mark.covering
@pytest.mark.parametrize("family", ["gamma", "poisson", "negative-binomial"])
@pytest.mark.parametrize("ratio", [0.01, 2, 1000])
def test_a_new_level_with_a_large_effect(frame, tmp_path, rng, family, ratio):
    amount = rng.gamma(3, np.exp(frame.x / 4) * np.where(frame.g == "z", ratio, 1))
    frame["y"] = amount if family == "gamma" else rng.poisson(amount)
    fit = corefit.fit_one_pass("y ~ x + g", parquet(frame, tmp_path), 9000, family=family, rng=0)
    assert_near(fit, corefit.fit("y ~ x + g", frame, family=family))


def test_a_huge_new_level_leaves_the_dispersion(frame, tmp_path, rng):
    frame["y"] = 1e9 * (frame.g == "z") + rng.standard_normal(len(frame))
    fit = corefit.fit_one_pass("y ~ x + g", parquet(frame, tmp_path), 20_000, rng=0)
    assert fit.dispersion == pytest.approx(1, rel=0.05)


def test_the_progress_bar_has_the_functions_name(frame, tmp_path, capsys):
    corefit.fit_one_pass("y ~ x", parquet(frame, tmp_path), progress=True)
    assert "fit_one_pass: 1 passes" in capsys.readouterr().err
