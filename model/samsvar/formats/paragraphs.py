"""The text of a word processor's document, with a paragraph on each line."""

import re

from samsvar.formats.directives import DIRECTIVE
from samsvar.formats.prose import Prose

_LINE = re.compile(r"[^\r\n]+")


def read(prose: Prose) -> None:
    for line in _LINE.finditer(prose.source):
        start, end = line.span()
        # As in plain text, a directive may stand anywhere.
        for directive in DIRECTIVE.finditer(prose.source, start, end):
            prose.text(start, directive.start())
            prose.comment(*directive.span())
            start = directive.end()
        prose.text(start, end)
        prose.end_block()
