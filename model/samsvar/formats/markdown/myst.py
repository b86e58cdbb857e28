"""MyST, the Markdown of Sphinx and Jupyter Book, as rules that mask it."""

import re

from samsvar.formats.markup.masking import BREAK, Mask, Rule, rule
from samsvar.formats.roles import Role

_WITH_PROSE = """admonition|attention|caution|danger|error|hint|important|note|tip|warning|seealso
    |topic|sidebar|margin|dropdown|card|tab-item|epigraph|(?P<table>(?:list-)?table)|(?P<path>figure)"""
_OPTION = re.compile(r"\r?\n[ \t]*+(?P<option>:[\w-]++:[^\r\n]*+)")


def _directive(mask: Mask, match: re.Match[str]) -> int | None:
    """A fence around prose. Both its lines are shown as headings, so that it starts no code."""
    closer = mask.find(rf"\n[ \t]*+({match['fence']})[ \t]*+(?![^\r\n])", match.end())
    if not (closer and mask.starts_line(match.start())):
        return None
    start, end = match.span()
    mask.hide(start, start + 2, "", "# ")
    at = mask.hide(start + 2, end if match["path"] else match.start("title"), BREAK)
    while option := _OPTION.match(mask.source, end):
        at = end = mask.hide(*option.span("option"), BREAK)
    if match["path"] or match["table"]:
        mask.bodies[start] = closer.start(1), Role.LABEL if match["path"] else Role.CELL
    mask.closing_fences.add(closer.start(1))
    return at


def _target(mask: Mask, match: re.Match[str]) -> int | None:
    return mask.hide(*match.span(), BREAK) if mask.starts_line(match.start()) else None


MYST = (
    Rule(
        re.compile(rf"(?P<fence>```(?<!````)`*+)\{{(?:{_WITH_PROSE})\}}(?P<title>[^\r\n]*+)", re.X),
        _directive,
    ),
    rule(r"\{[\w:-]++\}(?=`)", ""),
    Rule(re.compile(r"\([\w:.-]++\)=(?=[ \t]*+(?![^\r\n]))"), _target),
)
