"""Attributes, as in HTML tags, shortcodes and attribute lists. A few of them hold prose."""

import html
import re
from collections.abc import Callable

from samsvar.formats.markup.masking import Mask
from samsvar.formats.prose import OPAQUE, Prose
from samsvar.formats.roles import Role

ENTITY = r"&\#?\w++;|&(?:aring|oslash|aelig|Aring|Oslash|AElig|nbsp|amp)"
_ATTRIBUTE = re.compile(
    r"""([\w:.@-]++)(?:\s*+=\s*+(?:"([^"]*+)"|'([^']*+)'|([^\s"'<>{}]++)))?""",
)
_NOT_TEXT = re.compile(
    rf"""({ENTITY}) | \{{[^{{}}]*+\}}+ | `[^`]*+` | \$[^$]*+\$ | <[^<>]*+>""", re.X
)
_PROSE = {
    "alt", "title", "subtitle", "heading", "description", "summary", "aria-label", "placeholder",
    "caption", "fig-alt", "fig-cap", "tbl-cap",
}  # fmt: skip

#: Where the value of each attribute is.
Attributes = dict[str, tuple[int, int]]


def attributes_in(text: str, start: int, end: int) -> Attributes:
    return {
        match[1].lower(): match.span(match.lastindex or 0)
        for match in _ATTRIBUTE.finditer(text, start, end)
        if match.lastindex != 1
    }


def prose_values(attributes: Attributes, also: str = "") -> list[tuple[int, int]]:
    return sorted(span for name, span in attributes.items() if name in _PROSE or name == also)


def read_value(prose: Prose, start: int, end: int, add: Callable[[int, int], None]) -> None:
    """Read a value as a block of its own, with `add` for its plain stretches."""
    prose.interrupt()
    for match in _NOT_TEXT.finditer(prose.source, start, end):
        add(start, match.start())
        if match[1]:
            prose.decoded(unescape(match[1]), *match.span())
        else:
            prose.opaque(*match.span())
        start = match.end()
    add(start, end)
    prose.end_block(Role.LABEL)


def unescape(entity: str) -> str:
    """An entity that HTML does not define is a placeholder."""
    text = html.unescape(entity) if len(entity) < 40 else entity
    return OPAQUE if len(text) > 2 else text


def hide_attributes(mask: Mask, start: int, end: int, meaning: str) -> int:
    """Mask something that has attributes, and read those that are prose."""
    values = prose_values(attributes_in(mask.source, start, end))

    def read_values() -> None:
        for value in () if mask.muted else values:
            read_value(mask.prose, *value, mask.prose.text)

    return mask.hide(start, end, read_values if values else meaning)
