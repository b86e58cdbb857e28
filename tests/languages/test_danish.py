"""The same engine on the Danish folder and its real lexicon."""

import pytest

import samsvar
from support import expect

pytestmark = pytest.mark.usefixtures("danish")


@pytest.fixture
def danish(installed):
    return installed("da")


@pytest.mark.parametrize(
    "text",
    [
        "Det store hus ligger ved min bil, og den ny vej går forbi.",
        "Hun sagde: »Kom nu.« Han læste EU's regler, Jens' bog og Jens's breve på pc'en.",
        "De var syvoghalvtreds til byrådsmødet, og hun blev nummer enogtyve af tohundredeogfem.",
        "Et dansk hus kostede 1.200.000 kr. og steg med to procent, dvs. mere end bl.a. ugens løn.",
        "Det sker inden for en uge og inden for rammen, men børnene leger indenfor.",
        "Pengene skulle være delt, og plejehjemmene er fyldt. Det giver dem urimelige vilkår.",
        "For at tage hjemmemarkedet først, så kan der leveres et skrog.",
        "Mændene gav børnene bøgerne, fik kaffe og så, hvad der skete med de andres ting.",
    ],
)
def test_right_danish_passes(text):
    expect(text, language="da")


@pytest.mark.parametrize(
    ("rule", "marked"),
    [
        ("unknown-word", "Vi har ⟦desvære→desværre⟧ tegnet en ny ⟦kystlinie→kystlinje⟧ ⟦igår→i går⟧."),
        ("unknown-word", "Det er ⟦interesant→interessant⟧ at læse ⟦forskningsraporten→forskningsrapporten⟧."),
        ("verb-form", "Hun ⟦køre→kører⟧ hjem for at ⟦lærer→lære⟧ mere."),
        ("confused-word", "Der var mange ⟦legene→legende⟧ børn i parken."),
        ("unknown-word", "Vi talte med ⟦spillerende→spillerne⟧ og ⟦pigerende→pigerne⟧ om en ⟦spændene→spændende⟧ bog."),
        ("confused-word", "Vi ses ⟦nogen→nogle⟧ gange om året."),
        ("agreement", "Vi har købt ⟦en→et⟧ hus og en ⟦stort→stor⟧ bil."),
        ("split-compound", "Vi fik en ny ⟦forsknings rapport→forskningsrapport⟧."),
        ("genitive", "Det er ⟦Karen's→Karens⟧ cykel."),
        ("hyphen", "Hun tændte ⟦PCen→PC'en⟧."),
        ("capital", "Vi kommer på ⟦Mandag→mandag⟧."),
        ("comma", "Hvis det ⟦regner→regner,⟧ bliver vi hjemme."),
        ("punctuation", "Huset kostede ⟦1200000→1.200.000⟧ kroner."),
        ("mixed-inflection", "Teatret er nyt, og teatret er stort. Vi gik i ⟦teateret→teatret⟧."),
        ("mixed-spelling", "Ideen er god, og ideen er ny. Hun fik en ⟦idé→ide⟧."),
        ("mixed-notation", "Vi tog af sted, og de tog af sted. Hun kom ⟦afsted→af sted⟧."),
        ("mixed-notation", "Det sker inden for en uge, inden for rammen og ⟦indenfor→inden for⟧ loven."),
        ("mixed-notation", "Hun sagde, at hun kom. Han mente, at det gik. Vi ⟦tror→tror,⟧ at de bliver."),
        ("mixed-notation", "Hun sagde at hun kom. Han mente at det gik. Vi ⟦tror,→tror⟧ at de bliver."),
    ],
)  # fmt: skip
def test_its_errors(rule, marked):
    expect(marked, rule, language="da")


def test_prefer_and_fix():
    checker = samsvar.Checker(
        samsvar.Settings(language="da", prefer=["teatret", "selv om", "resurse"])
    )
    text = "{} hun har {}, går hun ikke i {}."
    assert checker.fix(text.format("Selvom", "ressourcer", "teateret")) == text.format(
        "Selv om", "resurser", "teatret"
    )


def test_a_term_takes_the_article_in_place_of_the_ending():
    terms = [{"use": "elektronisk brev", "avoid": "mail"}, {"use": "ansøgning", "avoid": "skema"}]
    expect(
        "Hun læste ⟦mailen→det elektroniske brev⟧ og ⟦et nyt skema→en ny ansøgning⟧.",
        "term",
        language="da",
        terms=terms,
    )


@pytest.mark.parametrize(
    ("lemma", "slot", "forms"),
    [
        ("forstå", "past", ["forstod"]), ("være", "pres", ["er"]), ("få", "past", ["fik"]),
        ("lærebog", "pl.def", ["lærebøgerne"]), ("gammel", "cmp", ["ældre"]), ("køre", "imp", ["kør"]),
    ],
)  # fmt: skip
def test_irregular_forms_have_their_slots(lemma, slot, forms):
    assert samsvar.inflect(lemma, slot, language="da") == forms
