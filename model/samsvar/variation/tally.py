"""The votes of a text, and what the majority among them is."""

import itertools
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from samsvar.languages.messages import Message, times
from samsvar.memo import memo
from samsvar.variation.choices import Choice
from samsvar.variation.preferences import Preference, Topic, Variants
from samsvar.variation.questions import Notation

#: In a tie, a form wins that is so many times as common as the one used first.
_FAR_COMMONER = 12
_MOST_KEPT = 1_000
Question = tuple[Topic, str]
#: How common a choice is in general use, beside the other answers to one of its questions.
Usage = Callable[[Choice, Preference], float]


@dataclass(eq=False, slots=True)
class Count:
    """The votes for one form of a word. It is plain values, since it goes to other processes."""

    choice: Choice
    #: As a message shows it.
    text: str
    times: int
    preferences: Sequence[Preference]


class Poll:
    """The votes on one question."""

    def __init__(self, answers: Mapping[Count, Preference], usage: Usage) -> None:
        self.answers = answers
        #: The answers that most tokens agree with. In a tie, those of a far commoner form, or
        #: else of the one used first.
        self.winner = _majority(answers, usage)
        self.losers = [
            c for c, side in answers.items() if side.options.isdisjoint(self.winner.options)
        ]
        #: Which of its first count's questions it is.
        first, side = next(iter(answers.items()))
        self.place = [other.question for other in first.preferences].index(side.question)
        self._against: dict[frozenset[str], list[Count]] = {}

    @property
    def support(self) -> int:
        """How many votes are on the winning side."""
        return sum([c.times for c in self.answers]) - sum([c.times for c in self.losers])

    def against(self, loser: Count) -> list[Count]:
        """The majority's votes that cannot stand beside a loser, commonest first."""
        lost = self.answers[loser].options
        if lost not in self._against:
            winners = [c for c, side in self.answers.items() if side.options & self.winner.options]
            clashing = [count for count in winners if self.answers[count].options.isdisjoint(lost)]
            self._against[lost] = sorted(clashing or winners, key=lambda count: -count.times)
        return self._against[lost]


class Ballot(NamedTuple):
    """Some counts, by the questions that they answer."""

    counts: frozenset[Count] = frozenset()
    by_question: Mapping[Question, Mapping[Count, Preference]] = {}
    #: The questions that have more than one answer.
    open: frozenset[Question] = frozenset()
    #: How many votes each text has.
    times: Mapping[str, int] = {}

    def changed_to(self, counts: frozenset[Count]) -> "Ballot":
        """Those of other counts, at the cost of the difference."""
        gone, come = self.counts - counts, counts - self.counts
        if len(gone) + len(come) > len(counts):
            return Ballot().changed_to(counts)
        asked = {side.question for count in gone | come for side in count.preferences}
        changed = {question: dict(self.by_question.get(question, ())) for question in asked}
        times = dict(self.times)
        for count in gone:
            times[count.text] -= count.times
            if not times[count.text]:
                del times[count.text]
            for side in count.preferences:
                changed[side.question].pop(count, None)
        for count in come:
            times[count.text] = times.get(count.text, 0) + count.times
            for side in count.preferences:
                changed[side.question][count] = side
        opened = {question for question, sides in changed.items() if len(set(sides.values())) > 1}
        by_question = {**self.by_question, **changed}
        for question in itertools.filterfalse(changed.get, changed):
            del by_question[question]
        return Ballot(counts, by_question, self.open - asked | opened, times)


class Polls:
    """Makes counts and polls, and keeps the latest: after an edit, most are the very same."""

    def __init__(self, variants: Variants) -> None:
        self._variants = variants
        self._kept: dict[object, Poll] = {}
        self._ballot = Ballot()
        #: For a choice and its number of votes.
        self.count = memo(self._new_count, 10_000)

    def _new_count(self, counted: tuple[Choice, int]) -> Count:
        choice, times = counted
        return Count(choice, self._variants.text(choice), times, self._variants.of(choice))

    def ballot(self, counts: Iterable[Count]) -> Ballot:
        ballot = self._ballot = self._ballot.changed_to(frozenset(counts))
        return ballot

    def of(self, counts: Sequence[Count], sides: Mapping[Count, Preference]) -> Poll:
        """The poll among some of those that answer a question."""
        key = sides[counts[0]], *counts
        if not (poll := self._kept.get(key)):
            if len(self._kept) > _MOST_KEPT:
                self._kept.clear()
            answers = {count: sides[count] for count in counts}
            poll = self._kept[key] = Poll(answers, self._variants.usage)
        return poll


class Tally:
    """The votes in one box: for forms of words, or for notations."""

    def __init__(
        self,
        words: Sequence[Count],
        notations: Mapping[Notation, int],
        scope: Message,
        polls: Polls,
    ) -> None:
        #: In the order of first use, which breaks ties.
        self.words, self.notations = words, notations
        #: What was counted, for messages: "this text".
        self.scope = scope
        self._polls = polls
        #: The tally that it is a part of, if any, and the votes that it lacks.
        self._whole: Tally | None = None
        self._lacking: Set[Count] = frozenset()
        self._disputes: dict[Topic, list[Poll]] = {}

    def polls(self, topic: Topic) -> list[Poll]:
        return self._polls_on(topic, self._ballot.by_question)

    def disputes(self, topic: Topic) -> list[Poll]:
        """The polls that have a loser."""
        if topic not in self._disputes:
            polls = self._polls_on(topic, self._ballot.open)
            self._disputes[topic] = [poll for poll in polls if poll.losers]
        return self._disputes[topic]

    def without(self, counts: Iterable[Count]) -> "Tally":
        if not (lacking := set(counts)):
            return self
        part = Tally(
            list(itertools.filterfalse(lacking.__contains__, self.words)),
            {},
            self.scope,
            self._polls,
        )
        part._whole, part._lacking = self._whole or self, lacking | self._lacking
        return part

    def differs_from(self, text: str) -> Message:
        return Message(
            "differs from '{text}', used {often} in {scope}",
            text=text,
            often=times(self._ballot.times[text] - self._lacking_times.get(text, 0)),
            scope=self.scope,
        )

    def _polls_on(self, topic: Topic, questions: Iterable[Question]) -> list[Poll]:
        """A choice may be outvoted on two questions, and the one that was asked first is heard."""
        order, placed = self._order, []
        for question in questions:
            if question[0] is topic:
                sides = self._ballot.by_question[question]
                if counts := sorted(sides.keys() - self._lacking, key=order.__getitem__):
                    poll = self._polls.of(counts, sides)
                    placed.append((order[counts[0]], poll.place, poll))
        return [poll for _, _, poll in sorted(placed)]

    @cached_property
    def _ballot(self) -> Ballot:
        return self._whole._ballot if self._whole else self._polls.ballot(self.words)

    @cached_property
    def _order(self) -> dict[Count, int]:
        return self._whole._order if self._whole else dict(zip(self.words, itertools.count()))

    @cached_property
    def _lacking_times(self) -> dict[str, int]:
        found: dict[str, int] = {}
        for count in self._lacking:
            found[count.text] = found.get(count.text, 0) + count.times
        return found


def _majority(answers: Mapping[Count, Preference], usage: Usage) -> Preference:
    support: dict[str, int] = {}
    for count, preference in answers.items():
        for option in preference.options:
            support[option] = support.get(option, 0) + count.times
    most = max(support.values())
    leaders = {option for option, total in support.items() if total == most}
    tied = [pair for pair in answers.items() if not leaders <= pair[1].options]
    usages = {p: usage(count.choice, p) for count, p in reversed(tied) if leaders & p.options}
    commonest = max(usages.values(), default=0.0)
    in_order = sorted(
        answers.values(), key=lambda p: usages.get(p, commonest) * _FAR_COMMONER < commonest
    )
    for preference in in_order:
        leaders = leaders & preference.options or leaders
    return preference.answered(*leaders)
