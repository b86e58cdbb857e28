"""Whether a word is one that the user has added, or is built on one."""

from collections.abc import Iterator

from samsvar.languages.language import Language
from samsvar.memo import memo
from samsvar.morphology.analyser import LONGEST_WORD, Analyser
from samsvar.morphology.derivation import Deriver
from samsvar.morphology.vocabulary import Vocabulary
from samsvar.paradigms.lexeme import Reading

_SHORTEST_PART = 3


class AddedWords:
    """Each test asks only whether some analysis exists. So more entries never cover fewer words."""

    def __init__(self, vocabulary: Vocabulary, plain: Analyser, language: Language) -> None:
        """`plain` has no added words."""
        rules = language.formation
        self._added = vocabulary.added_readings
        self._plain = plain
        self._deriver = Deriver(plain.vocabulary, plain.genitives, language)
        self._links: list[str] = ["", *rules.links]
        self._stem_ending = rules.stem_ending
        self._own = memo(self._find_own, 10_000)

    def has(self, word: str) -> bool:
        """As an entry or in one of its forms. It may have more capitals, but not fewer."""
        key = word.lower()
        readings = [*self._added(key), *self._deriver.with_ending(key, self._added)]
        return any(word != key or reading.form == key for reading in readings)

    def builds(self, key: str, shortest: int) -> bool:
        """Whether it is derived from, or a compound with, a new word of at least this length."""
        if len(key) > LONGEST_WORD or not key.isalpha():
            return False
        inflected = [*self._own(key), *self._deriver.with_ending(key, self._own)]
        if len(key) >= shortest and any(reading.parts for reading in inflected):
            return True
        for start in self._starts(key):
            if start and len(key) - start >= shortest and self._is_new_head(key[start:]):
                return True
            for end in range(start + shortest, len(key) - _SHORTEST_PART + 1):
                if self._is_new_element(key[start:end], shortest) and self._is_rest(key[end:]):
                    return True
        return False

    def _starts(self, key: str) -> Iterator[int]:
        """The start of the word, and each place after listed first elements."""
        for at, (_, parts) in self._plain.compounder.starts(key).items():
            if sum(len(part) < _SHORTEST_PART for part in parts) < 2:
                yield at

    def _is_rest(self, text: str) -> bool:
        """One or two more parts. Any more, and a misspelling could be cut to fit."""
        if self._is_head(text):
            return True
        return any(
            self._is_head(text[cut:])
            and (
                self._plain.compounder.element_cost(text[:cut]) is not None
                or self._is_new_element(text[:cut], _SHORTEST_PART)
            )
            for cut in range(_SHORTEST_PART, len(text) - _SHORTEST_PART + 1)
        )

    def _is_head(self, text: str) -> bool:
        plain = self._plain
        return bool(
            plain.compounder.heads(text)
            or self._is_new_head(text)
            or any(self._deriver.with_ending(text, plain.vocabulary.readings))
            or any(self._deriver.with_suffix(text, plain.vocabulary.readings))
        )

    def _is_new_head(self, text: str) -> bool:
        return bool(self._own(text)) or any(self._deriver.with_ending(text, self._own))

    def _is_new_element(self, text: str, shortest: int) -> bool:
        stems = [text.removesuffix(link) for link in self._links if text.endswith(link)]
        return any(
            len(stem) >= shortest
            and any(r.lemma.lower() in (stem, whole) for r in self._own(whole))
            for stem in stems
            for whole in (stem, stem + self._stem_ending)
        )

    def _find_own(self, key: str) -> list[Reading]:
        """The readings as a new word, or as one derived from it."""
        deriver = self._deriver
        return [
            *self._new(key),
            *deriver.with_suffix(key, self._new),
            *deriver.with_prefix(key, self._new),
        ]

    def _new(self, key: str) -> list[Reading]:
        """The dictionary knows best how its own words make compounds, listed again or not."""
        readings = self._added(key)
        return [] if readings and self._plain.vocabulary.has(key) else readings
