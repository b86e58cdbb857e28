"""The words that the user has added. One entry covers a word's inflections."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from unicodedata import normalize

from samsvar.errors import SettingsError
from samsvar.lexicon.store import Lexicon, Trait
from samsvar.morphology.guesser import Guesser, new_lexeme
from samsvar.paradigms.change import FormChange
from samsvar.paradigms.lexeme import Lexeme, Reading
from samsvar.paradigms.paradigm import BASE_SLOT, InflectionGroup, Paradigm

#: Stands between a word and the one that it inflects like: snurrifax/hus.
LIKE = "/"
_BETWEEN_WORDS = re.compile(r"[\s,;/]+")
#: Forms are looked up by this many letters, and an entry is inflected when they are first met.
OPENING = 3
#: A guess with this share of the best one's weight is accepted too, since a gender is hard to tell.
_LEAST_GUESS = 0.04
#: That a word is listed as it stands makes it this much likelier to be a lemma.
_LEMMA_ODDS = 10.0
UNINFLECTED = InflectionGroup([Paradigm("added", "noun", "", {BASE_SLOT: FormChange("", "")})])


class Additions:
    def __init__(self, lexicon: Lexicon, entries: Iterable[str]) -> None:
        self._lexicon = lexicon
        self._guesser = Guesser(lexicon)
        self._forms: dict[str, dict[str, list[Reading]]] = {}
        self._waiting: dict[str, list[str]] = {}
        self.words: list[str] = []
        for entry in sorted(set(entries)):
            word, _, model = (entry := normalize("NFC", entry.strip())).partition(LIKE)
            # An entry such as km/t has no model.
            if len(word) > OPENING and len(model) > 1 and model.isalpha() and model.islower():
                self._add(self._modelled(word, model), hiding=True)
                self.words.append(word)
                continue
            # A text is checked word by word, so a phrase stands for those that the lexicon lacks.
            pieces = (piece for piece in _BETWEEN_WORDS.split(entry) if not self._is_listed(piece))
            for word in filter(None, dict.fromkeys([entry, *pieces])):
                self._waiting.setdefault(word.lower()[:OPENING], []).append(word)
                self.words.append(word)

    def starting_like(self, key: str) -> dict[str, list[Reading]]:
        """The readings of the added forms with the opening of a word, by lower-case form."""
        for word in self._waiting.pop(key[:OPENING], ()):
            guesses = self._guessed(word)
            self._add(map(_genderless, guesses), hiding=False)
            if not guesses:
                self._add([new_lexeme(word, UNINFLECTED)], hiding=True)
        return self._forms.get(key[:OPENING], {})

    def _is_listed(self, word: str) -> bool:
        return bool(self._lexicon.traits(word.lower()) & Trait.LOWER_CASE)

    def _add(self, lexemes: Iterable[Lexeme], hiding: bool) -> None:
        """A guessed form that is a listed word too is left to that word."""
        for lexeme in lexemes:
            for change, slots in lexeme.group.cells.items():
                key = change.apply(lexeme.lemma).lower()
                if hiding or not self._lexicon.has(key):
                    share = lexeme.frequency / len(lexeme.group.cells) / len(slots)
                    readings = self._forms.setdefault(key[:OPENING], {}).setdefault(key, [])
                    readings += [Reading(lexeme, slot, change, share) for slot in slots]

    def _guessed(self, word: str) -> list[Lexeme]:
        if (
            len(word) <= OPENING
            or not (word.isalpha() and word.islower())
            or self._lexicon.has(word)
        ):
            return []
        weights: dict[Lexeme, float] = {}
        for reading in self._guesser.readings(word):
            odds = _LEMMA_ODDS if reading.lemma == word else 1.0
            weights[reading.lexeme] = weights.get(reading.lexeme, 0.0) + reading.weight * odds
        least = max(weights.values(), default=0.0) * _LEAST_GUESS
        return [
            lexeme._replace(
                frequency=lexeme.frequency / (1 if lexeme.lemma == word else _LEMMA_ODDS)
            )
            for lexeme, weight in weights.items()
            if weight >= least
            if all(len(lexeme.lemma) - len(c.strip) >= OPENING for c in lexeme.group.cells)
        ]

    def _modelled(self, word: str, model: str) -> Iterator[Lexeme]:
        readings = [r for r in self._lexicon.readings(model) if r.lemma == model]
        entry = f"words: '{word}{LIKE}{model}'"
        if not readings:
            raise SettingsError(f"{entry}: '{model}' is not a lemma in the dictionary")
        group = max(readings, key=lambda reading: reading.weight).lexeme.group
        stripped = max((change.strip for change in group.cells), key=len)
        if not word.endswith(stripped):
            raise SettingsError(f"{entry}: only a word in -{stripped} can inflect like '{model}'")
        yield new_lexeme(word, group)


def has_model(lexicon: Lexicon, entry: str) -> bool:
    """Whether an entry names a word that it can inflect like."""
    try:
        return Additions(lexicon, [entry]).words == [entry.partition(LIKE)[0]]
    except SettingsError:
        return False


def _genderless(lexeme: Lexeme) -> Lexeme:
    """A guess is no ground for faulting an article."""
    return lexeme._replace(group=_without_gender(lexeme.group))


@cache
def _without_gender(group: InflectionGroup) -> InflectionGroup:
    return InflectionGroup(replace(paradigm, gender="") for paradigm in group.paradigms)
