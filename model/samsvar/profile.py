"""A text's style at a glance: its choices, where they put it, and where they conflict."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from samsvar.proofreader import Proofreader
from samsvar.rules.tally import Contest, Tally
from samsvar.variation.stances import Topic
from samsvar.verdict import Ballot, Verdict, count_votes

#: Where the styles lie on the scale.
_STYLES = {"conservative": 0.2, "moderate": 0.5, "radical": 0.95}


class Counts(NamedTuple):
    """How often each variant of a variable or a family is used. A variable's radical is last."""

    name: str
    variants: Mapping[str, int]


class Conflict(NamedTuple):
    rule: str
    text: str
    times: int
    replacement: str


class Profile(NamedTuple):
    variables: list[Counts]
    families: list[Counts]
    #: From 0, conservative, through 0.5, general use, to 1, radical. None without any choice.
    position: float | None
    nearest_style: str | None
    conflicts: list[Conflict]
    #: The majority's choices, as examples for `prefer`.
    prefer: list[str]


def profile(proofreader: Proofreader, ballots: Mapping[str, Ballot]) -> Profile:
    engine = proofreader.engine
    tally = count_votes(engine.stances, (ballots[path] for path in sorted(ballots)), "")
    verdict = proofreader.verdict(ballots)
    conflicts: Counter[tuple[str, str, str]] = Counter()
    for vote in tally.votes:
        if ruling := verdict.get(vote.choice):
            text = vote.choice.agreeing or vote.text
            conflicts[ruling.rule, text, ruling.forms[0]] += vote.times
    sides = list(_sides(proofreader, tally))
    position = _position(sides) if sides else None
    families = [c for c in tally.contests(Topic.SPELLING) if _is_telling(proofreader, c)]
    return Profile(
        _variables(proofreader, sides),
        [_counts(c) for c in sorted(families, key=_size, reverse=True)],
        position,
        None if position is None else min(_STYLES, key=lambda s: abs(_STYLES[s] - position)),
        [Conflict(rule, text, n, fix) for (rule, text, fix), n in conflicts.most_common()],
        list(_examples(proofreader, tally, verdict)),
    )


class _Side(NamedTuple):
    variable: str
    radical: bool
    times: int
    #: Of the radical form in general use; None for a variable that is no matter of style.
    log_odds: float | None


def _sides(proofreader: Proofreader, tally: Tally) -> Iterator[_Side]:
    stances = proofreader.engine.stances
    for vote in tally.votes:
        answered = {stance.subject for stance in vote.stances}
        reading = vote.choice.reading(proofreader.engine.lexicon)
        positions = [p for p in stances.variables.positions(reading) if p.variable.name in answered]
        for p in filter(None, [*positions, stances.position(vote.choice)]):
            yield _Side(
                p.variable.name, p.radical, vote.times, p.log_odds if p.variable.styled else None
            )


def _variables(proofreader: Proofreader, sides: list[_Side]) -> list[Counts]:
    stances = proofreader.engine.stances
    times: Counter[tuple[str, bool]] = Counter()
    for side in sides:
        times[side.variable, side.radical] += side.times
    return [
        Counts(v.name, {v.labels[1]: times[v.name, False], v.labels[0]: times[v.name, True]})
        for v in [*stances.variables.all, stances.article]
    ]


def _position(sides: list[_Side]) -> float:
    """How far all shares must shift, in log odds, to expect as many radical forms as there are."""
    levels = [side.log_odds for side in sides if side.log_odds is not None]
    radical = sum(side.radical for side in sides if side.log_odds is not None)
    low, high = -12.0, 12.0
    for _ in range(20):
        shift = (low + high) / 2
        expected = sum(1 / (1 + math.exp(-level - shift)) for level in levels)
        # The last term keeps a text with few choices near general use.
        low, high = (low, shift) if expected + shift / 4 > radical else (shift, high)
    return round(1 / (1 + math.exp(-shift / 1.5)), 2)


def _is_telling(proofreader: Proofreader, contest: Contest) -> bool:
    """That a text writes "mer" and not "mere" says nothing about it."""
    return not all(proofreader.house.is_foregone(v.choice, s) for v, s in contest.answers.items())


def _size(contest: Contest) -> int:
    return sum(vote.times for vote in contest.answers)


def _counts(contest: Contest) -> Counts:
    times = dict.fromkeys(contest.winner.subject.split("/"), 0)
    for vote, stance in contest.answers.items():
        for option in stance.options if len(stance.options) == 1 else ():
            times[option] += vote.times
    return Counts(contest.winner.subject, times)


def _examples(proofreader: Proofreader, tally: Tally, verdict: Verdict) -> Iterator[str]:
    """An example for each question on which writers really differ, or this text does."""
    disputed = {ruling.objection.wanted.question for ruling in verdict.values()}
    tally = tally.only(vote for vote in tally.votes if vote.choice not in verdict)
    for topic in (Topic.VARIABLE, Topic.SPELLING, Topic.PARADIGM):
        examples = []
        for contest in tally.contests(topic):
            votes = [v for v, s in contest.answers.items() if s.options >= contest.winner.options]
            is_open = contest.winner.question in disputed or _is_telling(proofreader, contest)
            if votes and is_open and not proofreader.house.has_pin(contest.winner):
                examples.append(proofreader.house.example_of(contest.winner, votes[0].choice))
        yield from sorted(filter(None, examples))
