"""A pyarrow dataset, such as a folder of Parquet files, as a source."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, TypeAlias

from .._extras import comes_from
from .local import Convert, LocalSource
from .source import T, errors_in

if TYPE_CHECKING:
    import pyarrow.dataset

#: A chunk's name, and a function that loads the raw chunk.
_Loader: TypeAlias = tuple[str, Callable[[], object]]


def is_arrow_dataset(value: object) -> bool:
    return comes_from(value, "pyarrow") and hasattr(value, "get_fragments")


class ArrowSource(LocalSource):
    """A pyarrow dataset, a row group at a time, which bounds the memory."""

    def __init__(self, dataset: pyarrow.dataset.Dataset) -> None:
        self._dataset = dataset

    def preview(self) -> object:
        return self._dataset.schema.empty_table()

    def _check_schema(self, fragment: pyarrow.dataset.Fragment, columns: list[str] | None) -> None:
        """pyarrow would fill a missing column with nulls, and cast one of another type."""
        import pyarrow.dataset

        schema, physical = self._dataset.schema, fragment.physical_schema
        from_path = pyarrow.dataset.get_partition_keys(fragment.partition_expression)
        for name in columns or []:
            found = physical.field(name).type if name in physical.names else None
            if (
                name not in from_path
                and found != schema.field(name).type
                and not _both_text(found, schema.field(name).type)
            ):
                raise ValueError(
                    f"the schema changes: column {name!r} is {found or 'absent'}, "
                    f"but the dataset has {schema.field(name).type}"
                )

    def _loaders(self, columns: list[str] | None) -> Iterator[_Loader]:
        dataset = self._dataset
        try:
            fragments = dataset.get_fragments()
        except ValueError:  # A filtered dataset does not show its fragments.
            fragments = [dataset]
        for number, fragment in enumerate(fragments):
            name = f"file {fragment.path!r}" if hasattr(fragment, "path") else f"fragment {number}"
            with errors_in(name):
                if hasattr(fragment, "row_groups"):
                    self._check_schema(fragment, columns)
                    options = _reading_options(fragment)
                    for k, group in enumerate(fragment.split_by_row_group()):
                        yield (
                            f"{name}, row group {k}",
                            partial(group.to_table, dataset.schema, columns, **options),
                        )
                    continue
                schema = {} if fragment is dataset else {"schema": dataset.schema}
                for k, batch in enumerate(fragment.to_batches(columns=columns, **schema)):
                    yield f"{name}, batch {k}", partial(_identity, batch)

    def load(self, columns: list[str] | None, convert: Convert[T]) -> Generator[T, None, None]:
        import pyarrow

        def load_one(name: str, loader: Callable[[], object]) -> T:
            with errors_in(name):
                raw = loader()
            return convert(name, raw)

        workers = min(pyarrow.cpu_count(), 8)
        with ThreadPoolExecutor(workers) as pool:
            futures = (pool.submit(load_one, *loader) for loader in self._loaders(columns))
            pending = deque(islice(futures, workers))
            while pending:
                pending.extend(islice(futures, 1))
                yield pending.popleft().result()


def _reading_options(parquet_file: pyarrow.dataset.ParquetFileFragment) -> dict[str, object]:
    import pyarrow.dataset
    import pyarrow.fs

    # Columns in one piece are viewed without a copy.
    options: dict[str, object] = {"batch_size": 2**22, "use_threads": False}
    current = parquet_file.format.default_fragment_scan_options
    untouched = current.equals(pyarrow.dataset.ParquetFragmentScanOptions()) and not _decrypts(
        current
    )
    if untouched and isinstance(parquet_file.filesystem, pyarrow.fs.LocalFileSystem):
        # A page at a time stays in the cache. Remote files need pyarrow's few large requests.
        options["fragment_scan_options"] = pyarrow.dataset.ParquetFragmentScanOptions(
            pre_buffer=False, use_buffered_stream=True
        )
    return options


def _decrypts(scan_options: pyarrow.dataset.ParquetFragmentScanOptions) -> bool:
    """`equals` does not compare these."""
    try:
        names = ("parquet_decryption_config", "decryption_properties")
        return any(getattr(scan_options, name, None) is not None for name in names)
    except NotImplementedError:  # A pyarrow built without encryption.
        return False


def _identity(value: T) -> T:
    return value


def _both_text(*types: pyarrow.DataType | None) -> bool:
    return all("string" in str(kind) for kind in types)
