"""What the speller makes of a word."""

import math
from collections.abc import Mapping, Sequence
from enum import Enum, StrEnum, auto
from typing import NamedTuple

from samsvar.languages.messages import Message

#: Named numbers, which trained weights turn into log odds.
Evidence = Mapping[str, float]
_NO_EVIDENCE: Evidence = {}
#: It is surely a listed word misspelled; it is one slip from a word in use; it is long, and in no
#: list; the channel has doubts of it.
PLAIN, NEAR, NEW, DOUBTED = "plain", "near", "new", "doubted"
#: Other suggestions than a near one are offered when all of them together have this chance.
_LIKELY = 0.3


class Case(Enum):
    """How a word is capitalised, which says how likely it is to be a name."""

    LOWER = auto()
    #: As the first word of a sentence, or a word by itself.
    FIRST = auto()
    INNER = auto()
    UPPER = auto()

    __hash__ = object.__hash__  # An enum's own is written in Python, and this one is hot.

    @classmethod
    def of(cls, word: str) -> "Case":
        return cls.UPPER if word.isupper() else cls.FIRST if word[:1].isupper() else cls.LOWER


class Origin(StrEnum):
    """Where a word comes from, if it was meant."""

    LISTED = auto()
    #: A compound or a derivation of listed words.
    FORMED = auto()
    #: In use, though the dictionary lacks it.
    ESTABLISHED = auto()
    ENGLISH = auto()
    #: A foreign word or a name, with a native ending or in a compound.
    LOAN = auto()
    NAME = auto()
    ABBREVIATION = auto()
    #: No word of any language: a letter, an identifier, a cry.
    OTHER = auto()
    #: Of the parent language, as its whole sentence may be.
    PARENT = auto()
    #: Nothing but its writer vouches for it.
    TERM = auto()


_FAULTS = {
    "": Message("is not a known word"),
    "outdated": Message("is no longer a standard form"),
    "joined": Message("is written as separate words"),
    "capital": Message("is a name, and takes a capital"),
    "garbled": Message("was saved or read in the wrong encoding"),
    "look-alike": Message("has a letter from another alphabet"),
    "misread": Message("has a letter that only looks like the right one"),
}
_PASSES = {
    Origin.FORMED: Message("a compound or a derivation"),
    Origin.ESTABLISHED: Message("a word in use"),
    Origin.ENGLISH: Message("an English word"),
    Origin.LOAN: Message("a loan"),
    Origin.NAME: Message("a name"),
    Origin.ABBREVIATION: Message("an abbreviation"),
}


class Judgement(NamedTuple):
    origin: Origin
    #: The log odds that it is a misspelling instead.
    odds: float = -math.inf
    #: In lower case, unless they are names. Each has the logarithm of its probability.
    suggestions: Sequence[tuple[str, float]] = ()
    #: Set where the kind of fault is known: a key of `_FAULTS`, or the language that it is in.
    fault: str = ""
    #: None for a word that passes.
    severity: str | None = None
    #: What the odds rest on. It is empty where no context could change them.
    evidence: Evidence = _NO_EVIDENCE

    @property
    def description(self) -> Message:
        """What follows the word in a message."""
        if self.severity:
            return _FAULTS.get(self.fault) or Message("is {language}", language=Message(self.fault))
        if self.origin in _PASSES:
            return Message(
                "is not in the dictionary, but passes as {kind}", kind=_PASSES[self.origin]
            )
        if self.origin is Origin.OTHER:
            return Message(
                "is not checked: it is a letter, a number, an identifier, a cry "
                "or in another script"
            )
        return Message("is a known word")

    @property
    def is_in_doubt(self) -> bool:
        """Whether it is reported, or may be for what its sentence and its document hold."""
        return bool(self.severity or self.evidence)

    @property
    def is_doubted(self) -> bool:
        """As `is_in_doubt`, but not merely for being new."""
        return bool(self.severity) or DOUBTED in self.evidence

    @property
    def is_plain_slip(self) -> bool:
        """Whether it is surely a misspelling, however often it is used."""
        return PLAIN in self.evidence if self.evidence else bool(self.severity)

    @property
    def likely_suggestions(self) -> Sequence[tuple[str, float]]:
        """None, where they are far-fetched: instansiere is not finansiere."""
        is_likely = sum([math.exp(chance) for _, chance in self.suggestions]) >= _LIKELY
        return self.suggestions if is_likely or NEAR in self.evidence else ()
