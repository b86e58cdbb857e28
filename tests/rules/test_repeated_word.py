import pytest

from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "Vi kjøpte melk ⟦og\nog→og⟧ brød.",
        "I dag ⟦blir blir→blir⟧ skatten beregnet.",
    ],
)
def test_a_repeated_word_is_reported(marked):
    expect(marked, "repeated-word")


@pytest.mark.parametrize(
    "text",
    [
        "Er det det samme?",
        "Det han er er klart.",
        "Det var veldig veldig fint.",
        "Ha ha ha, sa hun.",
        "Hva skal vi se på på lørdag?",
    ],
)
def test_a_word_that_belongs_twice_passes(text):
    expect(text, rules={"comma": "off"})
