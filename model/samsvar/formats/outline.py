"""All of a source that a change of words must leave alone: blocks, markup and anchors."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from samsvar.formats.prose import OPAQUE, Block, Prose, Purpose


class _Part(NamedTuple):
    what: object
    #: Its place in the source, which is free to move.
    at: int


def structural_differences(old: Prose, new: Prose) -> list[int]:
    """Where the old source is first read otherwise than the new, in each block that is."""
    before, after = list(_outline(old)), list(_outline(new))
    places = []
    for own, other in zip(before, after, strict=False):
        pairs = zip_longest(own, other, fillvalue=_Part(None, own[-1].at))
        places += [a.at for a, b in pairs if a.what != b.what][:1]
        if places and len(before) != len(after):
            break  # The later blocks are no longer paired with their own.
    return places


def _outline(prose: Prose) -> Iterator[list[_Part]]:
    source, done = prose.source, 0
    for block in sorted(prose.blocks, key=lambda block: block.pieces[0].source_start):
        yield sorted(_parts(source, block, done), key=lambda part: part.at)
        done = max(done, block.pieces[-1].source_end)
    yield [_Part((_tight(source[done:]), prose.fault), done)]


def _parts(source: str, block: Block, done: int) -> Iterator[_Part]:
    first = block.pieces[0].source_start
    yield _Part((_tight(source[done:first]), block.quoted, block.role), first)
    done = first
    for piece in block.pieces:
        start, end = piece.source_start, piece.source_end
        if markup := _tight(source[done:start]):
            # Readers are more lenient than parsers, for which **20 **% and **20**% differ.
            yield _Part((_kind(source[done - 1]), markup, _kind(source[start : start + 1])), done)
        if not piece.verbatim and block.text[piece.start] == OPAQUE:
            yield _Part(source[start:end], start)
        done = max(done, end)
    for start, end, purpose in block.spans:
        name = block.text[start:end] if purpose is Purpose.ANCHOR else ""
        yield _Part((purpose, name), block.source_range(start, end)[0])


def _tight(markup: str) -> str:
    """Spaces come and go to keep a table's columns in place."""
    return markup.replace(" ", "")


def _kind(character: str) -> str:
    """A letter may be written as an escape."""
    return "a" if character.isalnum() or character in "\\&;}" else character
