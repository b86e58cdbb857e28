import pytest

import samsvar
from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "Det er ⟦Kari's→Karis⟧ bil og ⟦regjeringen’s→regjeringens⟧ feil.",
        "Det er ⟦Lars's→Lars'⟧ hus og ⟦Marx’s→Marx’⟧ store verk.",
        "Vi så ⟦NRK´s→NRKs⟧ sending i ⟦Ola's→Olas⟧ stue.",
    ],
)
def test_an_english_apostrophe_is_reported(marked):
    expect(marked, "genitive")


@pytest.mark.parametrize(
    "text",
    [
        "Det er Lars' hus og Karis bil.",
        "Dette er Ap's politikk og en pc's prosessor.",
        "Vi så Ocean's Eleven på McDonald's restaurant.",
        "Han sang it's time og gikk til Kari's.",
    ],
)
def test_right_apostrophes_titles_and_brands_pass(text):
    expect(text)


def test_the_grammar_gives_both_endings():
    assert [samsvar.analyse(word)[0].feature for word in ("bokas", "avis'")] == ["genitive"] * 2
    assert samsvar.analyse("boka'") == []
