"""The lexicon as a table of full forms: form, lemma and tags, as in Berg and Cederholm's SMDB."""

from collections.abc import Iterator
from functools import cache

from samsvar.lexicon.store import Lexicon, divide
from samsvar.paradigms.change import FormChange
from samsvar.paradigms.paradigm import InflectionGroup

COLUMNS = ("form", "lemma", "lexeme", "class", "gender", "slot", "paradigms", "per_million")


def form_table(lexicon: Lexicon) -> Iterator[str]:
    """Tab-separated lines: a heading, then one for each form of each lexeme in each slot."""
    yield "\t".join(COLUMNS) + "\n"
    cells = cache(lambda group: [(c, list(_slots(lexicon, group, c))) for c in group.cells])
    for lexeme in lexicon:
        for change, slots in cells(lexeme.group):
            form = change.apply(lexeme.lemma)
            frequency = 1e6 * lexicon.form_frequency(lexeme, form)
            for tags, share in slots:
                yield f"{form}\t{lexeme.lemma}\t{lexeme.number}\t{tags}\t{frequency * share:.4g}\n"


def _slots(
    lexicon: Lexicon, group: InflectionGroup, change: FormChange
) -> Iterator[tuple[str, float]]:
    """For each slot that a form fills: the columns from class to paradigms, and its share."""
    for slot, share in divide(group, change, lexicon.slot_shares):
        paradigms = group.cells[change][slot]
        genders = ",".join(sorted({p.gender for p in paradigms if p.gender}))
        names = ",".join(paradigm.name for paradigm in paradigms)
        yield f"{group.word_class}\t{genders}\t{slot}\t{names}", share
