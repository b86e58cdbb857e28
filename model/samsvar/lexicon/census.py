"""How much a lexicon holds, counted as in sections 4.2 and 4.3 of Hellebø's thesis."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from samsvar.paradigms.change import FormChange
from samsvar.paradigms.lexeme import Lexeme
from samsvar.paradigms.merging import InflectionRule, rules_of
from samsvar.paradigms.paradigm import InflectionGroup, Paradigm


class Census(NamedTuple):
    lexemes: int
    #: Different strings: kastet counts once, though it is a verb and a noun.
    forms: int
    #: Those that some lexeme follows, by name.
    paradigms: int
    inflection_groups: int
    #: The share of lexemes with more than one paradigm, from 0 to 1.
    variant_share: float
    #: The cells of all paradigms, less the one in each that holds the lemma.
    changes_before_merging: int
    #: The different inflection rules among those cells.
    changes_after_merging: int
    #: The different form changes, whatever their word class, gender and slot.
    string_operations: int


def census(lexicon: Iterable[Lexeme]) -> Census:
    sizes: Counter[InflectionGroup] = Counter()
    forms: set[str] = set()
    for lexeme in lexicon:
        sizes[lexeme.group] += 1
        forms.update(change.apply(lexeme.lemma) for change in lexeme.group.cells)
    paradigms = {paradigm for group in sizes for paradigm in group.paradigms}
    cells = [rule for paradigm in paradigms for rule in _beside_the_lemma(paradigm)]
    with_variants = sum(size for group, size in sizes.items() if len(group.paradigms) > 1)
    return Census(
        lexemes=sizes.total(),
        forms=len(forms),
        paradigms=len({paradigm.name for paradigm in paradigms}),
        inflection_groups=len({group.name for group in sizes}),
        variant_share=with_variants / (sizes.total() or 1),
        changes_before_merging=len(cells),
        changes_after_merging=len(set(cells)),
        string_operations=len({rule.change for rule in cells}),
    )


def _beside_the_lemma(paradigm: Paradigm) -> list[InflectionRule]:
    rules = list(rules_of(paradigm))
    lemma_cell = next((rule for rule in rules if rule.change == FormChange("", "")), None)
    return [rule for rule in rules if rule != lemma_cell]
