"""A compound that is written as two words: ventilasjons anlegg, kjempe flink, alt for."""

from collections.abc import Iterator

from samsvar.languages.messages import Message, about
from samsvar.morphology.capitals import with_capitals_of
from samsvar.rules.rule import UNSETTLED, DocumentContext, Match, PassageRule
from samsvar.rules.split_compound.evidence import Pair, SplitEvidence, joined
from samsvar.rules.tools import LanguageTools
from samsvar.syntax.passage import Passage
from samsvar.variation.house_style import HouseStyle

#: The log odds from which a split is reported, and the same where the text has the word whole.
#: They are high because the weights were fitted as if every compound were split.
_LIKELY, _IF_WRITTEN_WHOLE = 4.5, 2.0


class SplitCompoundRule(PassageRule):
    summary = "A compound that is written as two words"

    def __init__(self, tools: LanguageTools, house_style: HouseStyle) -> None:
        super().__init__(tools, house_style)
        self._evidence = SplitEvidence(tools)
        self._weights = tools.language.split_weights.weights

    def matches(self, passage: Passage) -> Iterator[Match]:
        for pair in self._evidence.pairs(passage):
            evidence = self._evidence.of(passage, pair)
            odds = sum([self._weights[name] * value for name, value in evidence.items()])
            if odds > _IF_WRITTEN_WHOLE and self.tools.speller.knows(pair.word):
                match = _match(passage, *self._widened(passage, pair))
                yield match if odds > _LIKELY else match._replace(severity=UNSETTLED)

    def review(self, match: Match, text: str, context: DocumentContext) -> Match | None:
        if match.severity != UNSETTLED:
            return match
        is_whole = context.is_in_prose(match.suggestions[0].lower())
        return match._replace(severity="") if is_whole else None

    def _widened(self, passage: Passage, pair: Pair) -> tuple[int, int, str]:
        """With a third part, if that makes a word in use too: barne hage plass."""
        at, word, lexicon = pair.at, pair.word, self.tools.lexicon
        for third, longer in (
            (at + 2, joined(word, passage.text_at(at + 2) or " ")),
            (at - 1, joined(passage.text_at(at - 1).lower(), word)),
        ):
            is_part = passage.is_plain_word(third) and passage.share(third, "noun") > 0.5
            if is_part and (lexicon.has(longer) or lexicon.unlisted.get(longer)):
                return min(at, third), max(at + 1, third), longer
        return at, at + 1, word


def _match(passage: Passage, first: int, last: int, word: str) -> Match:
    message = about(" ".join(passage.texts[first : last + 1]), Message("is one word"))
    fix = with_capitals_of(passage.texts[first], word)
    return Match(passage.starts[first], passage.end(last), message, (fix,))
