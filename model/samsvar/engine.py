"""The parts that rules share, put together for one language and one set of added words."""

from collections.abc import Collection
from functools import cached_property
from typing import TYPE_CHECKING

from samsvar.language import Language
from samsvar.lexicon.store import Trait
from samsvar.memo import memo
from samsvar.text.passage import Reader
from samsvar.text.phrases import Phrases
from samsvar.variation.stances import Stances
from samsvar.variation.uses import UseFinder
from samsvar.words.analyser import Analyser
from samsvar.words.vocabulary import Vocabulary

if TYPE_CHECKING:
    from samsvar.words.speller import Speller


class Engine:
    def __init__(self, language: Language, words: Collection[str] = ()) -> None:
        self.language = language
        self.lexicon = language.lexicon()
        self.analyser = Analyser(Vocabulary(self.lexicon, words), language)
        self.reader = Reader(self.analyser, language)
        self.phrases = Phrases(self.reader, language)
        self.stances = Stances(self.analyser, language)
        self.use_finder = UseFinder(self.stances, self.reader, language)
        self.knows = memo(self._knows, 10_000)

    def _knows(self, word: str) -> bool:
        if self.analyser.vocabulary.traits(word.lower()) & Trait.LOWER_CASE:
            return True
        return self.speller.accepts(word, self.reader.readings(word))

    @cached_property
    def speller(self) -> "Speller":
        # A text of listed words should not wait for rapidfuzz.
        from samsvar.words.speller import Speller

        return Speller(self.analyser, self.language)
