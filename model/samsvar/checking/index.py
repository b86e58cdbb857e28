"""Running counts of a document's votes, which an edit changes only where it touches them."""

from array import array
from bisect import bisect_left
from collections.abc import Callable, Collection, Iterable, Sequence
from copy import copy
from itertools import compress, count
from operator import is_not
from typing import Generic, TypeVar

Key = TypeVar("Key")
Item = TypeVar("Item")
#: A place is a block's number times this, plus the item's number in the block. Pairs would take
#: eight times the memory.
_BLOCK = 1 << 32


class Index(Generic[Key, Item]):
    """Where the items with each key stand. Its mappings are replaced, and never changed."""

    def __init__(
        self,
        by_block: Sequence[Sequence[Item]],
        key: Callable[[Item], Key],
        earlier: "Index[Key, Item] | None",
        in_order: bool = True,
    ) -> None:
        """`in_order` keeps the counts in the order of first use."""
        self.by_block = by_block
        self._key, self._in_order = key, in_order
        self._places: dict[Key, array[int]] = {}
        #: It is the earlier index's own, for as long as it would be equal to that.
        self.counts: dict[Key, int]
        if earlier is None or len(earlier.by_block) != len(by_block):
            for number, items in enumerate(by_block):
                _add(self._places, number, map(key, items))
            self.counts = dict(zip(self._places, map(len, self._places.values()), strict=True))
            if earlier and list(earlier.counts.items()) == list(self.counts.items()):
                self.counts = earlier.counts
            return
        self._places, self.counts = earlier._places, earlier.counts
        for number in compress(count(), map(is_not, earlier.by_block, by_block)):
            self._replace(number, earlier.by_block[number], by_block[number])

    def edited(self, first: int, by_block: Sequence[Sequence[Item]]) -> "Index[Key, Item]":
        """With other items in the blocks from one on."""
        index = copy(self)
        index.by_block = every = list(self.by_block)
        for number, items in enumerate(by_block, start=first):
            index._replace(number, every[number], items)
            every[number] = items
        return index

    def first(self, key: Key) -> tuple[int, Item]:
        """With its block's number."""
        return self._at(self._places[key][0])

    def items(self, keys: Collection[Key], blocks: range | None) -> list[tuple[int, Item]]:
        """Those with some keys, in order, each with its block's number."""
        if blocks:
            return [(n, x) for n in blocks for x in self.by_block[n] if self._key(x) in keys]
        places = sorted([place for key in keys for place in self._places.get(key, ())])
        return list(map(self._at, places))

    def _at(self, place: int) -> tuple[int, Item]:
        number, at = divmod(place, _BLOCK)
        return number, self.by_block[number][at]

    def _replace(self, number: int, old_items: Sequence[Item], items: Sequence[Item]) -> None:
        old, new = list(map(self._key, old_items)), list(map(self._key, items))
        if old == new:
            return
        before, counts = self._places, self.counts.copy()
        self._places = places = before.copy()
        here = {key: array("q") for key in old}
        _add(here, number, new)
        for key, own in here.items():
            every = places.get(key) or array("q")
            first, stop = (bisect_left(every, n * _BLOCK) for n in (number, number + 1))
            if every := every[:first] + own + every[stop:]:
                places[key], counts[key] = every, len(every)
            else:
                del places[key], counts[key]

        def first_here(keys: list[Key], of: "dict[Key, array[int]]") -> list[Key]:
            return [key for key in dict.fromkeys(keys) if of[key][0] // _BLOCK == number]

        if self._in_order and first_here(old, before) != first_here(new, places):
            self._places = dict(sorted(places.items(), key=lambda pair: pair[1][0]))
            self.counts = dict(zip(self._places, map(len, self._places.values()), strict=True))
        elif any(counts.get(key) != self.counts.get(key) for key in here):
            self.counts = counts


def _add(places: "dict[Key, array[int]]", number: int, keys: Iterable[Key]) -> None:
    for place, key in enumerate(keys, start=number * _BLOCK):
        if key in places:
            places[key].append(place)
        else:
            places[key] = array("q", [place])
