import pytest

from samsvar import Checker, Settings, SettingsError
from support import expect


@pytest.mark.parametrize(
    ("style", "marked"),
    [
        ("conservative", "Barna ⟦venta→ventet⟧ på ⟦boka mi→boken min⟧ og ⟦ei→en⟧ avis."),
        ("conservative", "Jenta så ⟦barnene→barna⟧ i ⟦husa→husene⟧."),
        ("moderate", "⟦Jenten→Jenta⟧ ⟦venta→ventet⟧ på boka i ⟦regjeringa→regjeringen⟧."),
        ("moderate", "Hun leste boken hele uka og fant ei jente."),
        ("radical", "Hun ⟦ventet→venta⟧ på ⟦boken min→boka mi⟧ i ⟦husene→husa⟧."),
        ("radical", "Hun har ⟦en→ei⟧ ⟦liten→lita⟧ bok, en bil og boka ⟦sin→si⟧."),
        ("radical", "Hun håpte, og han har håpt."),
    ],
)
def test_a_style_decides_word_by_word(style, marked):
    expect(marked, "house-style", style=style)


@pytest.mark.parametrize(
    ("example", "marked"),
    [
        ("boka", "⟦Boken→Boka⟧ og ⟦bokens→bokas⟧ pris, og boka, sto i avisen."),
        ("boken", "Hun har ⟦ei→en⟧ bok."),
        ("fram", "Vi ser ⟦fremover→framover⟧ mot en ⟦fremtidsvisjon→framtidsvisjon⟧."),
        ("kasta", "Vi ⟦ventet→venta⟧ og ⟦lyttet→lytta⟧."),
        ("kastet", "Vi ⟦venta→ventet⟧ og ⟦lytta→lyttet⟧."),
        ("håpte", "Vi har ⟦håpet→håpt⟧ og ventet."),
        ("ei", "Hun har ⟦en→ei⟧ bok og en bil."),
    ],
)
def test_an_example_pins_its_word_its_family_or_the_verbs(example, marked):
    expect(marked, "house-style", prefer=[example])


def test_a_pin_overrides_the_style():
    expect("Boka lå i ⟦avisa→avisen⟧.", "house-style", style="conservative", prefer=["boka"])


def test_a_pinned_word_is_not_mixed_style():
    expect("Avisen lå på trappen hele uken, og sannheta kom.", prefer=["sannheta"])


@pytest.mark.parametrize(
    ("prefer", "message"),
    [
        (["bokka"], "'bokka' is not a known word; did you mean 'boka'"),
        (["bok"], "'bok' shows no choice; use a form that does, such as 'boken' or 'boka'"),
        (["bilen"], "'bilen' shows no choice: the word has no variants"),
        (["fram", "fremover"], "'fremover' contradicts the preferred 'fram'"),
    ],
)
def test_a_wrong_example_is_refused(prefer, message):
    with pytest.raises(SettingsError, match=message):
        Checker(Settings(prefer=prefer))


def test_a_refused_example_may_have_been_meant_for_another_language():
    with pytest.raises(SettingsError, match=r"read as Bokmål; .* begins with one of da:, nn:, sv:"):
        Checker(Settings(language="auto", prefer=["kaste"]))
