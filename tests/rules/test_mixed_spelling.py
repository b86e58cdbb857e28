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


@pytest.mark.parametrize(
    "marked",
    [
        "Vi går framover, og ⟦fremtiden→framtiden⟧ er lys.",
        "Vi drikker melk og spiser ⟦mjølkesjokoladekake→melkesjokoladekake⟧.",
        "Han gjorde det sjøl, hun kom sjøl, og det er ⟦selvsagt→sjølsagt⟧.",
        "Han er arbeidsløs og ⟦håplaus→håpløs⟧.",
        "En arbeidstaker møtte en ⟦deltager→deltaker⟧.",
        "Det er sent, og vi kommer ⟦seinere→senere⟧.",
    ],
)
def test_a_stem_runs_through_its_family(marked):
    expect(marked, "mixed-spelling")


def test_a_word_with_a_life_of_its_own_stands_outside_its_family():
    expect("Det er høy kvalitet på en høgskole.")
    expect("Vi knyttet et bånd og to bånd til. Hun spiller med bandet sitt.")
