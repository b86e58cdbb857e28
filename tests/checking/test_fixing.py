import pytest
from hypothesis import given
from hypothesis import strategies as st

from samsvar import Checker, Settings

PHRASES = [
    "Vi kasta", "han kastet", "de håpte", "hun har håpet", "vi håpa", "boka mi", "boken min",
    "ei bok", "en liten bok", "mjølka", "melken", "fram", "fremover", "muligheta", "jenten", "husa",
    "årene", "lista", "siden", "det kastet", "sykell", "«", "»", ".", ",", "og", "\n\n", "**",
]  # fmt: skip
STYLES = ["auto", "conservative", "moderate", "radical"]
CHECKERS = {style: Checker(Settings(style=style)) for style in STYLES}


@pytest.mark.parametrize("style", STYLES)
@given(st.lists(st.sampled_from(PHRASES), max_size=14).map(" ".join))
def test_a_second_run_changes_nothing(style, text):
    once = CHECKERS[style].fix(text, format="markdown")
    assert CHECKERS[style].fix(once, format="markdown") == once
    assert once.count("sykell") == text.count("sykell")


def test_a_style_converts_a_whole_text_and_back():
    conservative = "Hun kastet boken min, og så hentet hun en liten avis i husene."
    radical = "Hun kasta boka mi, og så henta hun ei lita avis i husa."
    assert CHECKERS["radical"].fix(conservative) == radical
    assert CHECKERS["conservative"].fix(radical) == conservative


def test_one_fix_leads_on_to_the_next():
    text = "Vi drakk melka og helte melka i glass. Hvor er mjølken?"
    assert CHECKERS["auto"].fix(text).endswith("Hvor er melka?")


def test_a_fix_that_would_cut_through_markup_is_left_out():
    text = "Boka er ny, boka er god, og bok*e*n er min."
    assert CHECKERS["auto"].fix(text, format="markdown") == text
