"""Reading only the paragraph that an edit is in, where the edit can change nothing outside it."""

import re
from bisect import bisect_left
from copy import copy
from typing import NamedTuple

from samsvar.formats import read_prose
from samsvar.formats.prose import Block, Piece, Prose
from samsvar.formats.shifted import Shifted

_FORMATS = ("text", "markdown")
#: What may be typed or deleted.
_HARMLESS = re.compile(r"(?:[^\W_]|[ .,;:!?'\"«»“”‘’–—()/*&…-])*+")
#: What may open or close something that runs over several paragraphs, or refer to another one.
_FAR_REACHING = re.compile(
    r"[<{}\\=\ufeff]|```|~~~|\$\$|%%|-->|\](?!\()|!!!|\?\?\?|:::|///|\+\+\+|^---|\r(?!\n)|samsvar:"
)
#: An abbreviation has a say in every paragraph that comes to mention it.
_ABBREVIATION = re.compile(r"\*\[[^\[\]\n]++\]:")
_EMPTY_LINE = re.compile(r"\n\r?\n")
_FRONT_MATTER = re.compile(r"\ufeff?(?:---|\+\+\+)")
_AFTER_FRONT_MATTER = re.compile(r"\n(?:---|\+\+\+|\.\.\.)[ \t]*\r?\n")
_LETTER = re.compile(r"[^\W\d_]")
_STRIDES = (32_768, 1024, 32, 1)


def _difference(old: str, new: str) -> tuple[int, int]:
    """The lengths of the common start and of the common end, which never overlap."""
    most = min(len(old), len(new))
    start = end = 0
    for step in _STRIDES:
        while start + step <= most and old[start : start + step] == new[start : start + step]:
            start += step
    a, b = len(old), len(new)
    for step in _STRIDES:
        while start + end + step <= most and old.endswith(
            new[b - end - step : b - end], 0, a - end
        ):
            end += step
    return start, end


class Edit(NamedTuple):
    #: The earlier version. The offsets are in that.
    source: str
    start: int
    #: The range of the paragraph, and the numbers of its blocks.
    left: int
    right: int
    blocks: range


def reread(earlier: Prose, source: str, format: str) -> tuple[Prose, Edit] | None:
    """The prose of a new version of a text. None, if all of it must be read again."""
    old = earlier.source
    start, rest = _difference(old, source)
    end, growth = len(old) - rest, len(source) - len(old)
    # The start of a line decides what the paragraph is, and what the next ones are inside of.
    if (
        format not in _FORMATS
        or not _HARMLESS.fullmatch(old[start:end] + source[start : end + growth])
        or _ABBREVIATION.search(old)
        or not _LETTER.search(old, old.rfind("\n", 0, start) + 1, start)
    ):
        return None
    left, right = _paragraph(old, start, end)
    texts = old[left:right], source[left : right + growth]
    if any(map(_FAR_REACHING.search, texts)) or _is_in_front_matter(old, left):
        return None
    before, after = (read_prose(text, format, earlier.language, earlier.macros) for text in texts)
    first, last = (bisect_left(earlier.blocks, at, key=_source_start) for at in (left, right))
    edit = Edit(old, start, left, right, range(first, last))
    # If it reads the same by itself as in its place, what stands around it has no say in it.
    in_place = [earlier.blocks[number] for number in edit.blocks]
    if not in_place or [_moved(block, left) for block in before.blocks] != in_place:
        return None
    # What stands around it may overrule a new role.
    if {block.role for block in after.blocks} != {block.role for block in in_place}:
        return None
    prose = copy(earlier)
    prose.source = source
    blocks = earlier.blocks
    blocks = blocks if isinstance(blocks, Shifted) else Shifted(list(blocks), _moved)
    prose.blocks = blocks.replaced(edit.blocks, list(after.blocks), left, growth)
    prose.comments = [(a + growth, b + growth) if a >= right else (a, b) for a, b in prose.comments]
    if before.markup() != after.markup():
        prose.known_markup = None
    return prose, edit


def _paragraph(source: str, start: int, end: int) -> tuple[int, int]:
    """With the empty line after it."""
    left = source.rfind("\n", 0, start) + 1
    while left and not source.endswith(("\n\n", "\n\r\n"), 0, left):
        left = source.rfind("\n", 0, left - 1) + 1
    following = _EMPTY_LINE.search(source, end)
    return left, following.end() if following else len(source)


def _is_in_front_matter(source: str, at: int) -> bool:
    return bool(_FRONT_MATTER.match(source)) and not _AFTER_FRONT_MATTER.search(source, 4, at)


def _source_start(block: Block) -> int:
    return block.pieces[0].source_start


def _moved(block: Block, by: int) -> Block:
    pieces = [
        Piece(at, start + by, end + by, verbatim, closer)
        for at, start, end, verbatim, closer in block.pieces
    ]
    return block._replace(pieces=pieces)
