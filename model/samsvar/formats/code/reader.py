"""A comment, line by line. Its examples, its names and what it says to tools are no prose."""

import re

from samsvar.formats.code.comments import comments_in
from samsvar.formats.code.fields import ENTRY, FIELD, SECTION, TYPED_ENTRY
from samsvar.formats.code.lexing import lexed
from samsvar.formats.code.statements import FOR_A_TOOL, is_code
from samsvar.formats.directives import DIRECTIVE
from samsvar.formats.markup.locks import lock
from samsvar.formats.markup.notes import ITEM, Note
from samsvar.formats.markup.scanning import Line
from samsvar.formats.prose import Prose

_NEXT_TAG = r"^(?=@\w|\.[A-Z]{4})"
#: What starts an example, and what ends it. Any other ends with its comment.
_EXAMPLES = [
    (re.compile(opener), re.compile(closer))
    for opener, closer in (
        (r"^````(?=[^`]*+$)", r"^````++$"),
        (r"^```(?=[^`]*+$)", r"^```++$"),
        (r"^~~~", r"^~~~++$"),
        (r"(?i)<pre\b[^<>]*+>", r"(?i)</pre>"),
        (r"<code\b[^<>]*+>(?!.{0,300}</code>)", r"</code>"),
        (r"^\{@(?:code|snippet)\b(?!.*\})", r"^\}$"),
        (r"^[@\\](?:code|verbatim|dot)\b", r"[@\\]end(?:code|verbatim|dot)"),
        (r"^(?:@examples?(?:If)?\b|\.EXAMPLE$)", _NEXT_TAG),
        (r"^(?:>>>|\$|(?:iex|julia|scala|ghci)[()\d]*+>)(?!\S)", r"^$"),
        # Go compares what an example prints with this.
        (r"^(?:Unordered output|Output):", r"(?!)"),
    )
]
#: What is indented under these is code: a directive of Sphinx, or a usage text that docopt parses.
_BEFORE_CODE = re.compile(
    r"\.\.[ ](?:code(?:-block)?|sourcecode|math|doctest|test\w++|plot|raw|\w*+include)::|[uU]sage:"
)
_UNDERLINE = re.compile(r"([-=~^])\1{2,}+")
_SECOND_COMMENT = re.compile(r"(?<=\s)(?:#|//)[ ]?")
_CODE_INDENT = 4
_EMPTY = Line(0, "", 0)


def read(prose: Prose) -> None:
    notes, own = lexed(prose)
    names = prose.define(own)
    for lines in comments_in(prose.source, notes):
        _Comment(prose, names, lines).read()


class _Comment:
    def __init__(self, prose: Prose, names: frozenset[str], lines: list[Line]) -> None:
        self._prose = prose
        self._names = names
        self._lines = lines
        self._note = Note(prose, names)
        self._margin = min((line.indent for line in lines if line.text), default=0)
        #: What ends the example that is being passed over.
        self._closer: re.Pattern[str] | None = None
        #: Lines indented further than this are code.
        self._code_beyond: int | None = None
        #: How far in the text of the last paragraph, item or entry may go on.
        self._indent = self._margin
        #: The indents of the last underlined heading, and of a heading over examples.
        self._heading: int | None = None
        self._examples: int | None = None

    def read(self) -> None:
        lines = [_EMPTY, *self._lines, _EMPTY]
        for before, line, after in zip(lines, lines[1:], lines[2:], strict=False):
            if self._is_in_code(before, line):
                self._pass_over(line.start, line.end)
            elif not line.text or self._is_underline(before, line):
                self._note.end_paragraph()
            else:
                self._read_line(line, after)
        self._note.end_paragraph()

    def _is_in_code(self, before: Line, line: Line) -> bool:
        if self._closer:
            if closer := self._closer.search(line.text):
                self._closer = None
            return not closer or bool(closer[0])
        if not line.text:
            return False
        if self._code_beyond is not None and line.indent > self._code_beyond:
            return True
        self._code_beyond = None
        if self._examples is not None and line.indent <= self._examples:
            self._examples = None
        if self._examples is not None and not (self._note.is_open or line.text[0].isupper()):
            return not self._starts_example(line)
        is_indented = line.indent >= self._indent + _CODE_INDENT and before is not _EMPTY
        if is_indented and not before.text and not FIELD.match(line.text):
            self._code_beyond = self._indent + _CODE_INDENT - 1
            return True
        return False

    def _is_underline(self, title: Line, line: Line) -> bool:
        """Three tildes under a longer line start code instead."""
        is_fence = line.text[:1] == "~" and len(line.text) < len(title.text)
        return bool(title.text and _UNDERLINE.fullmatch(line.text)) and not is_fence

    def _starts_example(self, line: Line) -> tuple[re.Match[str], re.Pattern[str]] | None:
        found = ((opener.search(line.text), closer) for opener, closer in _EXAMPLES)
        return next(((opener, closer) for opener, closer in found if opener), None)

    def _read_line(self, line: Line, after: Line) -> None:
        text, note = line.text, self._note
        item = ITEM.match(text)
        if item or not note.is_open:
            self._indent = line.indent + (item.end() if item else 0)
        if example := self._starts_example(line):
            opener, closer = example
            note.add_line(line.start, line.start + opener.start())
            self._pass_over(line.start + opener.start(), line.end)
            self._closer = None if closer.search(text, opener.end()) else closer
        elif self._is_underline(line, after) and not is_code(text, continues=False):
            # A longer title would need a longer line.
            note.end_paragraph()
            lock(self._prose, line.start, line.end)
            note.add_line(line.start, line.end)
            self._heading = line.indent
        elif FOR_A_TOOL.match(text):
            self._pass_over(line.start, line.end)
        elif _BEFORE_CODE.match(text):
            self._pass_over(line.start, line.end)
            self._code_beyond = line.indent
        elif (label := self._label(line, after)) is not None:
            note.end_paragraph()
            self._indent = line.indent + _CODE_INDENT
            self._add(line, label)
        elif is_code(text, continues=note.is_open or bool(item)):
            self._pass_over(line.start, line.end)
            self._code_beyond = line.indent
        else:
            self._add(line, 0)

    def _label(self, line: Line, after: Line) -> int | None:
        """Where the prose starts, if the line begins with a heading, a tag or a name."""
        text = line.text
        if section := SECTION.fullmatch(text):
            self._examples = line.indent if section["examples"] else None
            return len(text)
        if field := FIELD.match(text):
            return field.end()
        has_body = bool(after.text) and after.indent > line.indent
        if TYPED_ENTRY.fullmatch(text) and line.indent == self._heading and text[-1] != ".":
            return len(text) if has_body or " :" not in text else text.index(" :") + 2
        if DIRECTIVE.match(text) or not (entry := ENTRY.match(text)):
            return None
        if text.endswith(";") and is_code(text, continues=True):
            return None
        names = re.findall(r"\w+", entry["names"])
        if self._names.issuperset(names):
            return len(text) if has_body and TYPED_ENTRY.fullmatch(text) else entry.end()
        if entry["dash"] is not None or entry["names"][0].isupper():
            return None
        # At the margin of a paragraph, a wrapped line may happen to begin so.
        is_listed = entry["item"] or line.indent > self._margin or not self._note.is_open
        return entry.end() if is_listed else None

    def _add(self, line: Line, start: int) -> None:
        marks = _SECOND_COMMENT.finditer(line.text, start)
        tools = (mark.start() for mark in marks if FOR_A_TOOL.match(line.text, mark.end()))
        end = line.start + next(tools, len(line.text))
        self._note.add_line(line.start + start, end)
        if end < line.end:
            self._pass_over(end, line.end)
        if line.text.endswith("::") and not line.text.startswith(".."):
            self._code_beyond = line.indent

    def _pass_over(self, start: int, end: int) -> None:
        self._note.end_paragraph()
        for directive in DIRECTIVE.finditer(self._prose.source, start, end):
            self._prose.comment(*directive.span())
