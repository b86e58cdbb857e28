import pytest

from support import expect

pytestmark = pytest.mark.usefixtures("nynorsk")


@pytest.mark.parametrize(
    ("marked", "rule"),
    [
        ("Søknaden ⟦sendast→blir sendt⟧ i dag.", "verb-form"),
        ("Boka ⟦lesast→blir lesen⟧ av mange.", "verb-form"),
        ("Tiltaka ⟦førast→blir ført⟧ vidare.", "verb-form"),
        ("I morgon ⟦sendast→⟧ søknaden til kommunen.", "verb-form"),
        ("Resultatet ⟦vises→blir vist⟧ på skjermen.", "unknown-word"),
        ("Resultatet skal ⟦vises→visast⟧ på skjermen.", "unknown-word"),
        ("Breva er ⟦skrive→skrivne⟧ for hand.", "agreement"),
        ("I fjor vart boka ⟦skrive→skriven⟧ om.", "agreement"),
    ],
)
def test_a_fault(marked, rule):
    expect(marked, rule, language="nn")


@pytest.mark.parametrize(
    "text",
    [
        "Vedlegget kan sendast seinare, og det finst meir.",
        "Søknaden skal, når det trengst, skrivast ut og sendast inn.",
        "Feilen skuldast ein brann.",
        "Saka lyt sendast vidare.",
        "Dei møtest kvar veke, og alle trivst.",
        "Brevet er skrive for hand, og dei har skrive mange.",
        "Det er skrive mange brev om saka.",
        "Breva er sendt, og pakkane er sende.",
    ],
)
def test_what_passes(text):
    expect(text, language="nn")


def test_the_passive_has_a_present_in_the_other_standard():
    expect("Søknaden sendes i dag, og brevene er skrevet for hånd.")


def test_every_passive_has_the_ending_that_is_looked_for(nynorsk):
    passive = nynorsk.verbs.passive
    forms = [form for lexeme in nynorsk.lexicon() for form in lexeme.forms(passive.slot)]
    assert "sendast" in forms
    assert [form for form in forms if not form.endswith(passive.ending)] == []
