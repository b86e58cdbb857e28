"""Words whose source lists each slot's forms, but not which of them belong together."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from rapidfuzz.distance.Levenshtein import distance

from samsvar.lexicon.recipe import LexemeList, ParadigmRules
from samsvar.lexicon.sources.articles import Article, Cells, Headword, Table


def listed_entries(lists: Sequence[LexemeList]) -> Iterator[tuple[Headword, Cells]]:
    """The `words` of a language's lexemes.toml."""
    for entry in lists:
        slots = entry.slots.split()
        forms = [cell.split("/") for cell in entry.forms.split()]
        for at in range(0, len(forms), len(slots)):
            cells = dict(zip(slots, forms[at : at + len(slots)], strict=True))
            word = Headword(forms[at][0], entry.class_, entry.gender)
            yield word, {slot: found for slot, found in cells.items() if found != ["-"]}


def article_of(word: Headword, cells: Cells, rules: ParadigmRules) -> Article:
    """A table for each paradigm of each spelling."""
    first = next(iter(cells.values()))
    if max(map(len, cells.values())) == 1:
        return Article([Table(first[0], *word[1:], {s: f[0] for s, f in cells.items()})])
    ending = rules.lemma_endings.get(word.word_class, "")
    others = {form[:-1] + ending for form in first if ending and not form.endswith(ending)}
    # Kasta is no spelling of kaste, but its other infinitive.
    lemmas = [f for f in first if f.endswith(ending) or f[:-1] + ending not in others & {*first}]
    stems = {lemma: lemma.removesuffix(ending) for lemma in lemmas}
    return Article(
        [
            table
            for lemma in lemmas
            for table in tables_of(
                word._replace(lemma=lemma), _of_spelling(lemma, stems, cells), rules
            )
        ]
    )


def tables_of(word: Headword, cells: Cells, rules: ParadigmRules) -> Iterator[Table]:
    """Of one spelling. An open slot has all its forms in each table, and the lemma first."""
    cells, alternatives = dict(cells), []
    for slot in filter(cells.__contains__, rules.open):
        usual, *others = sorted(cells[slot], key=word.lemma.__ne__)
        cells[slot] = [usual]
        alternatives += [(slot, form) for form in others]
    choices = _by_pattern(cells, rules.patterns.get(word.word_class, ()))
    for row in dict.fromkeys(row for own in choices for row in product(*own.values())):
        yield Table(*word, dict(zip(cells, row, strict=True)), "", tuple(alternatives))


def _of_spelling(lemma: str, stems: Mapping[str, str], cells: Cells) -> Cells:
    """A form belongs to the spelling whose stem it has, or else to the nearest. Each has some."""
    if len(stems) == 1:
        return cells

    def remoteness(form: str) -> tuple[bool, int]:
        owner = max(filter(form.startswith, stems.values()), key=len, default=stems[lemma])
        return owner != stems[lemma], distance(lemma, form) - min(distance(x, form) for x in stems)

    # Where all belong to others, any will do: gje has gitt and gjeve.
    return {
        slot: [form for form in forms if least[0] or remoteness(form) == least]
        for slot, forms in cells.items()
        for least in [min(map(remoteness, forms))]
    }


def _by_pattern(cells: Cells, patterns: Sequence[Mapping[str, str]]) -> list[Cells]:
    """The forms of each pattern that the word follows. One that is in none goes with them all."""
    varying = {slot: forms for slot, forms in cells.items() if len(forms) > 1}
    found = []
    for pattern in patterns if varying else ():
        ends = {slot: end for slots, end in pattern.items() for slot in slots.split()}
        own = {s: [f for f in of if re.search(ends.get(s, ""), f)] for s, of in varying.items()}
        if all(own.values()) and not ends.keys().isdisjoint(varying):
            found.append(own)
    left = {
        s: [f for f in of if not any(f in own[s] for own in found)] for s, of in varying.items()
    }
    return [cells | {slot: own[slot] + left[slot] for slot in own} for own in found] or [cells]
