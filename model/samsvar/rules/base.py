"""The two kinds of rule, and what they work with."""

from abc import ABC, abstractmethod
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import ClassVar, NamedTuple

from samsvar.engine import Engine
from samsvar.house import House
from samsvar.rules.tally import Tally, Vote
from samsvar.text.passage import Passage
from samsvar.variation.choices import Choice
from samsvar.variation.stances import Stance, Topic


class Remark(NamedTuple):
    """Something wrong at one place in a passage."""

    start: int
    end: int
    message: str
    suggestions: tuple[str, ...] = ()
    #: How unlikely each suggestion is, where `review` is to rank them.
    costs: tuple[float, ...] = ()


class Surroundings(NamedTuple):
    """What the rest of the document holds."""

    #: The variants that it has chosen.
    variants: Container[str]
    #: The words that are capitalised in mid-sentence.
    names: Container[str]


class Objection(NamedTuple):
    """Why a choice is wrong, wherever it is made."""

    #: Follows the word in the message: "differs from 'boka', used 2 times in this text".
    reason: str
    wanted: Stance
    #: The votes that speak against it.
    evidence: Sequence[Vote] = ()


class Rule(ABC):
    name: ClassVar[str]
    summary: ClassVar[str]
    severity: ClassVar[str] = "warning"

    def __init__(self, engine: Engine, house: House) -> None:
        self.engine = engine
        self.house = house


class PassageRule(Rule):
    """Judges a passage by itself, so that the result holds until the passage is edited."""

    @abstractmethod
    def remarks(self, passage: Passage) -> Iterable[Remark]: ...

    def review(self, remark: Remark, text: str, surroundings: Surroundings) -> Remark | None:
        """A last word on a remark about `text`, once the whole document is known."""
        return remark


class VariantRule(Rule):
    """Judges choices against each other, and never sees where they stand."""

    #: Rules judge from low to high, and what one rejects has no vote with the later ones.
    turn: ClassVar[int]

    @abstractmethod
    def objections(self, tally: Tally) -> Iterable[tuple[Choice, Objection]]: ...

    def minorities(self, tally: Tally, topic: Topic) -> Iterator[tuple[Choice, Objection]]:
        """An objection to each choice that goes against the majority on a question."""
        for contest in tally.disputes(topic):
            for vote in contest.losers:
                against = contest.against(vote)
                fixes = self.engine.stances.convert(vote.choice, contest.winner)
                # The very form that it should be is the clearest evidence.
                against = [other for other in against if other.text in fixes] or against
                reason = f"differs from {tally.usage(against[0].text)}"
                yield vote.choice, Objection(reason, contest.winner, against)
