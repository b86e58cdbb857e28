"""What a writer may have meant by a word."""

import math
import re
from collections.abc import Iterator

from samsvar.languages.language import Language
from samsvar.morphology.analyser import Analyser
from samsvar.morphology.compounds import is_far_fetched
from samsvar.spelling.neighbours import LEAST_LISTED, Neighbours, Suggestion
from samsvar.spelling.slips import Slips

_OUTDATED_COST = 2.0
_SHORTEST_REPAIRED = 8
_MOST_GAPS = 6
_MOST_REPAIRS = 4
#: What a likely slip and a common part cost together.
_LEAST_REPAIR = 13.0
_REPAIR_SPREAD = 5.0


class Suggester:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        self._analyser = analyser
        self._vocabulary = analyser.vocabulary
        self._lexicon = analyser.vocabulary.lexicon
        self._slips = Slips(language)
        self._outdated: dict[str, str] = language.table("spelling")["outdated"]
        self._any_outdated = re.compile("|".join(self._outdated))
        self._regular: dict[str, dict[str, list[str]]] = language.table("spelling")[
            "regular_endings"
        ]
        self._genitive_endings = analyser.genitives.endings
        self._link: str = language.table("formation")["compound_link"]
        self._stem_ending: str = language.table("formation")["stem_ending"]
        self.neighbours = Neighbours(analyser.vocabulary, self._slips)

    def suggest(self, word: str) -> list[Suggestion]:
        """Suggestions for a lower-case word, best first."""
        found = [*self.respellings(word), *self.neighbours.nearest(word), *self.splits(word)]
        found += self.reinflections(word)
        if min((suggestion.slip for suggestion in found), default=99) > 6 or len(word) < 6:
            found += self.neighbours.near(word)
        # An English word has no Norwegian parts to put right.
        if min((s.slip for s in found), default=99) > 6 and not self._lexicon.english.get(word):
            found += self.repairs(word)
        best = {s.text: s for s in sorted(found, key=lambda s: -s.rank) if s.text != word}
        return sorted(best.values(), key=lambda s: (s.rank, s.text))

    def respellings(self, word: str) -> Iterator[Suggestion]:
        """What is known to be wrong, and how it is written: ombord, efter, norge."""
        lexicon = self._lexicon
        usual = lexicon.unlisted.get(word) + 1e-6
        if phrase := lexicon.phrase(word):
            yield Suggestion(phrase, _OUTDATED_COST, usual)
        if name := lexicon.name(word):
            yield Suggestion(name, self._slips.costs["capital"], usual)
        modern = lexicon.replacements(word) or self._analyser.numerals.modern_forms(word)[:2]
        for at, form in enumerate(modern):
            yield Suggestion(form, _OUTDATED_COST + at, max(usual, lexicon.frequency(form)))
        for old, new in self._outdated.items() if self._any_outdated.search(word) else ():
            if old in word and (len(old) > 3 or word.startswith(old)) and not modern:
                yield from self._if_word(word.replace(old, new), _OUTDATED_COST)

    def reinflections(self, word: str, compounds: bool = True) -> Iterator[Suggestion]:
        """The right form of a lemma that was given a regular ending: moduset → modusen."""
        readings_of = self._analyser.stems if compounds else self._vocabulary.readings
        for ending in ("", *self._genitive_endings(word)):
            for lemma, word_class, slot in self._regular_readings(word.removesuffix(ending)):
                for reading in readings_of(lemma)[:6]:
                    is_lemma = reading.word_class == word_class and reading.lemma == lemma
                    if is_lemma and not is_far_fetched(reading):
                        for form in reading.lexeme.forms(slot):
                            text = reading.with_form(form) + ending
                            yield from self._if_word(text, self._slips.costs["inflection"])

    def _regular_readings(self, word: str) -> Iterator[tuple[str, str, str]]:
        """Each lemma, class and slot that would give the word if the lemma were regular."""
        for word_class, slots in self._regular.items():
            for slot, endings in slots.items():
                for ending in endings:
                    if word.endswith(ending) and len(word) - len(ending) > 2:
                        stem = word.removesuffix(ending)
                        yield from (
                            (lemma, word_class, slot) for lemma in (stem, stem + self._stem_ending)
                        )

    def splits(self, word: str) -> Iterator[Suggestion]:
        """Two words run together: idag."""
        for cut in range(1, len(word) - 1):
            first = self._vocabulary.frequency(word[:cut])
            if first > 1e-6:
                pair = f"{word[:cut]} {word[cut:]}"
                by_chance = first * self._vocabulary.frequency(word[cut:])
                if cut > 2 and len(word) - cut > 2 and first < 1e-4:
                    by_chance /= 100  # Two content words would rather be a compound.
                frequency = self._lexicon.pairs.get(pair) or by_chance / 30
                # Words are run together when one of them is short and common.
                is_likely = self._lexicon.pairs.get(pair) or max(first, by_chance / first) > 1e-4
                if frequency > 1e-10 and is_likely and (cut > 1 or first > 5e-3):
                    yield Suggestion(pair, self._slips.costs["space"], frequency)

    def repairs(self, word: str, ceiling: float = math.inf) -> Iterator[Suggestion]:
        """Corrections to one part of a compound, whose slip and parts cost less than a ceiling."""
        if len(word) < _SHORTEST_REPAIRED:
            return
        compounder = self._analyser.compounder
        lefts = {at: cost for at, (cost, _) in compounder.starts(word).items() if at != 2}
        lefts[0] = 0.0
        rights = {len(word): 0.0}
        rights.update((len(word) - len(ending), 5.0) for ending in self._genitive_endings(word))
        for at in range(3, len(word) - 2):
            if heads := compounder.heads(word[at:]):
                rights[at] = heads.cost
        for end in [end for end in rights if 6 < end < len(word) - 2]:
            for at in range(3, end - 2):
                if at not in rights and (cost := compounder.element_cost(word[at:end])):
                    rights[at] = rights[end] + cost
        # The more that the sound parts explain, the likelier it is that the fault lies between.
        gaps = sorted(
            (left_cost + right_cost + 2.2 * (end - start), start, end)
            for start, left_cost in lefts.items()
            for end, right_cost in rights.items()
            if 3 <= end - start < len(word) and left_cost + right_cost + _LEAST_REPAIR < ceiling
        )
        guesses = {}
        for _, start, end in gaps[:_MOST_GAPS]:
            if lefts[start] + rights[end] + _LEAST_REPAIR > ceiling:
                continue
            for part, cost in self._other_parts(word[start:end], is_last=end >= len(word) - 1):
                if (total := lefts[start] + cost + rights[end]) < ceiling:
                    guesses[word[:start] + part + word[end:]] = total
                    ceiling = min(ceiling, total + _REPAIR_SPREAD)
        # Analysing a word is dear, so only the best guesses are.
        for text in sorted(guesses, key=guesses.__getitem__)[:_MOST_REPAIRS]:
            yield from self._if_word(text, self._slips.cost(word, text))

    def _other_parts(self, part: str, is_last: bool) -> list[tuple[str, float]]:
        """What a part may have been, each with the cost of the slip and of the part itself."""
        compounder = self._analyser.compounder
        near = {
            s.text: s.slip for s in sorted(self.neighbours.nearest(part), key=lambda s: s.rank)[:4]
        }
        if is_last:
            heads = {text: compounder.heads(text) for text in near}
            return [(text, near[text] + found.cost) for text, found in heads.items() if found]
        relinking = self._slips.costs["omission"]
        parts = (
            dict.fromkeys([part + self._link, part + self._stem_ending, part[:-1]], relinking)
            | near
        )
        parts |= {text + self._link: slip + relinking for text, slip in near.items()}
        if part[-1] in (self._link, self._stem_ending):
            parts |= {s.text + part[-1]: s.slip for s in self.neighbours.nearest(part[:-1])}
        costs = {text: compounder.element_cost(text) for text in parts}
        return [(text, parts[text] + cost) for text, cost in costs.items() if cost is not None]

    def _if_word(self, text: str, slip: float) -> Iterator[Suggestion]:
        readings = self._analyser.analyse(text)
        weight = sum(reading.weight for reading in readings)
        if self._vocabulary.has(text):
            yield Suggestion(text, slip, max(weight, LEAST_LISTED))
        elif readings and (self._lexicon.unlisted.get(text) or not is_far_fetched(readings[0])):
            yield Suggestion(text, slip, weight, listed=False)
