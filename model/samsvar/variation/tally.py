"""The votes of a text, and what the majority among them is."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from samsvar.languages.messages import Message, times
from samsvar.variation.choices import Choice
from samsvar.variation.preferences import Preference, Topic

#: In a tie, a form wins that is so many times as common as the one used first.
_FAR_COMMONER = 12
#: How common a choice is in general use, beside the other answers to one of its questions.
Usage = Callable[[Choice, Preference], float]


@dataclass(eq=False, slots=True)
class Vote:
    """Plain values, since conflicts take their evidence to other processes."""

    choice: Choice
    #: As a message shows it.
    text: str
    times: int
    preferences: Sequence[Preference]


class Poll:
    """The votes on one question."""

    def __init__(self, answers: Mapping[Vote, Preference], usage: Usage) -> None:
        self.answers = answers
        #: The answers that most tokens agree with. In a tie, those of a far commoner form, or
        #: else of the one used first.
        self.winner = _majority(answers, usage)
        self.losers = [v for v, s in answers.items() if s.options.isdisjoint(self.winner.options)]
        self._against: dict[frozenset[str], list[Vote]] = {}

    def against(self, loser: Vote) -> list[Vote]:
        """The majority's votes that cannot stand beside a loser, commonest first."""
        lost = self.answers[loser].options
        if lost not in self._against:
            winners = [v for v, s in self.answers.items() if s.options & self.winner.options]
            clashing = [vote for vote in winners if self.answers[vote].options.isdisjoint(lost)]
            self._against[lost] = sorted(clashing or winners, key=lambda vote: -vote.times)
        return self._against[lost]


class Tally:
    def __init__(self, votes: Sequence[Vote], scope: Message, usage: Usage) -> None:
        #: In the order of first use, which breaks ties.
        self.votes = votes
        #: What was counted, for messages: "this text".
        self.scope = scope
        self._usage = usage

    def polls(self, topic: Topic) -> list[Poll]:
        return [Poll(answers, self._usage) for answers in self._questions[topic].values()]

    def disputes(self, topic: Topic) -> list[Poll]:
        """The polls that have a loser."""
        questions = self._questions[topic].values()
        differing = (a for a in questions if len(a) > 1 and len(set(a.values())) > 1)
        polls = (Poll(answers, self._usage) for answers in differing)
        return [poll for poll in polls if poll.losers]

    def only(self, votes: Iterable[Vote]) -> "Tally":
        kept = list(votes)
        return self if len(kept) == len(self.votes) else Tally(kept, self.scope, self._usage)

    def differs_from(self, text: str) -> Message:
        return Message(
            "differs from '{text}', used {often} in {scope}",
            text=text,
            often=times(self._times[text]),
            scope=self.scope,
        )

    @cached_property
    def _times(self) -> Counter[str]:
        counts: Counter[str] = Counter()
        for vote in self.votes:
            counts[vote.text] += vote.times
        return counts

    @cached_property
    def _questions(self) -> dict[Topic, dict[str, dict[Vote, Preference]]]:
        questions: dict[Topic, dict[str, dict[Vote, Preference]]] = {topic: {} for topic in Topic}
        for vote in self.votes:
            for preference in vote.preferences:
                questions[preference.topic].setdefault(preference.subject, {})[vote] = preference
        return questions


def _majority(answers: Mapping[Vote, Preference], usage: Usage) -> Preference:
    support: dict[str, int] = {}
    for vote, preference in answers.items():
        for option in preference.options:
            support[option] = support.get(option, 0) + vote.times
    most = max(support.values())
    leaders = {option for option, count in support.items() if count == most}
    tied = [pair for pair in answers.items() if not leaders <= pair[1].options]
    usages = {p: usage(vote.choice, p) for vote, p in reversed(tied) if leaders & p.options}
    commonest = max(usages.values(), default=0.0)
    in_order = sorted(
        answers.values(), key=lambda p: usages.get(p, commonest) * _FAR_COMMONER < commonest
    )
    for preference in in_order:
        leaders = leaders & preference.options or leaders
    return preference.answered(*leaders)
