"""The listed words: those of the lexicon, and those that the user has added."""

from collections.abc import Callable, Collection

from samsvar.lexicon.store import OPENING, Element, Lexicon, Trait
from samsvar.paradigms.lexeme import Reading

_ADDED_PART_COST = 8.0


class Vocabulary:
    """Lookups are by `key`, a form in lower case. With no added words they are the lexicon's."""

    def __init__(self, lexicon: Lexicon, words: Collection[str] = ()) -> None:
        self.lexicon = lexicon
        self.traits: Callable[[str], int] = self._traits if words else lexicon.traits
        self.frequency: Callable[[str], float] = self._frequency if words else lexicon.frequency
        self.readings: Callable[[str], list[Reading]] = (
            self._readings if words else lexicon.readings
        )
        self.element: Callable[[str], Element | None] = self._element if words else lexicon.element
        self._added_words: list[str] = []
        if words:
            from samsvar.morphology.additions import Additions

            additions = Additions(lexicon, words)
            self._added, self._added_words = additions.starting_like, additions.words
        self._elements = {word.lower() for word in self._added_words if 2 < len(word) < 99}
        self._added_lengths: dict[str, set[int]] = {}
        for word in self._elements:
            lengths = self._added_lengths.setdefault(word[: OPENING - 1], set())
            lengths.update((len(word), len(word) + 1))

    def has(self, key: str) -> bool:
        return bool(self.traits(key))

    def has_exactly(self, form: str) -> bool:
        """Whether a form is listed with these capitals or with fewer: ca is not the symbol Ca."""
        traits = self.traits(form.lower())
        if not traits or traits & Trait.LOWER_CASE:
            return bool(traits)
        return any(reading.form == form for reading in self.readings(form.lower()))

    def added_readings(self, key: str) -> list[Reading]:
        return self._added(key).get(key, []) if self._added_words else []

    def added_forms(self, word: str) -> list[str]:
        """What a misspelling of an added word may have meant."""
        inflected = self._added(word).values() if self._added_words else ()
        return self._added_words + [readings[0].form for readings in inflected]

    def element_lengths(self, opening: str) -> bytes:
        """The lengths that a first element may have, given the word's next few letters."""
        listed = self.lexicon.element_lengths(opening)
        added = self._added_lengths.get(opening[: OPENING - 1])
        return bytes(sorted({*listed, *added})) if added else listed

    def _traits(self, key: str) -> int:
        added = self._added(key).get(key, ())
        is_lower = any(reading.form.islower() for reading in added)
        own = Trait.LISTED | Trait.NOUN | (Trait.LOWER_CASE if is_lower else 0)
        return self.lexicon.traits(key) | (own if added else 0)

    def _frequency(self, key: str) -> float:
        added = self._added(key).get(key)
        return self.lexicon.frequency(key) + (added[0].lexeme.frequency if added else 0.0)

    def _readings(self, key: str) -> list[Reading]:
        return self.lexicon.readings(key) + self._added(key).get(key, [])

    def _element(self, text: str) -> Element | None:
        element = self.lexicon.element(text)
        if element is None and (text in self._elements or text[:-1] in self._elements):
            return Element(_ADDED_PART_COST, None)
        return element
