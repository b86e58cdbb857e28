"""The listed words: those of the lexicon, and those that the user has added."""

from collections.abc import Iterable

from samsvar.lexicon.store import OPENING, Element, Lexicon
from samsvar.paradigms.change import FormChange
from samsvar.paradigms.lexeme import Lexeme, Reading
from samsvar.paradigms.paradigm import InflectionGroup, Paradigm

#: The number of every lexeme that is not in the lexicon.
ADDED = -1
_ADDED_FREQUENCY = 1e-5
_ADDED_PART_COST = 8.0
_UNINFLECTED = InflectionGroup([Paradigm("added", "noun", "", {"base": FormChange("", "")})])


class Vocabulary:
    def __init__(self, lexicon: Lexicon, words: Iterable[str] = ()) -> None:
        self.lexicon = lexicon
        self._added: dict[str, list[Reading]] = {}
        self._added_lengths: dict[str, set[int]] = {}
        for word in sorted(set(words)):
            lexeme = Lexeme(word, _UNINFLECTED, ADDED, range(0), _ADDED_FREQUENCY, _ADDED_PART_COST)
            reading = Reading(lexeme, "base", FormChange("", ""), _ADDED_FREQUENCY)
            self._added.setdefault(word.lower(), []).append(reading)
            lengths = self._added_lengths.setdefault(word.lower()[: OPENING - 1], set())
            lengths.update((len(word), len(word) + 1))

    @property
    def added_forms(self) -> list[str]:
        return [reading.form for readings in self._added.values() for reading in readings]

    def has(self, key: str) -> bool:
        return key in self._added or self.lexicon.has(key)

    def has_exactly(self, form: str) -> bool:
        """Whether a form is listed with these capitals or with fewer: ca is not the symbol Ca."""
        return any(r.form in (form, form.lower()) for r in self.readings(form.lower()))

    def frequency(self, key: str) -> float:
        return _ADDED_FREQUENCY if key in self._added else self.lexicon.frequency(key)

    def readings(self, key: str) -> list[Reading]:
        """The readings of every form that is `key` when written in lower case."""
        return self.lexicon.readings(key) + self._added.get(key, [])

    def element_lengths(self, opening: str) -> set[int]:
        """The lengths that a first element may have, given the word's next few letters."""
        short = [n for n in range(2, OPENING) if n <= len(opening) and self.element(opening[:n])]
        added = self._added_lengths.get(opening[: OPENING - 1], ())
        return {*short, *self.lexicon.element_lengths(opening), *added}

    def element(self, text: str) -> Element | None:
        element = self.lexicon.element(text)
        if element is None and (text in self._added or text[:-1] in self._added):
            return Element(_ADDED_PART_COST, None) if len(text) > 2 else None
        return element
