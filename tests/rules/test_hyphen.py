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
