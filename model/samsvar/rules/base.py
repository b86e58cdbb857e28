"""The two kinds of rule, and what they work with."""

from abc import ABC, abstractmethod
from collections.abc import Container, Iterable, Mapping
from typing import ClassVar, NamedTuple

from samsvar.engine import Engine
from samsvar.rules.tally import Tally
from samsvar.text.choices import Choice
from samsvar.text.passage import Passage


class Remark(NamedTuple):
    """Something wrong at one place in a passage."""

    start: int
    end: int
    message: str
    suggestions: tuple[str, ...] = ()


class Surroundings(NamedTuple):
    """What the rest of the document holds."""

    words: Container[str]
    #: The words that are capitalised in mid-sentence.
    names: Container[str]


class Objection(NamedTuple):
    """Why a choice is wrong, wherever it is made."""

    #: Follows the word in the message: "differs from 'boka', used 2 times in this text".
    reason: str
    replacement: str
    #: The choices that speak against it.
    evidence: tuple[Choice, ...] = ()


class Rule(ABC):
    name: ClassVar[str]
    summary: ClassVar[str]
    severity: ClassVar[str] = "warning"

    def __init__(self, engine: Engine) -> None:
        self.engine = engine


class PassageRule(Rule):
    """Judges a passage by itself, so that the result holds until the passage is edited."""

    @abstractmethod
    def remarks(self, passage: Passage) -> Iterable[Remark]: ...

    def review(self, remark: Remark, text: str, surroundings: Surroundings) -> Remark | None:
        """A last word on a remark about `text`, once the whole document is known."""
        return remark


class VariantRule(Rule):
    """Judges choices against each other, and never sees where they stand."""

    @abstractmethod
    def objections(self, tally: Tally) -> Mapping[Choice, Objection]: ...
