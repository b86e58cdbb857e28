import pytest

from samsvar import check
from support import expect, found, write


@pytest.mark.parametrize(
    "text",
    [
        "Fylkestingsrepresentanten satt i barnehagestyret.",
        "En toppidrettsutøver tok nattoget til busstasjonen.",
        "Det er uproblematisk, ustabiliteten er borte, og maset er værmessig betinget.",
        "Etter mye somling og surmuling ble svaret stadig utydeligere og til slutt vanskeligst.",
        "Vi holder jevnlige møter om udugelighetens pris, andres feil og menns helse.",
        "Det føltes rart i førti graders varme, sa miljøverneren med lydopptakeren.",
        "EU-toppmøtet på 1980-tallet viste TV-en, e-posten og 17. mai-toget.",
        "Vi selger herre- og damesykler, skolebøker og -sekker.",
        "Se f.eks. kap. 3, dvs. ca. 4 sider m.m., jf. s. 12.",
        "Gå til https://eksempel.no/sykell, www.sykell.no, /usr/sykell eller sykell@eksempel.no.",
        "Kall lagre_sykell() på sykellNavn i filen sykell.txt med --sykell eller #sykell.",
        "Torfinn Skrøvset fra Ytre Snillfjord møtte Kvalsvik. Kvalsvik lo.",
        "Det er på tide å se science fiction, for vi er til stede.",
        "Vi så Lord of the Rings, og akkurat dét var gøy.",
        "Han skrev привет og 你好 i kapittel xiv.",
    ],
)
def test_what_bokmal_forms_freely_passes(text):
    expect(text)


@pytest.mark.parametrize(
    "marked",
    [
        "Vi har ⟦alldri→aldri⟧ sett en slik ⟦tunnell→tunnel⟧.",
        "Han ⟦skjøpte→kjøpte⟧ en hund som er ⟦kjenert→sjenert⟧.",
        "Det var ⟦vanskeli→vanskelig⟧ å ⟦forstaa→forstå⟧.",
        "Hun er ⟦sinnsykt→sinnssykt⟧ flink på ⟦ungdomskolen→ungdomsskolen⟧.",
        "Det er ⟦overaskende→overraskende⟧ mange ⟦prosjeter→prosjekter⟧.",
        "Vi så et ⟦regjeringmedlem→regjeringsmedlem⟧.",
        "Det sto i ⟦fylkestingsmøtereferattet→fylkestingsmøtereferatet⟧.",
        "Vi snakket om ⟦ansiktskgjenkjenning→ansiktsgjenkjenning⟧.",
        "Vi tok ⟦natttoget→nattoget⟧.",
        "Vi gikk ⟦ombord→om bord⟧ ⟦igår→i går⟧, og ⟦forøvrig→for øvrig⟧ ⟦ihvertfall→i hvert fall⟧.",
        "Han lærte et nytt ⟦sprog→språk⟧ ⟦efterpå→etterpå⟧ og fikk ⟦sneskuffe→snøskuffe⟧.",
        "Vi byttet modus, og ⟦dommerene→dommerne⟧ leste ⟦kapitlet→kapittelet⟧.",
        "⟦Selfølgelig→Selvfølgelig⟧ bor vi her.",
        "Det er ⟦spillerenes→spillernes⟧ feil.",
        "DETTE ER ⟦INTERESANT→INTERESSANT⟧",
        "Vi var på NATO-⟦møttet→møtet⟧.",
        "Ta med frukt, ⟦f.eks→f.eks.⟧ epler.",
    ],
)
def test_a_misspelling_gets_the_right_suggestion_first(marked):
    expect(marked)


def test_established_terms_endings_after_names_and_bare_addresses_pass():
    expect("De færreste har en identifikator eller implementasjon.")
    expect("Vi hørte Police-aktige låter på data.norge.no/publishing i dag.")


@pytest.mark.parametrize("word", ["hawaiianske", "robotiske", "tenåringsdatra"])
def test_a_string_of_chance_parts_is_not_suggested(word):
    suggested = {s for finding in check(f"Det var {word}.") for s in finding.suggestions}
    assert not {"hawaiidanske", "robotfiske", "tenåringsdatreet"} & suggested


def test_an_agent_noun_is_no_slip_for_its_verb():
    expect("Vi er to utviklere.")


def test_the_variant_that_the_text_uses_is_suggested_first():
    expect("Vi kom fram. De gikk ⟦frqm→fram⟧.")
    expect("Vi kom frem. De gikk ⟦frqm→frem⟧.")


def test_a_name_stays_a_name_at_the_start_of_a_sentence():
    expect("Viddere er sen, sa fru Viddere.")
    expect("⟦Viddere→Videre⟧ er vi sene.")


def test_a_name_stays_a_name_in_a_line_of_capitals():
    expect("MØTE MED VIDDERE OM SAKEN\n\nVi møtte fru Viddere.")
    expect("VI GÅR ⟦VIDDERE→VIDERE⟧ MED SAKEN\n\nVi møtte fru Hansen.")


def test_decomposed_letters_and_soft_hyphens_are_kept_in_a_suggestion():
    expect("👩‍🔬 Vi fant bla\u030abær og ⟦bla\u030abærsyltetøyy→bla\u030abærsyltetøy⟧.")
    expect("Vi var på ⟦kjøk\u00adkennet→kjøk\u00adkenet⟧.")


@pytest.mark.parametrize(
    "text",
    [
        "Vi fikk en exception da vi leste readme om tokenet.",
        "Platen har lange synthpartier.",
        "Du blir utlogget når ventekøene er fulle.",
        "Laget er 5 µm tykt, og treet er en gran (Picea abies).",
        "Lorem ipsum dolor sit amet, consectetur adipiscing elit.",
    ],
)
def test_loans_terms_and_units_pass(text):
    expect(text)


def test_a_misspelling_is_an_error_and_a_term_a_hint():
    findings = expect("Vi har en ⟦sykell→sykkel⟧ og en ⟦kvazctl→⟧.")
    assert [finding.severity for finding in findings] == ["error", "hint"]


def test_a_severity_in_the_settings_holds_for_both():
    findings = expect("En ⟦sykell⟧ og en ⟦kvazctl⟧.", rules={"unknown-word": "warning"})
    assert {finding.severity for finding in findings} == {"warning"}


def test_a_word_that_the_document_has_in_code_was_meant():
    expect("Kjør `kvazctl`, for kvazctl er rask.", format="markdown")


@pytest.mark.parametrize(
    ("marked", "format"),
    [
        ("Det var ⟦interesant⟧[^1].\n\n[^1]: Se.", "markdown"),
        ("Det var ⟦interesant⟧<sup>1</sup>.", "html"),
        ("Det var ⟦interesant⟧\\footnote{Se her}.", "latex"),
        ("Det var ⟦interesant⟧\\ [#]_ der.", "rst"),
        ("Det var ⟦interesant⟧footnote:[Se her].", "asciidoc"),
        ("Det var ⟦interesant⟧¹ der.", "text"),
    ],
)
def test_a_footnote_mark_hides_no_misspelling(marked, format):
    expect(marked, format=format)


@pytest.mark.parametrize(
    "marked",
    [
        "Vi driver ⟦utdannigs→utdannings⟧- og forskningsarbeid.",
        "Hun har en ﬁn ⟦proﬁll→proﬁl⟧.",
        "Vi har en syk-\nkel og en ⟦syk-\nkell→syk-\nkel⟧.",
        "Vi har en syk\u200bkel og en ⟦syk\u200bkell→syk\u200bkel⟧.",
        "Han kom sent ⟦p.g.a.→pga.⟧ været.",
    ],
)
def test_a_word_is_read_whole(marked):
    expect(marked)


@pytest.mark.parametrize(
    ("marked", "cause"),
    [
        ("Vi var ⟦pÃ¥→på⟧ tur.", "wrong encoding"),
        ("Vi har en ⟦s\u0443kkel→sykkel⟧.", "another alphabet"),
        ("Vi brukte ⟦rettsmidlet→rettsmiddelet⟧.", "no longer a standard form"),
    ],
)
def test_the_message_names_a_known_cause(marked, cause):
    assert cause in expect(marked)[0].message


def test_joined_words_and_a_missing_space():
    expect("Vi kom hjem ⟦sent.Det→sent. Det⟧ var ⟦kaldt,men→kaldt, men⟧ fint.")
    expect("Det går ⟦stortsett→stort sett⟧ bra, og vi har det ⟦tilgode→til gode⟧.")


@pytest.mark.parametrize("mark", ["?", "!", "..", "…", "”", "]", "’", "¹"])
@pytest.mark.parametrize("abbreviation", ["mva.", "f.eks.", "osv."])
def test_an_abbreviation_keeps_its_stop_before_any_mark(abbreviation, mark):
    assert check(f"Prisen er høy med {abbreviation}{mark}") == []


def test_a_common_english_word_passes_before_a_hyphen():
    expect("Vi så et sci-fi-eventyr og et ⟦sykell→sykkel⟧-løp.", "unknown-word")


def test_a_hanging_hyphen_may_be_one_that_does_not_break():
    assert (
        check("Vi vil føre en offensiv miljø\u2011 og utdannings\u2011 og ressurspolitikk.") == []
    )


@pytest.mark.parametrize(
    "marked",
    [
        "Møtet er i rom 214, 2. etg.",
        "Vi fikk et brev vedr. Hansen fra avd. Oslo.",
        "Vi så 1800-tallsmuseet og kjøpte en 2-litersflaske.",
    ],
)
def test_customary_abbreviations_and_compounds_with_numbers(marked):
    expect(marked, "unknown-word")


def test_a_number_hides_no_misspelling():
    assert [f.text for f in check("Vi leste om 1800-tallsmuseett i går.")] == ["tallsmuseett"]


@pytest.mark.parametrize(
    ("marked", "format"),
    [
        ("Vi har en ⟦addresse→adresse⟧ her. Se `addresse`.", "markdown"),
        ("Vi har en ⟦resturant→restaurant⟧ her. ![](resturant.png)", "markdown"),
        ("Vi har en ⟦komando→kommando⟧ her.\\label{sec:komando}", "latex"),
        ("Vi regner ut en kvartil med `kvartil`.", "markdown"),
    ],
)
def test_code_vouches_for_a_term_but_not_for_a_plain_misspelling(marked, format):
    expect(marked, format=format)


@pytest.mark.parametrize(
    "marked",
    [
        "Hun kjøpte en ny ⟦sykell→sykkel⟧. 20 andre gjorde det samme.",
        "Hun kom (på ⟦sykell→sykkel⟧.) i går.",
        "Det sa hun ⟦nettop→nettopp⟧. 3 andre sa det samme.",
        "Det står i forskr. 3 bokst. a, med orgnr. 123 og refnr. 4 (journ. anm.).",
    ],
)
def test_only_what_looks_like_an_abbreviation_is_excused_by_its_stop(marked):
    expect(marked)


@pytest.mark.parametrize("word", ["kildefila", "loggfila", "filnavna", "personvernforordninga"])
def test_a_compound_passes_with_each_variant_of_its_last_part(word):
    expect(f"Vi åpner {word} nå.")


def test_a_variant_that_passes_excuses_no_slip_for_another_word():
    expect("I ⟦tilleg→tillegg⟧ kom hun sent.")


def test_a_word_after_the_dash_of_a_dialogue_starts_a_sentence():
    expect("-⟦Kansje→Kanskje⟧ det.\n-Ja, sa Ola\n-⟦Desverre→Dessverre⟧ ikke.")


def test_a_capital_that_looks_like_a_small_letter():
    findings = expect("⟦AIIe→Alle⟧ har ⟦aIdri→aldri⟧ vært ⟦Iitt→litt⟧ glade ⟦tiI→til⟧ slutt.")
    assert all("only looks like" in finding.message for finding in findings)
    expect("Vi ga saksId, erIkkeSatt og userId til Iver og Ioan.")


@pytest.mark.parametrize(
    "marked",
    [
        "Du kan endre ⟦instillingene→innstillingene⟧ senere.",
        "Boka står ⟦pa→på⟧ hylla, og svaret kommer i ⟦eposten→e-posten⟧.",
        "Hun tegnet en ⟦illustustrasjon→illustrasjon⟧ til boka.",
        "Han kjøpte en bil ⟦some→som⟧ var rød.",
        "Vi kjøpte noen ⟦apelsinner→appelsiner⟧ på veien.",
    ],
)
def test_slips_that_hide(marked):
    expect(marked)


def test_a_slip_in_a_heading_with_capitals():
    off = {"capital": "off"}
    expect("# Slik Endrer Du ⟦Instillingene→Innstillingene⟧", format="markdown", rules=off)


CAREFUL = "Vi gikk en lang tur i skogen og kom hjem til middag. " * 30


def test_a_careful_text_hides_no_plain_misspelling():
    findings = expect(CAREFUL * 20 + "Vi kom på et dårlig ⟦tidspunk→tidspunkt⟧ med ⟦snurrifax→⟧.")
    assert [finding.severity for finding in findings] == ["error", "hint"]


def test_a_term_of_many_files_is_no_error_in_any(folder):
    text = "Vi har en snurrifax, men desverre ingen bil."
    write({"samsvar.toml": 'scope = "project"', "a.txt": text, "b.txt": text})
    assert [word for _, word in found()] == ["snurrifax", "desverre"] * 2
    write({"c.txt": text})
    assert [word for _, word in found()] == ["desverre"] * 3


def test_a_wrong_doubling_is_found_however_often_it_is_made():
    expect("Dette er ⟦grunnlegende→grunnleggende⟧ regler.")
    expect("Vi så en ⟦sykell→sykkel⟧.\n\n" * 30)


def test_an_english_word_that_fits_its_place_is_no_slip():
    expect("Funksjonen heter some i JavaScript, og vi kaller den med some items som argument.")
