"""`absorb` and `groups`: from any of their forms to fields, and to the groupings made of those."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from .._extras import comes_from
from .arrays import as_array
from .fields import Field, Fields
from .files import is_stored
from .levels import as_field
from .tables import Table, as_table, is_table, open_table

Keyword: TypeAlias = Literal["absorb", "groups"]
#: Of one grouping: each is a column's name, or a label for each row.
Parts: TypeAlias = tuple[object, ...]

MAX_CLUSTERINGS = 3
#: A longer list holds labels, and not names.
_MAX_NAMES = 100
_OPERATOR = re.compile("[+:^]")


class Grouping(NamedTuple):
    """An absorbed factor or a clustering. Its levels are the combinations of its fields' labels."""

    name: str
    fields: tuple[Field, ...]


#: A path's folds go to the extension as its one clustering.
FOLDS = Grouping("folds", ("folds",))


class Groupings(NamedTuple):
    absorb: Sequence[Grouping] = ()
    groups: Sequence[Grouping] = ()

    @property
    def clusterings(self) -> list[Grouping]:
        """Those of the covariance."""
        return [each for each in self.groups if each != FOLDS]

    @property
    def fields(self) -> list[Field]:
        return [field for each in (*self.absorb, *self.groups) for field in each.fields]


@dataclass(frozen=True)
class Named:
    """Labels that have a name, though they are no column of the data."""

    name: str
    values: object


def column_test(data: object) -> Callable[[str], bool]:
    """A source that does not show its columns is taken to have any of a plain name."""
    if is_table(data) or is_stored(data):
        return lambda name: open_table(data).can_read(name)
    is_array = hasattr(data, "__len__") or hasattr(data, "shape")
    return lambda name: not is_array and not _OPERATOR.search(name)


def _terms_in(text: str, is_column: Callable[[str], bool]) -> Iterator[Parts]:
    """A name; or as in a formula, several joined by + and by : or fixest's ^."""
    if not _OPERATOR.search(text) or is_column(text):
        yield (text,)
    else:
        yield from (
            tuple(map(str.strip, term.split(":"))) for term in text.replace("^", ":").split("+")
        )


def _lists_groupings(items: Sequence[object], keyword: Keyword, data: object) -> bool:
    """Otherwise it has a label, or a row of them, for each row."""
    if len(items) > _MAX_NAMES:
        return False
    n_rows = len(table) if is_table(data) and isinstance(table := open_table(data), Table) else None
    n_rows = len(data) if isinstance(data, list | tuple | np.ndarray) else n_rows
    if not all(isinstance(item, str) for item in items):
        lengths = {len(item) for item in items if isinstance(item, list | tuple | np.ndarray)}
        is_by_rows = len(items) == n_rows and lengths != {n_rows}
        return not is_by_rows and any(np.ndim(item) for item in items)  # type: ignore[arg-type]
    is_column = column_test(data)
    found = [is_column(item) for item in items]  # type: ignore[arg-type]
    if len(items) == n_rows:  # Release 0.1 took these for labels in `groups`.
        return keyword == "absorb" and all(found)
    return any(found) or len(items) <= MAX_CLUSTERINGS


def _columns_in(table: Any) -> list[Parts]:
    if hasattr(table, "__dask_graph__"):
        return [(table[name],) for name in table.columns]
    if comes_from(table, "pandas"):  # A series keeps the index, which is checked against X's.
        return [(Named(str(name), column),) for name, column in table.items()]
    loaded = as_table(table)
    return [(Named(name, as_field(loaded.column(name))),) for name in loaded.data_names]


def split_argument(value: Any, keyword: Keyword, data: object) -> list[Parts]:
    """One entry for each grouping. `data` is X, or a formula's table."""
    if value is None:
        return []
    if isinstance(value, str):
        return list(_terms_in(value, column_test(data)))
    if isinstance(value, Mapping | set):
        raise TypeError(
            f"{keyword} takes a column's name or a list of them, not a {type(value).__name__}"
        )
    is_index = comes_from(value, "pandas") and hasattr(value, "get_indexer")
    items = (
        value.tolist()
        if is_index and value.inferred_type == "string" and len(value) <= _MAX_NAMES
        else value
    )
    if isinstance(items, list | tuple) and _lists_groupings(items, keyword, data):
        return [parts for item in items for parts in split_argument(item, keyword, data)]
    if is_table(value) and type(value).__name__ not in ("Series", "Index"):  # Dask's have columns.
        return _columns_in(value)
    if isinstance(value, list | tuple) and value and isinstance(value[0], list | tuple):
        # One type for all columns could round large integers.
        as_array(value, keyword)  # It refuses ragged rows.
        return [(list(column),) for column in zip(*value, strict=True)]
    array = as_array(value, keyword) if isinstance(value, list | tuple) else value
    if len(getattr(array, "shape", ())) == 2 and 0 < array.shape[1] <= _MAX_NAMES:
        return [(array[:, k],) for k in range(array.shape[1])]
    return [(array,)]


def with_aliases(
    terms: list[Parts], get_aliases: Callable[[], Fields], data: object
) -> list[Parts]:
    """With what each name stands for, unless it is a column."""
    aliases = get_aliases() if terms else {}
    aliases = {name: each for name, each in aliases.items() if not column_test(data)(name)}
    return [tuple(aliases.get(p, p) if isinstance(p, str) else p for p in parts) for parts in terms]


def _name_of(part: object) -> str | None:
    is_lazy_array = hasattr(part, "__dask_graph__") and hasattr(type(part), "chunks")
    name = part if isinstance(part, str) or is_lazy_array else getattr(part, "name", None)
    return name if isinstance(name, str) and name else None


def as_groupings(terms: Sequence[Parts], keyword: Keyword) -> tuple[list[Grouping], Fields]:
    """A term of names that is repeated counts once."""
    fields: dict[Field, object] = {}
    groupings: list[Grouping] = []
    seen = set()
    for parts in terms:
        if all(isinstance(part, str) for part in parts):
            if frozenset(parts) in seen:
                continue
            seen.add(frozenset(parts))
        keys = []
        for part in parts:
            keys.append(keyword if sum(map(len, terms)) == 1 else f"{keyword}[{len(fields)}]")
            fields[keys[-1]] = part.values if isinstance(part, Named) else part
        name = ":".join(_name_of(part) or key for part, key in zip(parts, keys, strict=True))
        is_taken = any(name == each.name for each in groupings)
        groupings.append(Grouping(":".join(keys) if is_taken else name, tuple(keys)))
    if keyword == "groups" and len(groupings) > MAX_CLUSTERINGS:
        raise ValueError(
            f"groups may have at most {MAX_CLUSTERINGS} clusterings, not {len(groupings)}"
        )
    return groupings, fields
