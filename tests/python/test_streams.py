import tracemalloc
from itertools import pairwise

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.dataset as ds
import pyarrow.parquet as pq
import pytest
import scipy.sparse
from layouts import linear_data
from numpy.testing import assert_allclose, assert_array_equal
from panel_data import long_form, simulate
from streamed import FORMULAS, METHODS, assert_same_fit, data_for, table_with_a_late_level

import corefit

CUTS = {"whole": [], "ragged": [0, 1, 777, 777, 12_001], "many": range(500, 20_000, 500)}


def chunks_of(arrays, cuts, kind=np.asarray):
    edges = list(pairwise([0, *cuts, len(arrays[0])]))
    return corefit.Chunks(
        lambda: ((kind(arrays[0][a:b]), *(v[a:b] for v in arrays[1:])) for a, b in edges)
    )


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("cuts", "kind"),
    [("whole", np.asarray), ("ragged", scipy.sparse.csc_array), ("many", np.asfortranarray)],
)
def test_any_chunking_gives_the_fit_in_memory(rng, method, cuts, kind):
    X, y, w, offset = arrays = data_for(rng, method)
    expected = METHODS[method](X, y, sample_weight=w, offset=offset, rng=3)
    assert_same_fit(METHODS[method](chunks_of(arrays, CUTS[cuts], kind), rng=3), expected)


@pytest.mark.parametrize(
    ("method", "passes"),
    [
        ("exact", 2),
        ("logistic", 5),
        ("uniform", 3),
        ("optimal", 3),
        ("iboss", 3),
        ("d-optimal", 4),
        ("core-elements", 4),
        ("leverage", 4),
        ("sketch", 3),
    ],
)
def test_the_passes_on_a_long_stream(rng, method, passes):
    """It is longer than what the first pass keeps. The counts include any check."""
    X = rng.standard_normal((400_000, 4))
    y = (X[:, 0] + rng.logistic(size=400_000) > 3).astype(float)
    y = y if method in ("logistic", "optimal") else X[:, 0] + rng.logistic(size=400_000)
    reads = []

    def blocks():
        for first in range(0, 400_000, 30_000):
            yield X[first : first + 30_000], y[first : first + 30_000]
        reads.append(1)

    fit = METHODS[method](corefit.Chunks(blocks), rng=3)
    assert fit.passes == len(reads) <= passes
    assert_same_fit(fit, METHODS[method](X, y, rng=3))


def test_gram_classes_and_an_ill_conditioned_fit(rng):
    X, y = linear_data(rng, 20_000, 4)
    assert_allclose(corefit.gram(corefit.Chunks(lambda: np.array_split(X, 7))), X.T @ X)
    labels = np.where(np.arange(20_000) > 19_900, "late", rng.choice(["a", "z"], 20_000))
    fit = corefit.fit(chunks_of((X, labels), CUTS["many"]), family="multinomial")
    assert fit.classes.tolist() == ["a", "late", "z"]
    assert_same_fit(fit, corefit.fit(X, labels, family="multinomial"))
    X[:, 3] = X[:, 0] + 1e-6 * X[:, 3]
    assert_same_fit(corefit.fit(chunks_of((X, y), CUTS["ragged"])), corefit.fit(X, y))


def write_files(folder, frame, count=3):
    for k, rows in enumerate(np.array_split(np.arange(len(frame)), count)):
        pq.write_table(
            pa.Table.from_pandas(frame.iloc[rows], preserve_index=False),
            folder / f"part{k}.parquet",
            row_group_size=1000,
        )
    return ds.dataset(folder)


@pytest.mark.parametrize("formula", FORMULAS)
def test_parquet_with_a_level_that_first_appears_in_the_last_file(rng, tmp_path, formula):
    frame = table_with_a_late_level(rng)
    dataset = write_files(tmp_path, frame)
    for function in (corefit.fit, corefit.fit_optimal):
        fit, expected = (
            function(formula, data, sample_weight="w", rng=0) for data in (dataset, frame)
        )
        assert_same_fit(fit, expected)
    assert_allclose(fit.predict(frame[-50:]), expected.predict(frame[-50:]))


def test_filtered_partitioned_and_incomplete_datasets(rng, tmp_path):
    frame = table_with_a_late_level(rng)
    frame.loc[[5, 8000], "a"] = np.nan
    ds.write_dataset(
        pa.Table.from_pandas(frame),
        tmp_path,
        format="parquet",
        partitioning=["g"],
        partitioning_flavor="hive",
    )
    dataset = ds.dataset(tmp_path, partitioning="hive")
    with pytest.raises(
        ValueError,
        match=r"in file '.*part-0\.parquet', row group 0: column 'a' has a missing value",
    ):
        corefit.fit("y ~ a + g", dataset)
    for data, same in [(dataset, frame), (dataset.filter(ds.field("k") > 0), frame[frame.k > 0])]:
        assert_same_fit(
            *(corefit.fit("y ~ a + g", table, missing="drop") for table in (data, same))
        )


def test_only_the_columns_used_are_read(rng, tmp_path):
    dataset = write_files(tmp_path, table_with_a_late_level(rng))
    path = tmp_path / "part1.parquet"
    column, content = pq.read_metadata(path).row_group(0).column(4), bytearray(path.read_bytes())
    assert column.path_in_schema == "w"
    content[column.dictionary_page_offset : column.dictionary_page_offset + 40] = b"\xff" * 40
    path.write_bytes(content)
    assert corefit.fit("y ~ a", dataset).n_obs == 9000
    with pytest.raises((OSError, ValueError), match=r"part1\.parquet', row group 0"):
        corefit.fit("y ~ w", dataset)


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        ("cut", "Parquet"),
        ("absent", "column 'a' is absent"),
        ("retyped", "column 'a' is .*string"),
        ("nan", "NaN in row 3007, column 'a'"),
    ],
)
def test_a_faulty_file_is_named(rng, tmp_path, fault, message):
    frame = table_with_a_late_level(rng)
    write_files(tmp_path, frame)
    path = tmp_path / "part1.parquet"
    table = pq.read_table(path)
    values = {
        "retyped": table["a"].cast(pa.string()),
        "nan": pa.array(np.where(np.arange(3000) == 7, np.nan, 1)),
    }
    table = table.drop_columns("a")
    pq.write_table(table.append_column("a", values[fault]) if fault in values else table, path)
    if fault == "cut":
        path.write_bytes(path.read_bytes()[:-100])
    with pytest.raises((OSError, ValueError), match=rf"part1\.parquet.*{message}"):
        corefit.fit("y ~ a", ds.dataset(tmp_path))


def test_an_encrypted_dataset_keeps_its_keys(rng, tmp_path):
    encryption = pytest.importorskip("pyarrow.parquet.encryption")

    class Keys(encryption.KmsClient):
        def wrap_key(self, key, _master):
            return key.hex()

        def unwrap_key(self, wrapped, _master):
            return bytes.fromhex(wrapped)

    service = encryption.CryptoFactory(lambda _: Keys()), encryption.KmsConnectionConfig()
    secret = encryption.EncryptionConfiguration(footer_key="k", column_keys={"k": ["a", "y"]})
    writing = ds.ParquetFileFormat().make_write_options(
        encryption_config=ds.ParquetEncryptionConfig(*service, secret)
    )
    reading = ds.ParquetFragmentScanOptions(
        decryption_config=ds.ParquetDecryptionConfig(*service, encryption.DecryptionConfiguration())
    )
    table = pa.table({"a": rng.random(50), "y": rng.random(50)})
    ds.write_dataset(table, tmp_path, format="parquet", file_options=writing)
    dataset = ds.dataset(
        tmp_path, format=ds.ParquetFileFormat(default_fragment_scan_options=reading)
    )
    assert_allclose(corefit.fit("y ~ a", dataset).params, corefit.fit("y ~ a", table).params)


def changed_on_second_pass(change):
    blocks, starts = [(np.arange(8.0).reshape(4, 2) ** k, np.arange(4.0)) for k in (1, 2, 3)], []

    def make():
        yield from change([(X.copy(), y) for X, y in blocks]) if starts else blocks
        starts.append(1)

    return corefit.Chunks(make)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda b: b[:2], "now ends before chunk 2"),
        (lambda b: [*b, b[0]], "chunk 3 is new"),
        (lambda b: [b[0], (b[1][0][::-1], b[1][1]), b[2]], "chunk 1 has other values"),
        (lambda b: [b[0], (b[1][0][:3], b[1][1][:3]), b[2]], "chunk 1 has other rows"),
        (
            lambda b: [b[0], (b[1][0][:, :1], b[1][1]), b[2]],
            "schema changes: chunk 1 has 1 dense columns",
        ),
    ],
)
def test_a_source_that_changes(change, message):
    with pytest.raises(ValueError, match=message):
        corefit.fit(changed_on_second_pass(change))


def test_a_column_that_turns_into_text(rng):
    frame = pd.DataFrame({"k": np.arange(40) % 3, "g": ["a", "b"] * 20, "y": rng.random(40)})
    with pytest.raises(ValueError, match="'k' is numeric in chunk 0, but not in chunk 1"):
        corefit.fit("y ~ k + g", corefit.Chunks(lambda: [frame, frame.astype({"k": str})]))


def test_bad_sources(rng):
    X, y = linear_data(rng, 100, 2)
    with pytest.raises(TypeError, match="one-shot"):
        corefit.Chunks(iter([(X, y)]))
    once = iter([(X, y)] * 3)
    with pytest.raises(ValueError, match="one-shot"):
        corefit.fit(corefit.Chunks(lambda: once))
    for blocks, message in [
        ([], "no rows"),
        ([X], "y is missing"),
        ([(X, y), (X, y, y**2)], "chunk 1 has 2 dense columns, y, sample_weight"),
        ([(X, y), (X, y[1:])], "in chunk 1: y has 99 values"),
        ([(X, y), (X, y * np.nan)], "in chunk 1, which starts at row 100: y has NaN in row 100"),
    ]:
        with pytest.raises(ValueError, match=message):
            corefit.fit(corefit.Chunks(lambda blocks=blocks: blocks))
    with pytest.raises(ValueError, match="in row 3 of chunk 1"):
        corefit.fit(
            corefit.Chunks(lambda: [(X, y**2), (X, np.where(np.arange(100) == 3, -1, 1))]),
            family="poisson",
        )


@pytest.mark.parametrize(
    "call",
    [
        lambda source: corefit.fit(source, family="quantile"),
        lambda source: corefit.fit(source, groups="g"),
        lambda source: corefit.fit_uniform(source, blocks=3),
        lambda source: corefit.fit_optimal(source, sampling="multinomial"),
        lambda source: corefit.fit_subdata(source, design="oss"),
        lambda source: corefit.leverage_scores(source),
    ],
)
def test_what_cannot_stream_says_so_before_a_pass(rng, call):
    def blocks():
        yield linear_data(rng, 50, 2)
        pytest.fail("the source was read")

    with pytest.raises(ValueError, match="cannot stream"):
        call(corefit.Chunks(blocks))


def test_few_blocks_are_alive_at_once():
    def blocks():
        for seed in range(60):
            X = np.random.default_rng(seed).random((10_000, 10))
            yield X, X[:, 0] > X[::-1, 1]

    tracemalloc.start()
    corefit.fit(corefit.Chunks(blocks), family="binomial")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 5 * 900_000


@pytest.mark.parametrize("clusters", [1, 2])
def test_panels(rng, clusters):
    frame = long_form(rng, *simulate(rng, 60, 80), kept=0.95)
    parts = [frame[frame.id.str[1:].astype(int) // 17 == k] for k in range(4)]
    keys = {"entity": "id", "time": "t", "clusters": clusters, "rng": 0}
    source = corefit.Chunks(lambda: parts)
    fit, expected = (
        corefit.fit_panel("y ~ x0 + x1", data, cov="robust", **keys) for data in (source, frame)
    )
    assert_allclose([fit.params, fit.stderr], [expected.params, expected.stderr], rtol=1e-6)
    assert_array_equal([fit.entities, fit.labels], [expected.entities, expected.labels])
    coreset, expected = (
        corefit.panel_coreset("y ~ x0 + x1", data, 900, **keys) for data in (source, frame)
    )
    assert_allclose(coreset.weights, expected.weights)
    with pytest.raises(ValueError, match="entity 'e00000' has rows in more than one chunk"):
        corefit.fit_panel("y ~ x0", corefit.Chunks(lambda: [frame[:2000], frame[2000:]]), **keys)
