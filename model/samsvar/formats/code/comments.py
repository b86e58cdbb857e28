"""From what the lexer found to the lines of each comment, without their marks."""

import re
from collections.abc import Iterator

from samsvar.formats.markup.scanning import Line

_QUOTES = r"""[rRuU]?(?:\"\"\"|''')"""
_BLOCK_OPENER = re.compile(
    rf"""[ \t]*+(?:(?P<quotes>{_QUOTES})\\?(?![^\r\n])|(?P<string>{_QUOTES})
        |/\*[*!]*+<?|<!--|\(\*++|\{{-[|]?|--\[=*+\[|<\#|\#=|=begin\b)""",
    re.VERBOSE,
)
_MARK = re.compile(r"[ \t]*+(?://[/!]*+<?|--++(?:[ ][|^])?|[#;%*]++[!:']?)")
_STAR = re.compile(r"[ \t]*+\*++(?![/\w])")
_CLOSER = re.compile(r"""(?:\"\"\"|'''|\*/|-->|\*\)|-\}|\]=*+\]|\#>|=\#|^=end)$""")
#: Hints and statements that SQL servers obey.
_FOR_A_DATABASE = re.compile(r"/\*(?:\+|!\d)")
_LINE = re.compile(r"(?!\Z)([^\r\n]*+)\r?\n?")
#: Further in than this, the column of a comment says nothing of its lines.
_WIDEST = 200


def comments_in(source: str, notes: list[tuple[int, int]]) -> Iterator[list[Line]]:
    """Comments on successive lines are one. A line's indent is counted from the comment's marks."""
    lines: list[Line] = []
    done, was_block = 0, False
    for start, end in notes:
        if _FOR_A_DATABASE.match(source, start):
            continue
        between, opener = source[done:start], _BLOCK_OPENER.match(source, start, end)
        if opener or was_block or between.strip() or between.count("\n") > 1:
            yield lines
            lines = []
        lines += _block(source, opener, end) if opener else _marked(source, start, end)
        done, was_block = end - source.endswith("\n", start, end), bool(opener)
    yield lines


def _marked(source: str, start: int, end: int) -> Iterator[Line]:
    for line in _LINE.finditer(source, start, end):
        mark = _MARK.match(source, *line.span(1))
        yield _line(source, mark.end() if mark else line.start(), line.end(1))


def _block(source: str, opener: re.Match[str], end: int) -> Iterator[Line]:
    at = opener.end() - len(opener[0].lstrip())
    margin = source[max(0, at - _WIDEST) : at].rpartition("\n")[2].rstrip("rRuU")
    column = len(margin.expandtabs())
    for number, match in enumerate(_LINE.finditer(source, opener.end(), end)):
        star = not opener.lastgroup and number and _STAR.match(source, *match.span(1))
        line = _line(source, star.end() if star else match.start(), match.end(1))
        if number and not star:
            line = line._replace(indent=max(0, line.indent - column))
        elif not number and opener.lastgroup:
            line = line._replace(indent=0)
        if closer := _CLOSER.search(line.text):
            line = line._replace(text=line.text[: closer.start()].rstrip("* \t"))
        yield line


def _line(source: str, start: int, end: int) -> Line:
    text = source[start:end].lstrip()
    start, margin = end - len(text), source[start : end - len(text)]
    return Line(start, text.rstrip(), len(margin.expandtabs()))
