"""What a rule can ask a word to be, and the one definition of each."""

from collections.abc import Collection, Iterable
from enum import StrEnum, auto
from functools import cache

from samsvar.languages.schema.words import SlotGroups
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser
from samsvar.paradigms.lexeme import Reading


class Category(StrEnum):
    # The word classes.
    NOUN = auto()
    NAME = auto()
    VERB = auto()
    ADJECTIVE = auto()
    ADVERB = auto()
    PREPOSITION = auto()
    DETERMINER = auto()
    PRONOUN = auto()
    CONJUNCTION = auto()
    SUBJUNCTION = auto()
    INTERJECTION = auto()
    ABBREVIATION = auto()
    SYMBOL = auto()
    PREFIX = auto()

    GENITIVE = auto()

    # The groups of slots, which each language lists in words/slots.toml.
    INDEFINITE_SINGULAR = auto()
    DEFINITE_SINGULAR = auto()
    INDEFINITE_PLURAL = auto()
    PLURAL = auto()
    DEFINITE = auto()
    FINITE = auto()
    FINITE_ACTIVE = auto()
    PAST = auto()
    INFINITIVE = auto()
    IMPERATIVE = auto()
    PERFECT = auto()
    PARTICIPLE = auto()
    AGREEING = auto()
    ADJECTIVAL = auto()
    ADVERBIAL = auto()
    COMPARATIVE = auto()
    SUPERLATIVE = auto()
    DEFINITE_ADJECTIVE = auto()
    PLURAL_ADJECTIVE = auto()


_CATEGORIES = frozenset(Category)


def labels_of(reading: Reading, groups: SlotGroups) -> frozenset[str]:
    """A reading's categories, and its slot, which only a language's data may name."""
    return _labels(reading.lexeme.group.word_class, reading.slot, reading.feature, groups)


@cache
def _labels(word_class: str, slot: str, feature: str, groups: SlotGroups) -> frozenset[str]:
    if feature:
        # An added ending hides the slot: husets owns something, and is no definite noun.
        return frozenset([word_class, feature] if feature == Category.GENITIVE else [word_class])
    names = [name for name, slots in vars(groups).items() if slot in slots]
    return frozenset([word_class, slot, *names])


class Classifier:
    """Sums the readings of a word that are in some categories."""

    def __init__(self, analyser: Analyser, groups: SlotGroups) -> None:
        self._analyser, self._groups = analyser, groups
        self._usage = memo(self._find_usage, 5_000)
        self.usual_labels = memo(self._find_usual_labels, 2_500)

    def share(self, text: str, categories: Collection[Category]) -> float:
        """How much of a word's use is in any of some categories."""
        return _total(self._usage(text), categories)

    def chance(
        self, readings: Iterable[tuple[Reading, float]], categories: Collection[Category]
    ) -> float:
        """The sum of the probabilities of the readings that are in any of some categories."""
        return _total([(labels_of(r, self._groups), p) for r, p in readings], categories)

    def _find_usage(self, text: str) -> list[tuple[frozenset[str], float]]:
        readings = self._analyser.readings(text) if text else []
        total = sum([reading.weight for reading in readings])
        return [(labels_of(r, self._groups), r.weight / total) for r in readings]

    def _find_usual_labels(self, text: str) -> set[str]:
        shares: dict[str, float] = {}
        for labels, share in self._usage(text):
            for label in labels:
                shares[label] = shares.get(label, 0.0) + share
        return {label for label, share in shares.items() if share > 0.5}


def _total(weighed: list[tuple[frozenset[str], float]], categories: Collection[Category]) -> float:
    if not _CATEGORIES.issuperset(categories):
        raise ValueError(f"unknown category among {categories}")
    total = 0.0
    for labels, weight in weighed:
        if not labels.isdisjoint(categories):
            total += weight
    return total
