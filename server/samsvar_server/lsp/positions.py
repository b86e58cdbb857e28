"""Positions in the units that the client chose, and paths from URIs."""

import re
from bisect import bisect_left
from pathlib import Path
from urllib.parse import unquote, urlsplit

from lsprotocol import types

from samsvar import Location
from samsvar.formats.lines import Lines

#: Each encoding's codec and the size of its unit.
_UNITS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
_DRIVE = re.compile(r"/[A-Za-z]:")

Position = dict[str, int]


class Positions:
    """pygls's own split lines where the protocol does not, and are slow on long texts."""

    def __init__(self, lines: Lines, encoding: str) -> None:
        self._lines = lines
        self._codec, self._unit = _UNITS[encoding]
        # Findings come in order, so on one long line each is measured from the one before.
        self._last = (0, 0, 0)

    def position(self, offset: int) -> Position:
        line, column = self._lines.locate(offset)
        last_line, start, units = self._last
        if line != last_line or offset < start:
            start, units = offset - column + 1, 0
        units += self._length(self._lines.text[start:offset])
        self._last = line, offset, units
        return {"line": line - 1, "character": units}

    def span(self, start: int, end: int) -> dict[str, Position]:
        return {"start": self.position(start), "end": self.position(end)}

    def span_of(self, location: Location) -> dict[str, Position]:
        lines, size = self._lines, len(self._lines.text)
        start, end = (
            min(size, lines.start(min(line, len(lines))) + column - 1)
            for line, column in (location[1:3], location[3:5])
        )
        return self.span(start, end)

    def range(self, start: int, end: int) -> types.Range:
        return types.Range(
            types.Position(**self.position(start)), types.Position(**self.position(end))
        )

    def offset(self, position: types.Position) -> int:
        """A position past the end of its line, or of the text, means that end."""
        if position.line >= len(self._lines):
            return len(self._lines.text)
        line = self._lines.line(position.line + 1)[: position.character]
        column = bisect_left(
            range(len(line)), position.character, key=lambda at: self._length(line[:at])
        )
        return self._lines.start(position.line + 1) + column

    def _length(self, text: str) -> int:
        return len(text.encode(self._codec, "surrogatepass")) // self._unit


def edited(lines: Lines, change: types.TextDocumentContentChangeEvent, encoding: str) -> Lines:
    if not isinstance(change, types.TextDocumentContentChangePartial):
        return Lines(change.text)
    positions, old = Positions(lines, encoding), lines.text
    start, end = sorted(map(positions.offset, (change.range.start, change.range.end)))
    return lines.edited("".join([old[:start], change.text, old[end:]]), start, end)


def path_of(uri: str) -> Path | None:
    """The file that a URI names; None for an unsaved buffer."""
    try:
        parts = urlsplit(uri)
    except ValueError:
        return None
    path = unquote(parts.path, errors="surrogateescape")
    if parts.scheme != "file" or "\0" in path:
        return None
    if _DRIVE.match(path):
        path = path[1].upper() + path[2:]
    elif parts.netloc not in ("", "localhost"):
        path = f"//{parts.netloc}{path}"
    return Path(path) if Path(path).is_absolute() else None
