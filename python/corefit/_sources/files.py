"""Parquet files, or any pyarrow dataset, as a source."""

from __future__ import annotations

from collections import deque
from collections.abc import Generator, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import islice

from .._inputs.files import Files, Piece, read_piece
from .local import Convert, LocalSource
from .source import Held, T, chunks_to_hold


class FileSource(LocalSource):
    """A row group at a time, which bounds the memory."""

    def __init__(self, files: Files, pieces: Sequence[Piece] | None = None) -> None:
        """`pieces` stand in for those of the files, whatever columns are asked for."""
        self._files, self._fixed_pieces = files, pieces

    def preview(self) -> object:
        return self._files.no_rows()

    def _pieces(self, columns: list[str] | None) -> Iterable[Piece]:
        if self._fixed_pieces is not None:
            return self._fixed_pieces
        return self._files.pieces(self._files.schema.names if columns is None else columns)

    def load(self, columns: list[str] | None, convert: Convert[T]) -> Generator[T, None, None]:
        def load_one(piece: Piece) -> T:
            return convert(piece.name, read_piece(piece))

        workers = self._files.n_readers
        with ThreadPoolExecutor(workers) as pool:
            futures = (pool.submit(load_one, piece) for piece in self._pieces(columns))
            pending = deque(islice(futures, workers))
            while pending:
                pending.extend(islice(futures, 1))
                yield pending.popleft().result()

    def hold(self, columns: list[str] | None) -> Held | None:
        pieces, lengths = [], []
        for piece in self._pieces(columns):
            if piece.n_rows is None:
                return None
            if piece.n_rows:
                pieces.append(piece)
                lengths.append(piece.n_rows)
        if not pieces:
            return None
        values_each = max(lengths) * len(columns or self._files.schema.names)
        chosen = chunks_to_hold(len(pieces), values_each)
        for number in chosen:
            pieces[number] = pieces[number]._replace(read=cache(pieces[number].read))
        pilot = FileSource(self._files, [pieces[number] for number in chosen])
        share = sum(lengths[number] for number in chosen) / sum(lengths)
        return Held(pilot, FileSource(self._files, pieces), len(chosen), share, is_remote=False)
