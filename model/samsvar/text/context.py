"""What the words around a homograph say about its readings."""

from collections.abc import Callable, Sequence
from operator import itemgetter

from samsvar.languages.language import Language
from samsvar.lexicon.tagging import BOUNDARY, COMMA, NAME, NUMBER, UNKNOWN, ContextModel, Options
from samsvar.paradigms.lexeme import Reading
from samsvar.text.tokens import OPENERS, Kind, Tokens

Weighed = Sequence[tuple[Reading, float]]
#: How many tokens on each side can sway a reading, at most.
WINDOW = 4
#: How far back an auxiliary may stand: "har regjeringen i det lengste håpet".
_CLAUSE = 7
_AUXILIARY_ODDS = 12.0
#: The model sees little of a sentence, so it may make a reading only so many times likelier.
_MOST_SWAY = 40.0


class Word:
    """A spelling as the context model sees it."""

    __slots__ = ("is_verbal", "options", "priors", "shares", "tags")

    def __init__(self, readings: list[Reading], model: ContextModel) -> None:
        # A lexicon from other tables may have a word class that the model has not met.
        self.tags = [tag if tag in model.numbers else UNKNOWN for tag in map(model.tag, readings)]
        total = sum([reading.weight for reading in readings])
        #: The readings with their probabilities out of context, and each tag's.
        self.priors: Weighed = [(reading, reading.weight / total) for reading in readings]
        self.shares: dict[str, float] = {}
        for tag, (_, chance) in zip(self.tags, self.priors, strict=True):
            self.shares[tag] = self.shares.get(tag, 0.0) + chance
        self.options = model.options(self.shares or {UNKNOWN: 1.0})
        #: Whether it is both a past tense and a participle.
        self.is_verbal = "verb.part" in self.shares and "verb.finite" in self.shares


class Context:
    def __init__(
        self, model: ContextModel, language: Language, word: Callable[[str], Word]
    ) -> None:
        table = language.table("context")
        self._model = model
        self._word = word
        self._genitive: str = language.table("formation")["genitive_letter"]
        self._passed = frozenset([*model.tagset.transparent, *OPENERS, "»"])
        self._auxiliaries = frozenset(table["auxiliaries"])
        self._clause_starts = frozenset([*table["clause_starts"], *",.;:!?"])
        self._edge, self._comma, self._name, self._number, genitive = map(
            model.certain, (BOUNDARY, COMMA, NAME, NUMBER, "genitive")
        )
        self._name_in_s = (*self._name, *genitive)

    def readings(self, tokens: Tokens, at: int, word: Word) -> Weighed:
        """A word's readings with their probabilities here, likeliest first."""
        before, after = self._side(tokens, at, -1), self._side(tokens, at, +1)
        tags, numbers = (
            self._model.posterior(before, self._options(tokens, at), after),
            self._model.numbers,
        )
        sway = {t: min(tags.get(numbers[t], 0.0) / p, _MOST_SWAY) for t, p in word.shares.items()}
        total = sum([sway[tag] * share for tag, share in word.shares.items()])
        if not total:
            return word.priors
        weighed = [
            (r, p * sway[tag] / total) for (r, p), tag in zip(word.priors, word.tags, strict=True)
        ]
        weighed.sort(key=itemgetter(1), reverse=True)
        return weighed

    def _side(self, tokens: Tokens, at: int, step: int) -> list[Options]:
        """The tokens on one side, outward, as far as the first whose tag is certain."""
        side: list[Options] = []
        texts = tokens.texts
        for other in range(at + step, at + step * (3 * WINDOW + 1), step):
            if not 0 <= other < len(texts):
                side.append(self._edge)
                break
            if texts[other] not in self._passed:
                side.append(options := self._options(tokens, other))
                if len(options) == 1 or len(side) == WINDOW:
                    break
        return side or [self._edge]

    def _options(self, tokens: Tokens, at: int) -> Options:
        text, kind = tokens.texts[at], tokens.kinds[at]
        if kind is not Kind.WORD:
            if kind is Kind.PUNCTUATION:
                return self._comma if text in ",–—-()/" else self._edge
            return self._number if kind is Kind.NUMBER else self._name
        if text[0].isupper() and (tokens.is_name(at) or not self._word(text).tags):
            return self._name_in_s if text[-1] == self._genitive else self._name
        word = self._word(text)
        if word.is_verbal:
            # The model sees neighbours only, and the auxiliary may stand further off.
            odds = _AUXILIARY_ODDS if self._follows_auxiliary(tokens, at) else 1 / _AUXILIARY_ODDS
            odds /= max(odds, 1.0) ** 0.5
            participle = self._model.numbers["verb.part"]
            return [(tag, p * odds if tag == participle else p) for tag, p in word.options]
        return word.options

    def _follows_auxiliary(self, tokens: Tokens, at: int) -> bool:
        for before in range(at - 1, max(-1, at - 1 - _CLAUSE), -1):
            text = tokens.texts[before]
            if text.lower() in self._auxiliaries:
                return True
            if text in self._clause_starts:
                break
            is_word = tokens.kinds[before] is Kind.WORD and not tokens.is_name(before)
            if is_word and self._word(text).tags[:1] == ["verb.finite"]:
                break
        return False
