"""The record of each form: its traits, and the lexemes that have it."""

from collections.abc import Container

from samsvar.errors import LexiconError
from samsvar.lexicon.compiler.inventory import Inventory
from samsvar.lexicon.compiler.usage import Usage
from samsvar.lexicon.store import Trait
from samsvar.lexicon.tables import pack_number, pack_probability

#: No context can make a reading certain that has less of a form's use than this.
_POSSIBLE = 0.015
_NOW_AND_THEN = 0.15
_MOST_FORMS = 250


def form_records(inventory: Inventory, usage: Usage, elements: Container[str]) -> dict[str, bytes]:
    cells = {}
    for group in inventory.groups:
        if len(group.cells) > _MOST_FORMS:
            raise LexiconError(f"the group {group.name} has more than {_MOST_FORMS} forms")
        cells[group] = {
            change: (at, any(group.varies(change, slot) for slot in slots))
            for at, (change, slots) in enumerate(group.cells.items())
        }
    records = {}
    for form, owners in inventory.forms.items():
        record = b""
        traits = Trait.LISTED | (Trait.ELEMENT if form in elements else 0)
        total = varying = as_noun = 0.0
        for number, change in owners:
            lexeme, frequency = inventory.lexemes[number], usage.forms[number][change]
            cell, is_variant = cells[lexeme.group][change]
            record += pack_number(number) + bytes((pack_probability(frequency), cell))
            total += frequency
            varying += frequency if is_variant or len(lexeme.spellings) > 1 else 0.0
            as_noun += frequency if lexeme.group.word_class == "noun" else 0.0
            traits |= Trait.LOWER_CASE if change.apply(lexeme.lemma) == form else 0
        traits |= Trait.VARIES if varying > total * _POSSIBLE else 0
        traits |= Trait.NOUN if as_noun > total * _NOW_AND_THEN else 0
        records[form] = bytes([traits]) + record
    return records
