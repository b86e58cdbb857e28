"""What there is to say about a word: its readings, and every form that each permits."""

from collections.abc import Iterable
from typing import NamedTuple

from samsvar.engine import Engine
from samsvar.paradigms.lexeme import Reading


class Variant(NamedTuple):
    form: str
    #: Its share of the slot in general use, all spellings counted.
    share: float


class Entry(NamedTuple):
    """A word as one lexeme."""

    #: Its likeliest reading as that lexeme.
    reading: Reading
    #: The slots that the word may be in.
    slots: list[str]
    table: dict[str, list[Variant]]

    @property
    def parts(self) -> list[str]:
        return [*self.reading.parts, self.reading.lexeme.lemma] if self.reading.parts else []


def entries(engine: Engine, readings: Iterable[Reading]) -> list[Entry]:
    """An entry for each lexeme, in the order given. Homonyms that inflect alike are merged."""
    found: dict[tuple[str, str], Entry] = {}
    for reading in readings:
        key = reading.lemma, reading.lexeme.group.name
        if key not in found:
            found[key] = Entry(reading, [], _table(engine, reading._replace(ending="")))
        if reading.slot not in found[key].slots:
            found[key].slots.append(reading.slot)
    return list(found.values())


def _table(engine: Engine, reading: Reading) -> dict[str, list[Variant]]:
    lexemes = engine.stances.families.spellings(reading.lexeme) or [reading.lexeme]
    table = {}
    for slot in dict.fromkeys(slot for p in reading.lexeme.paradigms for slot in p.changes):
        use: dict[str, float] = {}
        for lexeme in lexemes:
            for form, share in engine.stances.variables.shares(lexeme, slot).items():
                word = reading.with_form(form)
                use[word] = use.get(word, 0.0) + share * lexeme.frequency
        variants = (Variant(form, count / sum(use.values())) for form, count in use.items())
        table[slot] = sorted(variants, key=lambda variant: -variant.share)
    return table
