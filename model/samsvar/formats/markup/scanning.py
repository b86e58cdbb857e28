"""What the readers that scan their markup themselves have in common."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import NamedTuple

from samsvar.formats.prose import Prose

LETTER = r"[^\W\d_]"
BLANK_LINE = r"(?:\r\n?+|\n)[ \t]*+[\r\n]"
_LINE = re.compile(r"(?!\Z)([ \t\ufeff]*+)([^\r\n]*+)(?:\r\n?|\n)?")


class Line(NamedTuple):
    """A line without the space around it."""

    start: int
    text: str
    indent: int

    @property
    def end(self) -> int:
        return self.start + len(self.text)


def lines_of(source: str) -> Iterator[Line]:
    for match in _LINE.finditer(source):
        indent = len(match[1].replace("\ufeff", "").expandtabs())
        yield Line(match.start(2), match[2].rstrip(), indent)


class Lookahead:
    """Searches that remember their answer, so that many unclosed brackets cost only one search."""

    def __init__(self, source: str) -> None:
        self._source = source
        self._answers: dict[str, tuple[int, re.Match[str] | None]] = {}

    def find(self, pattern: str, start: int, end: int) -> re.Match[str] | None:
        asked_at, match = self._answers.get(pattern, (start + 1, None))
        if start < asked_at or (match and match.start() < start):
            match = re.compile(pattern).search(self._source, start)
            self._answers[pattern] = start, match
        return match if match and match.end() <= end else None

    def paragraph_end(self, start: int) -> int:
        blank = self.find(BLANK_LINE, start, len(self._source))
        return blank.start() if blank else len(self._source)


class LineReader(ABC):
    """Gathers lines into paragraphs, since inline markup may run over several of them."""

    def __init__(self, prose: Prose) -> None:
        self._prose = prose
        self._ahead = Lookahead(prose.source)
        self._paragraph: tuple[int, int] | None = None
        #: The lines that begin before this offset are passed over.
        self._hidden_until = 0

    def read(self) -> None:
        for line in lines_of(self._prose.source):
            if line.start >= self._hidden_until:
                self.line(line)
        self.end_paragraph()

    @abstractmethod
    def line(self, line: Line) -> None: ...

    @abstractmethod
    def end_paragraph(self) -> None: ...


def stand_in(prose: Prose, start: int, end: int) -> None:
    """Add something opaque, kept apart from a word that touches it so that the word is checked."""
    opening = prose.language.quotations.own_opening
    if start and prose.source[start - 1] not in " \n-(\"'`" + opening:
        prose.decoded(" ", start, start)
    prose.opaque(start, end)
