"""The votes of a text, and what the majority among them is."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from samsvar.variation.choices import Choice
from samsvar.variation.stances import Stance, Topic


class Vote(NamedTuple):
    choice: Choice
    #: As a message shows it.
    text: str
    times: int
    stances: Sequence[Stance]


class Contest(NamedTuple):
    """The votes on one question."""

    #: Each vote's answers.
    answers: Mapping[Vote, Stance]
    #: The answers that most tokens agree with. In a tie, those of the form used first.
    winner: Stance

    def losers(self) -> Iterator[Vote]:
        return (v for v, s in self.answers.items() if s.options.isdisjoint(self.winner.options))

    def against(self, loser: Vote) -> list[Vote]:
        """The majority's votes that cannot stand beside a loser, commonest first."""
        winners = [
            vote for vote in self.answers if self.answers[vote].options & self.winner.options
        ]
        lost = self.answers[loser].options
        clashing = [vote for vote in winners if self.answers[vote].options.isdisjoint(lost)]
        return sorted(clashing or winners, key=lambda vote: -vote.times)


class Tally(NamedTuple):
    #: In the order of first use, which breaks ties.
    votes: Sequence[Vote]
    #: What was counted, for messages: "this text".
    scope: str

    def contests(self, topic: Topic) -> list[Contest]:
        questions: dict[str, dict[Vote, Stance]] = {}
        for vote in self.votes:
            for stance in vote.stances:
                if stance.topic is topic:
                    questions.setdefault(stance.subject, {})[vote] = stance
        return [Contest(answers, _majority(answers)) for answers in questions.values()]

    def only(self, votes: Iterable[Vote]) -> "Tally":
        return self._replace(votes=list(votes))

    def usage(self, text: str) -> str:
        """'boka', used 2 times in this text."""
        times = sum(vote.times for vote in self.votes if vote.text == text)
        return f"'{text}', used {'once' if times == 1 else f'{times} times'} in {self.scope}"


def _majority(answers: Mapping[Vote, Stance]) -> Stance:
    support: dict[str, int] = {}
    for vote, stance in answers.items():
        for option in stance.options:
            support[option] = support.get(option, 0) + vote.times
    most = max(support.values())
    leaders = {option for option, times in support.items() if times == most}
    for stance in answers.values():
        leaders = leaders & stance.options or leaders
    return stance.answered(*leaders)
