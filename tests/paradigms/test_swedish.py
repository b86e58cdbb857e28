"""The paradigm engine on another language, with other slots."""

import tomllib
from pathlib import Path

from samsvar.lexicon.compiler.inventory import take_inventory
from samsvar.lexicon.sources.articles import Article, Table
from samsvar.paradigms.tree import ParadigmTree

GRAMMAR = tomllib.loads(Path(__file__).with_name("swedish_nouns.toml").read_text(encoding="utf-8"))
TAGS = GRAMMAR["tags"]
SEAM = ["söm", "söms", "sömmen", "sömmens", "sömmar", "sömmars", "sömmarna", "sömmarnas"]


def inventory(*tables):
    return take_inventory(
        [Article([Table(x[0], "noun", "u", dict(zip(TAGS, x, strict=True)))]) for x in tables]
    )


def test_the_table_gives_the_operations_of_the_paper():
    (paradigm,) = inventory(GRAMMAR["groups"]["15"]).paradigms
    # The paper's %dk doubles the last consonant, which is part of the ending here.
    names = "like suff-s suff-men suff-mens suff-mar suff-mars suff-marna suff-marnas"
    assert [paradigm.changes[tag].name for tag in TAGS] == names.split()


def test_the_paradigm_inflects_another_word_of_its_group():
    (dream,) = inventory(GRAMMAR["groups"]["15"]).lexemes
    assert [dream._replace(lemma="söm").forms(tag) for tag in TAGS] == [[form] for form in SEAM]


def test_words_that_inflect_alike_share_a_group():
    fish, dream, seam = inventory(*GRAMMAR["groups"].values(), SEAM).lexemes
    assert seam.group is dream.group is not fish.group


def test_each_form_is_analysed_as_its_lemma_and_tag():
    found = inventory(*GRAMMAR["groups"].values())
    for tag, form in zip(TAGS, GRAMMAR["groups"]["15"], strict=True):
        ((number, change),) = found.forms[form]
        lexeme = found.lexemes[number]
        assert (lexeme.lemma, *lexeme.group.cells[change]) == ("dröm", tag)
    assert "drömen" not in found.forms


def test_the_groups_inherit_the_forms_that_double_no_consonant():
    tree = ParadigmTree(inventory(*GRAMMAR["groups"].values()).lexemes)
    assert [rule.slot for rule in tree.top.rules] == ["NCUSNI", "NCUSGI"]
    assert dict(zip(TAGS, SEAM, strict=True)) in tree.top.form_sets("söm")
