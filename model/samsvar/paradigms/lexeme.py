"""Lexemes, and readings: the ways in which a word can be a form of one."""

from typing import NamedTuple

from samsvar.paradigms.change import FormChange
from samsvar.paradigms.paradigm import InflectionGroup, Paradigm

#: The number of every lexeme that is not in the lexicon.
UNLISTED = -1


class Lexeme(NamedTuple):
    """A lemma with its inflection group. Each spelling of a word (melk, mjølk) is a lexeme."""

    lemma: str
    group: InflectionGroup
    #: Its place in the lexicon.
    number: int
    #: The numbers of all spellings of the word, this one included.
    spellings: range
    #: The share of running text that its forms make up.
    frequency: float
    #: How unlikely it is as the last part of a compound.
    head_cost: float

    @property
    def word_class(self) -> str:
        return self.group.word_class

    @property
    def paradigms(self) -> tuple[Paradigm, ...]:
        return self.group.paradigms

    def form(self, paradigm: Paradigm, slot: str) -> str | None:
        """The form in one slot of one paradigm, or None where the paradigm has no such slot."""
        change = paradigm.changes.get(slot)
        return None if change is None else change.apply(self.lemma)

    def forms(self, slot: str) -> list[str]:
        """Every permitted form in a slot."""
        return [c.apply(self.lemma) for c, slots in self.group.cells.items() if slot in slots]


class Reading(NamedTuple):
    """A word as a form of a lexeme: soppkokebokas is sopp + kokebok (sg.def) + s."""

    lexeme: Lexeme
    slot: str
    change: FormChange
    #: The share of running text that the word makes up in this reading.
    weight: float
    #: What stands before the lexeme, as written: first elements, or the stem of a derivation.
    parts: tuple[str, ...] = ()
    #: An ending that the paradigms leave out, and its meaning: ("s", "genitive").
    ending: str = ""
    feature: str = ""

    @property
    def paradigms(self) -> tuple[Paradigm, ...]:
        return self.lexeme.group.cells[self.change][self.slot]

    @property
    def word_class(self) -> str:
        return self.lexeme.group.word_class

    @property
    def lemma(self) -> str:
        """The lemma of the whole word."""
        return self._joined(self.lexeme.lemma)

    @property
    def form(self) -> str:
        return self.with_form(self.change.apply(self.lexeme.lemma))

    def with_form(self, form: str) -> str:
        """The whole word, with another form in the place of the lexeme's."""
        return self._joined(form) + self.ending

    def _joined(self, last: str) -> str:
        # A suffix is listed with a hyphen: krangl + -ing.
        return "".join(self.parts) + last.removeprefix("-") if self.parts else last
