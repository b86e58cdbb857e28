"""Compounds: first elements, each in its linking form, and a head that inflects."""

import math
import re
from collections.abc import Callable
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.lexicon.store import OPENING
from samsvar.memo import memo
from samsvar.morphology.vocabulary import Vocabulary
from samsvar.paradigms.lexeme import Reading

#: About one word in thirty is a compound that the dictionary lacks.
_COMPOUND_COST = 3.5
_FURTHER_PART_COST = 1.5
_LINK_COST = 1.5
_NOUN_BEFORE_VERB_COST = 3.0
_SUFFIX_COST = 6.5
#: Readings that cost this much more than the best one are not worth keeping.
_BEAM = 4.0
#: What one more element and a head add, when both are as common as they come.
_LEAST_REST = 15.0
#: Parts that cost more than this on average are there by chance.
_MOST_PER_PART = 17.5

#: The cost of the first elements that make up the start of a word, and those elements.
Start = tuple[float, tuple[str, ...]]


class Heads(NamedTuple):
    """The readings of a last part, each weighted by how likely it is as one."""

    readings: list[Reading]
    #: Of all of them together.
    cost: float


class Compounder:
    def __init__(
        self,
        vocabulary: Vocabulary,
        language: Language,
        derived_element: Callable[[str], float | None],
        derived_end: re.Pattern[str],
    ) -> None:
        rules = language.formation
        self._vocabulary = vocabulary
        self._derived_element = derived_element
        self._suffixes = frozenset(rules.heads)
        self._suffix_starts = tuple({suffix[1:4] for suffix in rules.heads})
        self._verbal_slots = frozenset(rules.verbal_slots)
        self._particle_classes = frozenset(rules.particle_classes)
        self._link = rules.compound_link
        self._vowels = language.letters.vowels
        self._imperative = language.slots.imperative
        self._derived_end = derived_end
        self.element_cost = memo(self._element_cost, 10_000)
        self.heads = memo(self._heads, 5_000)
        self._lengths = memo(vocabulary.element_lengths, 5_000)

    def readings(self, word: str) -> list[Reading]:
        starts, best = self._walk(word, pruned=True)
        found = []
        for at, (cost, parts) in starts.items():
            heads = self.heads(word[at:]) if parts and len(word) - at > 1 else None
            if heads and cost + heads.cost < best + _BEAM + _NOUN_BEFORE_VERB_COST:
                fit = math.exp(-cost)
                for lexeme, slot, change, weight, _, _, _ in heads.readings:
                    if slot in self._verbal_slots and not self.is_particle(parts[-1]):
                        weight *= math.exp(-_NOUN_BEFORE_VERB_COST)
                    found.append(Reading(lexeme, slot, change, weight * fit, parts))
        least = max([reading.weight for reading in found]) * math.exp(-_BEAM) if found else 0.0
        return [reading for reading in found if reading.weight >= least]

    def starts(self, word: str) -> dict[int, Start]:
        """For each place where a part could begin, the cheapest first elements before it."""
        return self._walk(word, pruned=False)[0]

    def is_verbal(self, head: Reading) -> bool:
        """Whether it is a verb form that seldom ends a compound, as participles freely do."""
        return head.slot in self._verbal_slots

    def _walk(self, word: str, pruned: bool) -> tuple[dict[int, Start], float]:
        """The starts, and if `pruned`, only those that may beat the best reading, and its cost."""
        starts: dict[int, Start] = {0: (_COMPOUND_COST - _FURTHER_PART_COST, ())}
        derived = [match.end(1) for match in self._derived_end.finditer(word)]
        best, size = math.inf, len(word)
        for at in range(size - 1):
            if at not in starts:
                continue
            so_far, before = starts[at]
            if so_far + _LEAST_REST > best or so_far > _MOST_PER_PART * (len(before) + 0.5):
                continue
            lengths = self._lengths(word[at : at + OPENING])
            for length in (
                {*lengths, *[end - at for end in derived if end > at]} if derived else lengths
            ):
                end = at + length
                cost = self.element_cost(part := word[at:end]) if end <= size else None
                if cost is None:
                    continue
                cost += so_far + _FURTHER_PART_COST
                offers = [(end, cost, part)]
                if part[-1] == part[-2] and part[-1] not in self._vowels:
                    # Three equal consonants are written as two: topp + politiker.
                    offers = [(end - 1, cost, part[:-1])] + offers * (
                        word[end : end + 1] != part[-1]
                    )
                if before and word.startswith(self._link, end) and part[-1] != self._link:
                    offers.append((end + 1, cost + _LINK_COST, part + self._link))
                for end, cost, part in offers:
                    if end not in starts or cost < starts[end][0]:
                        starts[end] = cost, (*before, part)
                        if pruned and size - end > 1 and (heads := self.heads(word[end:])):
                            best = min(best, cost + heads.cost)
        return starts, best

    def is_particle(self, part: str) -> bool:
        element = self._vocabulary.element(part)
        if element is None or element.lexeme is None:
            return False
        return self._vocabulary.lexicon.lexeme(element.lexeme).word_class in self._particle_classes

    def _element_cost(self, text: str) -> float | None:
        element = self._vocabulary.element(text)
        return element.cost if element else self._derived_element(text)

    def _heads(self, text: str) -> Heads | None:
        found = [(r, r.lexeme.head_cost) for r in self._vocabulary.readings(text)]
        if text.startswith(self._suffix_starts):
            suffixes = self._vocabulary.readings("-" + text)
            found += [(r, _SUFFIX_COST) for r in suffixes if r.lexeme.lemma in self._suffixes]
        if not found:
            return None
        # What the form usually is by itself says something of what it is here: meta-data.
        usual = max([reading.weight for reading, _ in found])
        readings, total = [], 0.0
        for (lexeme, slot, change, weight, _, _, _), cost in found:
            if cost < 25 and slot not in self._imperative and lexeme.lemma.islower():
                share = max(weight / lexeme.frequency, 0.002) * (weight / usual) ** 0.3
                readings.append(Reading(lexeme, slot, change, math.exp(-cost) * share))
                total += readings[-1].weight
        return Heads(readings, -math.log(total)) if readings else None


def is_far_fetched(reading: Reading) -> bool:
    """Short and rare parts are what a misspelling falls into: referat + tet."""
    if not reading.parts:
        return False
    lengths = [*map(len, reading.parts), len(reading.lexeme.lemma)]
    usual = -3.5 - 9.5 * len(lengths) - 2.0
    return math.log(reading.weight) < usual + (0.0 if min(lengths) <= 3 else -5.0)
