"""Words whose source lists each slot's forms, but not which of them belong together."""

from collections.abc import Iterator, Sequence
from itertools import product

from rapidfuzz.distance.Levenshtein import distance

from samsvar.lexicon.recipe import Apertium, LexemeList
from samsvar.lexicon.sources.articles import Article, Headword, Table

#: The forms in each slot, the usual one first. The first slot holds the lemmas.
Cells = dict[str, list[str]]
#: Forms that lie further apart say nothing of each other: gav, and gitt or gjeve.
_AKIN = 2


def listed_entries(lists: Sequence[LexemeList]) -> Iterator[tuple[Headword, Cells]]:
    """The `words` of a language's lexemes.toml."""
    for entry in lists:
        slots = entry.slots.split()
        forms = [cell.split("/") for cell in entry.forms.split()]
        for at in range(0, len(forms), len(slots)):
            cells = dict(zip(slots, forms[at : at + len(slots)], strict=True))
            word = Headword(forms[at][0], entry.class_, entry.gender)
            yield word, {slot: found for slot, found in cells.items() if found != ["-"]}


def article_of(word: Headword, cells: Cells, rules: Apertium) -> Article:
    """A table for each paradigm of each spelling."""
    first = next(iter(cells.values()))
    ending = rules.lemma_endings.get(word.word_class, "")
    others = {form[:-1] + ending for form in first if ending and not form.endswith(ending)}
    # Kasta is no spelling of kaste, but its other infinitive.
    lemmas = [f for f in first if f.endswith(ending) or f[:-1] + ending not in others & {*first}]
    if len(lemmas) == 1 and max(map(len, cells.values())) == 1:
        return Article([Table(lemmas[0], *word[1:], {s: f[0] for s, f in cells.items()})])
    series = rules.series.get(word.word_class, ())
    return Article(
        [
            Table(lemma, *word[1:], forms)
            for lemma in lemmas
            for forms in _paradigms(_of_spelling(lemma, lemmas, cells), series)
        ]
    )


def _of_spelling(lemma: str, lemmas: Sequence[str], cells: Cells) -> Cells:
    """A form belongs to the spellings that are nearest to it, and each has some form."""
    if len(lemmas) == 1:
        return cells

    def excess(form: str) -> int:
        return distance(lemma, form) - min(distance(other, form) for other in lemmas)

    return {
        slot: [form for form in forms if excess(form) == least]
        for slot, forms in cells.items()
        for least in [min(map(excess, forms))]
    }


def _paradigms(cells: Cells, series: Sequence[Sequence[str]]) -> Iterator[dict[str, str]]:
    """The slots of a series vary together, and all else freely."""
    together = [[slot for slot in slots if slot in cells] for slots in series]
    alone = [[slot] for slot in cells if not any(slot in slots for slots in series)]
    for parts in product(*(_rows(cells, slots) for slots in together + alone)):
        forms = {slot: form for part in parts for slot, form in part.items()}
        yield {slot: forms[slot] for slot in cells}


def _rows(cells: Cells, slots: Sequence[str]) -> list[dict[str, str]]:
    rows: list[dict[str, str]] = [{}]
    for slot in slots:
        forms = cells[slot]
        if len(forms) > 1 and len(rows) > 1:
            gaps = [[[distance(f, own) for own in row.values()] for f in forms] for row in rows]
            if min(gap for of_row in gaps for of_form in of_row for gap in of_form) <= _AKIN:
                sums = [list(map(sum, of_row)) for of_row in gaps]
                rows = [
                    row | {slot: form}
                    for row, of_row in zip(rows, sums, strict=True)
                    for at, form in enumerate(forms)
                    if of_row[at] in (min(of_row), min(other[at] for other in sums))
                ]
                continue
        rows = [row | {slot: form} for row in rows for form in forms]
    return rows
