"""The check, `explain`, `words` and the API agree on each word."""

import json

import pytest

import samsvar
from support import run


@pytest.mark.parametrize(
    ("word", "is_right"),
    [("p.g.a.", False), ("feks.", False), ("stipendium", False), ("tokenet", True)],
)
def test_all_ways_in_agree(word, is_right):
    text = f"Vi skrev {word} på tavla."
    sifted = json.loads(run("words", "-", "--format", "json", input=text.encode()).stdout)
    assert (not samsvar.check(text)) == is_right
    assert (not sifted["misspellings"]) == is_right
    assert bool(samsvar.analyse(word)) == is_right
    assert json.loads(run("explain", word, "--format", "json").stdout)["known"] == is_right


@pytest.mark.parametrize("word", ["vedr.", "Vedr.", "etg."])
def test_a_customary_abbreviation_passes_everywhere(word):
    text = f"{word} Hansen kom."
    sifted = json.loads(run("words", "-", "--format", "json", input=text.encode()).stdout)
    assert samsvar.check(text) == []
    assert sifted["abbreviations"] == [word.lower()]
    assert json.loads(run("explain", word, "--format", "json").stdout)["known"]
