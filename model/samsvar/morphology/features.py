"""Underspecified readings: one for each lexeme, however many of its slots a form fills.

"Sorte" is definite or plural, and "ringe" may be anything. Each keeps all that it could be as one
set of cells, and the phrase settles it: what the words have in common is what the phrase is.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

from samsvar.paradigms.lexeme import Reading

#: A set of feature combinations, with a bit for each.
Cells = int


class Underspecified(NamedTuple):
    #: The likeliest of the readings that it stands for.
    reading: Reading
    cells: Cells
    weight: float


class Features:
    def __init__(
        self,
        values: Mapping[str, Sequence[str]],
        slots: Mapping[str, Mapping[str, str]],
        also: Mapping[str, str],
    ) -> None:
        """As the `features`, `slots` and `also` of a language's agreement.toml."""
        self._values, self._slots, self._also = values, slots, also
        self._combinations = list(product(*self._values.values()))
        self.any: Cells = (1 << math.prod(map(len, self._values.values()))) - 1
        self.cells = cache(self._cells)

    def underspecified(self, readings: Iterable[Reading]) -> list[Underspecified]:
        """For each lexeme that can be part of a noun phrase, in the order given."""
        found: dict[object, Underspecified] = {}
        for reading in readings:
            if cells := self.of(reading):
                key = reading.lexeme, reading.parts, reading.ending
                first, known, weight = found.get(key, (reading, 0, 0.0))
                found[key] = Underspecified(first, known | cells, weight + reading.weight)
        return list(found.values())

    def of(self, reading: Reading) -> Cells:
        names = self._slots.get(reading.word_class, {}).get(reading.slot)
        if names is None:
            return 0
        genders = {paradigm.gender for paradigm in reading.paradigms}
        if "" in genders:
            return self.cells(names)
        genders.update([self._also[gender] for gender in genders if gender in self._also])
        return self.cells(" ".join([names, *sorted(genders)]))

    def open_in(self, feature: str, cells: Cells) -> Cells:
        """The cells with one feature left open."""
        at = list(self._values).index(feature)
        rests = (" ".join(c[:at] + c[at + 1 :]) for c in self._members(cells))
        return sum({self.cells(rest) for rest in rests})

    def settled(self, cells: Cells) -> dict[str, list[str]]:
        """The values that each feature may have."""
        members = self._members(cells)
        return {
            feature: [value for value in values if any(value in cell for cell in members)]
            for feature, values in self._values.items()
        }

    def _members(self, cells: Cells) -> list[tuple[str, ...]]:
        return [cell for bit, cell in enumerate(self._combinations) if cells >> bit & 1]

    def _cells(self, names: str) -> Cells:
        """ "m f sg" is the masculine and feminine singular, definite or not."""
        wanted = [set(names.split()) & set(values) or values for values in self._values.values()]
        return sum(1 << self._combinations.index(cell) for cell in product(*wanted))
