"""One thing written in two ways: 20 % … 5%, 09.00 … 16:00, TV-serie … tv-serien."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from samsvar.findings import Location
from samsvar.languages.messages import Message, quoted, times
from samsvar.rules.house_style import HouseStyleRule
from samsvar.rules.rule import Rule
from samsvar.variation.house_style import preferred
from samsvar.variation.notation import (
    CAPITALS,
    HYPHEN,
    PERCENT,
    QUOTES,
    STRAIGHT,
    THOUSANDS,
    TIMES,
    Notation,
)

_DESCRIPTIONS = {
    (PERCENT, " "): Message("a space before %"),
    (PERCENT, ""): Message("no space before %"),
    (TIMES, "."): Message("a full stop in times"),
    (TIMES, ":"): Message("a colon in times"),
    (THOUSANDS, " "): Message("a space between thousands"),
    (THOUSANDS, "."): Message("a full stop between thousands"),
}


class NotationConflict(NamedTuple):
    """Why a notation is wrong, wherever it is used."""

    reason: Message
    wanted: Notation
    rule: str
    #: Where the majority's is first used.
    related: tuple[Location, ...] = ()
    #: Whether the text mostly has something else, or the norm advises against it.
    is_open: bool = False

    @property
    def is_safe(self) -> bool:
        """Nothing is put in unseen against the writer's own habit, or against the norm."""
        return self.wanted.option != STRAIGHT and not self.is_open


class MixedNotationRule(Rule):
    summary = "Quotation marks, numbers or one word written in two ways"

    def conflicts(
        self, counts: Mapping[Notation, int], scope: Message
    ) -> Iterator[tuple[Notation, NotationConflict]]:
        """`counts` are in the order of first use, which breaks the ties that the norm leaves."""
        for question, options in by_question(counts).items():
            if len(options) > 1 and question not in self.house_style.notations:
                wanted = self.tools.notations.winner(question, options)
                is_norm = self.tools.notations.norm_for(question) in (None, wanted.option)
                is_usual = options[wanted.option] == max(options.values())
                reason = Message(
                    "differs from {scope}, which has {notation} {often}",
                    scope=scope,
                    notation=_described(wanted),
                    often=times(options[wanted.option]),
                )
                if is_norm and not is_usual:
                    reason = Message("{reason}, as the norm prefers", reason=reason)
                is_open = not (is_norm and is_usual)
                conflict = NotationConflict(reason, wanted, self.name, is_open=is_open)
                for other in options.keys() - {wanted.option}:
                    yield Notation(question, other), conflict


def against_pins(
    rule: HouseStyleRule, counts: Mapping[Notation, int]
) -> Iterator[tuple[Notation, NotationConflict]]:
    pins = rule.house_style.notations
    for notation in counts if pins else ():
        wanted, example = pins.get(notation.question, (notation, ""))
        if wanted != notation:
            reason = rule.against(preferred(example))
            yield notation, NotationConflict(reason, wanted, rule.name)


def by_question(counts: Mapping[Notation, int]) -> dict[str, Counter[str]]:
    """Only the questions on which there could be two opinions: most words never have a hyphen."""
    questions: dict[str, Counter[str]] = {
        n.question: Counter() for n in counts if n.option or n.question == PERCENT
    }
    for (question, option), count in counts.items():
        if question in questions:
            questions[question][option] = count
    return questions


def _described(notation: Notation) -> Message:
    question, option = notation
    if question.startswith(HYPHEN):
        return (
            Message("this word with a hyphen") if option else Message("this word without a hyphen")
        )
    if question == QUOTES:
        return Message("the marks {marks}", marks=option)
    return quoted(option) if question.startswith(CAPITALS) else _DESCRIPTIONS[notation]
