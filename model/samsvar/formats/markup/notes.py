"""Prose that programmers write without a markup: commit messages and comments."""

import re

from samsvar.formats.directives import DIRECTIVE
from samsvar.formats.markup.scanning import stand_in
from samsvar.formats.prose import Prose

_NOT_TEXT = re.compile(
    rf"""(?P<directive>{DIRECTIVE.pattern})
      | (?::\w++:)?(?<!`)`++[^`]{{1,300}}+`++ | \{{[^{{}}]*+\}} | </?\w[^<>]*+> | \\\w++
      | (?:[@:](?:param|arg|type|throws|raises|see)[ ]++(?:\{{[^{{}}]*+\}}[ ]++)?[\w.]++:?)
      | (?<!\S):\w++:""",
    re.VERBOSE,
)
_ITEM = re.compile(r"[-*•][ \t]|\d{1,3}[.)][ \t]|[@:]\w")


def read_note_line(prose: Prose, start: int, end: int) -> None:
    """Lines run together, until an empty one or an item of a list."""
    if start >= end or _ITEM.match(prose.source, start, end):
        prose.end_block()
    for match in _NOT_TEXT.finditer(prose.source, start, end):
        prose.text(start, match.start())
        if match["directive"]:
            prose.comment(*match.span())
        else:
            stand_in(prose, *match.span())
        start = match.end()
    prose.text(start, end)
    prose.decoded("\n", max(start, end), max(start, end))
