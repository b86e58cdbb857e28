"""From inflection tables to form changes, paradigms and groups, each stored once."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from samsvar.lexicon.sources.articles import Article, Table
from samsvar.paradigms.change import FormChange
from samsvar.paradigms.lexeme import Lexeme
from samsvar.paradigms.paradigm import InflectionGroup, Paradigm

_Cells = tuple[tuple[str, FormChange], ...]
_Shape = tuple[str, str, _Cells, str, _Cells]


class Inventory(NamedTuple):
    paradigms: list[Paradigm]
    groups: list[InflectionGroup]
    #: Their frequencies and head costs are not yet known.
    lexemes: list[Lexeme]
    prominence: list[int]
    #: Each lower-case form, with the lexemes that have it and the change that gives it.
    forms: dict[str, list[tuple[int, FormChange]]]


def take_inventory(articles: Sequence[Article]) -> Inventory:
    """Paradigms are numbered by popularity, unless the source names them.

    A form change is literal, so a source's paradigm with variables becomes one for each set of
    letters, all with its name.
    """
    shapes = [[_shape(table) for table in article.tables] for article in articles]
    popularity = Counter(shape for of_article in shapes for shape in of_article)
    paradigms = {
        shape: Paradigm(shape[3] or f"{number:03}", shape[0], shape[1], dict(shape[2]), shape[4])
        for number, (shape, _) in enumerate(popularity.most_common(), start=1)
    }
    groups: dict[tuple[Paradigm, ...], InflectionGroup] = {}
    lexemes: list[Lexeme] = []
    prominence = []
    for article, of_article in zip(articles, shapes, strict=True):
        spellings: dict[tuple[str, str], dict[Paradigm, None]] = defaultdict(dict)
        for table, shape in zip(article.tables, of_article, strict=True):
            spellings[table.lemma, table.word_class][paradigms[shape]] = None
        numbers = range(len(lexemes), len(lexemes) + len(spellings))
        for number, ((lemma, _), members) in zip(numbers, spellings.items(), strict=True):
            key = tuple(sorted(members, key=lambda paradigm: paradigm.name))
            if key not in groups:
                groups[key] = InflectionGroup(key)
            lexemes.append(Lexeme(lemma, groups[key], number, numbers, 0.0, 0.0))
            prominence.append(article.prominence)
    forms = defaultdict(list)
    for lexeme in lexemes:
        for change in lexeme.group.cells:
            forms[change.apply(lexeme.lemma).lower()].append((lexeme.number, change))
    return Inventory(
        list(paradigms.values()), list(groups.values()), lexemes, prominence, dict(forms)
    )


def _shape(table: Table) -> _Shape:
    changes = ((slot, FormChange.between(table.lemma, form)) for slot, form in table.forms.items())
    others = ((slot, FormChange.between(table.lemma, form)) for slot, form in table.alternatives)
    return table.word_class, table.gender, tuple(changes), table.paradigm, tuple(others)
