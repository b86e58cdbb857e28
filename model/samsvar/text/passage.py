"""A block of prose as tokens, and each word's readings in its context."""

from collections.abc import Callable, Iterator
from itertools import compress, count
from operator import itemgetter

from samsvar.language import Language
from samsvar.memo import memo
from samsvar.paradigms.lexeme import Reading
from samsvar.text.context import OPENERS, WINDOW, Context, Weighed, Word
from samsvar.text.languages import Languages
from samsvar.text.quotations import quoted_tokens
from samsvar.text.tokens import Kind, Tokenizer
from samsvar.words.analyser import Analyser

_SENTENCE_BREAKS = frozenset(".!?:;…|•–—-*>")
_CLOSERS = frozenset('»"”)')
_INITIAL = itemgetter(slice(1))


class Reader:
    """Makes passages, and remembers the words that it has met."""

    def __init__(self, analyser: Analyser, language: Language) -> None:
        model = analyser.vocabulary.lexicon.context
        self.traits = analyser.vocabulary.traits
        self.tokenizer = Tokenizer(analyser.vocabulary.has_exactly)
        #: Out of context, likeliest first.
        self.readings = memo(analyser.readings, 25_000)
        self.word: Callable[[str], Word] = memo(
            lambda text: Word(self.readings(text), model), 10_000
        )
        self.languages = Languages(analyser, language)
        self.context = Context(model, language)

    def passage(self, text: str, quoted: bool = False) -> "Passage":
        return Passage(self, text, quoted)


class Passage:
    """Tokens are known by their numbers: `at`."""

    def __init__(self, reader: Reader, text: str, quoted: bool) -> None:
        self.text = text
        self._tokens = tokens = reader.tokenizer.tokens(text)
        self.texts, self.kinds, self.starts, words = tokens
        self.foreign = reader.languages.foreign(tokens)
        #: As `texts`, with "" for all but the words to check.
        self.words = words
        if self.foreign.tokens:
            self.words = tuple("" if at in self.foreign.tokens else w for at, w in enumerate(words))
        self._reader = reader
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
        return self._reader.word(self.texts[at])

    def possible(self, at: int) -> list[Reading]:
        """A word's readings, whatever stands around it."""
        return self._reader.readings(self.texts[at])

    def readings(self, at: int) -> Weighed:
        """A word's readings with their probabilities here, likeliest first."""
        word = self._reader.word(self.texts[at])
        if len(word.options) == 1:
            return word.priors
        if at not in self._readings:
            self._readings[at] = self._reader.context.readings(self, at, word)
        return self._readings[at]

    def is_plain_word(self, at: int) -> bool:
        """A word to check that is no name, though it may start with one: NATO-møtet."""
        return at < len(self.words) and self.words[at].rpartition("-")[2].islower()

    def is_whole(self, at: int) -> bool:
        """Whether a word stands free, and is not one of two alternatives: hus/leilighet."""
        return "/" not in self.text[max(0, self.starts[at] - 1) : self.end(at) + 1]

    def is_quoted(self, at: int) -> bool:
        if self._quoted is None:
            self._quoted = quoted_tokens(self.text, self._tokens)
        return at in self._quoted

    def starts_sentence(self, at: int) -> bool:
        """Whether a capital here may be the sentence's rather than the word's own."""
        for first in range(at, max(-1, at - WINDOW - 1), -1):
            if first == 0 or self._follows_break(first):
                return True
            before, kind = self.texts[first - 1], self.kinds[first - 1]
            is_label = kind is Kind.NUMBER and first == 1
            is_symbol = kind is Kind.PUNCTUATION and before > "\u2190"  # Emoji too.
            if not (before in OPENERS or is_label or is_symbol):
                break
        return False

    def is_name(self, at: int) -> bool:
        """Whether a word is capitalised as a name or a title is."""
        text = self.texts[at] if 0 <= at < len(self.texts) else ""
        if not text[:1].isupper() or ("-" in text and text.rpartition("-")[2].islower()):
            return False
        return (len(text) > 1 and text.isupper()) or not self.starts_sentence(at)

    def names(self) -> list[str]:
        capitalised = compress(count(), map(str.isupper, map(_INITIAL, self.words)))
        return [self.texts[at] for at in capitalised if self.is_name(at)]

    def _follows_break(self, at: int) -> bool:
        before = self.texts[at - 1]
        gap = self.text[self.starts[at - 1] + len(before) : self.starts[at]]
        if "\n" in gap or "\r" in gap:
            return True
        mark = at - 2 if before in _CLOSERS and at > 1 else at - 1
        return self.kinds[mark] is Kind.PUNCTUATION and self.texts[mark][0] in _SENTENCE_BREAKS
