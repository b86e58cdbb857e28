import pytest

from samsvar import check
from support import expect


@pytest.mark.parametrize(
    "marked",
    [
        "Vi kjøpte et ⟦ventilasjons anlegg→ventilasjonsanlegg⟧.",
        "Det ga mange ⟦arbeids plasser→arbeidsplasser⟧.",
        "⟦Barne hagen→Barnehagen⟧ er stengt.",
        "Hun fikk ⟦hoved rollen→hovedrollen⟧.",
        "Vi venter på ⟦fotball kampen→fotballkampen⟧.",
        "Vi tok ⟦natt toget→nattoget⟧ hjem.",
        "Dette er et ⟦vende punkt→vendepunkt⟧.",
        "Det sto i ⟦lokal avisen→lokalavisen⟧.",
    ],
)
def test_a_split_compound_is_reported_with_its_fix(marked):
    expect(marked, "split-compound")


@pytest.mark.parametrize(
    "text",
    [
        "Hun kjøpte en kopp kaffe og et glass vin etter en dags arbeid.",
        "For ordens skyld gikk vi minste motstands vei til verdens ende.",
        "Det er et lands regjering som styrer ulike lands politikk.",
        "Hun ga en kort beskrivelse av en dyr bil, med et tomt blikk.",
        "De vil spille fotball. Babylon handler om politiet.",
        "Det er en bok forlaget liker.",
        "Fotball\nkampen er over.",
    ],
)
def test_two_words_that_belong_apart_pass(text):
    expect(text)


@pytest.mark.parametrize(
    "marked",
    [
        "Vi hadde ⟦lamme lår→lammelår⟧ til middag.",
        "Lokalet er ⟦røyk fritt→røykfritt⟧.",
        "Vi fikk en ⟦barne hage plass→barnehageplass⟧.",
        "Vi lette ⟦over alt→overalt⟧ i huset.",
        "Hun må være ⟦kjempe flink→kjempeflink⟧.",
        "Det vil ikke bli ⟦kjempe dyrt→kjempedyrt⟧.",
        "Vi må ⟦under søke→undersøke⟧ det.",
    ],
)
def test_adjectives_words_as_first_parts_and_three_parts(marked):
    expect(marked, "split-compound")


@pytest.mark.parametrize(
    "text",
    [
        "Test programmet når du er ferdig.",
        "Slett bilde",
        "Tabellen under viser antall mål.",
        "Staten skal verne urfolks rettigheter.",
        "Se dokument nummer 8.",
    ],
)
def test_imperatives_labels_and_measures_pass(text):
    expect(text)


@pytest.mark.parametrize(
    "text",
    [
        "Sønnen må ta over alt.",
        "Han hadde kontroll over alt i huset.",
        "Hun elsker ham over alt på jord.",
        "Det er nok så enkelt som det.",
        "Hun kom i følge av to venner.",
        "Han måtte kjempe hardt for seieren.",
        "Troppene vil ikke kjempe mye.",
        "Nå må det norske laget kjempe hardt.",
    ],
)
def test_the_parts_of_a_common_split_pass_where_each_has_its_own_job(text):
    expect(text)


def test_a_split_that_is_never_reported_does_not_hide_a_mix():
    text = "Boka er god, og boka er ny. Hun prøver og lese ⟦boken→boka⟧."
    expect(text, "mixed-inflection", rules={"confused-word": "off"})


@pytest.mark.parametrize(
    "text",
    [
        "Hver mappe har 0-M forekomster av dokumenter.",
        "Maskinen trenger minst 8 GB minne.",
        "Etter en stund donerte Oracle koden til stiftelsen.",
        "Feltet har samme verdier som M701 format.",
        "Vi bruker NFS versjon 4 på tjeneren.",
    ],
)
def test_a_name_or_a_quantity_before_a_noun_passes(text):
    assert [f.text for f in check(text) if f.rule == "split-compound"] == []


@pytest.mark.parametrize(
    ("language", "marked"),
    [
        ("nn", "Dei møttest søndag morgon i kyrkja."),
        ("nn", "Vi gjekk ein ⟦søndag tur→søndagstur⟧ i skogen."),
        ("sv", "Vi kommer lördag kväll."),
    ],
)
def test_a_weekday_with_no_article_says_when(language, marked, installed):
    installed(language)
    expect(marked, "split-compound", language=language)
