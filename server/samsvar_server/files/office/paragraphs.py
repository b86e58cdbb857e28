"""A document's paragraphs as one text, with the way back to where each letter is stored."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from samsvar.formats.layout import Stretch, Trait
from samsvar_server.files.office.xml import Element

_LINE_BREAK = re.compile(r"[\r\n\x85\u2028\u2029]")


class Place(NamedTuple):
    """Where Word stores some text."""

    part: str
    run: Element
    element: Element
    #: Whether a change can be tracked there, and whether a comment can stand there.
    takes_change: bool
    takes_comment: bool


class Fragment(NamedTuple):
    text: str
    language: str = ""
    style: str = ""
    place: Place | None = None
    #: The comments that begin just before it, by their ids.
    comments: tuple[str, ...] = ()


class Paragraph:
    def __init__(self, style: str = "", is_heading: bool = False) -> None:
        self.style = style
        self.is_heading = is_heading
        self.fragments: list[Fragment] = []


class Text:
    """Each paragraph that is not empty has a line."""

    def __init__(self, paragraphs: Iterable[Paragraph]) -> None:
        #: Each with the offset that it starts at.
        self.fragments: list[tuple[int, Fragment]] = []
        self.layout: list[Stretch] = []
        lines, start = [], 0
        for paragraph in paragraphs:
            line = _LINE_BREAK.sub(" ", "".join(fragment.text for fragment in paragraph.fragments))
            if line.strip():
                self._add(paragraph, start, start + len(line))
                lines.append(line + "\n")
                start += len(line) + 1
        self.text = "".join(lines)

    def _add(self, paragraph: Paragraph, start: int, end: int) -> None:
        placed, at = [], start
        for fragment in paragraph.fragments:
            placed.append((at, fragment))
            at += len(fragment.text)
        self.fragments += placed
        self.layout += [Stretch(start, end, Trait.STYLE, paragraph.style)] * bool(paragraph.style)
        self.layout += [Stretch(start, end, Trait.HEADING)] * paragraph.is_heading
        self.layout += _stretches(placed, Trait.LANGUAGE, [f.language for _, f in placed])
        self.layout += _stretches(placed, Trait.STYLE, [f.style for _, f in placed])
        locks = ["" if f.place and f.place.takes_change else "locked" for _, f in placed]
        self.layout += _stretches(placed, Trait.LOCKED, locks)


def _stretches(
    placed: list[tuple[int, Fragment]], trait: Trait, values: list[str]
) -> Iterator[Stretch]:
    for value, group in groupby(zip(values, placed, strict=True), key=lambda pair: pair[0]):
        run = [pair[1] for pair in group]
        if value:
            yield Stretch(run[0][0], run[-1][0] + len(run[-1][1].text), trait, value)
