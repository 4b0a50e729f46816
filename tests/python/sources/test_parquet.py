import numpy as np
import pyarrow as pa
import pyarrow.dataset as ds
import pyarrow.parquet as pq
import pytest
from long_tests import long_except
from numpy.testing import assert_allclose
from streamed import FORMULAS, assert_same_fit, table_with_a_late_level

import corefit


def write_files(folder, frame, count=3):
    for k, rows in enumerate(np.array_split(np.arange(len(frame)), count)):
        pq.write_table(
            pa.Table.from_pandas(frame.iloc[rows], preserve_index=False),
            folder / f"part{k}.parquet",
            row_group_size=1000,
        )
    return ds.dataset(folder)


@pytest.mark.parametrize("formula", long_except(FORMULAS, *FORMULAS[::2]))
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
    pytest.importorskip("pyarrow", minversion="17")  # Before, it cannot read such a dataset twice.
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
