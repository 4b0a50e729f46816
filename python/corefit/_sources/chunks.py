"""`Chunks`: a source that the caller's iterator feeds."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterable
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

from .local import Convert, LocalSource
from .source import T


class Chunks:
    """A repeatable source of chunks of rows, to pass in place of ``X, y``.

    Parameters
    ----------
    make_iterator : callable
        Returns a new iterator over the same chunks each time. A chunk is ``(X, y)``,
        ``(X, y, sample_weight)`` or ``(X, y, sample_weight, offset)``, where None stands for an
        absent vector; or a dict with those keys, "exposure", and for panels "entity" and "time";
        or, for a formula, a table. The next chunk is read while this one is computed, on another
        thread, so a chunk's arrays must not be reused for the next.

    Examples
    --------
    >>> from corefit import fit
    >>> chunks = [([[0.0], [1.0]], [1.0, 3.0]), ([[2.0]], [5.0])]
    >>> fit(Chunks(lambda: iter(chunks))).params.round(6)
    array([1., 2.])
    """

    def __init__(self, make_iterator: Callable[[], Iterable[object]]) -> None:
        if not callable(make_iterator):
            raise TypeError(
                "Chunks needs a function that returns a new iterator, because the chunks are read "
                f"several times. A one-shot {type(make_iterator).__name__} cannot do that"
            )
        self._make_iterator = make_iterator


class IteratorSource(LocalSource):
    def __init__(self, chunks: Chunks) -> None:
        self._make_iterator = chunks._make_iterator
        self._was_read = False

    def preview(self) -> object:
        first = next(iter(self._make_iterator()), None)
        if first is None:
            raise ValueError("the source has no rows")
        self._was_read = True
        return first

    def _converted(self, convert: Convert[T]) -> Generator[T, None, None]:
        number = -1
        for number, raw in enumerate(self._make_iterator()):
            yield convert(f"chunk {number}", raw)
        if number < 0 and self._was_read:
            raise ValueError(
                "the source has no chunk 0 on its second pass, so it is a one-shot iterator. "
                "The function given to Chunks must make a new one each time"
            )
        self._was_read = True

    def load(self, columns: list[str] | None, convert: Convert[T]) -> Generator[T, None, None]:
        chunks = self._converted(convert)

        def advance() -> list[T]:
            """Empty at the end."""
            return list(islice(chunks, 1))

        # One thread makes the iterator, advances it and closes it, as a database cursor may need.
        with ThreadPoolExecutor(1) as pool:
            try:
                ahead = pool.submit(advance)
                while loaded := ahead.result():
                    ahead = pool.submit(advance)
                    yield loaded[0]
            finally:
                pool.submit(chunks.close)
