"""Words in which a scan has taken a small letter for a capital that is drawn like it: aIdri."""

from samsvar.languages.language import Language
from samsvar.morphology.analyser import Analyser
from samsvar.morphology.compounds import is_far_fetched

#: How common a word must be, by its length. A short name or identifier is a rare word by chance.
_EVERYDAY, _KNOWN = 2e-5, 2e-6
_SHORT, _LONG = 3, 6


class Misreadings:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        self._analyser = analyser
        self._lexicon = analyser.vocabulary.lexicon
        self._letters = str.maketrans(language.spelling.misread)

    def meant_by(self, word: str) -> str | None:
        """For an unlisted word."""
        meant = word.translate(self._letters)
        if meant == word or not meant[1:].islower() or len(word) < _SHORT:
            return None
        if word[1:] != meant[1:]:
            # The first letter may be a capital by right.
            return next(filter(self._is_word, (word[0] + meant[1:], meant)), None)
        may_be_name = len(word) == _SHORT or self._lexicon.proper(word.lower())
        return meant if not may_be_name and self._lexicon.frequency(meant) > _EVERYDAY else None

    def _is_word(self, word: str) -> bool:
        if len(word) >= _LONG:
            return any(not is_far_fetched(r) for r in self._analyser.readings(word.lower())[:1])
        return self._lexicon.frequency(word.lower()) > (_KNOWN if len(word) > _SHORT else _EVERYDAY)
