"""The votes of a text: how often each choice is made."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from samsvar.paradigms.lexeme import Reading
from samsvar.text.choices import Choice

Option = TypeVar("Option", bound=Hashable)


class Vote(NamedTuple):
    choice: Choice
    reading: Reading
    times: int


class Tally(NamedTuple):
    #: In the order of first use, which breaks ties.
    votes: Sequence[Vote]
    #: What was counted, for messages: "this text".
    scope: str

    def grouped(self, key: Callable[[Reading], Hashable | None]) -> list[list[Vote]]:
        """The votes that belong together, leaving out those without a key or without a rival."""
        groups: dict[Hashable, list[Vote]] = {}
        for vote in self.votes:
            if (value := key(vote.reading)) is not None:
                groups.setdefault(value, []).append(vote)
        return [group for group in groups.values() if len(group) > 1]

    def usage(self, votes: Iterable[Vote]) -> str:
        """'boka', used 2 times in this text: the commonest form among `votes`."""
        times: dict[str, int] = {}
        for vote in votes:
            times[vote.reading.form] = times.get(vote.reading.form, 0) + vote.times
        form = max(times, key=times.__getitem__)
        count = "once" if times[form] == 1 else f"{times[form]} times"
        return f"'{form}', used {count} in {self.scope}"


def majority(ballots: Mapping[Vote, Iterable[Option]]) -> list[Option]:
    """The options that most tokens agree with. In a tie, those of the form that was used first."""
    support: dict[Option, int] = {}
    for vote, options in ballots.items():
        for option in options:
            support[option] = support.get(option, 0) + vote.times
    most = max(support.values())
    leaders = [option for option, times in support.items() if times == most]
    for options in ballots.values():
        leaders = [option for option in leaders if option in options] or leaders
    return leaders


def commonest_first(votes: Iterable[Vote]) -> tuple[Choice, ...]:
    return tuple(vote.choice for vote in sorted(votes, key=lambda vote: -vote.times))
