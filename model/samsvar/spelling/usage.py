"""How much an unlisted word is used, by the lists and by edited text."""

import math
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.morphology.analyser import Analyser
from samsvar.spelling.counterparts import Counterparts

#: The frequency lists stop here.
RAREST = 1e-8
#: Below this level, the English list holds as many misspellings as words.
JUNK = 3.0


class Usage(NamedTuple):
    """What the lists say of a string. Each number is a logarithm above the rarest; 0 if absent."""

    here: float
    english: float
    is_attested: bool
    is_name: bool
    #: The logarithm of how many edited documents have it, and one more.
    edited: float

    @property
    def is_english(self) -> bool:
        """Whether it is well known there, and rarer here."""
        return self.english > max(self.here + 1, JUNK)


class Usages:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        self._lexicon = analyser.vocabulary.lexicon
        parent = language.parent
        self._counterparts = Counterparts(analyser, language, parent) if parent else None
        self._edited = language.edited_text.count

    def of(self, key: str) -> Usage:
        """Of a whole word. One that the parent language lists is likely only missing here."""
        usage = self.in_lists(key)
        is_parents = self._counterparts is not None and self._counterparts.is_listed(key)
        return usage._replace(is_attested=True) if is_parents else usage

    def in_lists(self, key: str) -> Usage:
        lexicon = self._lexicon
        here, english = lexicon.unlisted.get(key), lexicon.english.get(key)
        return Usage(
            level_of(here),
            level_of(english),
            bool(lexicon.attested.get(key)),
            bool(lexicon.proper(key)),
            math.log1p(self._edited(key)),
        )


def level_of(frequency: float) -> float:
    return 1 + max(0.0, math.log(frequency / RAREST)) if frequency else 0.0
