"""Merging the equal cells of different paradigms: most verbs share one rule for the present."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from samsvar.paradigms.change import FormChange
from samsvar.paradigms.paradigm import Paradigm


class InflectionRule(NamedTuple):
    """A form change with its grammar. Suff-r is one rule in kaster and another in kaker."""

    word_class: str
    gender: str
    slot: str
    change: FormChange


def rules_of(paradigm: Paradigm) -> Iterator[InflectionRule]:
    for slot, change in paradigm.cells():
        yield InflectionRule(paradigm.word_class, paradigm.gender, slot, change)


def merge(
    paradigms: Iterable[Paradigm], *, across_genders: bool = False
) -> dict[InflectionRule, frozenset[Paradigm]]:
    """Each rule once, with the paradigms that have it.

    Across genders, bøker comes from one rule and not from a masculine and a feminine one.
    """
    owners: dict[InflectionRule, set[Paradigm]] = {}
    for paradigm in paradigms:
        for rule in rules_of(paradigm):
            key = rule._replace(gender="") if across_genders else rule
            owners.setdefault(key, set()).add(paradigm)
    return {rule: frozenset(members) for rule, members in owners.items()}
