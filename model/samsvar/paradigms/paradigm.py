"""Paradigms, and the groups of them that lexemes inflect by."""

from collections.abc import Iterable, Iterator, Mapping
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
    #: Further forms, where the choice runs across the paradigms: kasta beside kaste.
    alternatives: tuple[tuple[str, FormChange], ...] = field(default=(), repr=False)

    def cells(self) -> Iterator[tuple[str, FormChange]]:
        """Each slot with its change, and then the alternatives."""
        yield from self.changes.items()
        yield from self.alternatives


class InflectionGroup:
    """The paradigms that a lexeme may follow: håpe has four."""

    __slots__ = ("cells", "open_slots", "paradigms", "word_class")

    def __init__(self, paradigms: Iterable[Paradigm]) -> None:
        self.paradigms = tuple(paradigms)
        self.word_class = self.paradigms[0].word_class
        #: For each form change, the slots that it fills and the paradigms in which it does.
        self.cells: dict[FormChange, dict[str, tuple[Paradigm, ...]]] = {}
        for paradigm in self.paradigms:
            for slot, change in paradigm.cells():
                slots = self.cells.setdefault(change, {})
                slots[slot] = (*slots.get(slot, ()), paradigm)
        #: The slots that have alternatives.
        self.open_slots = [slot for p in self.paradigms for slot, _ in p.alternatives]

    @property
    def name(self) -> str:
        return "-".join(paradigm.name for paradigm in self.paradigms)

    def varies(self, change: FormChange, slot: str) -> bool:
        return len(self.cells[change][slot]) < len(self.paradigms) or slot in self.open_slots

    def witnessed_by(self, change: FormChange, slot: str) -> frozenset[Paradigm]:
        """The paradigms that give a form in any slot: all for håper, one for håpte.

        An open slot has the form in every paradigm, and so counts only where the form is in it.
        """
        cells = self.cells[change].items()
        return frozenset(p for s, of in cells if s == slot or s not in self.open_slots for p in of)
