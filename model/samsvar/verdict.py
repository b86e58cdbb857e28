"""Pooling the votes of one text or many, and letting the variant rules judge them."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from samsvar.findings import Location
from samsvar.rules.base import Objection, VariantRule
from samsvar.rules.tally import Tally, Vote
from samsvar.variation.choices import Choice
from samsvar.variation.stances import Stances

_MOST_RELATED = 3


class Ballot(NamedTuple):
    """All that other texts need to know of one: its choices, in the order of first use."""

    counts: Mapping[Choice, int]
    places: Mapping[Choice, Location]

    def detached(self) -> "Ballot":
        """A copy that can be kept, or sent to another process, without its document."""
        return Ballot(self.counts, dict(self.places))


class Ruling(NamedTuple):
    rule: str
    objection: Objection
    #: More than one where the slot is in doubt.
    forms: tuple[str, ...]
    related: tuple[Location, ...]


Verdict = Mapping[Choice, Ruling]


def count_votes(stances: Stances, ballots: Iterable[Ballot], scope: str) -> Tally:
    counts: dict[Choice, int] = {}
    for ballot in ballots:
        for choice, times in ballot.counts.items():
            counts[choice] = counts.get(choice, 0) + times
    votes = [Vote(c, stances.text(c), times, stances.of(c)) for c, times in counts.items()]
    return Tally(votes, scope)


def reach_verdict(
    stances: Stances, rules: Sequence[VariantRule], ballots: Sequence[Ballot], scope: str
) -> Verdict:
    """`rules` come in order of precedence."""
    tally = count_votes(stances, ballots, scope)
    objections: dict[Choice, tuple[VariantRule, Objection]] = {}
    for turn in sorted({rule.turn for rule in rules}):
        left = tally.only(vote for vote in tally.votes if vote.choice not in objections)
        for rule in (rule for rule in rules if rule.turn == turn):
            for choice, objection in rule.objections(left):
                if stances.convert(choice, objection.wanted):
                    objections.setdefault(choice, (rule, objection))
            if len(left.votes) < len(tally.votes):
                _name_more_exactly(stances, rules, rule, tally, objections)

    def place(vote: Vote) -> Location:
        return next(b.places[vote.choice] for b in ballots if vote.choice in b.counts)

    return {
        choice: Ruling(
            rule.name,
            objection,
            stances.convert(choice, objection.wanted),
            tuple(map(place, objection.evidence[:_MOST_RELATED])),
        )
        for choice, (rule, objection) in objections.items()
    }


def _name_more_exactly(
    stances: Stances,
    rules: Sequence[VariantRule],
    rule: VariantRule,
    tally: Tally,
    objections: dict[Choice, tuple[VariantRule, Objection]],
) -> None:
    """Kasta among kastet and hoppet is mixed in style, but first of all in its own inflection."""
    for choice, objection in rule.objections(tally):
        if choice in objections:
            earlier_rule, earlier = objections[choice]
            same_fix = stances.convert(choice, earlier.wanted) == stances.convert(
                choice, objection.wanted
            )
            if same_fix and rules.index(rule) < rules.index(earlier_rule):
                objections[choice] = rule, objection
