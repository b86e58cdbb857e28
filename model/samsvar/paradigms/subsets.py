"""Ordering sets by inclusion."""

from collections.abc import Hashable, Iterable, Iterator
from functools import reduce
from operator import and_
from typing import TypeVar

Member = TypeVar("Member", bound=Hashable)


def nearest_supersets(
    sets: Iterable[frozenset[Member]],
) -> dict[frozenset[Member], list[frozenset[Member]]]:
    """For each non-empty set, those that hold it with no other in between. Largest sets first."""
    ordered = sorted(dict.fromkeys(sets), key=len, reverse=True)
    # An integer stands for a selection of the sets, with one bit for each.
    holding: dict[Member, int] = {}
    for place, members in enumerate(ordered):
        for member in members:
            holding[member] = holding.get(member, 0) | 1 << place
    above = [
        reduce(and_, (holding[member] for member in members)) & ~(1 << place)
        for place, members in enumerate(ordered)
    ]
    nearest = {}
    for members, supersets in zip(ordered, above, strict=True):
        further = 0
        for place in _places(supersets):
            further |= above[place]
        nearest[members] = [ordered[place] for place in _places(supersets & ~further)]
    return nearest


def _places(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
