"""Plain text. A paragraph ends at an empty line, or where a line and a sentence end together."""

import re

from samsvar.text.prose import Prose

_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n|$)")


def read(prose: Prose) -> None:
    start = open_quotes = 0
    for match in _LINE.finditer(prose.source):
        line = match[0].strip()
        quoted = line.startswith(">")
        if quoted != prose.quoted:
            start = _end_paragraph(prose, start, match.start())
            prose.quoted = quoted
        open_quotes += (
            line.count("«") - line.count("»") + line.count('"') % 2 * (1 - 2 * open_quotes)
        )
        if not line or (line[-1] in ".!?" and open_quotes <= 0):
            start = _end_paragraph(prose, start, match.end())
            open_quotes = 0
    prose.text(start, len(prose.source))


def _end_paragraph(prose: Prose, start: int, end: int) -> int:
    prose.text(start, end)
    prose.end_block()
    return end
