"""One-line functions for programs that need no checker of their own."""

import unicodedata
from functools import cache

from samsvar.checker import Checker
from samsvar.engine import Engine
from samsvar.findings import Finding
from samsvar.language import BOKMAL
from samsvar.paradigms.lexeme import Reading

_checker = cache(Checker)
_engine = cache(lambda: Engine(BOKMAL))


def check(text: str, *, format: str = "text") -> list[Finding]:
    """The findings in a text, in order of position, with the default settings."""
    return _checker().check(text, format=format)


def analyse(word: str) -> list[Reading]:
    """Every reading of a word, likeliest first. A misspelled word has none."""
    word = unicodedata.normalize("NFC", word)
    return _engine().analyser.readings(word) if _engine().knows(word) else []


def inflect(lemma: str, slot: str) -> list[str]:
    """Every permitted form of a lemma in a slot: inflect("bok", "sg.def") is boken and boka."""
    lemma = unicodedata.normalize("NFC", lemma)
    readings = [reading for reading in analyse(lemma) if reading.lemma == lemma]
    return list(dict.fromkeys(r.with_form(form) for r in readings for form in r.lexeme.forms(slot)))
