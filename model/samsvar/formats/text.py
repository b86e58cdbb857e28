"""Plain text. A paragraph ends at an empty line, or where a line and a sentence end together."""

import re

from samsvar.formats.directives import DIRECTIVE
from samsvar.formats.prose import Prose
from samsvar.formats.roles import role_of_plain

# A line with the space after it; `last` is set where the next line is empty.
_LINE = re.compile(r"\s*([^\r\n]*)(?:\r\n?|\n|$)(?P<last>[^\S\r\n]*[\r\n])?")


def read(prose: Prose) -> None:
    source = prose.source
    add = _add_with_directives if "samsvar:" in source else Prose.text
    marks = prose.language.quotations
    opening, closing = marks.own_opening, marks.own_closing
    start = open_quotes = 0
    for match in _LINE.finditer(source):
        line = match[1]
        if line.startswith(">") != prose.quoted:
            add(prose, start, match.start())
            prose.end_block()
            start, prose.quoted = match.start(), not prose.quoted
        if opening in line or closing in line or '"' in line:
            open_quotes += line.count(opening) - line.count(closing)
            open_quotes += line.count('"') % 2 * (-1 if open_quotes else 1)
        if match["last"] or (open_quotes <= 0 and line.rstrip()[-1:] in ".!?"):
            add(prose, start, match.end())
            prose.end_block()
            start, open_quotes = match.end(), 0
    add(prose, start, len(source))
    prose.end_block()
    prose.ended[:] = [block._replace(role=role_of_plain(block.text)) for block in prose.ended]


def _add_with_directives(prose: Prose, start: int, end: int) -> None:
    """Plain text has no comments, so a directive may stand anywhere."""
    for directive in DIRECTIVE.finditer(prose.source, start, end):
        prose.text(start, directive.start())
        prose.comment(*directive.span())
        start = directive.end()
    prose.text(start, end)
