"""Meanings. A stem's is its lemma, and any other morph's is a function of its neighbours'."""

from collections.abc import Callable
from enum import Enum
from typing import NamedTuple, TypeAlias


class Hinge(Enum):
    """What a linking element means, with how it writes its first and its second part."""

    MODIFYING = "{1}({0})"
    COORDINATING = "({0}, {1})"
    LISTING = "[{0}, {1}]"


class Joined(NamedTuple):
    hinge: Hinge
    first: "Meaning"
    second: "Meaning"

    def __str__(self) -> str:
        """klubb(kontor) is a club for offices, (sur, søt) is both, and [7, .] is two things."""
        return self.hinge.value.format(self.first, self.second)


Meaning: TypeAlias = "str | Joined | Callable[[Meaning], Meaning]"


def link(hinge: Hinge) -> Meaning:
    return lambda first: lambda second: Joined(hinge, first, second)


def prefix(lemma: str) -> Meaning:
    """It modifies what follows: anti + woke is woke(anti)."""
    return lambda head: Joined(Hinge.MODIFYING, lemma, head)


def suffix(lemma: str) -> Meaning:
    """It is the head of what stands before it: krangle + -ing is -ing(krangle)."""
    return lambda stem: Joined(Hinge.MODIFYING, stem, lemma)
