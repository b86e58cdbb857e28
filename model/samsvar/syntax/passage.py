"""A block of prose as tokens, and each word's readings in its context."""

import re
from bisect import bisect_right
from collections.abc import Callable, Container, Iterator, Sequence
from functools import cached_property
from itertools import compress, count
from operator import itemgetter

from samsvar.languages.language import Language
from samsvar.lexicon.store import Trait
from samsvar.memo import memo
from samsvar.morphology.analyser import Analyser
from samsvar.paradigms.lexeme import Reading
from samsvar.syntax.tagger.tagger import Sketches, Tagger, Weighed
from samsvar.text.foreign import LanguageDetector
from samsvar.text.quotations import Voice, speakers_in
from samsvar.text.tokens import Tokenizer

_INITIAL = itemgetter(slice(1))
#: A whole book may be one passage, and what the tagger made of its start is not needed again.
_MOST_KEPT = 1_000
_SHORTEST_STRESSED = 4


class PassageParser:
    """Makes passages, and remembers the words that it has met."""

    def __init__(self, analyser: Analyser, language: Language) -> None:
        self.analyser = analyser
        self.tokenizer = Tokenizer(analyser.vocabulary.has_exactly, language)
        self.detector = LanguageDetector(analyser, language)
        self.speakers = speakers_in(language)
        self.slots, marks = language.slots, language.quotations
        self.sentence_end = re.compile(rf"[.!?][{marks.closing})]*(\s*$|\s+[^\sa-z\d])")
        self.enclosing = {pair[0]: pair[1] for pair in (*marks.around_words, "()")}
        self.shares = memo(self._find_shares, 5_000)
        self._language = language

    @cached_property
    def tagger(self) -> Tagger:
        return Tagger(self.analyser, self._language)

    def is_own(self, text: str, language: str) -> bool:
        """Whether some sentence is clearly not in another language."""
        return self.detector.is_own(self.tokenizer.tokens(text), language)

    def _find_shares(self, word: str) -> dict[str, float]:
        """Each word class's share of a word's use, and each slot's."""
        readings = self.analyser.readings(word) if word else []
        shares: dict[str, float] = {}
        total = sum([reading.weight for reading in readings])
        for reading in readings:
            for kind in (reading.word_class, reading.feature or reading.slot):
                shares[kind] = shares.get(kind, 0.0) + reading.weight / total
        return shares

    def passage(self, text: str, voice: Voice = Voice.OWN) -> "Passage":
        return Passage(self, text, voice)


class Passage:
    """Tokens are known by their numbers: `at`."""

    def __init__(self, parser: PassageParser, text: str, voice: Voice) -> None:
        self.text = text
        self._tokens = tokens = parser.tokenizer.tokens(text)
        self.texts, self.kinds, self.starts, words = (
            tokens.texts,
            tokens.kinds,
            tokens.starts,
            tokens.words,
        )
        self.starts_sentence, self.is_name = tokens.starts_sentence, tokens.is_name
        self.starts_line, self.gap_before = tokens.starts_line, tokens.gap_before
        self.foreign = parser.detector.foreign(tokens)
        #: As `texts`, with "" for all but the words to check.
        self.words = words
        if self.foreign.tokens:
            self.words = tuple("" if at in self.foreign.tokens else w for at, w in enumerate(words))
        #: The language's groups of slots, to ask `share` and `chance` about, and its marks.
        self.slots, self.marks = parser.slots, tokens.marks
        self._parser = parser
        self._voice = voice
        # A `memo` of its own methods would make a cycle, which the collector is slow to free.
        self._contexts: dict[tuple[int, int], Sequence[int]] = {}
        self._readings: dict[int, Weighed] = {}

    def where(self, test: Callable[[str], object]) -> Iterator[int]:
        """The words to check that pass a test, which must fail for "". Cache it: it runs on all."""
        return compress(count(), map(test, self.words))

    def end(self, at: int) -> int:
        return self.starts[at] + len(self.texts[at])

    def token_at(self, offset: int) -> int:
        return bisect_right(self.starts, offset) - 1

    def text_at(self, at: int) -> str:
        """A token's text, or nothing beyond the ends of the passage."""
        return self.texts[at] if 0 <= at < len(self.texts) else ""

    def possible(self, at: int) -> list[Reading]:
        """A word's readings, whatever stands around it."""
        return self._parser.analyser.readings(self.texts[at])

    def readings(self, at: int) -> Weighed:
        """A word's readings with their probabilities here, likeliest first. The rest is a name."""
        if at not in self._readings:
            if len(self._readings) > _MOST_KEPT:
                self._readings.clear()
            self._readings[at] = self.readings_of(self.texts[at], at)
        return self._readings[at]

    def share(self, at: int, *kinds: str) -> float:
        """As `chance`, whatever stands around it. That is far quicker, and believes no error."""
        shares = self._parser.shares(self.words[at] if 0 <= at < len(self.words) else "")
        if len(kinds) == 1:
            return shares.get(kinds[0], 0.0)
        return sum([shares.get(kind, 0.0) for kind in kinds])

    def chance(self, at: int, *kinds: str) -> float:
        """The probability that a token is in one of some word classes or slots."""
        if not self.is_word(at):
            return 0.0
        return sum([p for r, p in self.readings(at) if r.word_class in kinds or r.slot in kinds])

    def readings_of(self, text: str, at: int, guessing: bool = False) -> Weighed:
        """As `readings`, for any word in a token's place, and with guesses at an unlisted one."""
        if text.isupper() and (self.is_shouted(at) or self.is_stressed(at)):
            text = text.lower()
        is_first = text[0].isupper() and self.starts_sentence(at)
        return self._parser.tagger.readings(lambda: self._context(at, at), text, is_first, guessing)

    def fit(self, text: str, at: int, last: int | None = None) -> float:
        """How much likelier a word is in the place of some tokens than anywhere, as a logarithm."""
        return self._parser.tagger.fit(self._context(at, at if last is None else last), text)

    def is_shouted(self, at: int) -> bool:
        """In a line of capitals, they say nothing of a word."""
        return self.texts[at].isupper() and any(
            word.isupper() and self.lists(word) for word in map(self.text_at, (at - 1, at + 1))
        )

    def is_stressed(self, at: int) -> bool:
        """A common word in capitals among others that are not. A short one is mostly initials."""
        text = self.texts[at]
        is_word = text.isupper() and len(text) >= _SHORTEST_STRESSED and self.lists(text)
        return is_word and not (self.is_shouted(at) or self.is_name(at - 1) or self.is_name(at + 1))

    def lists(self, text: str) -> bool:
        """Whether it is a common word in the vocabulary."""
        return len(text) > 1 and bool(
            self._parser.analyser.vocabulary.traits(text.lower()) & Trait.LOWER_CASE
        )

    def is_foreign_sign(self, at: int) -> bool:
        """Whether a word, even among the checker's own, looks like another language's."""
        return (
            0 <= at < len(self.texts)
            and not self.is_name(at)
            and self._parser.detector.is_sign(self._tokens.words[at])
        )

    def _context(self, first: int, last: int) -> Sequence[int]:
        if (first, last) not in self._contexts:
            if len(self._contexts) > _MOST_KEPT:
                self._contexts.clear()
            self._contexts[first, last] = self._parser.tagger.context(self._sketches, first, last)
        return self._contexts[first, last]

    @cached_property
    def _sketches(self) -> Sketches:
        return self._parser.tagger.words.sketches(self._tokens)

    def is_word(self, at: int) -> bool:
        return 0 <= at < len(self.words) and bool(self.words[at])

    def is_plain_word(self, at: int) -> bool:
        """A word to check that is no name, though it may start with one: NATO-møtet."""
        return 0 <= at < len(self.words) and self.words[at].rpartition("-")[2].islower()

    def is_whole(self, at: int) -> bool:
        """Whether a word stands free, and is not one of two alternatives: hus/leilighet."""
        return "/" not in self.text[max(0, self.starts[at] - 1) : self.end(at) + 1]

    def follows_space(self, at: int) -> bool:
        """Whether one space stands before a word, or the line end that took its place."""
        if self.starts_line(at):
            return not self.starts_sentence(at)
        return self.gap_before(at) == " "

    @cached_property
    def is_prose(self) -> bool:
        """Whether it has a sentence, unlike a heading, a cell or a label."""
        return bool(self._parser.sentence_end.search(self.text))

    def is_cited(self, at: int) -> bool:
        """Whether a word stands by itself in quotation marks or parentheses."""
        return self._parser.enclosing.get(self.text_at(at - 1)) == self.text_at(at + 1)

    def is_quoted(self, at: int) -> bool:
        return at in self._quoted

    @cached_property
    def _quoted(self) -> Container[int]:
        return self._parser.speakers.quoted_tokens(self._tokens, self._voice)

    def names(self) -> list[str]:
        capitalised = compress(count(), map(str.isupper, map(_INITIAL, self.words)))
        return [
            self.texts[at]
            for at in capitalised
            if self.is_name(at) and not (self.is_shouted(at) or self.is_stressed(at))
        ]
