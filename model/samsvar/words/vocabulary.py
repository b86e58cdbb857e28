"""The listed words: those of the lexicon, and those that the user has added."""

from collections.abc import Callable, Collection

from samsvar.lexicon.store import OPENING, Element, Lexicon
from samsvar.paradigms.lexeme import Reading

_ADDED_PART_COST = 8.0
_NOTHING: dict[str, list[Reading]] = {}


class Vocabulary:
    def __init__(self, lexicon: Lexicon, words: Collection[str] = ()) -> None:
        self.lexicon = lexicon
        self._added: Callable[[str], dict[str, list[Reading]]] = lambda key: _NOTHING
        self._added_words: list[str] = []
        if words:
            from samsvar.words.additions import Additions

            additions = Additions(lexicon, words)
            self._added, self._added_words = additions.starting_like, additions.words
        self._elements = {word.lower() for word in self._added_words if len(word) > 2}
        self._added_lengths: dict[str, set[int]] = {}
        for word in self._elements:
            lengths = self._added_lengths.setdefault(word[: OPENING - 1], set())
            lengths.update((len(word), len(word) + 1))

    def added_forms(self, word: str) -> list[str]:
        """What a misspelling of an added word may have meant."""
        inflected = [readings[0].form for readings in self._added(word).values()]
        return self._added_words + inflected

    def has(self, key: str) -> bool:
        return self.lexicon.has(key) or key in self._added(key)

    def has_exactly(self, form: str) -> bool:
        """Whether a form is listed with these capitals or with fewer: ca is not the symbol Ca."""
        return any(r.form in (form, form.lower()) for r in self.readings(form.lower()))

    def frequency(self, key: str) -> float:
        added = self._added(key).get(key)
        return added[0].lexeme.frequency if added else self.lexicon.frequency(key)

    def readings(self, key: str) -> list[Reading]:
        """The readings of every form that is `key` when written in lower case."""
        return self.lexicon.readings(key) + self._added(key).get(key, [])

    def element_lengths(self, opening: str) -> set[int]:
        """The lengths that a first element may have, given the word's next few letters."""
        short = [n for n in range(2, OPENING) if n <= len(opening) and self.element(opening[:n])]
        added = self._added_lengths.get(opening[: OPENING - 1], ())
        return {*short, *self.lexicon.element_lengths(opening), *added}

    def element(self, text: str) -> Element | None:
        element = self.lexicon.element(text)
        if element is None and (text in self._elements or text[:-1] in self._elements):
            return Element(_ADDED_PART_COST, None)
        return element
