"""A block of prose as tokens, and each word's readings in its context."""

from collections.abc import Callable, Iterator
from itertools import compress, count
from operator import itemgetter

from samsvar.languages.language import Language
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser
from samsvar.paradigms.lexeme import Reading
from samsvar.text.context import Context, Weighed, Word
from samsvar.text.foreign import LanguageDetector
from samsvar.text.quotations import quoted_tokens
from samsvar.text.tokens import Tokenizer

_INITIAL = itemgetter(slice(1))


class PassageParser:
    """Makes passages, and remembers the words that it has met."""

    def __init__(self, analyser: Analyser, language: Language) -> None:
        model = analyser.vocabulary.lexicon.context
        self.tokenizer = Tokenizer(analyser.vocabulary.has_exactly, language.alphabet)
        #: Out of context, likeliest first.
        self.readings = analyser.readings
        self.word: Callable[[str], Word] = memo(
            lambda text: Word(self.readings(text), model), 10_000
        )
        self.detector = LanguageDetector(analyser, language)
        self.context = Context(model, language, self.word)

    def passage(self, text: str, quoted: bool = False) -> "Passage":
        return Passage(self, text, quoted)


class Passage:
    """Tokens are known by their numbers: `at`."""

    def __init__(self, parser: PassageParser, text: str, quoted: bool) -> None:
        self.text = text
        self._tokens = tokens = parser.tokenizer.tokens(text)
        self.texts, self.kinds, self.starts, words = (
            tokens.texts,
            tokens.kinds,
            tokens.starts,
            tokens.words,
        )
        self.starts_sentence, self.is_name = tokens.starts_sentence, tokens.is_name
        self.foreign = parser.detector.foreign(tokens)
        #: As `texts`, with "" for all but the words to check.
        self.words = words
        if self.foreign.tokens:
            self.words = tuple("" if at in self.foreign.tokens else w for at, w in enumerate(words))
        self._parser = parser
        self._quoted: set[int] | range | None = range(len(words)) if quoted else None
        self._readings: dict[int, Weighed] = {}

    def where(self, test: Callable[[str], object]) -> Iterator[int]:
        """The words to check that pass a test, which must fail for "". Cache it: it runs on all."""
        return compress(count(), map(test, self.words))

    def end(self, at: int) -> int:
        return self.starts[at] + len(self.texts[at])

    def text_at(self, at: int) -> str:
        """A token's text, or nothing beyond the ends of the passage."""
        return self.texts[at] if 0 <= at < len(self.texts) else ""

    def word(self, at: int) -> Word:
        return self._parser.word(self.texts[at])

    def possible(self, at: int) -> list[Reading]:
        """A word's readings, whatever stands around it."""
        return self._parser.readings(self.texts[at])

    def readings(self, at: int) -> Weighed:
        """A word's readings with their probabilities here, likeliest first."""
        word = self._parser.word(self.texts[at])
        if len(word.options) == 1:
            return word.priors
        if at not in self._readings:
            self._readings[at] = self._parser.context.readings(self._tokens, at, word)
        return self._readings[at]

    def is_plain_word(self, at: int) -> bool:
        """A word to check that is no name, though it may start with one: NATO-møtet."""
        return at < len(self.words) and self.words[at].rpartition("-")[2].islower()

    def is_whole(self, at: int) -> bool:
        """Whether a word stands free, and is not one of two alternatives: hus/leilighet."""
        return "/" not in self.text[max(0, self.starts[at] - 1) : self.end(at) + 1]

    def is_quoted(self, at: int) -> bool:
        if self._quoted is None:
            self._quoted = quoted_tokens(self._tokens)
        return at in self._quoted

    def names(self) -> list[str]:
        capitalised = compress(count(), map(str.isupper, map(_INITIAL, self.words)))
        return [self.texts[at] for at in capitalised if self.is_name(at)]
