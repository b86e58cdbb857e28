"""What stands after an edit is moved in the source when it is asked for, which most never is."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

Item = TypeVar("Item")


class Shifted(Sequence[Item]):
    def __init__(
        self, items: list[Item], move: Callable[[Item, int], Item], shifts: list[int] | None = None
    ) -> None:
        #: Each is the same object from one version of the text to the next.
        self.unmoved = items
        self._move = move
        self._shifts = shifts or [0] * len(items)

    def replaced(self, old: range, new: list[Item], shift: int, growth: int) -> "Shifted[Item]":
        """The new items are moved by `shift`, and those after them by `growth`."""
        items = self.unmoved.copy()
        items[old.start : old.stop] = new
        shifts = self._shifts[: old.start] + [shift] * len(new)
        shifts += [later + growth for later in self._shifts[old.stop :]]
        return Shifted(items, self._move, shifts)

    def __iter__(self) -> Iterator[Item]:
        return map(self.__getitem__, range(len(self)))

    def __len__(self) -> int:
        return len(self.unmoved)

    def __getitem__(self, number: Any) -> Any:
        item, shift = self.unmoved[number], self._shifts[number]
        return self._move(item, shift) if shift else item
