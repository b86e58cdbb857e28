"""Text inside another format's strings: Markdown in a notebook, HTML in a translation."""

import re
from bisect import bisect_right
from collections.abc import Callable
from operator import attrgetter

from samsvar.formats.markup.locks import lock
from samsvar.formats.prose import Block, Piece, Prose
from samsvar.formats.roles import Role

_START = attrgetter("start")
_ESCAPES = {"n": "\n", "t": "\t", "_": "\xa0", **dict.fromkeys("rbfav0eNLP", " ")}
_ESCAPE = re.compile(
    r"""\\u(?P<high>[dD][89abAB][\da-fA-F]{2})\\u(?P<low>[dD][c-fC-F][\da-fA-F]{2})
      | \\(?P<code>u[\da-fA-F]{4}|x[\da-fA-F]{2}|U000[\da-fA-F]{5})
      | (?P<joint>\\\r?\n[ \t]*+) | \\(?P<letter>.)""",
    re.VERBOSE,
)


class Embedded:
    """It is gathered from the source, read by itself, and its prose is put back in its place."""

    def __init__(self, prose: Prose) -> None:
        self._prose = prose
        self._texts: list[str] = []
        self._pieces: list[Piece] = []
        self._length = 0

    def text(self, start: int, end: int) -> None:
        self._add(self._prose.source[start:end], start, end, True)

    def decoded(self, text: str, start: int, end: int) -> None:
        self._add(text, start, end, False)

    def escaped(self, start: int, end: int) -> None:
        """Add a string with the backslashes of JSON, YAML or Java."""
        for match in _ESCAPE.finditer(self._prose.source, start, end):
            self.text(start, match.start())
            self.decoded(_unescaped(match), *match.span())
            start = match.end()
        self.text(start, end)

    def read(self, reader: Callable[[Prose], None], role: Role | None = Role.LABEL) -> None:
        """All its blocks get the `role`. With None, they keep those that the reader gives."""
        outer = self._prose
        whole = Block("".join(self._texts), self._pieces)
        inner = Prose(whole.text, outer.language, outer.macros)
        reader(inner)
        inner.end_block()
        outer.comments += [whole.source_range(*span) for span in inner.comments]
        for stretch in inner.layout:
            lock(outer, *whole.source_range(stretch.start, stretch.end))
        for block in inner.blocks:
            pieces = [moved for piece in block.pieces for moved in self._moved(whole, piece)]
            outer.ended.append(block._replace(pieces=pieces, role=role or block.role))

    def _moved(self, whole: Block, piece: Piece) -> list[Piece]:
        start, end = piece.source_start, piece.source_end
        if start == end:
            at = whole.source_range(start - 1, start)[1] if start else self._pieces[0].source_start
            return [Piece(piece.start, at, at, False)]
        if not piece.verbatim:
            return [Piece(piece.start, *whole.source_range(start, end), False)]
        first, last = (bisect_right(self._pieces, at, key=_START) for at in (start, end - 1))
        cuts = [start, *map(_START, self._pieces[first:last]), end]
        return [
            Piece(piece.start + a - start, *whole.source_range(a, b), own.verbatim)
            for own, a, b in zip(self._pieces[first - 1 : last], cuts, cuts[1:], strict=False)
        ]

    def _add(self, text: str, start: int, end: int, verbatim: bool) -> None:
        if text:
            self._texts.append(text)
            self._pieces.append(Piece(self._length, start, end, verbatim))
            self._length += len(text)


def _unescaped(match: re.Match[str]) -> str:
    if match["high"]:
        return bytes.fromhex(match["high"] + match["low"]).decode("utf-16-be")
    if match["code"]:
        return chr(int(match["code"][1:], 16))
    return "" if match["joint"] else _ESCAPES.get(match["letter"], match["letter"])
