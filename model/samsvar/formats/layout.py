"""What a word processor knows of its text, beyond the letters."""

from bisect import bisect_right
from collections.abc import Sequence
from enum import Enum, auto
from itertools import accumulate
from typing import NamedTuple


class Formatting(Enum):
    HEADING = auto()
    #: Its value is the name of the role of a paragraph that is not running text.
    ROLE = auto()
    #: Its value is the names of its style, and of those that the style builds on.
    STYLE = auto()
    #: Its value is the language's tag.
    LANGUAGE = auto()
    #: It cannot be changed.
    LOCKED = auto()
    #: A superscript. An empty one is the mark of a note.
    RAISED = auto()
    LOWERED = auto()
    #: It is in italics, or the text of a hyperlink.
    CITED = auto()
    #: It is empty, and stands among the words.
    PICTURE = auto()


class Stretch(NamedTuple):
    start: int
    end: int
    formatting: Formatting
    value: str = ""


Layout = Sequence[Stretch]


def after_edits(layout: Layout, edits: Sequence[tuple[int, int, str]]) -> Layout:
    """With some ranges of the text replaced. They are in order."""
    ends = [end for _, end, _ in edits]
    shifts = list(accumulate((len(text) - end + start for start, end, text in edits), initial=0))

    def moved(offset: int) -> int:
        return offset + shifts[bisect_right(ends, offset)]

    return [
        stretch._replace(start=moved(stretch.start), end=moved(stretch.end)) for stretch in layout
    ]
