"""The compiled lexicon against the dictionary that it was compiled from."""

import pytest

from samsvar.lexicon.sources.bokmalsordboka import read_dictionary
from support import BOKMAL


@pytest.fixture(scope="module")
def articles():
    return read_dictionary().articles


def test_generation_gives_every_table_of_every_article_and_no_other(articles):
    generated = {}
    for lexeme in BOKMAL.lexicon():
        for p in lexeme.paradigms:
            forms = tuple((slot, lexeme.form(p, slot)) for slot in p.changes)
            table = (lexeme.lemma, p.word_class, p.gender, forms)
            generated.setdefault(lexeme.spellings, set()).add(table)
    imported = [{(*t[:3], tuple(t.forms.items())) for t in article.tables} for article in articles]
    assert len(imported) > 80_000
    assert list(generated.values()) == imported


def test_analysis_gives_every_reading_of_every_form_and_no_other(articles):
    expected = {}
    for article in articles:
        for table in article.tables:
            for slot, form in table.forms.items():
                expected.setdefault(form.lower(), set()).add((form, table.lemma, slot))
    lexicon = BOKMAL.lexicon()
    wrong = [
        key
        for key, readings in expected.items()
        if {(r.form, r.lexeme.lemma, r.slot) for r in lexicon.readings(key)} != readings
    ]
    assert len(expected) > 370_000
    assert wrong == []


def test_each_paradigm_and_group_is_stored_once():
    groups = {lexeme.group for lexeme in BOKMAL.lexicon()}
    paradigms = {paradigm for group in groups for paradigm in group.paradigms}
    assert len({group.paradigms for group in groups}) == len(groups)
    assert len({(p.word_class, p.gender, *p.changes.items()) for p in paradigms}) == len(paradigms)


def test_the_lexicon_is_under_25_megabytes():
    assert BOKMAL.lexicon_path.stat().st_size < 25_000_000
