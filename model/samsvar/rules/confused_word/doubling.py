"""A single consonant for a double one, or the reverse, where both make a word: bus, helle."""

import math
from collections.abc import Iterator

from samsvar.languages.messages import Message
from samsvar.memo import memo
from samsvar.rules.confused_word.conjunction import Confusion
from samsvar.rules.tools import LanguageTools
from samsvar.syntax.passage import Passage

#: The log odds against making the slip, with a margin for the tagger's own errors.
_SLIP = 6.4
#: The most that the sentence is believed to say, as log odds; and the least that it must say.
_MOST_FIT, _LEAST_FIT = 6.0, -0.5
_COMMON, _RAREST = 1e-5, 1e-7


class Doublings:
    def __init__(self, tools: LanguageTools) -> None:
        self._lexicon = tools.lexicon
        self._vocabulary = tools.analyser.vocabulary
        self._vowels = tools.language.letters.vowels
        self._rival = memo(self._find_rival, 40_000)

    def confusions(self, passage: Passage) -> Iterator[Confusion]:
        for at in passage.where(self._rival):
            rival = self._rival(passage.texts[at])
            assert rival
            meant, odds = rival
            gain = passage.fit(meant, at) - passage.fit(passage.texts[at], at)
            if (
                gain > _LEAST_FIT
                and odds + min(gain, _MOST_FIT) > _SLIP
                and not (passage.is_foreign_sign(at - 1) or passage.is_foreign_sign(at + 1))
                and not (passage.is_cited(at) or self._is_in_phrase(passage, at))
            ):
                yield at, meant, Message("fits the sentence far better")

    def _is_in_phrase(self, passage: Passage, at: int) -> bool:
        """One that the dictionary has: feste lit til."""
        pairs = (f"{passage.text_at(n)} {passage.text_at(n + 1)}".lower() for n in (at - 1, at))
        return any(map(self._lexicon.pairs.get, pairs))

    def _find_rival(self, word: str) -> tuple[str, float] | None:
        """A commoner word, with its log odds."""
        own = self._vocabulary.frequency(word) if 2 < len(word) < 10 and word.islower() else 0.0
        if not own or own > 10 * _COMMON:
            return None
        rivals = [(self._lexicon.frequency(other), other) for other in self._others(word)]
        use, rival = max(rivals, default=(0.0, ""))
        if use < max(_COMMON, own):
            return None
        lemmas = [{r.lexeme for r in self._lexicon.readings(form)} for form in (word, rival)]
        return None if lemmas[0] <= lemmas[1] else (rival, math.log(use / max(own, _RAREST)))

    def _others(self, word: str) -> Iterator[str]:
        """Only a consonant after a vowel tells the vowel's length."""
        for at in range(1, len(word)):
            if word[at - 1] in self._vowels and word[at] not in self._vowels:
                is_double = word[at + 1 : at + 2] == word[at]
                yield word[:at] + word[at] * (not is_double) + word[at + is_double :]
