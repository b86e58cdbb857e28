"""Running counts of a document's votes, which an edit changes only where it touches them."""

from bisect import bisect_left
from collections.abc import Callable, Collection, Sequence
from copy import copy
from itertools import compress, count
from operator import is_not
from typing import Generic, TypeVar

Key = TypeVar("Key")
Item = TypeVar("Item")
#: A block's number, and the item's number in it.
Place = tuple[int, int]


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
        self.places: dict[Key, list[Place]] = {}
        #: It is the earlier index's own, for as long as it would be equal to that.
        self.counts: dict[Key, int]
        if earlier is None or len(earlier.by_block) != len(by_block):
            for number, items in enumerate(by_block):
                for at, item in enumerate(items):
                    self.places.setdefault(key(item), []).append((number, at))
            self.counts = dict(zip(self.places, map(len, self.places.values()), strict=True))
            if earlier and list(earlier.counts.items()) == list(self.counts.items()):
                self.counts = earlier.counts
            return
        self.places, self.counts = earlier.places, earlier.counts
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

    def items(self, keys: Collection[Key], blocks: range | None) -> list[tuple[int, Item]]:
        """Those with some keys, in order, each with its block's number."""
        if blocks:
            return [(n, x) for n in blocks for x in self.by_block[n] if self._key(x) in keys]
        places = sorted([place for key in keys for place in self.places.get(key, ())])
        return [(number, self.by_block[number][at]) for number, at in places]

    def _replace(self, number: int, old_items: Sequence[Item], items: Sequence[Item]) -> None:
        old, new = list(map(self._key, old_items)), list(map(self._key, items))
        if old == new:
            return
        before, counts = self.places, self.counts.copy()
        self.places = places = before.copy()
        here: dict[Key, list[Place]] = {key: [] for key in old}
        for at, key in enumerate(new):
            here.setdefault(key, []).append((number, at))
        for key, own in here.items():
            every = places.get(key, [])
            first, stop = bisect_left(every, (number, 0)), bisect_left(every, (number + 1, 0))
            if every := every[:first] + own + every[stop:]:
                places[key], counts[key] = every, len(every)
            else:
                del places[key], counts[key]

        def first_here(keys: list[Key], of: dict[Key, list[Place]]) -> list[Key]:
            return [key for key in dict.fromkeys(keys) if of[key][0][0] == number]

        if self._in_order and first_here(old, before) != first_here(new, places):
            self.places = dict(sorted(places.items(), key=lambda pair: pair[1][0]))
            self.counts = dict(zip(self.places, map(len, self.places.values()), strict=True))
        elif any(counts.get(key) != self.counts.get(key) for key in here):
            self.counts = counts
