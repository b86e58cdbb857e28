"""Compounds: first elements, each in its linking form, and a head that inflects."""

import math
import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from samsvar.language import Language
from samsvar.lexicon.store import OPENING
from samsvar.paradigms.lexeme import Reading
from samsvar.words.vocabulary import Vocabulary

#: About one word in thirty is a compound that the dictionary lacks.
_COMPOUND_COST = 3.5
_FURTHER_PART_COST = 1.5
_LINK_COST = 1.5
_NOUN_BEFORE_VERB_COST = 3.0
_SUFFIX_COST = 6.5
#: Readings that cost this much more than the best one are not worth keeping.
_BEAM = 4.0


class Start(NamedTuple):
    """The first elements that make up the start of a word."""

    cost: float
    parts: tuple[str, ...]


class Compounder:
    def __init__(
        self,
        vocabulary: Vocabulary,
        language: Language,
        derived_element: Callable[[str], float | None],
        derived_end: re.Pattern[str],
    ) -> None:
        rules = language.table("formation")
        self._vocabulary = vocabulary
        self._derived_element = derived_element
        self._suffixes = frozenset(rules["heads"])
        self._suffix_starts = tuple({suffix[1:4] for suffix in rules["heads"]})
        self._verbal_slots = frozenset(rules["verbal_slots"])
        self._particle_classes = frozenset(rules["particle_classes"])
        self._link: str = rules["compound_link"]
        self._vowels: str = language.table("slips")["vowels"]
        self.element_cost = lru_cache(maxsize=1 << 14)(self._element_cost)
        self._lengths = lru_cache(maxsize=1 << 13)(vocabulary.element_lengths)
        self._derived_end = derived_end
        self.heads = lru_cache(maxsize=1 << 13)(self._heads)

    def readings(self, word: str) -> list[Reading]:
        found = [
            head._replace(parts=start.parts, weight=head.weight * self._fit(start, head))
            for at, start in self.starts(word).items()
            if start.parts and len(word) - at > 1
            for head in self.heads(word[at:])
        ]
        least = max((reading.weight for reading in found), default=0.0) * math.exp(-_BEAM)
        return [reading for reading in found if reading.weight >= least]

    def is_verbal(self, head: Reading) -> bool:
        """Whether it is a verb form that seldom ends a compound, as participles freely do."""
        return head.slot in self._verbal_slots

    def _fit(self, start: Start, head: Reading) -> float:
        cost = start.cost
        if self.is_verbal(head):
            element = self._vocabulary.element(start.parts[-1])
            number = element.lexeme if element else None
            word_class = (
                "" if number is None else self._vocabulary.lexicon.lexeme(number).word_class
            )
            cost += 0.0 if word_class in self._particle_classes else _NOUN_BEFORE_VERB_COST
        return math.exp(-cost)

    def starts(self, word: str) -> dict[int, Start]:
        """For each place where a part could begin, the cheapest first elements before it."""
        best = {0: Start(_COMPOUND_COST - _FURTHER_PART_COST, ())}

        def offer(end: int, cost: float, parts: tuple[str, ...]) -> None:
            if end not in best or cost < best[end].cost:
                best[end] = Start(cost, parts)

        for at in range(len(word) - 1):
            if at not in best:
                continue
            so_far, before = best[at]
            for end in self._ends(word, at):
                part = word[at:end]
                cost = self.element_cost(part)
                if cost is None:
                    continue
                cost += so_far + _FURTHER_PART_COST
                if part[-1] == part[-2] and part[-1] not in self._vowels:
                    # Three equal consonants are written as two: topp + politiker.
                    offer(end - 1, cost, (*before, part[:-1]))
                    if word[end : end + 1] == part[-1]:
                        continue
                offer(end, cost, (*before, part))
                if before and word.startswith(self._link, end) and part[-1] != self._link:
                    offer(end + 1, cost + _LINK_COST, (*before, part + self._link))
        return best

    def _ends(self, word: str, at: int) -> list[int]:
        """Where a first element that starts at a place may end. Most places have few."""
        lengths = self._lengths(word[at : at + OPENING])
        derived = (match.end(1) - at for match in self._derived_end.finditer(word, at))
        return [at + n for n in sorted({*lengths, *derived}) if at + n <= len(word)]

    def _element_cost(self, text: str) -> float | None:
        element = self._vocabulary.element(text)
        return element.cost if element else self._derived_element(text)

    def _heads(self, text: str) -> list[Reading]:
        """The readings of a last part, each weighted by how likely it is as one."""
        found = [(r, r.lexeme.head_cost) for r in self._vocabulary.readings(text)]
        if text.startswith(self._suffix_starts):
            suffixes = self._vocabulary.readings("-" + text)
            found += [(r, _SUFFIX_COST) for r in suffixes if r.lexeme.lemma in self._suffixes]
        # What the form usually is by itself says something of what it is here: meta-data.
        usual = max((reading.weight for reading, _ in found), default=0.0)
        return [
            reading._replace(
                weight=math.exp(-cost) * _share_of_lexeme(reading) * (reading.weight / usual) ** 0.3
            )
            for reading, cost in found
            if cost < 25 and reading.slot != "imp" and reading.lexeme.lemma.islower()
        ]


def is_far_fetched(reading: Reading) -> bool:
    """Short and rare parts are what a misspelling falls into: referat + tet."""
    if not reading.parts:
        return False
    lengths = [*map(len, reading.parts), len(reading.lexeme.lemma)]
    usual = -3.5 - 9.5 * len(lengths) - 2.0
    return math.log(reading.weight) < usual + (0.0 if min(lengths) <= 3 else -5.0)


def _share_of_lexeme(reading: Reading) -> float:
    return max(reading.weight / reading.lexeme.frequency, 0.002)
