"""A choice at odds with the text's choices for other words: hoppet … kasta."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from samsvar.languages.messages import Message, listed, quoted
from samsvar.memo import memo
from samsvar.rules.common.rule import VariantRule, Verdict
from samsvar.variation.preferences import Topic
from samsvar.variation.tally import Count, Tally

#: How far apart on the scale, in log odds, two choices must lie to contradict each other.
#: One who writes "regjeringa" writes "boka", but "jenta" and "boken" go well together.
_MARGIN = 2.0
_MARGIN_BETWEEN_VARIABLES = 2.7
_WITNESSES_PER_WORD = 2
_NAMED = _HABIT = 3


class _Point(NamedTuple):
    """A word's choice on the scale."""

    #: How little the choice is to be expected: the log odds against it in general use.
    surprise: float
    variable: str
    radical: bool
    #: One for each of the word's forms that make the choice.
    counts: tuple[Count, ...]
    #: The same for all those forms.
    word: str


class MixedStyleRule(VariantRule):
    title = Message("Mixed style")
    summary = "A choice at odds with the text's choices for other words"
    reason = Message(
        "The form is permitted, but belongs to another style than the forms that the text has "
        "for other words of its kind."
    )
    has_fix = True
    priority = 160
    turn = 1
    severity_in_doubt = "hint"

    def prepare(self) -> None:
        slots = self.tools.language.slots
        self._verbal = slots.past + slots.perfect
        variants = self.tools.variants
        self._labels = {v.name: v.labels for v in (*variants.variables.all, variants.article)}
        # An editor has the same votes judged again at each change of one.
        self._adjective_side = memo(self._find_adjective_side, 10_000)
        self._place = memo(self._find_place, 10_000)

    def verdicts(self, tally: Tally) -> Iterator[Verdict]:
        if not self.house_style.is_empty:
            tally = tally.without(c for c in tally.words if self.house_style.decides(c.choice))
        yield from self._whole_text(tally)
        yield from self._off_the_scale(tally)

    def _whole_text(self, tally: Tally) -> Iterator[Verdict]:
        # Adjectives take -a last of all: many who write "kasta" still write "utmerket".
        sides = dict(zip(tally.words, map(self._adjective_side, tally.words), strict=True))
        if not any(side and count.choice.sure for count, side in sides.items()):
            tally = tally.without(count for count, side in sides.items() if side is not None)
        for poll in tally.disputes(Topic.VARIABLE):
            if poll.winner.subject == self.tools.variants.article.name:
                continue  # "En bok" goes with any style, so the majority says nothing.
            if not any(count.choice.sure for count in poll.against(poll.losers[0])):
                continue  # Homographs alone do not set the style of a text: har trua på.
            shown: dict[int, Message] = {}
            for count in poll.losers:
                against = poll.against(count)
                if id(against) not in shown:
                    shown[id(against)] = _listed(against)
                reason = Message(
                    "has {own}, but {scope} has {usual} in {words}",
                    own=min(poll.answers[count].options),
                    scope=tally.scope,
                    usual=min(poll.winner.options),
                    words=shown[id(against)],
                )
                # A writer with many words on each side may well go by ear.
                is_habit = len(poll.losers) >= max(_HABIT, len(against) / 2)
                severity = "hint" if is_habit else ""
                found = self.against(count.choice, reason, poll.winner, against, (), severity)
                yield from (verdict._replace(support=poll.support) for verdict in found)

    def _find_adjective_side(self, count: Count) -> bool | None:
        """Whether a word that the dictionary lists as an adjective has its radical ending."""
        choice, preferences = count.choice, count.preferences
        if (
            choice.agreeing
            or choice.slot in self._verbal
            or Topic.VARIABLE not in [s.topic for s in preferences]
        ):
            return None
        for reading in self.tools.analyser.readings(self.tools.variants.text(choice)):
            positions = self.tools.variants.variables.positions(reading)
            if reading.word_class == "adjective" and positions:
                return positions[0].radical
        return None

    def _off_the_scale(self, tally: Tally) -> Iterator[Verdict]:
        points = self._points(tally)
        sides = {radical: [p for p in points if p.radical == radical] for radical in (False, True)}
        for variable, radical in dict.fromkeys((p.variable, p.radical) for p in points):
            yield from self._contradicted(variable, sides[radical], sides[not radical], tally.scope)

    def _contradicted(
        self, variable: str, side: list[_Point], others: list[_Point], scope: Message
    ) -> Iterator[Verdict]:
        """Two opposite choices lie as far apart on the scale as their surprises sum to."""
        # The least surprise that a choice must have for each witness to contradict it.
        reaches = [
            (_MARGIN if witness.variable == variable else _MARGIN_BETWEEN_VARIABLES)
            - witness.surprise
            for witness in others
        ]
        others = [others[n] for n in sorted(range(len(others)), key=reaches.__getitem__)]
        reaches.sort()
        # Words that the strongest witness speaks against show that the writer means it.
        allies = sum([p.surprise + w.surprise >= _MARGIN / 2 for w in others[:1] for p in side])
        fewest = _WITNESSES_PER_WORD * max(allies, 1)
        least = reaches[fewest - 1] if fewest <= len(reaches) else math.inf
        if not (points := [p for p in side if p.surprise >= least and p.variable == variable]):
            return
        alike = [other for other in others if other.variable == variable]
        support = sum([count.times for other in alike for count in other.counts])
        for point in points:
            against = [w.counts[0] for w in others[: bisect_right(reaches, point.surprise)]]
            question = f"{variable} in {self._labels[variable][not point.radical]}"
            reason = self._off_its_kind(point, alike, against, scope)
            for count in point.counts:
                wanted = self.tools.variants.opposite(count.choice)
                for verdict in self.against(count.choice, reason, wanted, against):
                    yield verdict._replace(question=question, support=support)

    def _off_its_kind(
        self, point: _Point, alike: list[_Point], against: list[Count], scope: Message
    ) -> Message:
        """Words with the very same choice show a writer best what to do."""
        labels = self._labels[point.variable]
        own, usual = (_ending(labels[side]) for side in (not point.radical, point.radical))
        if alike:
            return Message(
                "has {own}, but {scope} has {usual} in {words}",
                own=own,
                scope=scope,
                usual=usual,
                words=_listed([other.counts[0] for other in alike]),
            )
        return Message(
            "has {own}, but {scope} has forms that go with {usual}: {words}",
            own=own,
            scope=scope,
            usual=usual,
            words=_listed(against),
        )

    def _points(self, tally: Tally) -> list[_Point]:
        # A word that is mixed in itself counts for what its majority is.
        outvoted = {count for poll in tally.disputes(Topic.PARADIGM) for count in poll.losers}
        points: dict[str, _Point] = {}
        for point in filter(None, map(self._place, tally.words)):
            if point.counts[0] not in outvoted:
                same = points.get(point.word)
                points[point.word] = (
                    same._replace(counts=same.counts + point.counts) if same else point
                )
        return list(points.values())

    def _find_place(self, count: Count) -> _Point | None:
        choice = count.choice
        position = self.tools.variants.position(choice)
        if not position or (choice.agreeing and not position.radical):
            return None
        variable, radical = position.variable.name, position.radical
        surprise = -position.log_odds if radical else position.log_odds
        word = f"{choice.lexeme} {choice.parts} {variable} {radical}"
        return _Point(surprise, variable, radical, (count,), word)


def _ending(label: str) -> Message | str:
    return Message("no ending") if label == "-" else label


def _listed(counts: Sequence[Count]) -> Message:
    texts = list(dict.fromkeys([count.text for count in counts]))
    items = list(map(quoted, texts[:_NAMED]))
    if len(texts) > _NAMED:
        items.append(Message("{count} more", count=len(texts) - _NAMED))
    return listed(items)
