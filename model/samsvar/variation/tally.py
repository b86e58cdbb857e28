"""The votes of a text, and what the majority among them is."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count, filterfalse

from samsvar.languages.messages import Message, times
from samsvar.variation.choices import Choice
from samsvar.variation.preferences import Preference, Topic

#: In a tie, a form wins that is so many times as common as the one used first.
_FAR_COMMONER = 12
_MOST_KEPT = 500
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


class Polls:
    """Makes polls, and keeps the latest: after an edit, most have the very same votes."""

    def __init__(self, usage: Usage) -> None:
        self._usage = usage
        self._kept: dict[object, Poll] = {}

    def of(self, answers: Mapping[Vote, Preference]) -> Poll:
        key = next(iter(answers.values())), *answers
        if key not in self._kept:
            if len(self._kept) > _MOST_KEPT:
                self._kept.clear()
            self._kept[key] = Poll(answers, self._usage)
        return self._kept[key]


class Tally:
    def __init__(self, votes: Sequence[Vote], scope: Message, polls: Polls) -> None:
        #: In the order of first use, which breaks ties.
        self.votes = votes
        #: What was counted, for messages: "this text".
        self.scope = scope
        self._polls = polls
        #: The tally that it is a part of, and the votes that it lacks.
        self._whole: tuple[Tally, set[Vote]] | None = None
        self._differing: dict[Topic, list[Poll]] = {}

    def polls(self, topic: Topic) -> list[Poll]:
        return [self._polls.of(answers) for answers in self._questions[topic].values()]

    def disputes(self, topic: Topic) -> list[Poll]:
        """The polls that have a loser."""
        return [poll for poll in self._differing_polls(topic) if poll.losers]

    def without(self, votes: Iterable[Vote]) -> "Tally":
        if not (lacking := set(votes)):
            return self
        part = Tally(list(filterfalse(lacking.__contains__, self.votes)), self.scope, self._polls)
        part._whole = self, lacking
        return part

    def _differing_polls(self, topic: Topic) -> list[Poll]:
        """Those with more than one answer. A part has none that the whole lacks."""
        if topic not in self._differing:
            self._differing[topic] = list(self._find_differing(topic))
        return self._differing[topic]

    def _find_differing(self, topic: Topic) -> Iterator[Poll]:
        if self._whole is None:
            for answers in self._questions[topic].values():
                if len(answers) > 1 and len(set(answers.values())) > 1:
                    yield self._polls.of(answers)
            return
        whole, lacking = self._whole
        polls = []
        for poll in whole._differing_polls(topic):
            if lacking.isdisjoint(poll.answers):
                polls.append(poll)
                continue
            answers = {vote: own for vote, own in poll.answers.items() if vote not in lacking}
            if len(set(answers.values())) > 1:
                polls.append(self._polls.of(answers))
        # A choice may be outvoted on two questions, and the one that was asked first is heard.
        order = dict(zip(self.votes, count()))
        yield from sorted(polls, key=lambda poll: _first_answer(poll, order))

    def differs_from(self, text: str) -> Message:
        return Message(
            "differs from '{text}', used {often} in {scope}",
            text=text,
            often=times(self._times[text]),
            scope=self.scope,
        )

    @cached_property
    def _times(self) -> dict[str, int]:
        counts: dict[str, int] = {}
        for vote in self.votes:
            counts[vote.text] = counts.get(vote.text, 0) + vote.times
        return counts

    @cached_property
    def _questions(self) -> dict[Topic, dict[str, dict[Vote, Preference]]]:
        questions: dict[Topic, dict[str, dict[Vote, Preference]]] = {topic: {} for topic in Topic}
        for vote in self.votes:
            for preference in vote.preferences:
                questions[preference.topic].setdefault(preference.subject, {})[vote] = preference
        return questions


def _first_answer(poll: Poll, order: Mapping[Vote, int]) -> tuple[int, int]:
    vote, preference = next(iter(poll.answers.items()))
    return order[vote], [own.question for own in vote.preferences].index(preference.question)


def _majority(answers: Mapping[Vote, Preference], usage: Usage) -> Preference:
    support: dict[str, int] = {}
    for vote, preference in answers.items():
        for option in preference.options:
            support[option] = support.get(option, 0) + vote.times
    most = max(support.values())
    leaders = {option for option, total in support.items() if total == most}
    tied = [pair for pair in answers.items() if not leaders <= pair[1].options]
    usages = {p: usage(vote.choice, p) for vote, p in reversed(tied) if leaders & p.options}
    commonest = max(usages.values(), default=0.0)
    in_order = sorted(
        answers.values(), key=lambda p: usages.get(p, commonest) * _FAR_COMMONER < commonest
    )
    for preference in in_order:
        leaders = leaders & preference.options or leaders
    return preference.answered(*leaders)
