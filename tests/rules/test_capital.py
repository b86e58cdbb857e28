import pytest

from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "Vi kommer i ⟦Januar→januar⟧.",
        "Det skjedde den 17. ⟦Mai→mai⟧ i fjor.",
        "Vi gikk til en ⟦Kinesisk→kinesisk⟧ restaurant.",
        "Det er mange ⟦Nordmenn→nordmenn⟧ her.",
        "Vi kommer i ⟦Dag→dag⟧ tidlig.",
        "De bor i ⟦afrika→Afrika⟧ nå.",
    ],
)
def test_a_wrong_capital_is_reported(marked):
    expect(marked, "capital")


@pytest.mark.parametrize(
    "text",
    [
        "Robinson og Fredag spiste middag.",
        "Hun jobber ved Norsk institutt for naturforskning.",
        "Vi møtte August i går.",
        "Vi møtte Finn i går, og ga boka til Dag.",
        "Vi snakket med Svenske\nDagbladet i går.",
        "Svar\tNorske aviser er gode.",
        "Møte på Mandag",
        "Vi bor i Kong Oscars gate.",
    ],
)
def test_names_and_headings_pass(text):
    expect(text)


@pytest.mark.parametrize(
    "marked",
    [
        "# Slik ⟦Endrer Du Innstillingene→endrer du innstillingene⟧",
        "# Generelle ⟦Innstillinger→innstillinger⟧",
        "# Om Den Norske Turistforening i Oslo og omegn\n\n# Mappe → Fil → Utskrift",
        "Vi leser gjennom ⟦python-koden→Python-koden⟧ sammen.",
        "Vi bruker Zorbix, for Zorbix er raskt. Alle liker Zorbix, og filene ligger i ⟦zorbix→Zorbix⟧.",
        "Vi bruker Zorbix, for Zorbix er raskt. Alle liker Zorbix, så kjør zorbix med `zorbix -v`.",
        "I ⟦Dag→dag⟧ skal vi på tur.",
    ],
)
def test_headings_and_names(marked):
    expect(marked, "capital", "markdown")


def test_a_name_that_is_a_command_in_the_code_passes():
    expect("Kjør `python a.py`. Du kan skrive python der.", format="markdown")
    expect("Kjør `a.py`. Du kan skrive ⟦python→Python⟧ der.", "capital", format="markdown")
