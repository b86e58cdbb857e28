"""From a word to its readings, through an ordered list of small analysers."""

from functools import lru_cache
from operator import attrgetter

from samsvar.languages.language import Language
from samsvar.memo import memo
from samsvar.morphology.compounds import Compounder
from samsvar.morphology.derivation import Deriver
from samsvar.morphology.genitives import Genitives
from samsvar.morphology.numerals import Numerals
from samsvar.morphology.twolevel.grammar import Grammar
from samsvar.morphology.twolevel.transducer import Transducer
from samsvar.morphology.vocabulary import Vocabulary
from samsvar.paradigms.lexeme import Reading

#: No real word is longer, and analysing one takes time that grows with its length.
LONGEST_WORD = 64
_COMMON = 1e-6
_WEIGHT, _PARTS = attrgetter("weight"), attrgetter("parts")


@lru_cache(maxsize=8)
def transducer(language: Language, name: str) -> Transducer:
    return Transducer(Grammar(language.grammar(name), f"{name}.twolevel"))


class Analyser:
    def __init__(self, vocabulary: Vocabulary, language: Language) -> None:
        self.vocabulary = vocabulary
        self.genitives = Genitives(transducer(language, "genitive"))
        self.numerals = Numerals(transducer(language, "numerals"), vocabulary)
        self._deriver = Deriver(vocabulary, self.genitives, language)
        self.compounder = Compounder(
            vocabulary, language, self._deriver.element_cost, self._deriver.element_end
        )
        #: As `analyse`, remembered: for the words of a text, and not for guesses at them.
        self.readings = memo(self.analyse, 5_000)
        self.stems = lru_cache(maxsize=1 << 10)(self._listed_or_compound)
        self._uninflected = lru_cache(maxsize=1 << 8)(self._listed_or_formed)

    def analyse(self, word: str) -> list[Reading]:
        """Every way to read a word, likeliest first. A capital may be the sentence's doing."""
        key = word.lower()
        if len(key) > LONGEST_WORD:
            return []
        readings = self.vocabulary.readings(key)
        if not readings or key.endswith(self.genitives.letters):
            # A listed form may be a genitive too (landets, års), but is not taken apart.
            stems = self.vocabulary.readings if readings else self._uninflected
            readings += self._deriver.with_ending(key, stems)
        elif readings[0].weight < _COMMON and sum([r.weight for r in readings]) < _COMMON:
            readings += self._deriver.with_ending(key, self.vocabulary.readings)
        if word.islower():
            # It may have more capitals than the dictionary gives it, but not fewer: Boka, not fn.
            readings = [r for r in readings if r.lexeme.lemma.islower() or r.form.islower()]
        if all(map(_PARTS, readings)):
            readings += self._after_hyphen(word) if "-" in word else self._formed(key)
        readings.sort(key=_WEIGHT, reverse=True)
        return readings

    def _listed_or_compound(self, key: str) -> list[Reading]:
        return self.vocabulary.readings(key) or self.compounder.readings(key)

    def _listed_or_formed(self, key: str) -> list[Reading]:
        return self.vocabulary.readings(key) or self._formed(key)

    def _formed(self, key: str) -> list[Reading]:
        if not key.isalpha():
            return []
        return self.numerals.readings(key) or [
            *self.compounder.readings(key),
            *self._deriver.with_suffix(key, self.stems),
            *self._deriver.with_prefix(key, self.stems),
        ]

    def _after_hyphen(self, word: str) -> list[Reading]:
        """NATO-møtet is read as møtet, whatever stands before the hyphen."""
        first, _, last = word.rpartition("-")
        if not first or len(last) < 2:
            return []
        return [
            reading._replace(
                parts=(first + "-", *reading.parts),
                weight=reading.weight * (0.05 if self.compounder.is_verbal(reading) else 1.0),
            )
            for reading in self.analyse(last)
            if reading.lexeme.head_cost < 25 or len(last) > 3
        ]
