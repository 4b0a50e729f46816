"""Tables in files: a path, folder or glob of Parquet files, or any pyarrow dataset."""

from __future__ import annotations

import glob
import os
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from .._extras import comes_from, require
from .arrow_columns import holds_numbers, is_text

if TYPE_CHECKING:
    import pyarrow
    import pyarrow.dataset

_SUFFIXES = (".parquet", ".parq", ".pq")
_MAGIC = (b"PAR1", b"PARE")
#: More would only hold more pieces in memory.
_MOST_READERS = 8


def is_path(value: object) -> bool:
    """Or a list of them."""
    if isinstance(value, list | tuple):
        return bool(value) and all(
            isinstance(item, os.PathLike) or _is_named(item) for item in value
        )
    return isinstance(value, str | os.PathLike)


def names_files(value: object) -> bool:
    """Where text could also be a formula, or a mistake."""
    if not isinstance(value, str):
        return is_path(value)
    path = os.path.expanduser(value)
    is_pattern = "~" not in path and ("://" in path or "*" in path or _is_named(path))
    return is_pattern or os.path.exists(path)


def _is_named(item: object) -> bool:
    return isinstance(item, str) and (item.lower().endswith(_SUFFIXES) or os.path.isdir(item))


def is_dataset(value: object) -> bool:
    return comes_from(value, "pyarrow") and hasattr(value, "get_fragments")


def is_stored(value: object) -> bool:
    return is_path(value) or is_dataset(value)


@contextmanager
def errors_in(part_name: str) -> Iterator[None]:
    """Adds the name of a file or chunk to an error about its content."""
    try:
        yield
    except (ValueError, TypeError, OSError) as error:
        kind = next(kind for kind in (TypeError, OSError, ValueError) if isinstance(error, kind))
        raise kind(f"in {part_name}: {error}") from error


def _is_parquet(file: Path) -> bool:
    """A damaged file counts, so that it is reported and not passed over."""
    if file.suffix.lower() in _SUFFIXES:
        return True
    with file.open("rb") as stream:
        return stream.read(4) in _MAGIC


def _is_private(name: str) -> bool:
    """Writers keep their marks, logs and unfinished files under such names."""
    return name[0] in "._" and "=" not in name


def _files_in(folder: Path) -> list[Path]:
    if (folder / "_delta_log").is_dir():
        raise ValueError(
            f"{str(folder)!r} is a Delta table, whose files include deleted rows. "
            "Pass DeltaTable(path).to_pyarrow_dataset()"
        )
    found = []
    for entry in (entry for entry in folder.iterdir() if not _is_private(entry.name)):
        found += _files_in(entry) if entry.is_dir() else [entry] * _is_parquet(entry)
    return found


def _find_files(path: str | os.PathLike[str]) -> list[str]:
    text = os.path.expanduser(os.fspath(path))
    matches = (
        [Path(text)] if os.path.exists(text) else list(map(Path, glob.glob(text, recursive=True)))
    )
    if not text or not matches:
        raise FileNotFoundError(f"expected a table, and no file or folder matches {text!r}")
    found = set()
    for match in matches:
        # A name that the caller has spelt out is meant.
        if any(_is_private(part) and part not in Path(text).parts for part in match.parts):
            continue
        found.update(_files_in(match) if match.is_dir() else [match] * _is_parquet(match))
    if not found:
        raise ValueError(
            f"{text!r} is not Parquet, and holds no Parquet file. Read any other format into a "
            "table first, as with pandas.read_csv"
        )
    return sorted(map(str, found))


def _open_paths(paths: Any) -> pyarrow.dataset.Dataset:
    datasets = require("pyarrow.dataset", "parquet")
    if isinstance(paths, str) and "://" in paths:
        return datasets.dataset(paths, format="parquet", partitioning="hive")
    listed = paths if isinstance(paths, list | tuple) else [paths]
    files = [file for path in listed for file in _find_files(path)]
    # Folders such as year=2020 are columns, but not those above the one that was named.
    root = os.path.commonpath([os.path.abspath(os.path.expanduser(path)) for path in listed])
    while not os.path.isdir(root):
        root = os.path.dirname(root)
    return datasets.dataset(
        list(map(os.path.abspath, files)),
        format="parquet",
        partitioning="hive",
        partition_base_dir=root,
    )


def _kind_of(kind: pyarrow.DataType) -> str:
    """Types of one kind differ harmlessly from file to file."""
    types = require("pyarrow", "parquet").types
    kind = kind.value_type if types.is_dictionary(kind) else kind
    if holds_numbers(kind) or is_text(kind):
        return "text" if is_text(kind) else "number"
    if types.is_timestamp(kind):
        return f"time in {kind.tz}"
    return "duration" if types.is_duration(kind) else str(kind)


def _decrypts(scan_options: pyarrow.dataset.ParquetFragmentScanOptions) -> bool:
    """`equals` does not compare these."""
    try:
        names = ("parquet_decryption_config", "decryption_properties")
        return any(getattr(scan_options, name, None) is not None for name in names)
    except NotImplementedError:  # A pyarrow built without encryption.
        return False


def _reading_options(file: pyarrow.dataset.ParquetFileFragment) -> dict[str, object]:
    defaults = require("pyarrow.dataset", "parquet").ParquetFragmentScanOptions
    # Columns in one piece are viewed without a copy.
    options: dict[str, object] = {"batch_size": 2**22, "use_threads": False}
    current = file.format.default_fragment_scan_options
    untouched = current.equals(defaults()) and not _decrypts(current)
    if untouched and isinstance(file.filesystem, require("pyarrow.fs", "parquet").LocalFileSystem):
        # A page at a time stays in the cache. Remote files need pyarrow's few large requests.
        options["fragment_scan_options"] = defaults(pre_buffer=False, use_buffered_stream=True)
    return options


def _reopened(file: pyarrow.dataset.ParquetFileFragment) -> pyarrow.dataset.ParquetFileFragment:
    """So that its text is read as the dictionaries that it is stored as."""
    text = {field.name for field in file.physical_schema if is_text(field.type)}
    if not text or file.filesystem is None:
        return file
    reading, scanning = file.format.read_options, file.format.default_fragment_scan_options
    reading.dictionary_columns = {*reading.dictionary_columns, *text}
    form = require("pyarrow.dataset", "parquet").ParquetFileFormat(reading, scanning)
    row_groups = [group.id for group in file.row_groups]
    return form.make_fragment(file.path, file.filesystem, file.partition_expression, row_groups)


class Piece(NamedTuple):
    """A row group, or a batch of another format."""

    name: str
    read: Callable[[], pyarrow.Table]
    #: Of a row group. It may be read at any time, and a batch only in its turn.
    n_rows: int | None = None


def _name_of(fragment: pyarrow.dataset.Fragment, number: int) -> str:
    return f"file {fragment.path!r}" if hasattr(fragment, "path") else f"fragment {number}"


def _has_no_rows(fragment: pyarrow.dataset.Fragment) -> bool:
    return hasattr(fragment, "row_groups") and not any(g.num_rows for g in fragment.row_groups)


def _is_blank(fragment: pyarrow.dataset.Fragment, field: pyarrow.Field) -> bool:
    """Whether it has no value in this file, whose writer could only guess its type."""
    types = require("pyarrow", "parquet").types
    if not (types.is_floating(field.type) and hasattr(fragment, "row_groups")):
        return bool(types.is_null(field.type))
    facts = fragment.metadata
    place = fragment.physical_schema.get_field_index(field.name)
    # A nested column before it would move its place, and then it counts as having values.
    parts = (facts.row_group(k).column(place) for k in range(facts.num_row_groups))
    return all(
        part.path_in_schema == field.name
        and getattr(part.statistics, "null_count", 0) == part.num_values
        for part in parts
    )


def _alike(columns: list[pyarrow.ChunkedArray]) -> list[pyarrow.ChunkedArray]:
    """One column of each piece, in types that pyarrow can join."""
    arrow = require("pyarrow", "parquet")

    def plain(column: pyarrow.ChunkedArray) -> pyarrow.ChunkedArray:
        if column.null_count == len(column):
            return arrow.chunked_array([arrow.nulls(len(column))])
        if arrow.types.is_dictionary(column.type):
            is_ordered = all(getattr(other.type, "ordered", False) for other in columns)
            values = "large_string" if is_text(column.type.value_type) else column.type.value_type
            return column.cast(arrow.dictionary("int32", values, is_ordered))
        return column.cast("int8") if column.type == arrow.bool_() else column

    return columns if len({column.type for column in columns}) == 1 else list(map(plain, columns))


class Files:
    """Each file is read with its own types, which need only be of the dataset's kinds."""

    def __init__(self, value: object) -> None:
        self._pyarrow = require("pyarrow", "parquet")
        self._dataset = (
            _open_paths(value) if is_path(value) else cast("pyarrow.dataset.Dataset", value)
        )
        self._is_filtered = False
        try:
            self._fragments = list(self._dataset.get_fragments())
        except ValueError:  # A filtered dataset does not show its fragments.
            self._is_filtered, dataset = True, self._dataset
            paths = getattr(dataset, "files", [])
            self._fragments = [dataset.format.make_fragment(p, dataset.filesystem) for p in paths]

    @cached_property
    def schema(self) -> pyarrow.Schema:
        """pyarrow takes it from the first file, in which a column with no values has no type."""
        schema = self._dataset.schema
        untyped = set(schema.names)
        for number, fragment in enumerate(self._fragments):
            with errors_in(_name_of(fragment, number)):
                own = fragment.physical_schema
                if not len(schema):
                    schema, untyped = own, set(own.names)
                typed = [f for f in own if f.name in untyped and not _is_blank(fragment, f)]
            for field in typed if number else []:
                schema = schema.set(schema.get_field_index(field.name), field)
            untyped = (untyped & set(own.names)) - {field.name for field in typed}
            if len(schema) and not untyped:
                break
        return schema

    def _own_schema(self, fragment: pyarrow.dataset.Fragment, columns: list[str]) -> pyarrow.Schema:
        """pyarrow would fill a missing column with nulls, and cast one of another kind."""
        physical, fields = fragment.physical_schema, []
        datasets = require("pyarrow.dataset", "parquet")
        from_path = datasets.get_partition_keys(fragment.partition_expression)
        for name in columns:
            expected = self.schema.field(name)
            field = expected if name in from_path else None
            field = physical.field(name) if name in physical.names else field
            if field is None or not (
                _kind_of(field.type) == _kind_of(expected.type) or _is_blank(fragment, field)
            ):
                found = getattr(field.type, "value_type", field.type) if field else "absent"
                raise ValueError(
                    f"the schema changes: column {name!r} is {found}, "
                    f"but the dataset has {expected.type}"
                )
            fields.append(field)
        return self._pyarrow.schema(fields, physical.metadata)

    def _filtered_pieces(self, columns: list[str]) -> Iterator[Piece]:
        stored = {name for file in self._fragments for name in file.physical_schema.names}
        for number, file in enumerate(self._fragments):
            with errors_in(_name_of(file, number)):
                if not _has_no_rows(file):
                    self._own_schema(file, [name for name in columns if name in stored])
        with errors_in("the dataset"):
            for number, batch in enumerate(self._dataset.to_batches(columns=columns)):
                yield Piece(f"batch {number}", partial(self._pyarrow.Table.from_batches, [batch]))

    def pieces(self, columns: list[str]) -> Iterator[Piece]:
        if self._is_filtered:
            yield from self._filtered_pieces(columns)
            return
        for number, fragment in enumerate(self._fragments):
            name = _name_of(fragment, number)
            with errors_in(name):
                if not hasattr(fragment, "row_groups"):
                    batches = fragment.to_batches(self._own_schema(fragment, columns), columns)
                    for k, batch in enumerate(batches):
                        read = partial(self._pyarrow.Table.from_batches, [batch])
                        yield Piece(f"{name}, batch {k}", read)
                elif not _has_no_rows(fragment):
                    file = _reopened(fragment)
                    schema, options = self._own_schema(file, columns), _reading_options(file)
                    for k, group in enumerate(file.split_by_row_group()):
                        read = partial(group.to_table, schema, columns, **options)
                        yield Piece(f"{name}, row group {k}", read, group.row_groups[0].num_rows)

    @property
    def n_readers(self) -> int:
        return int(min(self._pyarrow.cpu_count(), _MOST_READERS))

    def no_rows(self) -> pyarrow.Table:
        return self._pyarrow.Table.from_batches([], self.schema)

    def read(self, columns: list[str]) -> pyarrow.Table:
        with ThreadPoolExecutor(self.n_readers) as pool:
            parts = list(pool.map(read_piece, self.pieces(columns)))
        parts = parts or [self.no_rows().select(columns)]
        by_piece = zip(*(_alike([part[name] for part in parts]) for name in columns), strict=True)
        facts = parts[0].schema.metadata
        parts = [self._pyarrow.table(list(arrays), columns, metadata=facts) for arrays in by_piece]
        return self._pyarrow.concat_tables(parts, promote_options="permissive")


def read_piece(piece: Piece) -> pyarrow.Table:
    with errors_in(piece.name):
        return piece.read()
