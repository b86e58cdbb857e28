"""AsciiDoc, read line by line.

The established Python implementations are converters and give no source positions, and the
tree-sitter grammar has no wheel of its own.
"""

import re

from samsvar.formats.asciidoc.inline import label_of, read_inline
from samsvar.formats.markup.scanning import Line, LineReader
from samsvar.formats.prose import Prose, Purpose
from samsvar.formats.roles import Role

_DELIMITER = re.compile(r"([-./+=*_])\1{3,}+|--|[|,:!]={3,}+|```[\w+-]*+")
_UNDERLINE = re.compile(r"([-=~^+])\1{3,}+")
_ATTRIBUTE = re.compile(r":!?[\w-]++!?:(?:\s|$)")
_DESCRIPTION = re.compile(r":(?:description|doctitle):")
_BLOCK_ATTRIBUTES = re.compile(r"\[(?:\[[^\[\]]*+\]|(?P<style>[\w-]*+)[^\[\]]*+)\]")
_ID = re.compile(r'\[(?:\[|[\w.%-]*+#|(?:[^"]*,)?[ ]?id=)')
_BLOCK_MACRO = re.compile(r"(?P<name>[a-z][\w-]*+)::(?!\s)[^\[]*+\[(?P<attributes>.*)\]")
_MARKER = re.compile(
    r"""(?:(?P<heading>=++|\#++)|[*.•]++|-|\d++\.|<(?:\d++|\.)>|(?P<quote>>)
          |(?P<admonition>NOTE|TIP|IMPORTANT|WARNING|CAUTION):)[ \t]++(?:\[[ x*]\][ ])?
      | (?P<title>\.)(?=[^\s.])""",
    re.VERBOSE,
)
_TERM_END = re.compile(r"(?<=[^\s:])(?::{2,4}|;;)(?=\s|$)")
_CELL = re.compile(r"(?:(?<!\S)(?:[\d.]{1,7}[*+])?[<^>]?(?:\.[<^>])?(?P<style>[a-z])?)?(?<!\\)\|")
_HIDDEN_STYLE = re.compile(
    r"source|listing|literal|pass|stem|latexmath|asciimath|comment|plantuml|mermaid|graphviz|ditaa"
)
_REFERENCE = re.compile(r"<<([^<>,]{1,200}+)|xref:([^\[\n]{1,200}+)\[")
_QUOTE_STYLES = {"quote", "verse"}


def read(prose: Prose) -> None:
    _Reader(prose).read()


def _title(text: str) -> str:
    """A reference may be wrapped, and a heading may be closed by its marks."""
    return " ".join(text.rstrip("=").split())


class _Reader(LineReader):
    def __init__(self, prose: Prose) -> None:
        super().__init__(prose)
        #: The delimiter of each open block, whether it is or lies in a quotation, and its role.
        self._blocks = [("", False, Role.RUNNING)]
        #: Whether a line with a plus has attached what comes next to an item.
        self._is_attached = False
        prose.role = Role.RUNNING
        #: The style that a line such as [source] has given to what comes next.
        self._style = ""
        self._is_continued = self._in_code_cell = False
        #: A reference may give the title of a section or a block instead of its id.
        self._references = prose.define(_title(a or b) for a, b in _REFERENCE.findall(prose.source))
        #: Whether a line such as [[id]] has named what comes next.
        self._has_id = False

    def line(self, line: Line) -> None:
        text = line.text
        if self._is_continued or (_ATTRIBUTE.match(text) and not line.indent):
            self.end_paragraph()
            self._is_continued = text.endswith(" \\")
            if described := _DESCRIPTION.match(text):
                self._paragraph = line.start + described.end(), line.end
                self._prose.role = Role.LABEL
                self.end_paragraph()
        elif not text or text == "+":
            self._is_attached = bool(text)
            self.end_paragraph()
        elif self._paragraph and _UNDERLINE.fullmatch(text) and self._is_title_of(line):
            self._prose.mark(Purpose.ANCHOR, *self._paragraph)
            self._prose.role = Role.HEADING
            self.end_paragraph()
        elif _DELIMITER.fullmatch(text) and not line.indent:
            self._delimiter(line)
        elif text.startswith("//") and not line.indent:
            self._flush()
            self._prose.comment(line.start, line.end)
        elif attributes := _BLOCK_ATTRIBUTES.fullmatch(text):
            self.end_paragraph()
            self._style = attributes["style"] or self._style
            self._has_id |= bool(_ID.match(text))
            return
        elif macro := _BLOCK_MACRO.fullmatch(self._prose.source, line.start, line.end):
            self.end_paragraph()
            self._prose.role = Role.LABEL
            if macro["name"] == "image":
                self._paragraph = label_of(self._prose.source, *macro.span("attributes"))
            elif macro["name"] in ("ifdef", "ifndef") and not _ATTRIBUTE.match(macro["attributes"]):
                is_macro = _BLOCK_MACRO.fullmatch(macro["attributes"])
                self._paragraph = None if is_macro else macro.span("attributes")
            self.end_paragraph()
        else:
            self._content(line)
        self._has_id &= not text

    def end_paragraph(self) -> None:
        self._flush()
        self._prose.end_block()
        self._prose.quoted = self._blocks[-1][1]
        self._prose.role = self._usual_role()

    def _usual_role(self) -> Role:
        role = self._blocks[-1][2]
        return Role.ITEM if self._is_attached and role is Role.RUNNING else role

    def _flush(self) -> None:
        if self._paragraph:
            start, end = self._paragraph
            read_inline(self._prose, self._ahead, start, end)
            self._prose.decoded(" ", end, end)
        self._paragraph = None

    def _extend(self, start: int, end: int) -> None:
        if not self._in_code_cell:
            self._paragraph = self._paragraph[0] if self._paragraph else start, end

    def _delimiter(self, line: Line) -> None:
        self.end_paragraph()
        text, style, self._style, self._in_code_cell = line.text, self._style, "", False
        if text == self._blocks[-1][0]:
            self._blocks.pop()
        elif (text[0] in "-./+`" and text != "--") or _HIDDEN_STYLE.fullmatch(style):
            self._hide_block(line, "```" if text[0] == "`" else text)
        else:
            is_quote = text[0] == "_" or style in _QUOTE_STYLES
            role = Role.CELL if text[0] in "|,:!" else self._prose.role
            self._blocks.append((text, is_quote or self._prose.quoted, role))
        self._prose.role = self._usual_role()
        self._prose.quoted = self._blocks[-1][1]

    def _is_title_of(self, underline: Line) -> bool:
        """The older way to write a heading is to underline it to its length."""
        start, end = self._paragraph or (0, 0)
        return abs(end - start - len(underline.text)) < 2 and underline.text != self._blocks[-1][0]

    def _hide_block(self, line: Line, delimiter: str) -> None:
        pattern = rf"[\r\n]{re.escape(delimiter)}[ \t]*+(?![^\r\n])"
        closer = self._ahead.find(pattern, line.end, len(self._prose.source))
        self._hidden_until = closer.end() if closer else self._ahead.paragraph_end(line.end)
        if delimiter[0] == "/":
            self._prose.comment(line.start, self._hidden_until)

    def _content(self, line: Line) -> None:
        source, at = self._prose.source, line.start
        in_table = self._blocks[-1][0].startswith("|")
        marker = _MARKER.match(source, at, line.end)
        if marker and not (marker["title"] and self._paragraph):
            self.end_paragraph()
            at = marker.end()
            self._prose.quoted |= bool(marker["quote"])
            if marker["heading"] or marker["title"]:
                gives_id = marker["heading"] and not self._has_id
                if gives_id or _title(source[at : line.end]) in self._references:
                    self._prose.mark(Purpose.ANCHOR, at, line.end)
                self._extend(at, line.end)
                self._prose.role = Role.HEADING if marker["heading"] else Role.LABEL
                self.end_paragraph()
                if marker["heading"] == "=":  # The author and the revision may follow.
                    self._prose.role = Role.LABEL
                return
            if not (marker["quote"] or marker["admonition"] or marker["title"]):
                self._prose.role = Role.ITEM
        style, self._style = self._style, ""
        term = _TERM_END.search(source, at, line.end)
        is_literal = line.indent and not (self._paragraph or marker or term or in_table)
        if is_literal or _HIDDEN_STYLE.fullmatch(style):
            self._hidden_until = line.end if in_table else self._ahead.paragraph_end(at)
            if closer := self._ahead.find(r"[\r\n](?:[=*_]{4}|--[\r\n])", at, self._hidden_until):
                self._hidden_until = closer.start()
            return
        self._prose.quoted |= style in _QUOTE_STYLES
        if in_table:
            for cell in _CELL.finditer(source, at, line.end):
                self._extend(at, cell.start())
                self.end_paragraph()
                at, self._in_code_cell = cell.end(), cell["style"] in ("l", "m")
        elif term and not self._ahead.find("`", at, term.start()):
            self.end_paragraph()
            self._extend(at, term.start())
            self._prose.role = Role.ITEM
            self.end_paragraph()
            at, self._prose.role = term.end(), Role.ITEM
        self._extend(at, line.end)
