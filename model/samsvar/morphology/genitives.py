"""The genitive ending, by the language's two-level grammar."""

from samsvar.memo import memo
from samsvar.morphology.twolevel.transducer import Transducer

_TAG = "Genitive"
#: The rules look no further back than this, so one walk serves all words that end alike.
_REACH = 2


class Genitives:
    def __init__(self, transducer: Transducer) -> None:
        self._transducer = transducer
        #: A genitive ends in one of these.
        self.letters = tuple(transducer.letters())
        self._endings = memo(self._find_endings, 2_500)

    def endings(self, word: str) -> list[str]:
        """The endings that a word may have as a genitive: s for Karis, and none for Lars's."""
        return self._endings(word[-_REACH:]) if word.endswith(self.letters) else []

    def of(self, stem: str) -> str:
        return self.all_of(stem)[0]

    def all_of(self, stem: str) -> list[str]:
        return sorted(self._transducer.generate([stem, _TAG]), key=len)

    def _find_endings(self, tail: str) -> list[str]:
        endings = (parse.morphs[-1].surface for parse in self._transducer.analyse(tail))
        return [ending for ending in endings if ending]
