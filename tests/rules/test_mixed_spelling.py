import pytest

from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "Hun kom frem, og han gikk ⟦fram→frem⟧.",
        "Vi tok veien hjem. Veien var lang, men ⟦vegene→veiene⟧ var gode.",
        "Vi drakk melka og kjøpte melk. Hell i ⟦mjølka→melka⟧!",
        "Vi gikk en skogsbilvei. Den ⟦skogsbilvegen→skogsbilveien⟧ var lang.",
        "Han har sju katter, sju hunder og ⟦syv→sju⟧ høner.",
    ],
)
def test_the_minority_spelling_is_reported(marked):
    expect(marked, "mixed-spelling")


@pytest.mark.parametrize(
    "text",
    [
        "Hvis du vil, er det en viss mulighet.",
        "Si ifra når du kommer fra byen.",
        "Han har en hund og bare én katt.",
        "Vi betalte toll, og et stort tall sto på regningen.",
    ],
)
def test_different_words_are_no_mix(text):
    expect(text, "mixed-spelling")
