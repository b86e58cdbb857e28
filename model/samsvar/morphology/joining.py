"""Whether two words could be the parts of one compound, whatever stands around them."""

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from samsvar.lexicon.store import Trait
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser
from samsvar.paradigms.lexeme import Reading

#: How much commoner than its two parts by chance a compound must be, to be what was meant.
_ODDS = 3.0
#: That the dictionary lists a compound says that it is used, whatever the frequency list says.
_LEAST_LISTED = 3e-8
_USUAL_ELEMENT = 12.5
_OFTEN, _SOMETIMES, _NOW_AND_THEN = 0.3, 0.15, 0.05


class First(Enum):
    """What a first part is when it stands by itself."""

    #: No word: hoved, barne.
    BOUND = auto()
    GENITIVE = auto()
    NOUN = auto()
    VERB = auto()
    ADJECTIVE = auto()


class Join(NamedTuple):
    word: str
    first: First
    #: Of the first part by itself.
    lemma: str
    #: Whether the first part begins many compounds, and in this very form.
    is_usual: bool
    is_listed: bool = False
    #: Whether the compound is listed or in use, and more so than chance would have it.
    is_known: bool = False


class Joiner:
    def __init__(
        self,
        analyser: Analyser,
        readings: Callable[[str], list[Reading]],
        knows: Callable[[str], bool],
    ) -> None:
        self._readings = readings
        self._analyser = analyser
        self._lexicon = analyser.vocabulary.lexicon
        self._knows = knows
        self._first = memo(self._as_first, 5_000)
        self.may_begin = memo(self._may_begin, 40_000)
        self.may_end = memo(self._may_end, 40_000)

    def join(self, text: str, second: str) -> Join | None:
        """For a word that `may_begin` a compound, and one that `may_end` it."""
        first, key, lexicon = self._first(text), text.lower(), self._lexicon
        if first is None:
            return None
        # Three equal consonants are written as two: topp + politiker.
        word = key[:-1] + second if key[-2:] == second[0] * 2 else key + second
        use = lexicon.unlisted.get(word)
        if listed := lexicon.readings(word):
            heads = tuple(r.lexeme.lemma for r in self._readings(second))
            nouns = [r for r in listed if r.word_class == "noun" and r.lemma.endswith(heads)]
            if not nouns:
                return None
            use = max(sum(reading.weight for reading in nouns), _LEAST_LISTED)
        by_chance = use and lexicon.frequency(key) * lexicon.frequency(second)
        return first._replace(word=word, is_listed=bool(listed), is_known=use > _ODDS * by_chance)

    def _may_begin(self, text: str) -> bool:
        if len(text) < 3 or not text[1:].islower():
            return False
        if traits := self._lexicon.traits(text.lower()):
            return bool(traits & Trait.ELEMENT)
        return self._analyser.compounder.element_cost(text.lower()) is not None

    def _may_end(self, text: str) -> bool:
        if len(text) < 3 or not text.islower():
            return False
        if traits := self._analyser.vocabulary.traits(text):
            return bool(traits & Trait.NOUN)
        readings = self._readings(text)
        nouns = sum(reading.weight for reading in readings if reading.word_class == "noun")
        return nouns > _SOMETIMES * sum(reading.weight for reading in readings)

    def _as_first(self, text: str) -> Join | None:
        key, element_cost = text.lower(), self._analyser.compounder.element_cost
        cost = element_cost(key)
        if cost is None or self._analyser.numerals.of(key):
            return None
        if not self._knows(key):
            is_name = self._lexicon.name(key) or self._lexicon.name(key[:-1])
            return None if is_name else Join(key, First.BOUND, key, cost < _USUAL_ELEMENT)
        readings = self._readings(key)
        if not readings or readings[0].slot == "sg.def":
            return None
        nouns = [r for r in readings if r.word_class == "noun"]
        bare = [r for r in nouns if r.slot == "sg.ind"]
        adjectives = [r for r in readings if r.word_class == "adjective"]
        total = sum(reading.weight for reading in readings)
        if sum(reading.weight for reading in adjectives) > _NOW_AND_THEN * total:
            if not any(reading.slot == "pos.mf" for reading in adjectives):
                return None
            best, kind = adjectives[0], First.ADJECTIVE
        elif bare and sum(reading.weight for reading in nouns) > _OFTEN * total:
            best, kind = bare[0], First.GENITIVE if bare[0].ending else First.NOUN
        elif readings[0].slot == "inf":
            best, kind = readings[0], First.VERB
        else:
            return None
        is_usual = cost < min(_USUAL_ELEMENT, element_cost(best.lemma) or _USUAL_ELEMENT)
        return Join(key, kind, best.lexeme.lemma, is_usual)
