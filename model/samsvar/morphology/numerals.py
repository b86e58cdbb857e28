"""Numerals of any length, by the language's two-level grammar."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from samsvar.morphology.twolevel.transducer import Parse, Transducer
from samsvar.morphology.vocabulary import Vocabulary
from samsvar.paradigms.lexeme import Reading

_OLD, _BEFORE, _ORDINAL, _FRACTION = "Old", "Before", "Ordinal", "Fraction"
_CLASSES = {"cardinal": "determiner", "ordinal": "adjective", "fraction": "noun"}
#: Each part makes a numeral this much rarer than its last part is alone.
_SHARE_PER_PART = 0.02


class Numeral(NamedTuple):
    #: For a fraction, the denominator.
    value: int
    parse: Parse

    @property
    def kind(self) -> str:
        gloss = self.parse.gloss
        return "fraction" if _FRACTION in gloss else "ordinal" if _ORDINAL in gloss else "cardinal"

    @property
    def is_old(self) -> bool:
        return _OLD in self.parse.gloss or _BEFORE in self.parse.gloss


class Numerals:
    def __init__(self, transducer: Transducer, vocabulary: Vocabulary) -> None:
        self._transducer = transducer
        self._vocabulary = vocabulary
        self._openings = transducer.openings()
        self._parse = lru_cache(maxsize=1 << 10)(self._find)

    def of(self, word: str) -> Numeral | None:
        return self._parse(word) if word.startswith(self._openings) else None

    def readings(self, word: str) -> list[Reading]:
        """It inflects as its longest listed end does: tjue-sjuende."""
        numeral = self.of(word)
        if numeral is None or numeral.is_old:
            return []
        surfaces = [morph.surface for morph in numeral.parse.morphs if morph.surface]
        for cut in range(1, len(surfaces)):
            heads = self._vocabulary.readings("".join(surfaces[cut:]))
            if heads := [r for r in heads if r.word_class == _CLASSES[numeral.kind]] or heads:
                parts, share = tuple(surfaces[:cut]), _SHARE_PER_PART ** min(cut, 3)
                return [r._replace(parts=parts, weight=r.weight * share) for r in heads]
        return []

    def modern_forms(self, word: str) -> list[str]:
        """For a numeral in old counting, today's: femogtyve → tjuefem."""
        numeral = self.of(word)
        if numeral is None or not numeral.is_old:
            return []
        gloss = [tag for tag in numeral.parse.gloss if tag != _OLD]
        while _BEFORE in gloss:
            at = gloss.index(_BEFORE)
            gloss[at - 1 : at + 2] = gloss[at + 1], gloss[at - 1]
        return self._transducer.generate(gloss)

    def _find(self, word: str) -> Numeral | None:
        for parse in self._transducer.analyse(word):
            if (value := value_of(parse.gloss)) is not None:
                return Numeral(value, parse)
        return None


def value_of(gloss: Sequence[str]) -> int | None:
    """3 100 20 4 is 324. None where the parts are out of order, which a lexicon cannot see."""
    terms: list[int] = []
    for number in (int(tag) for tag in gloss if tag.isdecimal()):
        factor = 0
        while number >= 100 and terms and terms[-1] < number:
            factor += terms.pop()
        term = number * (factor or 1)
        if number >= 100 and terms and terms[-1] % 10 ** len(str(term)):
            return None
        terms.append(term)
    return sum(terms)
