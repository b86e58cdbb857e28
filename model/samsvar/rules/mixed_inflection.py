"""One lexeme in two paradigms: boka … boken, håpet … har håpt.

A text is consistent when, for each lexeme, some paradigm gives all its forms in the text.
"""

from collections.abc import Iterable

from samsvar.rules.rule import Conflict, VariantRule
from samsvar.variation.choices import Choice
from samsvar.variation.preferences import Topic
from samsvar.variation.tally import Tally


class MixedInflectionRule(VariantRule):
    summary = "One word inflected in two ways"
    turn = 2

    def conflicts(self, tally: Tally) -> Iterable[tuple[Choice, Conflict]]:
        return self.minorities(tally, Topic.PARADIGM)
