"""How much likelier a word is in each other language than in the checker's own."""

import math
from collections.abc import Iterable, Mapping
from functools import cached_property

from samsvar.languages.language import DEFAULT_LANGUAGE, Language, load_language
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser

ENGLISH = "en"
#: As log odds. No one word settles a sentence, since it may be a misspelling or a loan.
MOST, _LEAST = 5.5, -6.0
#: A neighbour shares most listed words, and its list may favour one by chance.
_MOST_SHARED = 1.5
_UNSEEN = 3e-8
#: A word that the built-in language has this much less often is still shared with it.
_SHARED = 8
_MARKER, _ENDING, _LETTER = 5.0, 3.5, 4.5
#: From these odds a word is a sign of a language.
_SIGN = 2.0


class LanguageOdds:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        table = language.neighbours
        self._analyser = analyser
        self._language = language
        self._lexicon = analyser.vocabulary.lexicon
        self._table = table
        #: The near ones, each with the frequency below which its list says nothing.
        self.neighbours = table.neighbours
        codes = [ENGLISH, *self._lexicon.languages, *table.markers, *self.neighbours]
        self.codes = [code for code in dict.fromkeys(codes) if code != language.code]
        self._endings = {code: tuple(ends.split()) for code, ends in table.endings.items()}
        self._markers: dict[str, list[str]] = {}
        markers = dict(table.markers)
        if parent := language.parent:
            markers[parent.code] = parent.neighbours.own_words
        #: The lexicons' lists of foreign words lack the language that they were compiled for.
        self._built_in = load_language().lexicon() if DEFAULT_LANGUAGE in self.neighbours else None
        for code, words in markers.items():
            for word in words.split() if code != language.code else ():
                self._markers.setdefault(word, []).append(code)
        #: For a word in lower case, in the order of `codes`.
        self.of = memo(self._odds, 2_500)
        self.is_sign = memo(self._is_sign, 40_000)

    def _is_sign(self, word: str) -> bool:
        key = word.lower()
        if not key or key in self._markers:
            return bool(key)
        if here := self._lexicon.frequency(key):
            return self._lexicon.english.get(key) > here * math.exp(_SIGN + 1)
        return self._may_be_sign(key) and max(self.of(key)) >= _SIGN

    def _may_be_sign(self, key: str) -> bool:
        """Most unlisted words are compounds, which no other language has."""
        lexicon = self._lexicon
        return bool(
            self._built_in is not None
            or lexicon.english.get(key)
            or lexicon.foreign(key)
            or any(key in words for words in self._counted.values())
            or any(self._by_spelling(key))
        )

    def _odds(self, key: str) -> list[float]:
        lexicon = self._lexicon
        listed = lexicon.frequency(key)
        here = max(listed or lexicon.unlisted.get(key), _UNSEEN)
        abroad = lexicon.foreign(key) | {ENGLISH: lexicon.english.get(key)}
        abroad |= {code: words[key] for code, words in self._counted.items() if key in words}
        if self._built_in is not None:
            # Many frequencies here come from its own, so a shared word tells nothing by them.
            there = self._built_in.use(key)
            abroad[DEFAULT_LANGUAGE] = listed if there > listed / _SHARED > 0 else there
        odds = dict.fromkeys(
            self.codes, max(math.log(_UNSEEN / 6 / here), _LEAST) if listed else 0.0
        )
        odds |= {
            code: max(min(math.log(least / here), 0.0), _LEAST)
            for code, least in self.neighbours.items()
        }
        if not listed and lexicon.replacements(key):
            # An older form of its own is no word of a distant language: boki.
            abroad = {code: use for code, use in abroad.items() if code in self.neighbours}
        for code, there in abroad.items():
            if there and code in odds:
                most = _MOST_SHARED if listed and code in self.neighbours else MOST
                odds[code] = max(_LEAST, min(math.log(there / here), most))
        signs = dict.fromkeys(self._markers.get(key, ()), _MARKER)
        if not listed:
            signs = dict(self._by_spelling(key)) | signs
        for code, least in signs.items():
            odds[code] = max(odds[code], least)
        return list(odds.values())

    def _by_spelling(self, key: str) -> Iterable[tuple[str, float]]:
        for code, endings in self._endings.items():
            if key.endswith(endings):
                # Free compounding can make something of most words: inn-bygg-jar-ane.
                yield code, _ENDING - bool(self._analyser.readings(key))
        for code, letters in self._table.letters.items() if not key.isascii() else ():
            if any(letter in key for letter in letters):
                yield code, _LETTER

    @cached_property
    def _counted(self) -> dict[str, Mapping[str, float]]:
        files = self._table.counted.items()
        return {code: self._language.numbers(name) for code, name in files}
