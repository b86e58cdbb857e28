import pytest

from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "Vi satt foran ⟦TVen→TV-en⟧.",
        "Det var på ⟦1800 tallet→1800-tallet⟧.",
        "Hun er en ⟦NRK journalist→NRK-journalist⟧.",
        "Vi reiste til ⟦Sør Afrika→Sør-Afrika⟧.",
    ],
)
def test_a_missing_hyphen_is_reported(marked):
    expect(marked, "hyphen")


@pytest.mark.parametrize(
    "text",
    [
        "De siste 20 årene har vært gode.",
        "I USA bor det mange.",
        "Se https://eksempel.no/1990tallet nå.",
        "Vi så på TV hele dagen.",
    ],
)
def test_what_needs_no_hyphen_passes(text):
    expect(text)


def test_a_needless_hyphen_is_a_hint():
    (finding,) = expect("Vi lukket ⟦nettleser-vinduet→nettleservinduet⟧ igjen.", "hyphen")
    assert finding.severity == "hint"


@pytest.mark.parametrize(
    "text",
    [
        "Vi sto i en trafikk-kork bak en skole-elev.",
        "Hun skriver om forholdet lege-pasient og om fri programvare-saken.",
        "Vi så et 17. mai-tog og en science fiction-film.",
        "Send en e-post til den norsk-svenske komiteen.",
    ],
)
def test_a_hyphen_with_a_reason_passes(text):
    expect(text)


def test_a_first_part_in_markup_is_cited():
    expect("Trykk på *mappe*-ikonet, og fyll ut tittel-feltet i `tittel`.", format="markdown")
