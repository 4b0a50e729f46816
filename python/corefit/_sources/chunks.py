"""Data that is read a block at a time on this machine."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial, reduce
from itertools import islice
from typing import Any

from .reader import BlockReader, naming

#: A block's name, and a function that loads the block.
Loader = tuple[str, Callable[[], Any]]


class Chunks:
    """A repeatable source of blocks of rows, to pass in place of ``X, y``.

    Parameters
    ----------
    make_iterator : callable
        Returns a new iterator over the same blocks each time. A block is ``(X, y)``,
        ``(X, y, sample_weight)`` or ``(X, y, sample_weight, offset)``, where None stands for an
        absent vector; or a dict with those keys, and for panels "entity" and "time"; or, for a
        formula, a table. The next block is read while this one is computed, on another thread, so
        a block's arrays must not be reused for the next.

    Examples
    --------
    >>> from corefit import fit
    >>> blocks = [([[0.0], [1.0]], [1.0, 3.0]), ([[2.0]], [5.0])]
    >>> fit(Chunks(lambda: iter(blocks))).params.round(6)
    array([1., 2.])
    """

    def __init__(self, make_iterator: Callable[[], Iterable[Any]]) -> None:
        if not callable(make_iterator):
            raise TypeError(
                "Chunks needs a function that returns a new iterator, because the blocks are read "
                f"several times. A one-shot {type(make_iterator).__name__} cannot do that"
            )
        self._make_iterator = make_iterator


_END = object()


class LocalSource:
    """Runs functions over the blocks in order, while the next ones are loaded."""

    reader: BlockReader

    def _loaded(self, convert: Callable[[str, Any], Any]) -> Iterator[Any]:
        raise NotImplementedError

    def reduce(
        self, summarise: Callable[[int, str, Any], Any], merge: Callable[[list[Any]], Any]
    ) -> Any:
        with closing(self._loaded(lambda name, block: (name, block))) as blocks:  # type: ignore[type-var]
            summaries = (summarise(k, name, block) for k, (name, block) in enumerate(blocks))
            return reduce(lambda total, part: merge([total, part]), summaries, None)

    def scan(self, visit: Callable[[dict[str, Any]], None]) -> None:
        with closing(self._loaded(self.reader.read)) as chunks:  # type: ignore[type-var]
            for chunk in chunks:
                if chunk is not None:
                    visit(chunk)


class IteratorSource(LocalSource):
    def __init__(self, chunks: Chunks) -> None:
        self._make_iterator = chunks._make_iterator
        self._was_read = False

    def _blocks(self, convert: Callable[[str, Any], Any]) -> Iterator[Any]:
        number = -1
        for number, block in enumerate(self._make_iterator()):
            yield convert(f"chunk {number}", block)
        if number < 0 and self._was_read:
            raise ValueError(
                "the source has no chunk 0 on its second pass, so it is a one-shot iterator. "
                "The function given to Chunks must make a new one each time"
            )
        self._was_read = True

    def _loaded(self, convert: Callable[[str, Any], Any]) -> Iterator[Any]:
        blocks = self._blocks(convert)
        # One thread makes the iterator, advances it and closes it, as a database cursor may need.
        with ThreadPoolExecutor(1) as pool:
            try:
                ahead = pool.submit(next, blocks, _END)
                while (block := ahead.result()) is not _END:
                    ahead = pool.submit(next, blocks, _END)
                    yield block
            finally:
                pool.submit(blocks.close)  # type: ignore[attr-defined]

    def sample(self) -> Any:
        """A block that shows the columns and their types."""
        first = next(iter(self._make_iterator()), None)
        if first is None:
            raise ValueError("the source has no rows")
        self._was_read = True
        return first


class ArrowSource(LocalSource):
    """A pyarrow dataset, a row group at a time, which bounds the memory."""

    def __init__(self, dataset: Any) -> None:
        self._dataset = dataset

    def sample(self) -> Any:
        return self._dataset.schema.empty_table()

    def _check_schema(self, fragment: Any) -> None:
        """pyarrow would fill a missing column with nulls, and cast one of another type."""
        import pyarrow.dataset

        schema, own = self._dataset.schema, fragment.physical_schema
        from_path = pyarrow.dataset.get_partition_keys(fragment.partition_expression)
        for name in self.reader.columns or []:
            found = own.field(name).type if name in own.names else None
            if (
                name not in from_path
                and found != schema.field(name).type
                and not _both_text(found, schema.field(name).type)
            ):
                raise ValueError(
                    f"the schema changes: column {name!r} is {found or 'absent'}, "
                    f"but the dataset has {schema.field(name).type}"
                )

    def _loaders(self) -> Iterator[Loader]:
        dataset, columns = self._dataset, self.reader.columns
        try:
            fragments = dataset.get_fragments()
        except ValueError:  # A filtered dataset does not show its fragments.
            fragments = [dataset]
        for number, fragment in enumerate(fragments):
            name = f"file {fragment.path!r}" if hasattr(fragment, "path") else f"fragment {number}"
            with naming(name):
                if hasattr(fragment, "row_groups"):
                    self._check_schema(fragment)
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

    def _loaded(self, convert: Callable[[str, Any], Any]) -> Iterator[Any]:
        import pyarrow

        def load(name: str, loader: Callable[[], Any]) -> Any:
            with naming(name):
                block = loader()
            return convert(name, block)

        workers = min(pyarrow.cpu_count(), 8)
        with ThreadPoolExecutor(workers) as pool:
            futures = (pool.submit(load, *loader) for loader in self._loaders())
            pending = deque(islice(futures, workers))
            while pending:
                pending.extend(islice(futures, 1))
                yield pending.popleft().result()


def _reading_options(parquet_file: Any) -> dict[str, Any]:
    import pyarrow.dataset
    import pyarrow.fs

    # Columns in one piece are viewed without a copy.
    options: dict[str, Any] = {"batch_size": 2**22, "use_threads": False}
    own = parquet_file.format.default_fragment_scan_options
    plain = own.equals(pyarrow.dataset.ParquetFragmentScanOptions()) and not _decrypts(own)
    if plain and isinstance(parquet_file.filesystem, pyarrow.fs.LocalFileSystem):
        # A page at a time stays in the cache. Remote files need pyarrow's few large requests.
        options["fragment_scan_options"] = pyarrow.dataset.ParquetFragmentScanOptions(
            pre_buffer=False, use_buffered_stream=True
        )
    return options


def _decrypts(scan_options: Any) -> bool:
    """`equals` does not compare these."""
    try:
        names = ("parquet_decryption_config", "decryption_properties")
        return any(getattr(scan_options, name, None) is not None for name in names)
    except NotImplementedError:  # A pyarrow built without encryption.
        return False


def _identity(value: Any) -> Any:
    return value


def _both_text(*types: Any) -> bool:
    return all("string" in str(kind) for kind in types)
