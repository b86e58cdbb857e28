"""What the network sees of a token: a few names, each of which has a row of weights."""

import math
import re
from collections.abc import Sequence

from samsvar.languages.language import Language
from samsvar.languages.schema.rules import Quotations
from samsvar.lexicon.store import Trait
from samsvar.morphology.analyser import Analyser
from samsvar.morphology.compounds import is_far_fetched
from samsvar.paradigms.lexeme import Reading
from samsvar.syntax.tagset import Tagset
from samsvar.text.tokens import TokenKind

#: A sentence, as the network is given it.
Forms = tuple[str, ...]
#: So many tokens are read at once. More would be no quicker, and take more memory.
BATCH = 2_000
#: Code, a formula, an address or a placeholder.
CODE = "<code>"
#: The first so many features say which word it is. Training hides them now and then.
IDENTITY = 2
MOST_FEATURES = 15
_MOST_TAGS = 6
#: The shares of a word's use from which a tag is possible, likely, and usual.
_SHARES = (0.001, 0.04, 0.5)
_MARKS = {**dict.fromkeys("–—―-•", "–"), "[": "(", "]": ")"}
_YEAR = re.compile(r"(19|20)\d\d")


def form_of(text: str, kind: TokenKind, marks: Quotations) -> str:
    """Tokens with one form are the same to the network."""
    if kind is TokenKind.WORD:
        return text
    if kind is TokenKind.NUMBER:
        return "<one>" if text == "1" else "<year>" if _YEAR.fullmatch(text) else "<number>"
    if kind is TokenKind.OPAQUE:
        return CODE
    return '"' if text in marks.all else _MARKS.get(text, "…" if text[:2] == ".." else text)


class WordFeatures:
    """A rare word is known by its ending, its shape and the readings that the lexicon gives it."""

    def __init__(self, analyser: Analyser, language: Language) -> None:
        self._lexicon = analyser.vocabulary.lexicon
        self._vocabulary = analyser.vocabulary
        self._language = f"language {language.code}"
        self.tagset = Tagset(language)

    def of(self, form: str, readings: Sequence[Reading]) -> list[str]:
        key = form.lower()
        if not is_word(form):
            return [f"word {key}", "", self._language, "mark"]
        lexicon, traits = self._lexicon, self._vocabulary.traits(key)
        use = lexicon.frequency(key) if traits else lexicon.unlisted.get(key)
        if traits or not readings:
            origin = "listed" if traits else "unknown"
        else:
            origin = "far-fetched" if is_far_fetched(readings[0]) else "formed"
        return [
            f"word {key}",
            f"lemma {readings[0].lexeme.lemma}" if readings else "",
            self._language,
            f"shape {_shape(form)} {bool(lexicon.proper(key))}",
            f"{origin} {round(-math.log10(use)) if use else ''}",
            f"end {key[-2:]}",
            f"end {key[-3:]}" if len(key) > 4 else "",
            "english" if lexicon.is_english(key) else "",
            "element" if traits & Trait.ELEMENT else "",
            *self._tags(readings),
        ]

    def _tags(self, readings: Sequence[Reading]) -> list[str]:
        weights: dict[tuple[str, str], float] = {}
        for reading in readings:
            key = self.tagset.tag(reading), self.tagset.genders(reading)
            weights[key] = weights.get(key, 0.0) + reading.weight
        total = sum(weights.values())
        likeliest = sorted(weights, key=weights.__getitem__, reverse=True)[:_MOST_TAGS]
        return [
            f"tag {tag} {genders} {sum([weights[tag, genders] > total * s for s in _SHARES])}"
            for tag, genders in likeliest
        ]


def is_word(form: str) -> bool:
    return form[0] != "<" and any(map(str.isalpha, form))


def _shape(form: str) -> str:
    first, hyphen, last = form.rpartition("-")
    if hyphen:
        return f"{_case(first)}-{_case(last)}"
    return _case(form) + "." * form.endswith(".")


def _case(text: str) -> str:
    if not text or text.islower():
        return "a" * bool(text)
    return "Aa" if text.istitle() else "AA" if text.isupper() else "aA"
