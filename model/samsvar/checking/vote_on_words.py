"""Pooling the votes of one text or many, and letting the variant rules judge them."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from operator import attrgetter
from typing import NamedTuple

from samsvar.findings import Location
from samsvar.languages.messages import Message
from samsvar.rules.rule import Conflict, NotationConflict, VariantRule
from samsvar.variation.choices import Choice
from samsvar.variation.notation.answers import Notation
from samsvar.variation.preferences import Variants
from samsvar.variation.substitutes import Substitutes
from samsvar.variation.tally import Tally, Vote

_MOST_RELATED = 3


class Votes(NamedTuple):
    """All that other texts need to know of one: its choices, in the order of first use."""

    counts: Mapping[Choice, int]
    places: Mapping[Choice, Location]
    notations: Mapping[Notation, int]
    notation_places: Mapping[Notation, Location]
    #: Apart from the other notations, and by their questions, since they are so many.
    unanswered: Mapping[str, int]
    #: Its code. Each language votes by itself.
    language: str
    #: The unlisted words that are in doubt, in lower case.
    doubted: frozenset[str]

    def detached(self) -> "Votes":
        """A copy that can be kept, or sent to another process, without its document."""
        return self._replace(places=dict(self.places), notation_places=dict(self.notation_places))


class Conflicts(NamedTuple):
    """What is wrong with each choice and each notation that is."""

    choices: Mapping[Choice, Conflict]
    notations: Mapping[Notation, NotationConflict]
    #: The doubted words that so many files use that they are the project's terms.
    terms: frozenset[str]

    def gives_same_findings(self, earlier: "Conflicts", line: int, column: int) -> bool:
        """A place after an edit on its line may have moved, in the units that editors count in."""
        if self.terms != earlier.terms:
            return False
        related = [c.related for c in self.choices.values()]
        related += [c.related for c in self.notations.values()]
        for place in chain.from_iterable(related):
            if place.line <= line and (place.end_line, place.end_column) > (line, column):
                return False
        if self.choices is earlier.choices:
            return self.notations == earlier.notations
        shown = attrgetter("reason", "rule", "forms", "related", "is_safe", "severity")
        new, old = ({k: shown(c) for k, c in of.choices.items()} for of in (self, earlier))
        return new == old and self.notations == earlier.notations

    def among(self, votes: Votes) -> "Conflicts":
        """Those that concern one text."""
        return Conflicts(
            {c: self.choices[c] for c in votes.counts if c in self.choices},
            {
                n: conflict
                for n, conflict in self.notations.items()
                if n in votes.notations or (not n.option and n.question in votes.unanswered)
            },
            self.terms & votes.doubted,
        )


def count_votes(variants: Variants, votes_by_file: Iterable[Votes], scope: Message) -> Tally:
    counts: dict[Choice, int] = {}
    for of_file in votes_by_file:
        for choice, times in of_file.counts.items():
            counts[choice] = counts.get(choice, 0) + times
    votes = [Vote(c, variants.text(c), times, variants.of(c)) for c, times in counts.items()]
    return Tally(votes, scope, variants.usage)


def find_conflicts(
    variants: Variants,
    substitutes: Substitutes,
    rules: Sequence[VariantRule],
    votes_by_file: Sequence[Votes],
    scope: Message,
) -> Mapping[Choice, Conflict]:
    """`rules` come in order of precedence. It depends on the counts alone, and not on places."""
    tally = count_votes(variants, votes_by_file, scope)
    order = [rule.name for rule in rules]
    found: dict[Choice, Conflict] = {}

    def conflicts_of(rule: VariantRule, among: Tally) -> Iterator[tuple[Choice, Conflict]]:
        for choice, conflict in rule.conflicts(among):
            if forms := conflict.forms or variants.convert(choice, conflict.wanted):
                is_shown = not conflict.evidence or any(v.choice.sure for v in conflict.evidence)
                is_safe = is_shown and len(forms) == 1 and substitutes.is_safe(choice, forms[0])
                severity = conflict.severity or ("" if is_safe else rule.severity_in_doubt)
                filled = conflict._replace(rule=rule.name, forms=forms, severity=severity)
                yield choice, filled._replace(is_safe=is_safe)

    for turn in sorted({rule.turn for rule in rules}):
        left = tally.only(vote for vote in tally.votes if vote.choice not in found)
        for rule in (rule for rule in rules if rule.turn == turn):
            for choice, conflict in conflicts_of(rule, left):
                found.setdefault(choice, conflict)
            # Kasta among kastet and hoppet is mixed in style, but first in its own inflection.
            for choice, conflict in conflicts_of(rule, tally) if left is not tally else ():
                earlier = found.get(choice, conflict)
                if earlier.forms == conflict.forms and order.index(rule.name) < order.index(
                    earlier.rule
                ):
                    found[choice] = conflict

    return found


class Placer:
    """Gives conflicts the places of their evidence, which most edits leave as they were."""

    def __init__(self, found: Mapping[Choice, Conflict]) -> None:
        self._found = found
        self._evidence = list({shown for conflict in found.values() for shown in _shown(conflict)})
        self._last: tuple[list[Location], Mapping[Choice, Conflict]] = [], found

    def placed(self, votes_by_file: Sequence[Votes]) -> Mapping[Choice, Conflict]:
        places = [next(v.places[c] for v in votes_by_file if c in v.counts) for c in self._evidence]
        last, placed = self._last
        if places != last:
            of = dict(zip(self._evidence, places, strict=True))
            placed = {
                choice: conflict._replace(related=tuple([of[shown] for shown in _shown(conflict)]))
                for choice, conflict in self._found.items()
            }
            self._last = places, placed
        return placed


def _shown(conflict: Conflict) -> list[Choice]:
    return [vote.choice for vote in conflict.evidence[:_MOST_RELATED]]
