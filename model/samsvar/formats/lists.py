"""Which items belong to one list, by what stands before each on its line."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from samsvar.formats.prose import Block
from samsvar.formats.roles import ITEM_MARKER, Role

#: The margin, and a bullet, a number or the markup for one.
_IN_MARKUP = re.compile(r"([\s>]*+)([-*+•.#]++\s|\d+[.)]\s|\\item\b(?!\[)|<li\b)")
_COUNTER = re.compile(r"\w+(?=[.)])")
_LINE = re.compile(r"[^\r\n]+")


class Item(NamedTuple):
    block: int
    start: int
    end: int


def lists_in(
    blocks: Sequence[Block], numbers: range, source: str, has_markup: bool
) -> Iterator[list[Item]]:
    """Without markup, a paragraph is an item by its role, or a line by its bullet."""
    # The lists that are open, the outermost first, each with the marker of its items.
    open_: list[tuple[str, list[Item]]] = []
    for number in numbers:
        block = blocks[number]
        may_have = block.role is Role.ITEM or not has_markup
        items = list(_items(number, block, source, has_markup)) if may_have else []
        if not items and block.role is not Role.ITEM:
            yield from (own for _, own in open_)
            open_ = []
        for marker, item in items:
            markers = [own for own, _ in open_]
            if marker in markers:
                while open_[-1][0] != marker:
                    yield open_.pop()[1]
                open_[-1][1].append(item)
            else:
                open_.append((marker, [item]))
    yield from (items for _, items in open_)


def _items(number: int, block: Block, source: str, has_markup: bool) -> Iterator[tuple[str, Item]]:
    text = block.text
    start, end = len(text) - len(text.lstrip()), len(text.rstrip())
    if has_markup:
        at = block.source_range(start, start + 1)[0]
        line = source[source.rfind("\n", 0, at) + 1 : at].rpartition("\r")[2]
        if found := _IN_MARKUP.match(line):
            yield _COUNTER.sub("", found[0]), Item(number, start, end)
        return
    marked = [m for line in _LINE.finditer(text) if (m := ITEM_MARKER.match(text, *line.span()))]
    for marker, following in zip(marked, [*marked[1:], None], strict=False):
        own = text[marker.end() : following.start() if following else end]
        first = marker.end() + len(own) - len(own.lstrip())
        yield _COUNTER.sub("", marker[0]), Item(number, first, marker.end() + len(own.rstrip()))
    if not marked and block.role is Role.ITEM:
        yield "", Item(number, start, end)
