"""Which sentences are clearly in another language. In doubt, a sentence is the checker's own."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from samsvar.language import Language
from samsvar.text.tokens import Kind, Token
from samsvar.words.analyser import Analyser

_ENGLISH = "English"
#: A word in the lexicon, one that no neighbour shares, and an unknown one with a foreign ending.
_LISTED, _OWN, _ENDING = "listed", "own", "ending"
_ODDS = 3.0
_SENTENCE_ENDS = frozenset('.!?:;«»“”"()|')


class Foreign(NamedTuple):
    #: The numbers of the words that are in another language.
    tokens: frozenset[int]
    #: Whether the rest holds a clear sign of the checker's own.
    has_own: bool


class Languages:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        table = language.table("neighbours")
        self._analyser = analyser
        self._endings = tuple(table["endings"])
        self._markers: dict[str, tuple[str, ...]] = dict.fromkeys(table["own"].split(), (_OWN,))
        for name, words in table["markers"].items():
            for word in words.split():
                self._markers[word] = (*self._markers.get(word, ()), name)
        self._neighbours = list(table["markers"])
        self._signs = lru_cache(maxsize=1 << 16)(self._signs_of)

    def foreign(self, tokens: Sequence[Token]) -> Foreign:
        signs = [self._signs(token.text) if token.kind is Kind.WORD else () for token in tokens]
        kinds = set(signs)
        has_own = (_OWN,) in kinds
        if kinds <= {(), (_OWN,), (_LISTED,), (_ENDING,)}:
            return Foreign(frozenset(), has_own)
        foreign: list[int] = []
        unclear: list[int] = []
        words = 0
        has_own = False
        for sentence in _sentences(tokens):
            counts = Counter(sign for at in sentence for sign in signs[at])
            words += len(sentence)
            if self._is_foreign(counts, len(sentence)):
                foreign += sentence
            elif counts[_OWN]:
                has_own = True
            else:
                unclear += sentence
        # A paragraph keeps to one language, unless a sentence shows that it does not.
        is_foreign_throughout = not has_own and len(foreign) > 0.6 * words
        return Foreign(frozenset(foreign + unclear * is_foreign_throughout), has_own)

    def _is_foreign(self, counts: Counter[str], words: int) -> bool:
        english, own = counts[_ENGLISH], counts[_OWN]
        if english >= max(2, 3 * (own + counts[_LISTED]), 0.4 * words):
            return True
        markers = max(counts[name] for name in self._neighbours)
        return bool(markers) and markers + counts[_ENDING] >= max(2, 2 * own + 1, words / 12)

    def _signs_of(self, word: str) -> tuple[str, ...]:
        key, vocabulary = word.lower(), self._analyser.vocabulary
        if key in self._markers:
            return self._markers[key]
        lexicon = vocabulary.lexicon
        here, english = lexicon.frequency(key), lexicon.english.get(key)
        if english > _ODDS * (here or lexicon.unlisted.get(key)):
            return (_ENGLISH,)
        if here:
            return (_LISTED,) if here > _ODDS * english else ()
        if word.islower() and key.endswith(self._endings) and not self._analyser.readings(key):
            return (_ENDING,)
        return ()


def _sentences(tokens: Sequence[Token]) -> Iterator[list[int]]:
    """The words of each sentence. A quotation or a parenthesis may have a language of its own."""
    sentence: list[int] = []
    for at, token in enumerate(tokens):
        if token.kind is Kind.WORD:
            sentence.append(at)
        elif token.text[:1] in _SENTENCE_ENDS and sentence:
            yield sentence
            sentence = []
    if sentence:
        yield sentence
