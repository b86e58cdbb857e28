import pytest

from support import expect, found, write


@pytest.mark.parametrize(
    "marked",
    [
        "Vi ser på ⟦BNP⟧ og BNP-tallene. Bruttonasjonalproduktet (BNP) steg, og BNP stiger ennå.",
        "Vi følger ⟦HMS⟧-reglene.\n\nVi er opptatt av HMS (helse, miljø og sikkerhet) hver dag.",
        "Statistisk sentralbyrå (SSB) teller oss. Statens skolebibliotek (⟦SSB⟧) gjør ikke det.",
        "Konsumprisindeksen (KPI) steg. Vi måler en konsumprisindeks (KPI) hver måned.",
        "# Om KPI\n\nKonsumprisindeksen (KPI) steg i mai.",
        "Vi ser på NRK. Det gjør også statsministeren (NRK).",
    ],
)
def test_only_what_the_text_explains(marked):
    expect(marked, "abbreviation", "markdown")


def test_it_points_to_the_explanation():
    (finding,) = expect("Se ⟦KPI⟧ her.\n\nKonsumprisindeksen (KPI) steg.", "abbreviation")
    assert (finding.severity, finding.related[0].line) == ("hint", 3)


def test_two_files_may_explain_it_in_two_ways(folder):
    write(
        {"a.md": "Norsk filminstitutt (NFI) gir støtte.", "b.md": "Nye fiskeindustrier (NFI) kom."}
    )
    write({"samsvar.toml": 'scope = "project"'})
    assert found() == [("b.md", "NFI")]
