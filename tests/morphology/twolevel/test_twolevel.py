"""The two-level engine, on the examples of Brandt (1989)."""

from pathlib import Path

import pytest

from samsvar import SamsvarError
from samsvar.morphology.twolevel.grammar import Grammar
from samsvar.morphology.twolevel.transducer import Transducer

DANISH = Transducer(Grammar((Path(__file__).parent / "danish.twolevel").read_text("utf-8")))


def spellings(rules, word):
    return set(
        Transducer(Grammar(f"PAIRS +:0\n{rules}\nLEXICON Start\n{word} W -> End")).generate(["W"])
    )


@pytest.mark.parametrize(
    ("arrow", "between", "elsewhere"),
    [("<=>", {"ede"}, {"eta"}), ("=>", {"ede", "ete"}, {"eta"}), ("<=", {"ede"}, {"eta", "eda"})],
)
def test_t_is_d_between_two_es(arrow, between, elsewhere):
    rules = f"RULE T:d {arrow} :e +:* _ +:* :e\nRULE T:t => _"
    assert spellings(rules, "eTe") == spellings(rules, "e+T++e") == between
    assert spellings(rules, "eTa") == elsewhere


def test_a_right_context_cannot_be_left_waiting():
    assert spellings("PAIRS T:t\nRULE T:d <=> :e _ :e", "eT") == {"et"}


def test_one_allowing_rule_is_enough_and_a_rule_sees_the_edge_of_the_word():
    assert spellings("PAIRS T:t\nRULE T:d <=> # _\nRULE T:d <=> _ #", "TaTaT") == {"datad"}


def test_rules_apply_in_parallel_and_see_each_others_surface():
    assert spellings("PAIRS T:t A:a\nRULE T:d <=> _ :e\nRULE A:e <=> T: _", "TA") == {"de"}


def test_a_long_danish_fraction_is_analysed_and_generated():
    word = "femoghalvtredsindstyvendedele"
    gloss = ("5", "And", "50", "Long", "Ordinal", "Fraction", "Plural")
    assert [parse.gloss for parse in DANISH.analyse(word)] == [gloss]
    assert DANISH.generate(gloss) == [word]
    assert DANISH.analyse("femoghalvtredsindstyveendedele") == []
    assert DANISH.generate(["1", "Neuter"]) + DANISH.generate(["1"]) == ["et", "en"]


@pytest.mark.parametrize(
    ("name", "forms"),
    [
        ("Peter", {"Peters"}),
        ("Jens", {"Jens'", "Jens's", "Jenses"}),
        ("Dumas", {"Dumas'", "Dumas's"}),
    ],
)
def test_the_three_danish_genitives(name, forms):
    assert set(DANISH.generate([name, "Genitive"])) == forms
    assert {name + end for end in ("s", "'", "'s", "es") if DANISH.analyse(name + end)} == forms


def test_a_loop_of_empty_entries_ends():
    grammar = Grammar("LEXICON Start\n0 -> Start Next\nLEXICON Next\na A -> End\n0 -> Start")
    assert [parse.gloss for parse in Transducer(grammar).analyse("a")] == [("A",)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\nRULE T:d -> _", "g:2: a rule is a pair"),
        ("RULE T:d => Vowel _", "g:1: there is no SET Vowel"),
        ("PAIRS td", "g:1: 'td' is not a pair"),
        ("a -> End", "g:1: expected SET"),
        ("LEXICON Start\na -> Next", "g: there is no LEXICON Next"),
    ],
)
def test_a_faulty_grammar_is_refused_with_its_line(text, message):
    with pytest.raises(SamsvarError, match=message):
        Grammar(text, "g")
