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
        labels = (label for own in self.all if not (own.letter or own.slot) for label in own.labels)
        lexemes = (r.lexeme for w in labels for r in self._lexicon.readings(w) if r.lemma == w)
        return frozenset([change.apply(x.lemma) for x in lexemes for change in x.group.cells])

    def sides(self, reading: Reading) -> list[Side]:
        if not self.all:
            return []
        sides = self._sides(
            reading.lexeme, reading.slot, reading.change.apply(reading.lexeme.lemma)
        )
        # Two words for one thing do not make the same compounds.
        return [s for s in sides if not reading.parts or s.of.letter or s.of.slot]

    def _find_sides(self, lexeme: Lexeme, slot: str, form: str) -> list[Side]:
        sides = []
        for own in self.all:
            if lexeme.word_class == own.word_class:
                find = _by_ending if own.slot else self._by_letter if own.letter else self._by_word
                for number, other in find(own, lexeme, slot, form):
                    forms = [f for f in other.forms(slot) if _is_twin(f, form, own)]
                    forms = [other.lemma] if other.lemma in forms else forms
                    if forms and (own.slot or form not in other.forms(slot)):
                        sides.append(
                            Side(own, own.labels[number], tuple((other, f) for f in forms))
                        )
        return sides

    def _by_letter(self, own: NormClass, lexeme: Lexeme, *_: str) -> Iterator[tuple[int, Lexeme]]:
        def plain(lemma: str) -> str:
            return re.sub(rf"(?<=[{own.after}]){own.letter}(?=.$)", "", lemma)

        for other in self._families.spellings(lexeme):
            if other.lemma != lexeme.lemma and plain(other.lemma) == plain(lexeme.lemma):
                yield int(lexeme.lemma == plain(lexeme.lemma)), other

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
    if slot == own.slot and lexeme.lemma.endswith(tuple(own.lemmas.split())):
        for number, label in enumerate(own.labels):
            if form.endswith(label.removeprefix("-")):
                yield number, lexeme


def _is_twin(form: str, other: str, own: NormClass) -> bool:
    """Whether they differ in nothing but what the class is about: knakk is not knekte."""
    if own.letter:
        return form.replace(own.letter, "") == other.replace(own.letter, "")
    if not own.slot:
        return True
    first, second = (label.removeprefix("-") for label in own.labels)
    return form != other and form.removesuffix(first).removesuffix(second) == other[: -len(first)]
