"""A choice at odds with the text's choices for other words: hoppet … kasta."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from samsvar.rules.base import Objection, VariantRule
from samsvar.rules.tally import Tally, Vote
from samsvar.variation.choices import Choice
from samsvar.variation.stances import Topic

#: How far apart on the scale, in log odds, two choices must lie to contradict each other.
#: One who writes "regjeringa" writes "boka", but "jenta" and "boken" go well together.
_MARGIN = 2.0
_MARGIN_BETWEEN_VARIABLES = 2.7
_FEWEST_WITNESSES = 2
_NAMED = 3
_VERBAL = ("past", "part")


class _Point(NamedTuple):
    """A word's choice on the scale. The higher its level, the commoner its radical form."""

    vote: Vote
    word: tuple[int, tuple[str, ...]]
    variable: str
    radical: bool
    level: float

    def contradicts(self, other: "_Point") -> bool:
        if self.radical == other.radical or self.word == other.word:
            return False
        margin = _MARGIN if self.variable == other.variable else _MARGIN_BETWEEN_VARIABLES
        return (other.level - self.level) * (1 if self.radical else -1) >= margin


class MixedStyle(VariantRule):
    name = "mixed-style"
    summary = "A choice at odds with the text's choices for other words"
    turn = 1

    def objections(self, tally: Tally) -> Iterator[tuple[Choice, Objection]]:
        if not self.house.is_empty:
            tally = tally.only(vote for vote in tally.votes if not self.house.decides(vote.choice))
        yield from self._whole_text(tally)
        yield from self._off_the_scale(tally)

    def _whole_text(self, tally: Tally) -> Iterator[tuple[Choice, Objection]]:
        # Adjectives take -a last of all: many who write "kasta" still write "utmerket".
        adjectives = [vote for vote in tally.votes if self._adjective_side(vote) is not None]
        if not any(map(self._adjective_side, adjectives)):
            left_out = set(adjectives)
            tally = tally.only(vote for vote in tally.votes if vote not in left_out)
        for contest in tally.contests(Topic.VARIABLE):
            if contest.winner.subject == self.engine.stances.article.name:
                continue  # "En bok" goes with any style, so the majority says nothing.
            for vote in contest.losers():
                (own,), (usual,) = contest.answers[vote].options, contest.winner.options
                against = contest.against(vote)
                reason = f"has {own}, but {tally.scope} has {usual} in {_listed(against)}"
                yield vote.choice, Objection(reason, contest.winner, against)

    def _adjective_side(self, vote: Vote) -> bool | None:
        """Whether a word that the dictionary lists as an adjective has its radical ending."""
        if not any(stance.topic is Topic.VARIABLE for stance in vote.stances):
            return None
        for reading in self.engine.reader.word(vote.text).readings:
            positions = self.engine.stances.variables.positions(reading)
            if reading.word_class == "adjective" and positions and vote.choice.slot not in _VERBAL:
                return positions[0].radical
        return None

    def _off_the_scale(self, tally: Tally) -> Iterator[tuple[Choice, Objection]]:
        points = list(self._points(tally))
        sides = {side: [p for p in points if p.radical == side] for side in (True, False)}
        for point in points:
            others = sides[not point.radical]
            witnesses = [other for other in others if point.contradicts(other)]
            words = len({witness.word for witness in witnesses})
            if words < _FEWEST_WITNESSES:
                continue
            # Words that the same witnesses speak against show that the writer means it.
            strongest = (max if point.radical else min)(witnesses, key=lambda p: p.level)
            allies = {p.word for p in sides[point.radical] if _is_beyond(p, strongest)}
            if words >= 2 * len(allies | {point.word}):
                witnesses.sort(key=lambda p: -abs(p.level - point.level))
                against = [witness.vote for witness in witnesses]
                leaning = "radical" if point.radical else "conservative"
                reason = f"is far more {leaning} than {_listed(against)} in {tally.scope}"
                wanted = self.engine.stances.opposite(point.vote.choice)
                yield point.vote.choice, Objection(reason, wanted, against)

    def _points(self, tally: Tally) -> Iterator[_Point]:
        stances = self.engine.stances
        # A word that is mixed in itself counts for what its majority is.
        outvoted = {v for contest in tally.contests(Topic.PARADIGM) for v in contest.losers()}
        for vote in tally.votes:
            position = stances.position(vote.choice)
            if position and vote not in outvoted and (position.radical or not vote.choice.agreeing):
                share = min(max(position.share, 0.002), 0.998)
                word = vote.choice.lexeme, vote.choice.parts
                level = math.log(share / (1 - share))
                yield _Point(vote, word, position.variable.name, position.radical, level)


def _is_beyond(point: _Point, witness: _Point) -> bool:
    return (witness.level - point.level) * (1 if point.radical else -1) >= _MARGIN / 2


def _listed(votes: Sequence[Vote]) -> str:
    texts = [f"'{text}'" for text in dict.fromkeys(vote.text for vote in votes)]
    if len(texts) > _NAMED:
        texts[_NAMED:] = [f"{len(texts) - _NAMED} more"]
    return " and ".join(filter(None, [", ".join(texts[:-1]), texts[-1]]))
