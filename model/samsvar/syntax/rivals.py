"""Which other word was meant, where a slip has made a word that passes by itself: bus, some."""

import math
from collections.abc import Iterator, Sequence

from samsvar.languages.language import Language
from samsvar.memo import memo
from samsvar.spelling.near_words import NearWords
from samsvar.spelling.slips import slips_in
from samsvar.syntax.passage import PassageParser
from samsvar.syntax.word import Word

_EVERYDAY, _COMMON, _RAREST = 2e-4, 2e-6, 1e-7
#: The least that the sentence must say for another word, and the most that it is believed to say.
_LEAST_GAIN, _MOST_GAIN = -0.5, 8.0
#: The weight of the network's doubt, which has seen the same sentence.
_TRUST = 0.5
#: The log odds of a fault from which other slips than doublings are looked for.
SLIP_DOUBT = -1.5
_SHORTEST, _LONGEST = 3, 12
#: The most that a word's rarity in the training text takes from the odds against it.
_MOST_CORRECTION = 4.0


class Rivals:
    def __init__(self, parser: PassageParser, language: Language) -> None:
        self._parser, analyser = parser, parser.analyser
        self._lexicon = analyser.vocabulary.lexicon
        self._slips = slips_in(language)
        self._near_words = NearWords(analyser.vocabulary, self._slips)
        self.doublings = memo(self._find_doublings, 40_000)
        self._near = memo(self._find_near, 2_000)

    def of(self, word: Word, least: float) -> Iterator[tuple[str, float]]:
        """The likeliest, with its log odds: by a noisy channel, and by the network's doubt.

        One that no sentence could lift above `least` is not tried.
        """
        key, fault = word.text.lower(), word.fault
        is_doubted = fault > SLIP_DOUBT and _SHORTEST <= len(key) <= _LONGEST and key.isalpha()
        near = self._near(key) if is_doubted else self.doublings(key)
        near = [pair for pair in near if _MOST_GAIN + pair[1] + _TRUST * fault > least]
        as_typed = word.fit(key) if near else 0.0
        gains = [(min(word.fit(m) - as_typed, _MOST_GAIN), p, m) for m, p in near]
        ranked = [(gain + prior, meant) for gain, prior, meant in gains if gain > _LEAST_GAIN]
        if ranked:
            odds, meant = max(ranked)
            yield meant, odds + _TRUST * (fault + self.correction(key, meant))

    def correction(self, typed: str, meant: str) -> float:
        """The training text is formal, so the network takes everyday words for slips: låten."""
        first, second = (
            self._parser.reader.rarity(w, self._lexicon.use(w)) for w in (typed, meant.split()[0])
        )
        return min(max(second - first, -_MOST_CORRECTION), 0.0)

    def _find_doublings(self, key: str) -> Sequence[tuple[str, float]]:
        """The commonest slip of all, and so one to look for in every word."""
        use = self._lexicon.frequency(key) if 1 < len(key) <= _LONGEST and key.islower() else 0.0
        found = self._near_words.doublings(key) if 0 < use < _EVERYDAY else ()
        others = [other.text for other in found if other.frequency > use]
        return self._weighed(key, others) if others else ()

    def _find_near(self, key: str) -> list[tuple[str, float]]:
        return self._weighed(key, [other.text for other in self._near_words.nearest(key)])

    def _weighed(self, key: str, others: Sequence[str]) -> list[tuple[str, float]]:
        """Those that are other common words, each with its log odds before the sentence is seen."""
        lexicon = self._lexicon
        common = [other for other in others if lexicon.frequency(other) > _COMMON]
        common = [other for other in common if other.rstrip(".") != key]
        typed = {r.lexeme.spellings for r in lexicon.readings(key)} if common else set()
        use = max(self._lexicon.use(key), _RAREST)
        return [
            (other, math.log(lexicon.frequency(other) / use) - self._slips.cost(key, other))
            for other in common
            if typed.isdisjoint(r.lexeme.spellings for r in lexicon.readings(other))
        ]
