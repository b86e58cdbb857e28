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
    text = "Vi ser framtida og tror på framtida. Hvor er fremtiden?"
    assert CHECKERS["auto"].fix(text).endswith("Hvor er framtida?")


def test_a_fix_that_would_cut_through_markup_is_left_out():
    text = "Boka er ny, boka er god, og bok*e*n er min."
    assert CHECKERS["auto"].fix(text, format="markdown") == text


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(
    "sentence",
    [
        "Maria vil lese om skeive grupper i media.",
        "Vi spiste tikka masala.",
        "Han skriver i skriptet.",
        "Da blir savnet av ham stort.",
        "Klesindustrien vokser.",
    ],
)
def test_a_name_a_loan_and_a_word_in_doubt_are_not_changed(style, sentence):
    for others in ("Vi hoppa og dansa og venta.", "Vi hoppet og danset og ventet."):
        assert CHECKERS[style].fix(f"{others} {sentence}").endswith(sentence)


def test_the_new_form_fits_its_phrase():
    assert CHECKERS["conservative"].fix("Den tett befolka byen.") == "Den tett befolkede byen."


def test_a_mix_in_capitals_is_fixed_in_capitals():
    assert CHECKERS["auto"].fix("VI KOM FRAM OG GIKK FRAM OG LØP FREM").endswith("LØP FRAM")
