"""Underspecified readings, on the four Danish adjective types of Ruus (1983)."""

import pytest

from samsvar.lexicon.compiler.inventory import take_inventory
from samsvar.lexicon.sources.articles import Article, Table
from samsvar.morphology.features import Features
from samsvar.paradigms.lexeme import Reading

DANISH = Features(
    {"gender": ["c", "n"], "number": ["sg", "pl"], "definiteness": ["ind", "def"]},
    {
        "adjective": {"c": "c sg ind", "n": "n sg ind", "def": "sg def", "pl": "pl"},
        "noun": {"sg": "sg", "pl": "pl"},
    },
    {},
)
ADJECTIVES = [
    "sød sødt søde søde",
    "grå gråt grå grå",
    "sort sort sorte sorte",
    "ringe ringe ringe ringe",
]
TABLES = [
    Table(
        forms.split()[0],
        "adjective",
        "",
        dict(zip(["c", "n", "def", "pl"], forms.split(), strict=True)),
    )
    for forms in ADJECTIVES
]
INVENTORY = take_inventory(
    [
        Article([table])
        for table in [*TABLES, Table("brød", "noun", "n", {"sg": "brød", "pl": "brød"})]
    ]
)
ARTICLES = {
    "et": DANISH.cells("n sg ind"),
    "det": DANISH.cells("n sg def"),
    "de": DANISH.cells("pl def"),
}


def cells(form):
    [(number, change)] = INVENTORY.forms[form]
    lexeme = INVENTORY.lexemes[number]
    [only] = DANISH.underspecified(
        Reading(lexeme, slot, change, 1.0) for slot in lexeme.group.cells[change]
    )
    return only.cells


def test_the_four_types_have_four_different_bare_forms():
    assert len({cells(form) for form in ("sød", "grå", "sort", "ringe")}) == 4


@pytest.mark.parametrize(
    ("article", "fitting", "number"),
    [
        ("et", "sødt gråt sort ringe", "sg"),
        ("det", "søde grå sorte ringe", "sg"),
        ("de", "søde grå sorte ringe", "pl"),
    ],
)
def test_the_phrase_settles_each_form(article, fitting, number):
    phrases = {
        form: ARTICLES[article] & cells(form) & cells("brød")
        for form in set(" ".join(ADJECTIVES).split())
    }
    assert {form for form, phrase in phrases.items() if phrase} == set(fitting.split())
    assert all(DANISH.settled(phrases[form])["number"] == [number] for form in fitting.split())


def test_ringe_brød_stays_open():
    assert DANISH.settled(cells("ringe") & cells("brød"))["number"] == ["sg", "pl"]
