"""Cutting a passage into sentences, where a full stop may have more than one role."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.morphology.analyser import Analyser
from samsvar.morphology.structure import Structures
from samsvar.syntax.passage import Passage
from samsvar.text.tokens import Kind

_STOP = "."
#: A word that is this common is no name when it has a capital.
_COMMON = 1e-5
_ENDS = frozenset(".!?…")
_CLOSERS = frozenset("»”)]’")


class Span(NamedTuple):
    """A token by its number. It ends later than the token where a full stop is its own: 7."""

    at: int
    end: int


class Sentences:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        self._stops = lru_cache(maxsize=1 << 10)(Structures(analyser, language).stops)

    def of(self, passage: Passage) -> Iterator[list[Span]]:
        sentence: list[Span] = []
        is_over = False
        for at, text in (pair for pair in enumerate(passage.texts) if pair[1]):
            touches = bool(sentence) and sentence[-1].end == passage.starts[at]
            if is_over and not (touches and (text in _CLOSERS or text[0] in _ENDS)):
                if not text[0].islower():
                    yield sentence
                    sentence = []
                is_over = False
            if text == _STOP and touches and self._stop(passage, at - 1, at + 1)[0]:
                sentence[-1] = Span(at - 1, passage.end(at))
                continue
            sentence.append(Span(at, passage.end(at)))
            if passage.kinds[at] is Kind.WORD and text.endswith(_STOP):
                is_over = self._stop(passage, at, at + 1)[1]
            else:
                is_over = is_over or text[0] in _ENDS
        if sentence:
            yield sentence

    def _stop(self, passage: Passage, word: int, following: int) -> tuple[bool, bool]:
        """Whether the stop after a word is its own, and whether it ends the sentence."""
        text = passage.text_at(following)
        is_common_word = text[:1].isupper() and any(
            reading.lemma.islower() and reading.weight > _COMMON
            for reading in passage.possible(following)
        )
        roles = self._stops(passage.text_at(word).removesuffix(_STOP))
        ends = not text or is_common_word or (text[0].isupper() and not roles[0].in_word)
        ends = ends or (text[0].isupper() and passage.kinds[word] is Kind.NUMBER)
        role = next((role for role in roles if role.ends_sentence == ends), roles[0])
        return role.in_word and not role.ends_sentence, role.ends_sentence
