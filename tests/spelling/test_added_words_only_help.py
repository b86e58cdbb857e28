"""Whatever is added, every rule works, and no word is judged more harshly than before."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from samsvar import Checker, Settings, SettingsError
from support import expect

WORDS = """
authentisering autentisering autentiseringen deploye deployer deployet snurrifax snurifax snurrifaxen
snurifaxene snurrifaxboka sykell sykellen Sykell SYKELL kubectl kubectlen blorp blorpa blorpen blorpene
blorpe blorper kildefila kildefilen tokenet tokene sci-fi innbyggjarane ikkje the osv osv. vedr xq. oslo
Viddere bok boka sender og kel TCP/IP
""".split()  # noqa: SIM905
MODELLED = ["blorp/sol", "blorp/hus", "blorpe/kaste", "blorp/fin", "snurrifax/bil", "sykell og"]
FRAMES = [
    "Du må {} den.", "Vi har {} {}.", "Det er lett å {}.", "Vi så en {}.", "Vi har et stort {}.",
    "Hun har ei {} og ei bok.", "Det er {} mi.", "Mange {} er fine.", "Vi så flere {}.", "{} {} {}",
    "Han er {}.", "Vi prøver og {} den.", "Det var {}.Det er {},men fint.", "Se {}. {} kom.",
    "Det er {}'s bil.", "En {}-{} og `{}`.", "Vi har en {} fabrikk.", "Boka er {}, og boken er {}.",
]  # fmt: skip
SEVERITIES = ["", "hint", "warning", "error"]

words = st.sampled_from(WORDS)
entries = st.lists(st.sampled_from(WORDS + MODELLED), min_size=1, max_size=4)
sentences = st.builds(str.format, st.sampled_from(FRAMES), words, words, words)
texts = st.lists(sentences, min_size=1, max_size=5).map(" ".join)


def unknown_words(text, added):
    """Other rules are off, since they may be heard in its place."""
    off = dict.fromkeys(("hyphen", "repeated-word", "split-compound", "capital"), "off")
    findings = Checker(Settings(words=added, rules=off)).check(text, format="markdown")
    return {f.start: SEVERITIES.index(f.severity) for f in findings if f.rule == "unknown-word"}


@given(texts, entries, entries)
@settings(max_examples=60)
def test_one_more_entry_adds_no_finding_and_raises_none(text, first, more):
    steps = [
        unknown_words(text, []),
        unknown_words(text, first),
        unknown_words(f"{text}\n\n<!-- samsvar: words {more[0].partition('/')[0]} -->", first),
        unknown_words(text, first + more),
    ]
    for before, after in [(0, 1), (1, 2), (1, 3)]:
        assert all(level <= steps[before].get(at, 0) for at, level in steps[after].items())


@pytest.mark.parametrize("style", ["auto", "radical"])
@pytest.mark.parametrize("entry", [*MODELLED, "deploye", "blorp", "snurrifaxen", "sender"])
def test_every_rule_works_with_an_added_word(entry, style):
    checker = Checker(Settings(words=[entry], style=style))
    forms = [word for word in WORDS if word[:4] == entry[:4]]
    for text in (frame.format(form, form, form) for frame in FRAMES for form in forms):
        for finding in checker.check(text):
            assert text[finding.start : finding.end] == finding.text
            assert finding.text not in finding.suggestions


def test_an_added_misspelling_makes_no_right_word_wrong():
    expect("Tjenesten krever autentisering.", words=["authentisering"])


def test_an_added_word_is_no_example_of_a_choice():
    with pytest.raises(SettingsError, match="'blorpa' shows no choice"):
        Checker(Settings(words=["blorp/sol"], prefer=["blorpa"]))
