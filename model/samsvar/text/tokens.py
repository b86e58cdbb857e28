"""Cutting prose into words, numbers, punctuation and things that are not language."""

import re
from collections.abc import Callable, Iterator
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from samsvar.text.prose import OPAQUE


class Kind(Enum):
    WORD = "word"
    NUMBER = "number"
    PUNCTUATION = "punctuation"
    #: An address, a path, an identifier or a piece of code.
    OPAQUE = "opaque"


class Token(NamedTuple):
    start: int
    text: str
    kind: Kind

    @property
    def end(self) -> int:
        return self.start + len(self.text)


_CHUNK = re.compile(r"[^\s\u200b]+")
_LETTER = r"[^\W\d_]"
# Whatever has one of these in it, between two spaces, was not written as prose.
_TECHNICAL = re.compile(
    rf""":// | ^\W*www\. | \w@\w | (?<!\w)[@\#$%]{_LETTER}       # addresses, handles, variables
      | [^\W_]_+[^\W_] | \\\w | \w=\S | \w::?{_LETTER} | \w\(\)  # identifiers and code
      | ^[(]?--\w | {_LETTER}[*]+{_LETTER} | \ufffd              # options, masked letters
      | ^\W?(?:~|\.\.?)?/\w | \w/[^/]*/ | \w/$                   # paths
      | ^[(]?\*?\.[a-z]{{1,5}}\b | /[^/]*\w\.[a-z]{{2}}          # file names
    """,
    re.VERBOSE,
)
_PIECE = re.compile(
    rf"""(?P<word>(?:(?<![\w-])-(?={_LETTER}))?[\w{OPAQUE}]+
            (?:(?:[-‐‑'’´`.&]|\.-|(?<=\d)[,:](?=\d))[\w{OPAQUE}]+)*(?:-(?![\w-]))?)
      | \.{{2,}} | [^\w\s]""",
    re.VERBOSE,
)
# A word may be cut by brackets, or broken off: bok(a), (u)mulig, fanta...
_FRAGMENT = re.compile(rf"{_LETTER}[(\[]{_LETTER}+[)\]]|[(\[]{_LETTER}+-?[)\]]{_LETTER}")
_ABBREVIATION = re.compile(rf"(?:{_LETTER}{{1,4}}\.){{1,4}}{_LETTER}{{1,5}}")
_MISSING_SPACE = re.compile(r"(?<=[a-zæøå]{3})(\.)(?=[A-ZÆØÅ][a-zæøå]+$)")
_HYPHENS = str.maketrans("‐‑", "--")


class Tokenizer:
    def __init__(self, is_listed: Callable[[str], bool]) -> None:
        """`is_listed` tells the full stop of an abbreviation from that of a sentence."""
        self._is_listed = is_listed
        self._pieces = lru_cache(maxsize=1 << 15)(lambda chunk: tuple(self._cut(chunk)))

    def tokens(self, text: str) -> list[Token]:
        tokens = []
        for match in _CHUNK.finditer(text):
            chunk, start = match[0], match.start()
            if chunk.isalpha():
                tokens.append(Token(start, chunk, Kind.WORD))
            else:
                for at, piece, kind in self._pieces(chunk):
                    tokens.append(Token(start + at, piece, kind))
        return tokens

    def _cut(self, chunk: str) -> Iterator[Token]:
        if len(chunk) > 300 or _TECHNICAL.search(chunk) or _FRAGMENT.search(chunk):
            yield from _opaque(chunk)
            return
        resume = 0
        for match in _PIECE.finditer(chunk):
            text, start = match[0], match.start()
            if start < resume:
                continue
            if not match["word"]:
                yield Token(start, text, Kind.PUNCTUATION)
            elif chunk[match.end() :][:2].rstrip(',;:)»"') == "." and self._takes_stop(text):
                yield Token(start, text + ".", Kind.WORD)
                resume = match.end() + 1
            else:
                for part in _MISSING_SPACE.split(text):
                    bare = part.strip("_") or part
                    at = start + part.index(bare)
                    yield Token(at, bare.translate(_HYPHENS), self._kind(bare))
                    start += len(part)

    def _takes_stop(self, text: str) -> bool:
        if "." in text:
            return self._is_listed(text + ".") or bool(_ABBREVIATION.fullmatch(text))
        return self._is_listed(text + ".") and not self._is_listed(text.lower())

    def _kind(self, text: str) -> Kind:
        last = text.rstrip("-").rpartition("-")[2]
        if text == ".":
            return Kind.PUNCTUATION
        if text[0].isdigit() and not any(map(str.isalpha, text)):
            return Kind.NUMBER
        if last.translate(_HYPHENS).replace("-", "").isalpha() or _ABBREVIATION.fullmatch(text):
            return Kind.WORD
        return Kind.WORD if self._is_listed(text) else Kind.OPAQUE


def _opaque(chunk: str) -> Iterator[Token]:
    """One opaque token, less the punctuation of the sentence around it."""
    start = len(chunk) - len(chunk.lstrip('(«"“'))
    end = max(start, len(chunk.rstrip('.,;:!?)»"”')))
    yield from (Token(at, chunk[at], Kind.PUNCTUATION) for at in range(start))
    yield Token(start, chunk[start:end], Kind.OPAQUE)
    yield from (Token(at, chunk[at], Kind.PUNCTUATION) for at in range(end, len(chunk)))
