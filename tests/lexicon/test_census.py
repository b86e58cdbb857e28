from samsvar.lexicon.census import Census, census
from small_lexicons import WEAK_PARADIGMS, WEAK_VERBS, lexemes, paradigm
from support import BOKMAL


def test_the_weak_verbs_share_their_present_and_imperative():
    counts = census(WEAK_VERBS)
    assert (counts.lexemes, counts.paradigms, counts.inflection_groups) == (11, 4, 11)
    assert counts.variant_share == 7 / 11
    # Four columns beside the lemma's. Two merge whole, and mod-e-a fills two slots.
    assert counts[-3:] == (16, 10, 9)


def test_class_and_gender_keep_rules_apart_but_not_string_operations():
    masculine = paradigm("702", "noun", "sg.ind sg.def pl.ind", "kake kaken kaker", "m")
    feminine = paradigm("902", "noun", "sg.ind pl.ind", "kake kaker", "f")
    words = lexemes({"lage": [WEAK_PARADIGMS["001"]], "kake": [masculine, feminine]})
    assert census(words) == Census(2, 7, 3, 2, 0.5, 7, 7, 4)


def test_an_empty_lexicon():
    assert census([]) == Census(0, 0, 0, 0, 0.0, 0, 0, 0)


def test_the_built_in_lexicon():
    counts = census(BOKMAL.lexicon())
    assert counts.forms > 370_000 > counts.lexemes == len(BOKMAL.lexicon())
    assert counts.changes_before_merging > 3 * counts.changes_after_merging
    assert counts.changes_after_merging > counts.string_operations > 500
