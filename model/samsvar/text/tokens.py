"""Cutting prose into words, numbers, punctuation and things that are not language."""

import re
from array import array
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from enum import Enum
from itertools import accumulate, chain
from typing import NamedTuple

from samsvar.formats.prose import OPAQUE
from samsvar.languages.language import Language
from samsvar.languages.schema.rules import Quotations
from samsvar.memo import memo
from samsvar.morphology.vocabulary import Vocabulary
from samsvar.spelling.characters import GARBLED
from samsvar.text.sentences import SentenceSplitter

_MOST_OPENERS = 4
#: After these a capital may begin a sentence inside the sentence.
_PAUSES = frozenset(":;–—-*>•|")


class TokenKind(Enum):
    WORD = "word"
    NUMBER = "number"
    PUNCTUATION = "punctuation"
    #: An address, a path, an identifier or a piece of code.
    OPAQUE = "opaque"


class Tokens(NamedTuple):
    """A column for each property, since an object for each token would take most of the time."""

    text: str
    texts: tuple[str, ...]
    kinds: tuple[TokenKind, ...]
    starts: Sequence[int]
    #: As `texts`, with "" for all but the words.
    words: tuple[str, ...]
    marks: Quotations
    #: The number of each sentence's first token, in order.
    firsts: Sequence[int]

    def is_first(self, at: int) -> bool:
        return self.firsts[bisect_right(self.firsts, at) - 1] == at

    def starts_sentence(self, at: int) -> bool:
        """Whether a capital here may be the sentence's rather than the word's own."""
        for first in range(at, max(-1, at - _MOST_OPENERS - 1), -1):
            if self.is_first(first) or self._follows_pause(first):
                return True
            before, kind = self.texts[first - 1], self.kinds[first - 1]
            is_label = kind is TokenKind.NUMBER and first == 1
            is_symbol = kind is TokenKind.PUNCTUATION and before > "\u2190"  # Emoji too.
            if not (before in self.marks.openers or is_label or is_symbol):
                break
        return False

    def is_name(self, at: int) -> bool:
        """Whether a word is capitalised as a name or a title is."""
        text = self.texts[at] if 0 <= at < len(self.texts) else ""
        if not text[:1].isupper() or ("-" in text and text.rpartition("-")[2].islower()):
            return False
        return (len(text) > 1 and text.isupper()) or not self.starts_sentence(at)

    def gap_before(self, at: int) -> str:
        start = self.starts[at - 1] + len(self.texts[at - 1]) if at else 0
        return self.text[start : self.starts[at]]

    def starts_line(self, at: int) -> bool:
        gap = self.gap_before(at)
        return "\n" in gap or "\r" in gap

    def _follows_pause(self, at: int) -> bool:
        """Or a number that may end a sentence as well as be an ordinal: punkt 3. Les mer."""
        mark = (
            at - 2 if self.texts[at - 1] in self.marks.closers_of_sentences and at > 1 else at - 1
        )
        is_after_number = self.texts[mark] == "." and self.kinds[mark - 1] is TokenKind.NUMBER
        return is_after_number or (
            self.kinds[mark] is TokenKind.PUNCTUATION and self.texts[mark] in _PAUSES
        )


#: A token's text, its kind, how far it is to the next one, and its text again if it is a word.
_Row = tuple[str, TokenKind, int, str]
_CHUNK = re.compile(r"[^\s\u200b]+[\s\u200b]*")
_SPACE = re.compile(r"[\s\u200b]*")
_LETTER = r"[^\W\d_]"
_PLAIN = re.compile(rf"({_LETTER}{{1,100}})([,;:!?.]?)[\s\u200b]*")
# Whatever has one of these in it, between two spaces, was not written as prose.
_TECHNICAL = re.compile(
    rf""":// | ^\W*www\. | \w@\w | (?<!\w)[@\#$%]{_LETTER}       # addresses, handles, variables
      | [^\W_]_+[^\W_] | \\\w | \w=\S | \w::?{_LETTER} | \w\(\)  # identifiers and code
      | ^[(]?--\w | {_LETTER}[*]+{_LETTER} | \ufffd              # options, masked letters
      | ^\W?(?:~|\.\.?)?/\w | \w/[^/]*/ | \w/$ | \w\w\.[a-z]{{2,3}}/\w  # paths
      | ^[(]?\*?\.[a-z]{{1,5}}\b | /[^/]*\w\.[a-z]{{2}}          # file names
    """,
    re.VERBOSE,
)
_PIECE = re.compile(
    rf"""(?P<word>(?:(?<![\w-])-(?={_LETTER}))?[\w{OPAQUE}]+
            (?:(?:[-‐‑'’´`.&]|\.-|(?<=\d)[,:](?=\d))[\w{OPAQUE}]+)*(?:[-‐‑](?![\w-]))?)
      | \.{{2,}} | [^\w\s]""",
    re.VERBOSE,
)
# A word may be cut by brackets, or broken off: bok(a), (u)mulig, fanta...
_FRAGMENT = re.compile(rf"{_LETTER}[(\[]{_LETTER}+[)\]]|[(\[]{_LETTER}+-?[)\]]{_LETTER}")
_ABBREVIATION = re.compile(rf"(?:{_LETTER}{{1,4}}\.){{1,4}}{_LETTER}{{1,5}}")
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
# A word with a footnote's mark after it, or after its full stop.
_BEFORE_NOTE = re.compile(rf"((?:(?![{_RAISED}]){_LETTER}){{4,}})\.?[{_RAISED}]+")
_STOP = re.compile(r"\.(?!\w)")
_HYPHENS = str.maketrans("‐‑", "--")


class Tokenizer:
    def __init__(self, vocabulary: Vocabulary, language: Language) -> None:
        # It tells the full stop of an abbreviation from that of a sentence.
        self._is_listed = vocabulary.has_exactly
        self.splitter = SentenceSplitter(language.quotations, vocabulary)
        self._marks = marks = language.quotations
        self._garbled_word = re.compile(
            rf'[({marks.own_opening}"]*+((?>[A-Za-z-]*+{GARBLED.pattern})++[A-Za-z]*+)[.,;:!?)"]*+'
        )
        alphabet = language.letters.alphabet
        lower, upper = f"[{alphabet}]", f"[{alphabet.upper()}]"
        self._missing_space = re.compile(rf"(?<={lower}{{3}})(\.)(?={upper}{lower}+$)")
        self._rows = memo(self._rows_of, 10_000)

    def tokens(self, text: str) -> Tokens:
        rows = list(chain.from_iterable(map(self._rows, _CHUNK.findall(text))))
        if not rows:
            return Tokens(text, (), (), [], (), self._marks, [0])
        texts, kinds, steps, words = zip(*rows, strict=True)
        margin = _SPACE.match(text)
        starts = array("q", accumulate(steps, initial=margin.end() if margin else 0))
        firsts = self.splitter.firsts(text, texts, starts)
        return Tokens(text, texts, kinds, starts, words, self._marks, firsts)

    def _rows_of(self, spaced: str) -> tuple[_Row, ...]:
        """A chunk and the space after it."""
        if plain := _PLAIN.fullmatch(spaced):
            word, mark = plain.groups()
            if not mark and word.isalpha():
                return ((word, TokenKind.WORD, len(spaced), word),)
            if word.isalpha() and (mark != "." or not self._takes_stop(word)):
                rest = len(spaced) - len(word)
                return (word, TokenKind.WORD, len(word), word), (
                    mark,
                    TokenKind.PUNCTUATION,
                    rest,
                    "",
                )
        pieces = list(self._cut(spaced.replace("\u200b", " ").rstrip()))
        if not pieces or pieces[0][0]:
            pieces.insert(0, (0, spaced[0], TokenKind.PUNCTUATION))
        ends = [start for start, _, _ in pieces[1:]] + [len(spaced)]
        return tuple(
            (text, kind, end - start, text if kind is TokenKind.WORD else "")
            for (start, text, kind), end in zip(pieces, ends, strict=True)
        )

    def _cut(self, chunk: str) -> Iterator[tuple[int, str, TokenKind]]:
        if "Ã" in chunk and len(chunk) < 100 and (garbled := self._garbled_word.fullmatch(chunk)):
            yield from ((at, chunk[at], TokenKind.PUNCTUATION) for at in range(garbled.start(1)))
            yield garbled.start(1), garbled[1], TokenKind.WORD
            yield from (
                (at, chunk[at], TokenKind.PUNCTUATION) for at in range(garbled.end(1), len(chunk))
            )
            return
        if len(chunk) > 300 or _TECHNICAL.search(chunk) or _FRAGMENT.search(chunk):
            yield from _opaque(chunk, self._marks)
            return
        resume = 0
        for match in _PIECE.finditer(chunk):
            text, start = match[0], match.start()
            if start < resume:
                continue
            if not match["word"]:
                yield start, text, TokenKind.PUNCTUATION
            elif _STOP.match(chunk, match.end()) and self._takes_stop(text):
                yield start, text + ".", TokenKind.WORD
                resume = match.end() + 1
            elif word := self._before_note(text):
                yield start, word, TokenKind.WORD
                yield start + len(word), text[len(word) :], TokenKind.PUNCTUATION
            elif text.isalpha():
                yield start, text, TokenKind.WORD
            else:
                for part in self._missing_space.split(text):
                    bare = part.strip("_") or part
                    yield start + part.index(bare), bare.translate(_HYPHENS), self._kind(bare)
                    start += len(part)

    def _before_note(self, text: str) -> str:
        """The word, where a footnote's mark follows it."""
        word = text.rstrip(_RAISED)
        if word != text and word.endswith(".") and self._takes_stop(word[:-1]):
            return word
        noted = _BEFORE_NOTE.fullmatch(text)
        return noted[1] if noted else ""

    def _takes_stop(self, text: str) -> bool:
        if "." in text:
            return self._is_listed(text + ".") or bool(_ABBREVIATION.fullmatch(text))
        return self._is_listed(text + ".") and not self._is_listed(text.lower())

    def _kind(self, text: str) -> TokenKind:
        last = text.rstrip("-‐‑").rpartition("-")[2]
        if text == ".":
            return TokenKind.PUNCTUATION
        if text[0].isdigit() and not any(map(str.isalpha, text)):
            return TokenKind.NUMBER
        if last.translate(_HYPHENS).replace("-", "").isalpha() or _ABBREVIATION.fullmatch(text):
            return TokenKind.WORD
        return TokenKind.WORD if self._is_listed(text) else TokenKind.OPAQUE


def _opaque(chunk: str, marks: Quotations) -> Iterator[tuple[int, str, TokenKind]]:
    """One opaque token, less the punctuation of the sentence around it."""
    start = len(chunk) - len(chunk.lstrip("(" + marks.opening))
    end = max(start, len(chunk.rstrip(".,;:!?)" + marks.closing)))
    yield from ((at, chunk[at], TokenKind.PUNCTUATION) for at in range(start))
    yield start, chunk[start:end], TokenKind.OPAQUE
    yield from ((at, chunk[at], TokenKind.PUNCTUATION) for at in range(end, len(chunk)))
