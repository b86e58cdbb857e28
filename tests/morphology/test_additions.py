import pytest

import samsvar
from samsvar.morphology.guesser import Guesser
from support import BOKMAL, expect


@pytest.mark.parametrize(
    ("word", "guess"),
    [
        ("snurrifaxene", ("snurrifax", "noun", "pl.def")),
        ("glorbiserte", ("glorbisere", "verb", "past")),
        ("glorbisk", ("glorbisk", "adjective", "pos.mf")),
        ("kubernetesklyngen", ("kubernetesklynge", "noun", "sg.def")),
    ],
)
def test_endings_tell_the_lemma(word, guess):
    best = Guesser(BOKMAL.lexicon()).readings(word)[0]
    assert (best.lemma, best.word_class, best.slot) == guess


def test_one_entry_covers_inflections_and_compounds():
    expect("Snurrifaxens lokk, en snurrifaxfabrikk og to bilsnurrifaxer.", words=["snurrifax"])
    expect("Vi har et snurrifax, eller en snurrifax.", words=["snurrifax"])
    expect("Her er ⟦snurifax→snurrifax⟧.", words=["snurrifax"])
    expect("Vi glorbiserer det glorbiserte.", words=["glorbisere"])


def test_an_entry_may_be_an_inflected_form():
    expect("Flere snurrifaxer.", words=["snurrifaxen"])


def test_an_entry_inflects_like_its_model_and_in_no_other_way():
    expect("Vi så blorpet og blorpene.", words=["blorp/hus"])
    expect("Vi så ⟦blorpen⟧.", words=["blorp/hus"])
    expect("Vi har ⟦en→et⟧ blorp.", "agreement", words=["blorp/hus"])


def test_a_slash_in_a_unit_names_no_model():
    assert samsvar.Checker(samsvar.Settings(words=["km/t", "TCP/IP"])).check("Hei.") == []


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("blorp/huus", "'huus' is not a lemma"),
        ("blorp/kaste", "only a word in -e can inflect like"),
    ],
)
def test_a_wrong_model_is_refused(entry, message):
    with pytest.raises(samsvar.SettingsError, match=message):
        samsvar.Checker(samsvar.Settings(words=[entry]))


@pytest.mark.parametrize(
    ("marked", "entry"),
    [
        ("Vi har sykellboka, bilsykellene og en sykells lokk.", "sykell"),
        ("Vi har en sykell-bok og en sykell- og bilfabrikk.", "sykell"),
        ("Det er glorbiseringen av en glorbiseringsplan.", "glorbisere"),
        ("Vi så en kubectl-sykell-serie, men ingen ⟦sykell⟧.", "kubectl-sykell"),
        ("Vi så en sykell resturant.", "sykell resturant"),
        ("Vi så en sykell/resturant.", "sykell/Resturant, resturant"),
        ("Vi så en blåsykell.", "bla\u030asykell"),
        ("Vi så Sykell, men ingen ⟦sykell⟧.", "Sykell"),
        ("Vi så en sykellpr. i dag.", "sykellpr."),
        ("Vi så en ⟦sykellfabrik⟧.", "sykell"),
        ("Vi så et ⟦regjeringmedlem⟧.", "regjering"),
    ],
)
def test_what_an_entry_covers(marked, entry):
    expect(marked, words=[entry])


def test_an_added_verb_gets_its_form_put_right():
    expect("Du må ⟦deployer→deploye⟧ den.", "verb-form", words=["deploye"])
    expect("Vi har ⟦blorper→blorpet⟧ den.", "verb-form", words=["blorpe/kaste"])


def test_an_entry_is_rather_a_lemma_than_a_form():
    expect("Det er feature.", words=["feature"])
    expect("Han er feature.", words=["feature"])
