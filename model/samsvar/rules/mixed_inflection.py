"""One lexeme in two paradigms: boka … boken, håpet … har håpt.

A text is consistent when, for each lexeme, some paradigm gives all its forms in the text.
"""

from collections.abc import Iterable

from samsvar.rules.base import Objection, VariantRule
from samsvar.rules.tally import Tally
from samsvar.variation.choices import Choice
from samsvar.variation.stances import Topic


class MixedInflection(VariantRule):
    name = "mixed-inflection"
    summary = "One word inflected in two ways"
    turn = 2

    def objections(self, tally: Tally) -> Iterable[tuple[Choice, Objection]]:
        return self.minorities(tally, Topic.PARADIGM)
