"""Parquet files, or any pyarrow dataset, as a source."""

from __future__ import annotations

from collections import deque
from collections.abc import Generator
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

from .._inputs.files import Files, Piece, read_piece
from .local import Convert, LocalSource
from .source import T


class FileSource(LocalSource):
    """A row group at a time, which bounds the memory."""

    def __init__(self, files: Files) -> None:
        self._files = files

    def preview(self) -> object:
        return self._files.no_rows()

    def load(self, columns: list[str] | None, convert: Convert[T]) -> Generator[T, None, None]:
        def load_one(piece: Piece) -> T:
            return convert(piece.name, read_piece(piece))

        workers = self._files.n_readers
        pieces = self._files.pieces(self._files.schema.names if columns is None else columns)
        with ThreadPoolExecutor(workers) as pool:
            futures = (pool.submit(load_one, piece) for piece in pieces)
            pending = deque(islice(futures, workers))
            while pending:
                pending.extend(islice(futures, 1))
                yield pending.popleft().result()
