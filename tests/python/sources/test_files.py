"""Paths as tables, and files that differ from one another."""

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.dataset as ds
import pyarrow.parquet as pq
import pytest
from containers import cut, to_arrow, write_parts
from numpy.testing import assert_allclose
from streamed import assert_same_fit

import corefit

FORMULA = "y ~ size + kind"


@pytest.fixture
def folder(frame, tmp_path):
    (tmp_path / "year=1").mkdir()  # It lies above the data, so it is no column.
    (path := tmp_path / "year=1" / "rows").mkdir()
    for name in ("_SUCCESS", ".00.parquet.crc", "README.txt"):
        (path / name).write_text("not Parquet")
    return write_parts(path, *cut(frame[["y", "size", "kind"]], [100, 400]))


def test_each_way_to_name_the_files(frame, folder, monkeypatch):
    expected, files = corefit.fit(FORMULA, frame), sorted(folder.glob("0*"))
    monkeypatch.chdir(folder)
    for data in (folder, ".", "*.parquet", f"{folder}/**/*", files, pl.scan_parquet(files)):
        assert_same_fit(corefit.fit("y ~ .", data), expected)
        assert_same_fit(corefit.fit(data, "y"), expected)
        assert_allclose(expected.predict(data), expected.predict(frame))
    assert_same_fit(corefit.fit(FORMULA, "00.parquet"), corefit.fit(FORMULA, frame[:100]))


@pytest.mark.parametrize(
    "call",
    [
        lambda data: corefit.fit("y ~ size | kind", data, family="poisson").stderr,
        lambda data: corefit.fit(FORMULA, data, family="quantile").deviance,
        lambda data: corefit.fit(FORMULA, data, offset=np.arange(600)).params,
        lambda data: corefit.fit("y ~ I(size / size.max())", data).params,
        lambda data: corefit.fit_uniform(FORMULA, data, 300, blocks=3, rng=0).params,
        lambda data: corefit.fit_uniform(FORMULA, data, sampling="multinomial", rng=0).params,
        lambda data: corefit.fit_subdata(FORMULA, data, 500, design="oss").params,
        lambda data: corefit.lstsq_coreset(FORMULA, data, 50, rng=0).weights,
        lambda data: corefit.leverage_scores(data),
    ],
)
def test_a_call_that_cannot_stream_reads_a_path_whole(frame, folder, call):
    assert_allclose(call(folder), call(frame[["y", "size", "kind"]]))


def test_a_path_that_is_no_table(tmp_path):
    with pytest.raises(FileNotFoundError, match="no file or folder matches"):
        corefit.fit(FORMULA, str(tmp_path / "*.parquet"))
    (tmp_path / "rows.csv").write_text("y,size\n1,2\n")
    for path in (tmp_path, tmp_path / "rows.csv"):
        with pytest.raises(ValueError, match="is not Parquet"):
            corefit.fit(FORMULA, path)
    (tmp_path / "_delta_log").mkdir()
    with pytest.raises(ValueError, match="Delta table"):
        corefit.fit(FORMULA, tmp_path)


@pytest.mark.parametrize("opened", [str, ds.dataset], ids=["path", "dataset"])
@pytest.mark.parametrize("whole", [False, True], ids=["streamed", "whole"])
def test_files_that_differ_harmlessly(rng, tmp_path, opened, whole):
    count = 1200
    frame = pd.DataFrame({"k": rng.integers(0, 4, count), "y": rng.standard_normal(count)})
    frame["g"] = pd.Series(
        [f"g{k % (3 if k < 300 else 200):03}" for k in range(count)], dtype=object
    )
    frame.loc[1100:, "g"] = None
    first, second, third, fourth, fifth = cut(frame, [100, 300, 900, 1100])
    text = getattr(pa, "string_view", pa.large_string)()  # Old versions have no views.
    views = pa.schema({"y": pa.float64(), "g": text, "k": pa.decimal128(21, 2)})
    write_parts(
        tmp_path,
        frame[:0],
        first.astype({"g": "category", "k": "int8"}),
        second.astype({"k": float}).assign(more=1),
        third.astype({"g": "category"}),
        to_arrow(fourth[["y", "g", "k"]]).cast(views),
        fifth,
    )
    expected = corefit.fit("y ~ k + g", frame, missing="drop")
    if whole and opened is str:
        fit = corefit.fit("y ~ k + g", str(tmp_path), missing="drop", offset=np.zeros(count))
    else:
        fit = corefit.fit("y ~ k + g", opened(tmp_path), missing="drop")
    assert_same_fit(fit, expected)


def test_partition_folders_are_columns(frame, tmp_path):
    frame["year"] = np.resize([2, 10, 9], 600)
    pq.write_to_dataset(to_arrow(frame), tmp_path, partition_cols=["year", "kind"])
    as_dictionaries = ds.HivePartitioning.discover(infer_dictionary=True)
    for data in (tmp_path, f"{tmp_path}/*/*/*", ds.dataset(tmp_path, partitioning=as_dictionaries)):
        assert_same_fit(*(corefit.fit("y ~ C(year) + kind", table) for table in (data, frame)))


def test_a_filter_does_not_hide_an_absent_column(frame, tmp_path):
    dataset = ds.dataset(write_parts(tmp_path, frame, frame[["y", "kind"]]))
    with pytest.raises(ValueError, match=r"01\.parquet.*column 'size' is absent"):
        corefit.fit(FORMULA, dataset.filter(ds.field("y") > -1), missing="drop")


@pytest.mark.parametrize("pattern", ["*", "**/*.parquet"])
def test_a_glob_passes_over_a_writers_temporary_folder(frame, tmp_path, pattern):
    (tmp_path / "_temporary").mkdir()
    write_parts(tmp_path / "_temporary", frame)
    assert corefit.fit(FORMULA, str(write_parts(tmp_path, frame) / pattern)).n_obs == len(frame)


def test_a_stored_index_is_no_column(frame, tmp_path):
    shuffled = frame.sample(frac=1, random_state=0)[["y", "size"]]
    shuffled.to_parquet(tmp_path / "rows.parquet")
    assert corefit.fit("y ~ .", pl.scan_parquet(tmp_path)).feature_names == ("size",)
    for table in (pa.table(shuffled[["size"]]), pl.from_pandas(shuffled[["size"]]).lazy()):
        assert len(corefit.sklearn.Regressor().fit(table, shuffled.y).coef_) == 1


@pytest.mark.parametrize(
    ("name", "first", "second"),
    [("plain flag", bool, int), ("kind", pd.CategoricalDtype(list("bmz"), ordered=True), str)],
)
def test_files_that_fit_together_also_predict(frame, tmp_path, name, first, second):
    write_parts(tmp_path, frame.astype({name: first}), frame.astype({name: second}))
    expected = corefit.fit(f"y ~ `{name}`", frame).predict(frame)
    assert_allclose(corefit.fit(f"y ~ `{name}`", tmp_path).predict(tmp_path), np.tile(expected, 2))


def test_a_category_of_integers_that_parquet_forgot(frame, tmp_path):
    frame.astype({"y": "category"}).to_parquet(tmp_path / "rows.parquet")
    with pytest.warns(corefit.CorefitWarning, match=r"C\(y\)"):
        corefit.fit("size ~ y", tmp_path)
