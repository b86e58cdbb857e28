"""Abbreviations that the dictionary lacks: the customary ones, and those that a writer makes up."""

from samsvar.languages.language import Language
from samsvar.lexicon.store import Lexicon

_LONGEST = 6
#: So few letters may stand for anything.
_ANY = 3
#: Nobody cuts a word to save less than this.
_LEAST_SAVED = 2


class Abbreviations:
    """Each is given in lower case, and without its stop."""

    def __init__(self, lexicon: Lexicon, language: Language) -> None:
        self._lexicon = lexicon
        self._vowels = frozenset(language.letters.vowels)
        self._heads = tuple(language.formation.abbreviated_heads)
        self.customary = frozenset(language.spelling.abbreviations.split())

    def is_short(self, key: str) -> bool:
        return len(key) <= _LONGEST

    def looks_like_one(self, key: str) -> bool:
        """It is contracted, or is the start of a longer word: mndl., orgnr., bokst."""
        if len(key) <= _ANY or self._vowels.isdisjoint(key) or key.endswith(self._heads):
            return True
        index = self._lexicon.candidates
        sound = index.sound_key(key)
        # The index is by length: two searches reach the forms with one to ten more sounds.
        return any(
            form.startswith(key) and len(form) >= len(key) + _LEAST_SAVED
            for more in (3, 8)
            for form in index.around(sound + " " * more, 2)
        )
