"""Paradigms, and the groups of them that lexemes inflect by."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from samsvar.paradigms.change import FormChange

#: The one slot of a word that does not inflect, in every language.
BASE_SLOT = "base"


@dataclass(frozen=True, eq=False)
class Paradigm:
    """One form change for each slot. A lexicon holds each paradigm once."""

    name: str
    word_class: str
    gender: str
    changes: Mapping[str, FormChange] = field(repr=False)


class InflectionGroup:
    """The paradigms that a lexeme may follow: håpe has four."""

    __slots__ = ("cells", "paradigms", "word_class")

    def __init__(self, paradigms: Iterable[Paradigm]) -> None:
        self.paradigms = tuple(paradigms)
        self.word_class = self.paradigms[0].word_class
        #: For each form change, the slots that it fills and the paradigms in which it does.
        self.cells: dict[FormChange, dict[str, tuple[Paradigm, ...]]] = {}
        for paradigm in self.paradigms:
            for slot, change in paradigm.changes.items():
                slots = self.cells.setdefault(change, {})
                slots[slot] = (*slots.get(slot, ()), paradigm)

    @property
    def name(self) -> str:
        return "-".join(paradigm.name for paradigm in self.paradigms)

    def witnessed_by(self, change: FormChange) -> frozenset[Paradigm]:
        """The paradigms that give a form in any slot: all for håper, one for håpte."""
        return frozenset(p for paradigms in self.cells[change].values() for p in paradigms)
