"""Which sentences are clearly in another language. In doubt, a sentence is the checker's own."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser
from samsvar.text.tokens import Tokens

_ENGLISH = "English"
#: A word in the lexicon, one that no neighbour shares, and an unknown one with a foreign ending.
_LISTED, _OWN, _ENDING = "listed", "own", "ending"
_NATIVE = ((_OWN,), (_LISTED,))
#: The signs of an English word that the lexicon lacks.
_ENGLISH_ONLY = (_ENGLISH, "unlisted")
_ODDS = 3.0
_ENCLOSING = frozenset('«»“”"()')
_SENTENCE_ENDS = frozenset('.!?:;«»“”"()|')


class Foreign(NamedTuple):
    #: The numbers of the words that are in another language.
    tokens: frozenset[int]
    #: Whether the rest holds a clear sign of the checker's own.
    has_own: bool


class LanguageDetector:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        table = language.table("neighbours")
        self._analyser = analyser
        self._endings = {name: tuple(ends.split()) for name, ends in table["sure_endings"].items()}
        self._endings[_ENDING] = tuple(table["endings"])
        self._letters = {name: frozenset(letters) for name, letters in table["letters"].items()}
        self._markers: dict[str, tuple[str, ...]] = dict.fromkeys(table["own"].split(), (_OWN,))
        self._markers.update(dict.fromkeys(table["shared"].split(), (_ENDING,)))
        for name, words in table["markers"].items():
            for word in words.split():
                self._markers[word] = (*self._markers.get(word, ()), name)
        self._neighbours = list(table["markers"])
        self._signs = memo(self._signs_of, 40_000)

    def foreign(self, tokens: Tokens) -> Foreign:
        signs = list(map(self._signs, tokens.words))
        kinds = set(signs)
        has_own = (_OWN,) in kinds
        if kinds <= {(), (_OWN,), (_LISTED,), (_ENDING,)}:
            return Foreign(frozenset(), has_own)
        foreign: list[int] = []
        unclear: list[int] = []
        scattered: Counter[str] = Counter()
        words = 0
        has_own = False
        for sentence in _sentences(tokens):
            counts = Counter(chain.from_iterable(signs[sentence[0] : sentence[-1] + 1]))
            words += len(sentence)
            # One sign is enough in a short title or gloss: «Flytta på dej», (attach).
            is_cited = len(sentence) <= 4 and _is_enclosed(tokens, sentence)
            if _is_english(counts, len(sentence)):
                foreign += _without_own_ends(sentence, signs)
            elif self._is_neighbour(counts, len(sentence), least=1 if is_cited else 2) or (
                is_cited
                and tokens.texts[sentence[0]].islower()  # A name has no language: (Debra Winger).
                and _is_english_label([signs[at] for at in sentence], len(sentence))
            ):
                foreign += sentence
            elif counts[_OWN]:
                has_own = True
            else:
                unclear += sentence
                scattered += counts
        # A paragraph keeps to one language, unless a sentence shows that it does not.
        if not has_own and (
            len(foreign) > 0.6 * words
            or self._is_neighbour(scattered, len(unclear), least=2 if foreign else 3)
            or _is_english_label(signs, words)
        ):
            foreign += unclear
        return Foreign(frozenset(foreign), has_own)

    def _is_neighbour(self, counts: Counter[str], words: int, least: int) -> bool:
        markers = max(counts[name] for name in self._neighbours)
        needed = max(least, 2 * counts[_OWN] + 1, words / 12)
        return bool(markers) and markers + counts[_ENDING] >= needed

    def _signs_of(self, word: str) -> tuple[str, ...]:
        key, lexicon = word.lower(), self._analyser.vocabulary.lexicon
        if key in self._markers or not key:
            return self._markers.get(key, ())
        here, english = lexicon.frequency(key), lexicon.english.get(key)
        if english and lexicon.is_english(key):
            return (_ENGLISH,) if here else _ENGLISH_ONLY
        if here:
            return (_LISTED,) if here > _ODDS * english else ()
        if not word.islower():
            return ()
        signs = [name for name, endings in self._endings.items() if key.endswith(endings)][:1]
        if not key.isascii():
            signs += [name for name, own in self._letters.items() if not own.isdisjoint(key)]
        if signs and self._analyser.analyse(key):
            # Free compounding can make something of most words: inn-bygg-jar-ane.
            return () if signs == [_ENDING] else (_ENDING,)
        return tuple(signs)


def _is_english(counts: Counter[str], words: int) -> bool:
    return counts[_ENGLISH] >= max(2, 3 * (counts[_OWN] + counts[_LISTED]), 0.4 * words)


def _is_english_label(signs: Sequence[tuple[str, ...]], words: int) -> bool:
    """A cell or a heading of a word or two has no sentence to show its language."""
    return words <= 2 and _ENGLISH_ONLY in signs and not any(sign in _NATIVE for sign in signs)


def _without_own_ends(sentence: list[int], signs: Sequence[tuple[str, ...]]) -> list[int]:
    """English is often quoted without marks: «Make love to my ego, synger han ømt»."""
    english = [n for n, at in enumerate(sentence) if _ENGLISH in signs[at]]
    native = [n for n, at in enumerate(sentence) if signs[at] in _NATIVE]
    before = [n for n in native if n < english[0]]
    after = [n for n in native if n > english[-1]]
    return sentence[before[-1] + 1 if len(before) > 1 else 0 : after[0] if len(after) > 1 else None]


def _is_enclosed(tokens: Tokens, sentence: list[int]) -> bool:
    beside = sentence[0] - 1, sentence[-1] + 1
    return all(0 <= at < len(tokens.texts) and tokens.texts[at] in _ENCLOSING for at in beside)


def _sentences(tokens: Tokens) -> Iterator[list[int]]:
    """The words of each sentence. A quotation or a parenthesis may have a language of its own."""
    sentence: list[int] = []
    for at, word in enumerate(tokens.words):
        if word:
            sentence.append(at)
        elif tokens.texts[at][:1] in _SENTENCE_ENDS and sentence:
            yield sentence
            sentence = []
    if sentence:
        yield sentence
