import pytest

from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "Det er vanskelig ⟦og→å⟧ finne venner.",
        "Det er rett ⟦å→og⟧ slett herlig.",
        "I går kom ⟦dem→de⟧ for sent.",
        "Boka handler om en ⟦man→mann⟧ som reiser.",
        "Der kan ⟦mann→man⟧ ikke bo.",
        "Du ⟦for→får⟧ ikke komme.",
        "Vi trenger ⟦et→ett⟧ eller flere bilder.",
        "Vi kjøpte tre billetter ⟦á→à⟧ 200 kroner.",
        "Jeg har aldri ⟦komet→kommet⟧ for sent.",
    ],
)
def test_a_confused_word_gets_the_one_that_was_meant(marked):
    expect(marked, "confused-word")


@pytest.mark.parametrize(
    "text",
    [
        "Vi skal synge og danse.",
        "Gå hjem og sove.",
        "Det er lov å ikke alltid vite.",
        "Bokstavene æ, ø og å skal ikke brukes.",
        "Vi fester lit til rapporten.",
        "Det ble bedre en stund.",
        "De er de beste.",
    ],
)
def test_the_right_word_passes(text):
    expect(text)


@pytest.mark.parametrize(
    "text", ["Vi stopper de som kommer sent.", "Vi stopper dem som kommer sent."]
)
def test_both_cases_pass_before_a_relative_clause(text):
    expect(text)
