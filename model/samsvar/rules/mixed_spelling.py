"""One word or stem in two spellings: fram … frem, framover … fremtid."""

from collections.abc import Iterable

from samsvar.rules.base import Objection, VariantRule
from samsvar.rules.tally import Tally
from samsvar.variation.choices import Choice
from samsvar.variation.stances import Topic


class MixedSpelling(VariantRule):
    name = "mixed-spelling"
    summary = "One word or stem spelled in two ways"
    turn = 2

    def objections(self, tally: Tally) -> Iterable[tuple[Choice, Objection]]:
        return self.minorities(tally, Topic.SPELLING)
