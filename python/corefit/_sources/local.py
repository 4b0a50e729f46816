"""Sources whose chunks come to this process."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Generator
from contextlib import closing
from functools import partial
from typing import TypeAlias

from .._core_types import Chunk, Scanner
from .source import Held, Merge, Reader, Summarise, T, read_and_count

#: From a chunk's name and the raw chunk.
Convert: TypeAlias = Callable[[str, object], T]


class LocalSource(ABC):
    """Runs functions over the chunks in order, while the next ones are loaded."""

    @abstractmethod
    def load(self, columns: list[str] | None, convert: Convert[T]) -> Generator[T, None, None]:
        """Each chunk in order, loaded and converted ahead of its use on another thread."""

    def reduce(
        self, columns: list[str] | None, summarise: Summarise[T], merge: Merge[T]
    ) -> T | None:
        total = None
        with closing(self.load(columns, lambda name, raw: (name, raw))) as chunks:
            for number, (name, raw) in enumerate(chunks):
                total = merge([total, summarise(number, name, raw)])
        return total

    def hold(self, columns: list[str] | None) -> Held | None:
        return None

    def for_extension(self, reader: Reader) -> Scanner:
        return _LocalScanner(self, reader)


class _LocalScanner:
    def __init__(self, source: LocalSource, reader: Reader) -> None:
        self._source, self._reader = source, reader
        self.n_dropped = 0

    def scan(self, visit: Callable[[Chunk], None]) -> None:
        read, self.n_dropped = partial(read_and_count, self._reader), 0
        with closing(self._source.load(self._reader.columns, read)) as chunks:
            for chunk, _, n_dropped in chunks:
                self.n_dropped += n_dropped
                if chunk is not None:
                    visit(chunk)
