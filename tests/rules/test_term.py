import pytest

from samsvar import Checker, Settings, SettingsError, check
from support import expect, found, run, write

TERMS = [
    {"use": "nettleser", "avoid": ["browser"], "fix": True},
    {"use": "søknad", "avoid": ["skjema"], "fix": True},
    {"use": "kunde", "avoid": ["bruker"]},
    {"use": "velge", "avoid": ["selektere", "peke ut"]},
    {"use": "bok", "avoid": ["publikasjon"]},
    {"use": "om", "avoid": ["med hensyn til"]},
    {"use": "offentlig organ", "avoid": ["etat"]},
    {"use": "fletteforespørsel", "avoid": ["pull request"]},
    {"use": "snurrifax", "avoid": ["maskin"]},
    {"avoid": ["herved"]},
    {"use": "Visual Studio Code"},
    {"use": "Ruter"},
]


@pytest.mark.parametrize(
    "marked",
    [
        "⟦Browseren→Nettleseren⟧ henger, så se ⟦browserens→nettleserens⟧ meny.",
        "Vi støtter alle ⟦browsers→nettlesere⟧ og åpner ⟦browservinduet→nettleservinduet⟧.",
        "Vi lagrer ⟦browser-→nettleser-⟧ og appdata, og browseren- og",
        "Hun ⟦selekterte→valgte⟧ en fil. Vi har ⟦selektert→valgt⟧ to, og han ⟦pekte ut→valgte⟧ én.",
        "⟦Brukerne→Kundene⟧ klager, for de bruker lang tid som forbrukere.",
        "Vi fikk ⟦et nytt skjema→en ny søknad⟧, og ⟦skjemaet mitt→søknaden min⟧ kom bort.",
        "Vi har mange ⟦skjema→søknader⟧, også ⟦PDF-skjemaet→PDF-søknaden⟧.",
        "⟦Publikasjonen→Boka⟧ er ny. Vi leste avisa, og boka lå på hylla.",
        "⟦Publikasjonen→Boken⟧ er ny. Vi leste boken.",
        "Vi har noen spørsmål ⟦med hensyn\ntil→om⟧ prisen på det vi kjøpte.",
        "Vi skrev til ⟦en etat→et offentlig organ⟧, og ⟦etatene→de offentlige organene⟧ svarte.",
        "Lag en ⟦pull request→fletteforespørsel⟧ i dag.",
        "Vi har en snurrifax, og ⟦maskinene→snurrifaxene⟧ går.",
        "Vi sender ⟦herved→⟧ svaret.",
        "Vi bruker ⟦Visual studio code→Visual Studio Code⟧ på flere ruter med Ruter.",
        "Hun sa «åpne browseren» om Tor Browser.",
    ],
)
def test_a_term_in_any_form(marked):
    expect(marked, "term", terms=TERMS)


@pytest.mark.parametrize(
    ("use", "avoid", "marked"),
    [
        ("FoU", "R&D", "Vi satser på ⟦R&D→FoU⟧ i ⟦R&D-avdelingen→FoU-avdelingen⟧."),
        ("Rust", "C++", "Vi skriver ⟦C++→Rust⟧ og ⟦C++→Rust⟧-kode, men ikke C eller C#."),
        ("Java", "C#", "Vi skriver ⟦C#→Java⟧, men ikke C++."),
        ("C++", "C", "Vi skriver C++ og C#, men ikke ⟦C→C++⟧."),
        ("Java", ".NET", "Vi har ⟦.NET→Java⟧ på ⟦.NET-serveren→Java-serveren⟧, og ASP.NET."),
        ("Deno", "Node.js", "Vi kjører ⟦Node.js→Deno⟧ her."),
        ("døgnet rundt", "24/7", "Vi har åpent ⟦24/7→døgnet rundt⟧ fra 24/7/2025."),
        ("tredimensjonal", "3D", "Filmen er ⟦3D→tredimensjonal⟧."),
        ("og", "&", "Vi selger is ⟦&→og⟧ brus hos H&M og Marks & Spencer."),
        ("prosent", "%", "Det er 5 ⟦%→prosent⟧ av alle."),
        ("eller", "og/eller", "Ta med pass ⟦og/eller→eller⟧ bankkort og penger."),
        ("metoo", "#metoo", "Vi skrev om ⟦#metoo→metoo⟧ i fjor."),
        ("med mer", "osv.", "Vi har is ⟦osv.→med mer⟧ her. Vi har brus ⟦osv.→med mer.⟧"),
        ("melding.", "mail.", "Vi fikk en ⟦mail→melding⟧ i dag."),
        ("C#", [], "Vi skriver ⟦c#→C#⟧ og C#."),
        (".NET", [], "Vi bruker ⟦.Net→.NET⟧ og .NET på ⟦.Net-serveren→.NET-serveren⟧."),
        ("R&D", [], "Vi satser på ⟦r&d→R&D⟧ og R&D."),
        ("GitHub", [], "Legg den i .github (.github) på ⟦github→GitHub⟧, som {github} sier."),
        ("nettleser", "browser", "Se i .browser eller ...⟦browseren→nettleseren⟧ din."),
    ],
)
def test_a_term_with_symbols(use, avoid, marked):
    expect(marked, "term", terms=[{"use": use, "avoid": avoid}])


@pytest.mark.parametrize(
    ("use", "marked"),
    [
        ("elektronisk faktura", "Du får en elektronisk faktura, ikke en ⟦faktura⟧."),
        ("elektronisk faktura", "Elektroniske fakturaer kommer. Den elektroniske\nfakturaen kom."),
        ("elektronisk faktura", "Alt er elektronisk. ⟦Fakturaen⟧ kom."),
        ("faktura på papir", "Du får fakturaen på papir, og en ⟦faktura⟧ på e-post."),
        ("e-faktura", "Du får e-fakturaene, men ikke ⟦PDF-fakturaen⟧."),
        ("faktura/kvittering", "Du får faktura/kvittering i dag."),
    ],
)
def test_a_term_passes_inside_what_is_to_be_used(use, marked):
    expect(marked, "term", terms=[{"use": use, "avoid": "faktura"}])
    expect(marked, "term", terms=[{"use": use}, {"use": "regning", "avoid": "faktura"}])


def test_a_noun_before_a_preposition_is_the_one_that_inflects():
    terms = [{"use": "faktura på papir", "avoid": ["giro", "krav i posten"]}]
    expect("Du får ⟦giroen→fakturaen på papir⟧ i dag.", "term", terms=terms)
    expect("Du får ⟦et krav i posten→en faktura på papir⟧ i dag.", "term", terms=terms)


def test_a_symbol_is_fixed_only_where_a_word_fits_in_its_place():
    pairs = [("Java", ".NET"), ("dollar", "$")]
    checker = Checker(Settings(terms=[{"use": u, "avoid": a, "fix": True} for u, a in pairs]))
    text = "Vi bruker .NET på et domene med .net for $ 5 eller 6 $ i året."
    assert (
        checker.fix(text) == "Vi bruker Java på et domene med .net for $ 5 eller 6 dollar i året."
    )


def test_a_marker_gives_the_word_class():
    expect("Han ⟦kaster⟧ ballen, og kastet var langt.", "term", terms=[{"avoid": "å kaste"}])


def test_the_message_has_the_reason():
    terms = [{"avoid": ["herved"], "reason": "Stryk {det}."}]
    (finding,) = Checker(Settings(terms=terms)).check("Vi sender herved svaret.")
    assert finding.message == "'herved' is a term to avoid: Stryk {det}"


@pytest.mark.parametrize(
    ("text", "fixed"),
    [
        ("Åpne browseren og fyll ut et skjema.", "Åpne nettleseren og fyll ut en søknad."),
        ("Brukeren åpner browservinduet.", None),
        ("Det nye skjemaet er langt.", None),
        ("Fyll ut skjemaet. Det ligger her.", None),
        ("# Om browseren\n", None),
    ],
)
def test_a_fix_is_made_only_where_it_is_asked_for_and_sure(text, fixed):
    assert Checker(Settings(terms=TERMS)).fix(text, format="markdown") == (fixed or text)


def test_a_term_may_hold_for_one_language(nynorsk):
    terms = [{"use": "melding", "avoid": ["skjema"], "language": "nn"}]
    expect("Vi fekk ⟦eit nytt skjema→ei ny melding⟧ i går.", "term", terms=terms, language="nn")
    expect("Vi fikk et nytt skjema i går.", terms=terms)


@pytest.mark.parametrize(
    ("terms", "message"),
    [
        (
            [{"use": "kunde", "avoid": "bruker"}, {"use": "klient", "avoid": "kunde"}],
            "terms, entry 1 asks for 'kunde', but terms, entry 2 avoids it",
        ),
        (
            [{"use": "kunde", "avoid": "bruker"}, {"use": "klient", "avoid": "bruker"}],
            "entry 1 has 'kunde' for 'bruker', but terms, entry 2 has 'klient'",
        ),
        ([{"use": "GitHub"}, {"use": "Github"}], "entry 1 has 'GitHub', but"),
        ([{"use": "bil", "avoid": "bil"}], "both to be used and to be avoided"),
        ([{"reason": "x"}], "must have a word in use or in avoid"),
        ([{"avoyd": "x"}], "did you mean 'avoid'"),
        ([{"use": 1}], "must be a list of strings"),
        ([{"use": "a", "fix": "yes"}], "true or false"),
        ([{"use": "a", "language": "no"}], "language: unknown value"),
        (["a"], "must be a table"),
        ({"use": "a"}, "must be a list of tables"),
    ],
)
def test_wrong_entries_stop_the_run(terms, message):
    with pytest.raises(SettingsError, match=message):
        Checker(Settings(terms=terms))


def test_a_word_to_use_is_known_to_every_command(folder):
    write({"a.txt": "Vi har en snurrifax.", "samsvar.toml": '[[terms]]\nuse = "snurrifax"'})
    assert [finding.text for finding in check("Vi har en snurrifax.")] == ["snurrifax"]
    assert found() == []
    assert "snurrifax" not in run("words").stdout


def test_initials_keep_their_capitals_to_themselves():
    terms = [{"use": "PC", "avoid": ["datamaskin"], "fix": True}]
    fixed = Checker(Settings(terms=terms)).fix("Vi slo på datamaskinen og to datamaskiner til.")
    assert fixed == "Vi slo på PC-en og to PC-er til."
