"""Words that do not agree with their noun: en hus, stor byer, huset er stor, huset sin."""

from collections.abc import Iterator

from samsvar.rules.agreement.bare import BarePhrases
from samsvar.rules.agreement.determined import DeterminedPhrases
from samsvar.rules.agreement.possessives import Possessives
from samsvar.rules.agreement.predicates import Predicates
from samsvar.rules.agreement.quantified import QuantifiedPhrases
from samsvar.rules.rule import Match, PassageRule
from samsvar.rules.tools import LanguageTools
from samsvar.syntax.passage import Passage
from samsvar.variation.house_style import HouseStyle

_KINDS = DeterminedPhrases, QuantifiedPhrases, Possessives, Predicates, BarePhrases


class AgreementRule(PassageRule):
    summary = "A determiner or adjective that does not agree with its noun"

    def __init__(self, tools: LanguageTools, house_style: HouseStyle) -> None:
        super().__init__(tools, house_style)
        self._kinds = [kind(tools) for kind in _KINDS]

    def matches(self, passage: Passage) -> Iterator[Match]:
        for kind in self._kinds:
            yield from kind.matches(passage)
