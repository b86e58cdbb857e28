import pytest

from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "Jeg vil nå ⟦tar→ta⟧ ordet.",
        "Hvor skal de ⟦begynner→begynne⟧?",
        "Det er lurt å ⟦er→være⟧ forsiktig.",
        "Vi har klasser som kan ⟦beskriver→beskrive⟧ det.",
        "Vær så snill å ⟦signer→signere⟧ brevet.",
        "Etter å ha ⟦skrive→skrevet⟧ brevet gikk hun.",
    ],
)
def test_a_verb_gets_the_form_that_is_asked_for(marked):
    expect(marked, "verb-form")


@pytest.mark.parametrize(
    "text",
    [
        "De som kan kommer.",
        "Hvis du vil kommer jeg.",
        "Da må bruker logge inn.",
        "Vi har planer.",
        "Du burde gjort det.",
        "Brevet må sendes i dag.",
    ],
)
def test_a_verb_of_another_clause_and_a_noun_pass(text):
    expect(text, rules={"comma": "off"})


def test_the_suggestion_follows_the_texts_own_variants():
    expect("Vi hoppa og dansa. Hun har ⟦snakke→snakka⟧ med ham.", "verb-form")
    expect("Vi hoppet og danset. Hun har ⟦snakke→snakket⟧ med ham.", "verb-form")
    expect("Hun har ⟦snakke→snakka⟧ med ham.", "verb-form", style="radical")
