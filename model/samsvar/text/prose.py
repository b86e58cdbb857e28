"""Prose taken out of markup, with the way back to the source."""

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from samsvar.paradigms.change import shared_ends

#: Stands in prose for what is not prose: code, a formula, a placeholder.
OPAQUE = "\ufffc"
# Soft hyphens and joiners are no part of the spelling; combining marks are part of their letter.
_IRREGULAR = re.compile(r"[^\W\d_][\u0300-\u036f]+|[\u00ad\u200c\u200d\u2060\ufeff]+")
_MAY_BE_IRREGULAR = re.compile(r"[\u0300-\u036f\u00ad\u200c\u200d\u2060\ufeff]")


class Piece(NamedTuple):
    """A stretch of a block's text, and the stretch of source that it comes from."""

    start: int
    source_start: int
    source_end: int
    #: Whether it is the source letter for letter, unlike an entity or an accent macro.
    verbatim: bool


class Block(NamedTuple):
    """A paragraph, heading or cell."""

    text: str
    pieces: Sequence[Piece]
    #: Somebody else's words, as in a block quote.
    quoted: bool = False

    def source_range(self, start: int, end: int) -> tuple[int, int]:
        if len(self.pieces) == 1 and self.pieces[0].verbatim:
            return self.pieces[0].source_start + start, self.pieces[0].source_start + end
        first = self.pieces[bisect_right(self.pieces, start, key=_start) - 1]
        last = self.pieces[bisect_left(self.pieces, end, key=_start) - 1]
        return (
            first.source_start + (start - first.start if first.verbatim else 0),
            last.source_start + end - last.start if last.verbatim else last.source_end,
        )

    def rewritten(self, source: str, start: int, end: int, replacement: str) -> str | None:
        """The source of a range with its text replaced and its markup kept, if that can be done."""
        left, right = self.source_range(start, end)
        old = self.text[start:end]
        head, tail = shared_ends(old, replacement)
        new = replacement[head : len(replacement) - tail]
        if head + tail == len(old):
            cut = self.source_range(start + head - 1, start + head)[1] if head else left
            return source[left:cut] + new + source[cut:right]
        cut, resume = self.source_range(start + head, end - tail)
        inside = [p for p in self.pieces if p.source_end > cut and p.source_start < resume]
        pairs = pairwise(inside)
        if any(a.source_end != b.source_start for a, b in pairs):
            return None
        return source[left:cut] + new + source[resume:right]


def _start(piece: Piece) -> int:
    return piece.start


class Prose:
    """What a format reader fills in as it walks through the source."""

    def __init__(self, source: str, macros: Mapping[str, Sequence[str]]) -> None:
        self.source = source
        #: The user's LaTeX macros and environments: "text" or "skip" for each argument.
        self.macros = macros
        self.blocks: list[Block] = []
        #: Whether the blocks that end from now on are quotations.
        self.quoted = False
        #: The ranges of the source's comments, which may hold directives.
        self.comments: list[tuple[int, int]] = []
        self._is_irregular = bool(_MAY_BE_IRREGULAR.search(source))
        self._texts: list[str] = []
        self._pieces: list[Piece] = []
        self._length = 0

    def text(self, start: int, end: int) -> None:
        """Add a stretch of the source as it stands."""
        if self._is_irregular and _MAY_BE_IRREGULAR.search(self.source, start, end):
            for match in _IRREGULAR.finditer(self.source, start, end):
                self._add(self.source[start : match.start()], start, match.start(), True)
                self.decoded(match[0], *match.span())
                start = match.end()
        self._add(self.source[start:end], start, end, True)

    def decoded(self, text: str, start: int, end: int) -> None:
        """Add what a stretch of the source stands for: å for &aring;."""
        self._add(_MAY_BE_IRREGULAR.sub("", unicodedata.normalize("NFC", text)), start, end, False)

    def opaque(self, start: int, end: int) -> None:
        """Add something that takes a word's place but is not to be checked."""
        self._add(OPAQUE, start, end, False)

    def comment(self, start: int, end: int) -> None:
        self.comments.append((start, end))

    def end_block(self) -> None:
        text = "".join(self._texts)
        if text and not text.isspace():
            self.blocks.append(Block(text, self._pieces, self.quoted))
        self._texts, self._pieces, self._length = [], [], 0

    def _add(self, text: str, start: int, end: int, verbatim: bool) -> None:
        if text:
            self._texts.append(text)
            self._pieces.append(Piece(self._length, start, end, verbatim))
            self._length += len(text)
