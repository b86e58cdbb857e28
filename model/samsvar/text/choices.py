"""The choices between variants that a passage shows, where its homographs allow no real doubt."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from samsvar.language import Language
from samsvar.lexicon.store import Lexicon
from samsvar.paradigms.change import FormChange
from samsvar.paradigms.lexeme import Lexeme, Reading
from samsvar.text.passage import Passage, Word
from samsvar.words.vocabulary import ADDED

#: Under this probability a token neither votes nor is reported.
_CERTAIN = 0.85


class Choice(NamedTuple):
    """A reading of a word that has variants, as plain values that any process can share."""

    lexeme: int
    slot: str
    change: FormChange
    parts: tuple[str, ...]
    ending: str

    @classmethod
    def of(cls, reading: Reading) -> "Choice":
        parts = tuple(part.lower() for part in reading.parts)
        return cls(reading.lexeme.number, reading.slot, reading.change, parts, reading.ending)

    def reading(self, lexicon: Lexicon) -> Reading:
        lexeme = lexicon.lexeme(self.lexeme)
        return Reading(lexeme, self.slot, self.change, 0.0, self.parts, self.ending)


class Use(NamedTuple):
    """A choice, and where in its passage it was made."""

    start: int
    end: int
    choice: Choice


class Variants:
    """Knows which words offer a choice, and finds the choices made."""

    def __init__(self, lexicon: Lexicon, language: Language) -> None:
        self._lexicon = lexicon
        table = language.table("variants")
        self._inflecting = frozenset(table["inflecting"])
        self._free = frozenset(table["free"])
        self._may_vary = lru_cache(maxsize=1 << 16)(self._any_varies)
        self.spellings = lru_cache(maxsize=1 << 14)(self._spellings)

    def uses(self, passage: Passage) -> Iterator[Use]:
        for at, token in passage.words():
            if self._may_vary(passage.word(at)) and not (
                passage.is_quoted(at) or passage.is_name(at)
            ):
                reading = self._certain_reading(passage.readings(at))
                if reading and self._varies(reading):
                    yield Use(token.start, token.end, Choice.of(reading))

    def shows_paradigm(self, reading: Reading) -> bool:
        """Whether some paradigm of the lexeme lacks the form: boka does tell, bøker does not."""
        group = reading.lexeme.group
        return (
            group.word_class in self._inflecting
            and reading.lexeme.lemma not in self._free
            and len(group.witnessed_by(reading.change)) < len(group.paradigms)
        )

    def _spellings(self, lexeme: Lexeme) -> list[Lexeme]:
        """All spellings of the word, or none if there is no choice to make."""
        if len(lexeme.spellings) < 2 or lexeme.lemma in self._free or len(lexeme.lemma) < 2:
            return []
        others = map(self._lexicon.lexeme, lexeme.spellings)
        return [other for other in others if other.word_class == lexeme.word_class]

    def _varies(self, reading: Reading) -> bool:
        return reading.lexeme.number != ADDED and bool(
            self.shows_paradigm(reading) or self.spellings(reading.lexeme)
        )

    def _any_varies(self, word: Word) -> bool:
        readings = word.readings
        return any(self._varies(r) for r in readings if r.weight > readings[0].weight / 300)

    def _certain_reading(self, readings: list[tuple[Reading, float]]) -> Reading | None:
        """The likeliest reading, if the rest would make the same choice or are too unlikely."""
        best, chance = readings[0]
        if chance < _CERTAIN:
            alternatives = self.alternatives(best)
            chance = sum(
                chance
                for reading, chance in readings
                if reading.lexeme == best.lexeme or self.alternatives(reading) == alternatives
            )
        return best if chance >= _CERTAIN else None

    def alternatives(self, reading: Reading) -> set[str]:
        lexemes = self.spellings(reading.lexeme) or [reading.lexeme]
        return {reading.with_form(form) for x in lexemes for form in x.forms(reading.slot)}
