"""What stands after an edit is moved in the source when it is asked for, which most never is."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from itertools import repeat
from operator import add
from typing import Any, TypeVar

Item = TypeVar("Item")


class Shifted(Sequence[Item]):
    def __init__(self, items: list[Item], move: Callable[[Item, int, int], Item]) -> None:
        """`move` takes an item so many characters and lines on."""
        #: Each is the same object from one version of the text to the next.
        self.unmoved = items
        self.characters, self.lines = [0] * len(items), [0] * len(items)
        self._move = move

    def moved(self, first: int, characters: int, lines: int = 0) -> "Shifted[Item]":
        """With the items from one on so much further on."""
        new = copy(self)
        new.characters, new.lines = (
            old[:first] + list(map(add, old[first:], repeat(by))) if by else old
            for old, by in ((self.characters, characters), (self.lines, lines))
        )
        return new

    def replaced(self, changes: Iterable[tuple[range, list[Item]]]) -> "Shifted[Item]":
        """With other items in some ranges, which are in order."""
        new, done = Shifted[Item]([], self._move), 0
        for old, items in (*changes, (range(len(self), len(self)), [])):
            kept = slice(done, old.start)
            new.unmoved += self.unmoved[kept] + items
            new.characters += self.characters[kept] + [0] * len(items)
            new.lines += self.lines[kept] + [0] * len(items)
            done = old.stop
        return new

    def __iter__(self) -> Iterator[Item]:
        return map(self.__getitem__, range(len(self)))

    def __len__(self) -> int:
        return len(self.unmoved)

    def __getitem__(self, number: Any) -> Any:
        item, characters, lines = self.unmoved[number], self.characters[number], self.lines[number]
        return self._move(item, characters, lines) if characters or lines else item
