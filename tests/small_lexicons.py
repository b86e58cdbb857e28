"""Small lexicons for tests, written out as tables of form changes."""

from samsvar.paradigms.change import FormChange
from samsvar.paradigms.lexeme import Lexeme
from samsvar.paradigms.paradigm import InflectionGroup, Paradigm


def paradigm(name, word_class, slots, forms, gender=""):
    """The paradigm of an example word, whose first form is its lemma."""
    lemma = forms.split()[0]
    changes = (FormChange.between(lemma, form) for form in forms.split())
    return Paradigm(name, word_class, gender, dict(zip(slots.split(), changes, strict=True)))


def lexemes(words):
    """A lexeme for each lemma and its paradigms."""
    return [
        Lexeme(lemma, InflectionGroup(paradigms), number, range(number, number + 1), 0.0, 0.0)
        for number, (lemma, paradigms) in enumerate(words.items())
    ]


_VERB = "inf pres past part imp"
#: Table 4.6 of Hellebø's thesis.
WEAK_PARADIGMS = {
    "001": paradigm("001", "verb", _VERB, "kaste kaster kasta kasta kast"),
    "020": paradigm("020", "verb", _VERB, "koke koker kokte kokt kok"),
    "030": paradigm("030", "verb", _VERB, "bøye bøyer bøyde bøyd bøy"),
    "043": paradigm("043", "verb", _VERB, "løe løer lødde lødd lø"),
}
#: Table 4.5.
WEAK_GROUPS = {
    "love": "001-020-030",
    "buse": "001-020",
    "føde": "020-030",
    "dreie": "001-030-043",
    "feie": "001-030",
    "føye": "030-043",
    "grue": "001-043",
    "kaste": "001",
    "koke": "020",
    "bøye": "030",
    "løe": "043",
}
WEAK_VERBS = lexemes(
    {verb: map(WEAK_PARADIGMS.get, group.split("-")) for verb, group in WEAK_GROUPS.items()}
)
