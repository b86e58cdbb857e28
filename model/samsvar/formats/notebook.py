"""A Jupyter notebook. Only its Markdown cells are prose."""

import re

from samsvar.formats import markdown
from samsvar.formats.columns import Columns
from samsvar.formats.lines import Lines
from samsvar.formats.markup.embedded import Embedded
from samsvar.formats.markup.json_strings import values_in
from samsvar.formats.markup.locks import lock
from samsvar.formats.prose import Prose
from samsvar.languages.messages import Message


def read(prose: Prose) -> None:
    prose.has_unicode_escapes = True
    lines: dict[int, list[tuple[int, int]]] = {}
    kinds: dict[int, str] = {}
    for trail, start, end in values_in(prose):
        match trail:
            case ("cells", int(number), "cell_type"):
                kinds[number] = prose.source[start:end]
            case ("cells", int(number), "source", *_):
                lines.setdefault(number, []).append((start, end))
    if '"cells"' not in prose.source:
        prose.fault = prose.fault or "not a notebook in format 4: it has no cells"
    for number, spans in sorted(lines.items(), key=lambda pair: pair[1][0]):
        if kinds.get(number) == "markdown":
            prose.sections.append((spans[0][0], Message("cell {number}", number=number + 1)))
            cell = Embedded(prose)
            for span in spans:
                cell.escaped(*span)
            cell.read(_read_cell, role=None)


def _read_cell(prose: Prose) -> None:
    """A fix cannot keep columns in place through the escapes of JSON, so it leaves them be."""
    markdown.read(prose)
    columns = Columns(Lines(prose.source))
    for line in re.finditer(r"[^\r\n]+", prose.source):
        if columns.is_rigid(line.start()):
            lock(prose, *line.span())
