"""Choosing among a word's readings. Each word is tagged by itself, and only when a rule asks."""

import math
from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser
from samsvar.paradigms.lexeme import Reading
from samsvar.syntax.tagger.features import ContextFeatures
from samsvar.syntax.tagger.tagset import UNKNOWN, Sketch
from samsvar.syntax.tagger.weights import STEPS_PER_NAT, Weights
from samsvar.syntax.tagger.words import Words

#: Readings with their probabilities, likeliest first. What they leave of 1 is that of a name.
Weighed = Sequence[tuple[Reading, float]]
Sketches = Callable[[int], Sketch | None]

#: No word is impossible anywhere.
_LEAST_FIT = 1e-3
#: The odds of a score that is so many steps below the best one, as far as they count.
_ODDS = [math.exp(-step / STEPS_PER_NAT) for step in range(5 * STEPS_PER_NAT)]


class _Option(NamedTuple):
    reading: Reading | None
    tag: int
    #: Before the context is seen.
    score: float


class Tagger:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        self.words = Words(analyser, language)
        self._features = ContextFeatures(language)
        self._weights = Weights(language.file("trained/tagger.weights"))
        self._options = memo(self._find_options, 2_500)
        self._tags = memo(self._find_tags, 2_500)

    def context(self, sketches: Sketches, first: int, last: int) -> Sequence[int]:
        """Each tag's score for the gap that some tokens fill. It never sees those tokens."""
        return self._weights.scores(self._features(sketches, first, last))

    def readings(
        self, context: Callable[[], Sequence[int]], text: str, starts_sentence: bool, guessing: bool
    ) -> Weighed:
        options, is_ambiguous = self._options((text, starts_sentence, guessing))
        scores = [option.score for option in options]
        if is_ambiguous:
            by_tag = context()
            scores = [score + by_tag[tag] / STEPS_PER_NAT for _, tag, score in options]
        pairs = zip(options, _softmax(scores), strict=True)
        weighed = [(option.reading, chance) for option, chance in pairs if option.reading]
        weighed.sort(key=itemgetter(1), reverse=True)
        return weighed

    def fit(self, context: Sequence[int], text: str) -> float:
        """How much likelier a word is in a gap than anywhere, as a logarithm."""
        tags, best = self._tags(text), max(context)
        total = sum([_ODDS[best - score] for score in context if best - score < len(_ODDS)])
        odds = sum(
            [weight * math.exp((context[tag] - best) / STEPS_PER_NAT) for tag, weight in tags]
        )
        return math.log(odds / total + _LEAST_FIT) if tags else 0.0

    def _find_tags(self, text: str) -> list[tuple[int, float]]:
        """Each with its share of the word's use, over its share of all words."""
        return [
            (tag, math.exp(c.of_lexeme + c.of_slot) / self._weights.shares[tag])
            for c in self.words.candidates(text)
            if c.reading
            for tag in [self._number(c.tag)]
        ]

    def _number(self, tag: str) -> int:
        """A lexicon from other tables may give a tag that the treebank has not."""
        numbers = self._weights.numbers
        return numbers.get(tag, numbers.get(tag.partition(":")[0], numbers[UNKNOWN]))

    def _find_options(self, key: tuple[str, bool, bool]) -> tuple[list[_Option], bool]:
        text, starts_sentence, guessing = key
        weights, candidates = self._weights, self.words.candidates(text, guessing)
        if len(candidates) < 2:
            return [_Option(candidate.reading, 0, 0.0) for candidate in candidates], False
        in_lexeme, in_slot = weights.trust
        own = weights.scores(self.words.own_features(text, starts_sentence, candidates))
        options = [
            _Option(
                c.reading,
                tag,
                in_lexeme * c.of_lexeme
                + in_slot * c.of_slot
                + own[tag] / STEPS_PER_NAT
                + weights.bias(c.lexeme_feature),
            )
            for c in candidates
            for tag in [self._number(c.tag)]
        ]
        return options, len({option.tag for option in options}) > 1


def _softmax(scores: Sequence[float]) -> list[float]:
    best = max(scores, default=0.0)
    odds = [math.exp(score - best) for score in scores]
    total = sum(odds)
    return [one / total for one in odds]
