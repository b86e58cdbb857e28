"""A block of prose as tokens, and each word's readings in its context."""

from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from itertools import compress, count

from samsvar.language import Language
from samsvar.lexicon.tagging import BOUNDARY, COMMA, NAME, NUMBER, UNKNOWN, ContextModel, Options
from samsvar.paradigms.lexeme import Reading
from samsvar.text.languages import Languages
from samsvar.text.quotations import quoted_tokens
from samsvar.text.tokens import Kind, Tokenizer
from samsvar.words.analyser import Analyser

_SENTENCE_BREAKS = frozenset(".!?:;…|•–—-*>")
_OPENERS = frozenset("«\"“”„‘’'([‹")
#: How many tokens on each side can sway a reading, at most.
_WINDOW = 4
#: How far back an auxiliary may stand: "har regjeringen i det lengste håpet".
_CLAUSE = 7
_AUXILIARY_ODDS = 12.0
#: The model sees little of a sentence, so it may make a reading only so many times likelier.
_MOST_SWAY = 40.0


class Word:
    """What is known of a spelling, whatever its context."""

    def __init__(self, readings: list[Reading], model: ContextModel) -> None:
        self.readings = readings
        self._model = model

    @cached_property
    def tags(self) -> list[str]:
        # A lexicon from other tables may have a word class that the model has not met.
        tags = map(self._model.tagset.tag, self.readings)
        return [tag if tag in self._model.numbers else UNKNOWN for tag in tags]

    @cached_property
    def options(self) -> Options:
        if not self.readings:
            return self._model.certain(UNKNOWN)
        return self._model.options(zip(self.tags, (r.weight for r in self.readings), strict=True))


class Reader:
    """Makes passages, and remembers the words that it has met."""

    def __init__(self, analyser: Analyser, language: Language) -> None:
        self.model = model = analyser.vocabulary.lexicon.context
        self.tokenizer = Tokenizer(analyser.vocabulary.has_exactly)
        self.word = lru_cache(maxsize=1 << 16)(lambda text: Word(analyser.readings(text), model))
        self.languages = Languages(analyser, language)
        self.transparent = frozenset(model.tagset.transparent)
        self.auxiliaries = frozenset(language.table("context")["auxiliaries"])
        self.clause_starts = frozenset([*language.table("context")["clause_starts"], *",.;:!?"])

    def passage(self, text: str, quoted: bool = False) -> "Passage":
        return Passage(self, text, quoted)


class Passage:
    def __init__(self, reader: Reader, text: str, quoted: bool) -> None:
        self.text = text
        self.tokens = reader.tokenizer.tokens(text)
        self.foreign = reader.languages.foreign(self.tokens)
        #: The words to check, each with its number among the tokens.
        self.words = [
            (at, token)
            for at, token in enumerate(self.tokens)
            if token.kind is Kind.WORD and at not in self.foreign.tokens
        ]
        self._own = [""] * len(self.tokens)
        for at, token in self.words:
            self._own[at] = token.text
        self._reader = reader
        self._all_quoted = quoted

    def where(self, test: Callable[[str], object]) -> Iterator[int]:
        """The numbers of the words to check that pass a test. It must fail for ""."""
        return compress(count(), map(test, self._own))

    def is_plain_word(self, at: int) -> bool:
        """A word to check that is no name, though it may start with one: NATO-møtet."""
        return at < len(self._own) and self._own[at].rpartition("-")[2].islower()

    def is_whole(self, at: int) -> bool:
        """Whether a word stands free, and is not one of two alternatives: hus/leilighet."""
        token = self.tokens[at]
        return "/" not in self.text[max(0, token.start - 1) : token.end + 1]

    def word(self, at: int) -> Word:
        return self._reader.word(self.tokens[at].text)

    def text_at(self, at: int) -> str:
        """A token's text, or nothing beyond the ends of the passage."""
        return self.tokens[at].text if 0 <= at < len(self.tokens) else ""

    def is_quoted(self, at: int) -> bool:
        return self._all_quoted or at in self._quoted

    def starts_sentence(self, at: int) -> bool:
        """Whether a capital here may be the sentence's rather than the word's own."""
        for first in range(at, max(-1, at - _WINDOW - 1), -1):
            if first == 0 or self._follows_break(first):
                return True
            before = self.tokens[first - 1]
            is_label = before.kind is Kind.NUMBER and first == 1
            is_symbol = before.kind is Kind.PUNCTUATION and before.text > "\u2190"  # Emoji too.
            if not (before.text in _OPENERS or is_label or is_symbol):
                break
        return False

    def is_name(self, at: int) -> bool:
        """Whether a word is capitalised as a name or a title is."""
        text = self.text_at(at)
        if not text[:1].isupper() or ("-" in text and text.rpartition("-")[2].islower()):
            return False
        return not self.starts_sentence(at) or (len(text) > 1 and text.isupper())

    def readings(self, at: int) -> list[tuple[Reading, float]]:
        """A word's readings with their probabilities here, likeliest first."""
        word = self.word(at)
        chances = [reading.weight for reading in word.readings]
        if len(word.options) > 1:
            model = self._reader.model
            before, after = self._context(at, -1), self._context(at, +1)
            tags = model.posterior([*reversed(before), self._options(at), *after], len(before))
            totals: dict[str, float] = {}
            for tag, chance in zip(word.tags, chances, strict=True):
                totals[tag] = totals.get(tag, 0.0) + chance
            whole = sum(chances)
            chances = [
                min(tags.get(model.numbers[tag], 0.0) / totals[tag], _MOST_SWAY / whole) * chance
                for tag, chance in zip(word.tags, chances, strict=True)
            ]
        total = sum(chances)
        weighed = [(r, chance / total) for r, chance in zip(word.readings, chances, strict=True)]
        return sorted(weighed, key=lambda pair: -pair[1])

    @cached_property
    def _quoted(self) -> set[int]:
        return quoted_tokens(self.text, self.tokens)

    def _follows_break(self, at: int) -> bool:
        before = self.tokens[at - 1]
        if "\n" in self.text[before.end : self.tokens[at].start].replace("\r", "\n"):
            return True
        closes = before.text in ("»", '"', "”", ")") and at > 1
        mark = self.tokens[at - 2] if closes else before
        return mark.kind is Kind.PUNCTUATION and mark.text[0] in _SENTENCE_BREAKS

    def _context(self, at: int, step: int) -> list[Options]:
        """The tokens on one side, outward, as far as the first whose tag is certain."""
        context: list[Options] = []
        for _ in range(3 * _WINDOW):
            at += step
            if not 0 <= at < len(self.tokens):
                return [*context, self._reader.model.certain(BOUNDARY)]
            text = self.tokens[at].text
            if text not in self._reader.transparent and text not in _OPENERS and text != "»":
                context.append(self._options(at))
                if len(context[-1]) == 1 or len(context) == _WINDOW:
                    break
        return context

    def _options(self, at: int) -> Options:
        model, token = self._reader.model, self.tokens[at]
        if token.kind is Kind.PUNCTUATION:
            return model.certain(COMMA if token.text in ",–—-()/" else BOUNDARY)
        if token.kind is not Kind.WORD:
            return model.certain(NUMBER if token.kind is Kind.NUMBER else NAME)
        word = self.word(at)
        if token.text[0].isupper() and (not word.readings or self.is_name(at)):
            is_genitive = token.text[-1] == "s"
            return [*model.certain(NAME), *(model.certain("genitive") if is_genitive else ())]
        if "verb.part" in word.tags and "verb.finite" in word.tags:
            # The model sees neighbours only, and the auxiliary may stand further off.
            odds = _AUXILIARY_ODDS if self._follows_auxiliary(at) else 1 / _AUXILIARY_ODDS
            participle = model.numbers["verb.part"]
            best = max(odds, 1.0) ** 0.5
            return [(tag, p * odds / best if tag == participle else p) for tag, p in word.options]
        return word.options

    def _follows_auxiliary(self, at: int) -> bool:
        for before in range(at - 1, max(-1, at - 1 - _CLAUSE), -1):
            token = self.tokens[before]
            if token.text.lower() in self._reader.auxiliaries:
                return True
            if token.text in self._reader.clause_starts:
                break
            if token.kind is Kind.WORD and self.word(before).tags[:1] == ["verb.finite"]:
                break
        return False
