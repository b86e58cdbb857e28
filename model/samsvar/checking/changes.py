"""Replacing ranges of a source, and finding one's way between the old text and the new."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from samsvar.formats.columns import Cell, Columns


class Change(NamedTuple):
    start: int
    end: int
    text: str

    @property
    def growth(self) -> int:
        return len(self.text) - self.end + self.start


def changed(source: str, changes: Iterable[Change]) -> str:
    """The changes are in order, and do not overlap."""
    pieces, done = [], 0
    for start, end, text in changes:
        pieces += [source[done:start], text]
        done = end
    return "".join([*pieces, source[done:]])


def aligned(changes: Iterable[Change], columns: Columns) -> list[Change]:
    """Those that there is room for, and the spaces that keep each table's columns in place."""
    kept: list[Change] = []
    growths: dict[Cell, int] = {}
    for change in changes:
        if change.growth and columns.is_underlined(change.start):
            continue
        if cell := columns.cell(change.start):
            growth = growths.get(cell, 0) + change.growth
            if change.end > cell.end or (cell.is_rigid and growth > cell.room):
                continue
            growths[cell] = growth
        kept.append(change)
    kept += [
        Change(cell.end - max(growth, 0), cell.end, " " * -growth)
        for cell, growth in growths.items()
        if growth and cell.is_padded and growth <= cell.room
    ]
    return sorted(kept)


class Shift:
    """Moves offsets as some changes do. One inside a change stays inside it."""

    def __init__(self, changes: Sequence[Change]) -> None:
        self._old = [(change.start, change.end) for change in changes]
        self._new, growth = [], 0
        for change in changes:
            self._new.append((change.start + growth, change.start + growth + len(change.text)))
            growth += change.growth

    def forward(self, at: int) -> int:
        return _moved(at, self._old, self._new)

    def backward(self, at: int) -> int:
        return _moved(at, self._new, self._old)


def _moved(at: int, here: Sequence[tuple[int, int]], there: Sequence[tuple[int, int]]) -> int:
    number = bisect_right(here, (at + 1,)) - 1
    if number < 0:
        return at
    (start, end), (first, last) = here[number], there[number]
    return max(first, min(first + at - start, last - 1)) if at < end else last + at - end
