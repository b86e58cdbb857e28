"""The lines of Org: headings, keywords, blocks, drawers, lists and tables."""

import re

from samsvar.formats.markup.mentions import mark_mentions
from samsvar.formats.markup.scanning import Line, LineReader
from samsvar.formats.org.inline import read_inline
from samsvar.formats.prose import Prose, Purpose
from samsvar.formats.roles import Role

_HEADING = re.compile(r"\*++[ ]++(?:(?P<keyword>[A-Z]{3,}+)(?:[ ]++|$))?(?:\[#\w\][ ]*+)?")
_TAGS = re.compile(r"[ \t]:[\w@#%:]+:$")
_KEYWORD = re.compile(r"#\+(?P<name>\w++)(?:\[[^\]]*+\])?:?[ \t]*+")
_PROSE_KEYWORDS = ("title", "subtitle", "caption", "description")
_HIDDEN_BLOCKS = ("src", "example", "export", "comment")
_PLANNING = re.compile(r"(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):|:(?:[\w-]++:$|[ ]|$)|\|-|-{5,}$")
_DRAWER = re.compile(r":(?:PROPERTIES|LOGBOOK):$", re.IGNORECASE)
_ENVIRONMENT = re.compile(r"\\begin\{")
_ITEM = re.compile(r"(?:[-+*]|\d++[.)])[ \t]++(?:\[@\w++\][ ])?(?:\[[ X-]\][ ])?|\[fn:[\w-]++\]")
_CELL = re.compile(r"[^|]+")
#: Such a row gives the names that formulas use.
_NAMING_ROW = re.compile(r"\|[ ]*+[!^_$][ ]*+\|")
#: Each occurrence of its text is a link to it.
_RADIO_TARGET = re.compile(r"<<<([^<>\n]{1,100}+)>>>")
_LANGUAGE = re.compile(r"^#\+language:[ \t]*+([\w-]++)", re.IGNORECASE | re.MULTILINE)


def read(prose: Prose) -> None:
    language = _LANGUAGE.search(prose.source)
    if not (language and prose.declares_foreign(language[1])):
        mark_mentions(prose, _RADIO_TARGET.findall(prose.source))
        _Reader(prose).read()


class _Reader(LineReader):
    def __init__(self, prose: Prose) -> None:
        super().__init__(prose)
        #: That of the outermost open list. What is indented further is in one of its items.
        self._list_indent: int | None = None

    def line(self, line: Line) -> None:
        text = line.text
        if text and self._list_indent is not None and line.indent <= self._list_indent:
            self._list_indent = None
        if not line.indent and (heading := _HEADING.match(text)):
            self._heading(line, heading)
        elif keyword := _KEYWORD.match(text):
            self._keyword(line, keyword)
        elif text == "#" or text.startswith("# "):
            self.end_paragraph()
            self._prose.comment(line.start, line.end)
        elif _DRAWER.match(text):
            self._hide_until(r"(?im)^[ \t]*+:END:", line)
        elif _ENVIRONMENT.match(text):
            self._hide_until(r"\\end\{", line)
        elif not text or _PLANNING.match(text):
            self.end_paragraph()
        elif text.startswith("|"):
            if _NAMING_ROW.match(text):
                self._prose.mark(Purpose.ANCHOR, line.start, line.end)
            for cell in _CELL.finditer(self._prose.source, line.start, line.end):
                self._alone(*cell.span(), Role.CELL)
        else:
            if item := _ITEM.match(text):
                self.end_paragraph()
                if self._list_indent is None and not text.startswith("[fn:"):
                    self._list_indent = line.indent
            if not self._paragraph:
                self._prose.role = Role.RUNNING if self._list_indent is None else Role.ITEM
            start = line.start + (item.end() if item else 0)
            self._paragraph = self._paragraph[0] if self._paragraph else start, line.end

    def end_paragraph(self) -> None:
        if self._paragraph:
            read_inline(self._prose, self._ahead, *self._paragraph)
        self._paragraph = None
        self._prose.end_block()

    def _heading(self, line: Line, heading: re.Match[str]) -> None:
        self.end_paragraph()
        self._prose.quoted = False
        tags = _TAGS.search(line.text, max(heading.end(), len(line.text) - 200))
        if heading["keyword"] == "COMMENT":
            stars = len(line.text) - len(line.text.lstrip("*"))
            end = len(self._prose.source)
            following = self._ahead.find(rf"\n\*{{1,{min(stars, 20)}}}[ ]", line.end, end)
            self._hidden_until = following.start() if following else end
        else:
            self._prose.mark(Purpose.ANCHOR, line.start, line.end)
            end = line.start + tags.start() if tags else line.end
            self._alone(line.start + heading.end(), end, Role.HEADING)

    def _keyword(self, line: Line, keyword: re.Match[str]) -> None:
        self.end_paragraph()
        name = keyword["name"].lower()
        edge, _, block = name.partition("_")
        if name in _PROSE_KEYWORDS:
            self._alone(
                line.start + keyword.end(),
                line.end,
                Role.HEADING if name == "title" else Role.LABEL,
            )
        elif edge == "begin" and block in _HIDDEN_BLOCKS:
            self._hide_until(rf"(?im)^[ \t]*+#\+end_{block}", line)
        elif block in ("quote", "verse"):
            self._prose.quoted = edge == "begin"

    def _hide_until(self, closer: str, line: Line) -> None:
        """What is never closed hides nothing."""
        self.end_paragraph()
        if found := self._ahead.find(closer, line.end, len(self._prose.source)):
            self._hidden_until = found.end()

    def _alone(self, start: int, end: int, role: Role) -> None:
        self.end_paragraph()
        self._prose.role = role
        self._paragraph = start, max(start, end)
        self.end_paragraph()
