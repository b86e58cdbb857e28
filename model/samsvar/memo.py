"""Remembering what is known of each word."""

from collections.abc import Callable
from itertools import islice
from typing import TypeVar

Key = TypeVar("Key")
Value = TypeVar("Value")


class _Memo(dict[Key, Value]):
    __slots__ = ("_function", "_limit")

    def __init__(self, function: Callable[[Key], Value], limit: int) -> None:
        self._function = function
        self._limit = limit

    def __missing__(self, key: Key) -> Value:
        if len(self) >= self._limit:
            first_met = list(islice(self.items(), self._limit // 3))
            self.clear()
            self.update(first_met)
        value = self[key] = self._function(key)
        return value


def memo(function: Callable[[Key], Value], limit: int) -> Callable[[Key], Value]:
    """A cache that keeps only its first third when it is full, since common words come early.

    With an entry for each word in each of a dozen caches, the links of `lru_cache` would take a
    fifth of a check's memory.
    """
    return _Memo(function, limit).__getitem__
