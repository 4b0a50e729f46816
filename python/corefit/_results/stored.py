"""How results are kept: as a versioned dict of plain values. docs/formats.md describes it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Generic, NoReturn, TypeVar, cast, overload

import numpy as np

if TYPE_CHECKING:
    from typing_extensions import Self

T = TypeVar("T")
State = TypeVar("State", bound=Mapping[str, object])


def check_format(state: Mapping[str, object], owner: object, latest: int) -> None:
    """A change to a class's state needs a new number, and a migration in its `__setstate__`."""
    if state.get("format") not in range(1, latest + 1):
        raise ValueError(
            f"this {type(owner).__name__} was stored in format {state.get('format')}, and this "
            f"corefit reads up to {latest}. Upgrade corefit"
        )


class StoredResult(Generic[State]):
    """An immutable object whose whole state is a versioned dict of plain values."""

    _FORMAT = 1
    _state: State

    def __init__(self) -> None:
        raise TypeError(f"a {type(self).__name__} comes from one of corefit's functions")

    @classmethod
    def _from_state(cls, state: State) -> Self:
        instance = object.__new__(cls)
        instance.__setstate__(cast(State, {**state, "format": cls._FORMAT}))
        return instance

    def __getstate__(self) -> State:
        return self._state

    def __setstate__(self, state: State) -> None:
        check_format(state, self, self._FORMAT)
        for value in state.values():
            if isinstance(value, np.ndarray):
                value.flags.writeable = False
        self.__dict__["_state"] = state

    def __copy__(self) -> Self:
        """A copy through the state would lose a formula's functions that cannot be stored."""
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def __setattr__(self, name: str, value: object = None) -> NoReturn:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    __delattr__ = __setattr__


class StateEntry(Generic[T]):
    """An attribute that reads the entry of the same name in its owner's state."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    @overload
    def __get__(self, instance: None, owner: type | None = None) -> Self: ...
    @overload
    def __get__(self, instance: StoredResult[Any], owner: type | None = None) -> T: ...
    def __get__(self, instance: StoredResult[Any] | None, owner: type | None = None) -> Self | T:
        return self if instance is None else instance._state[self._name]
