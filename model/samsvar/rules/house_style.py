"""A form other than the one that the settings ask for."""

from collections.abc import Iterator

from samsvar.rules.base import Objection, VariantRule
from samsvar.rules.tally import Tally
from samsvar.variation.choices import Choice


class HouseStyle(VariantRule):
    name = "house-style"
    summary = "A form other than the one that the settings ask for"
    turn = 0

    def objections(self, tally: Tally) -> Iterator[tuple[Choice, Objection]]:
        for vote in () if self.house.is_empty else tally.votes:
            if demand := self.house.demand(vote.choice):
                yield vote.choice, Objection(f"goes against {demand.setting}", demand.wanted)
