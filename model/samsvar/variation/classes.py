"""Choices that a house norm makes for a class of words: byggje or bygge, blir or vert."""

import re
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.languages.schema.rules import NormClass
from samsvar.paradigms.lexeme import Lexeme, Reading
from samsvar.variation.families import Families


class Side(NamedTuple):
    """Where a form stands in a class."""

    of: NormClass
    label: str
    #: The forms on the other side, in the same slot.
    opposites: tuple[tuple[Lexeme, str], ...]


class Classes:
    def __init__(self, families: Families, language: Language) -> None:
        self.all = language.variants.classes
        self._families, self._lexicon = families, language.lexicon()
        self._sides = lru_cache(maxsize=1 << 14)(self._find_sides)

    @cached_property
    def paired_forms(self) -> frozenset[str]:
        """Of the words that vary only by having another word, which the lexicon does not mark."""
        labels = (label for own in self.all if _is_pair(own) for label in own.labels)
        lexemes = (r.lexeme for w in labels for r in self._lexicon.readings(w) if r.lemma == w)
        return frozenset([change.apply(x.lemma) for x in lexemes for change in x.group.cells])

    def sides(self, reading: Reading) -> list[Side]:
        if not self.all:
            return []
        sides = self._sides(
            reading.lexeme, reading.slot, reading.change.apply(reading.lexeme.lemma)
        )
        # Two words for one thing do not make the same compounds.
        return [s for s in sides if not reading.parts or not _is_pair(s.of)]

    def _find_sides(self, lexeme: Lexeme, slot: str, form: str) -> list[Side]:
        sides = []
        for own in self.all:
            if lexeme.word_class == own.word_class:
                find = (
                    _by_ending if own.slots else self._by_spelling if own.changes else self._by_word
                )
                for number, other in find(own, lexeme, slot, form):
                    forms = [f for f in other.forms(slot) if _is_twin(f, form, own, number)]
                    forms = [other.lemma] if other.lemma in forms else forms
                    if forms and (own.slots or form not in other.forms(slot)):
                        sides.append(
                            Side(own, own.labels[number], tuple((other, f) for f in forms))
                        )
        return sides

    def _by_spelling(self, own: NormClass, lexeme: Lexeme, *_: str) -> Iterator[tuple[int, Lexeme]]:
        plain = own.changed(lexeme.lemma, own.before)
        for other in self._families.spellings(lexeme):
            if other.lemma != lexeme.lemma and own.changed(other.lemma, own.before) == plain:
                yield int(lexeme.lemma == plain), other

    def _by_word(self, own: NormClass, lexeme: Lexeme, *_: str) -> Iterator[tuple[int, Lexeme]]:
        if lexeme.lemma in own.labels:
            number = own.labels.index(lexeme.lemma)
            lemma = own.labels[1 - number]
            others = (r.lexeme for r in self._lexicon.readings(lemma))
            alike = [x for x in others if (x.lemma, x.word_class) == (lemma, own.word_class)]
            if alike:
                yield number, max(alike, key=lambda other: other.frequency)


def _by_ending(
    own: NormClass, lexeme: Lexeme, slot: str, form: str
) -> Iterator[tuple[int, Lexeme]]:
    if slot in own.slots and lexeme.lemma.endswith(tuple(own.lemmas.split())):
        yield from ((n, lexeme) for n, end in enumerate(own.endings) if re.search(end, form))


def _is_twin(form: str, other: str, own: NormClass, side: int) -> bool:
    """Whether they differ in nothing but what the class is about: knakk is not knekte."""
    if own.changes:
        return own.changed(form) == own.changed(other)
    return not own.slots or bool(re.search(own.endings[1 - side], form))


def _is_pair(own: NormClass) -> bool:
    return not (own.changes or own.slots)
