"""Markdown as sites write it. pulldown-cmark parses it, once what it does not know is masked."""

import re
from collections.abc import Sequence
from typing import Any

import pyromark

from samsvar.formats.html.reader import HtmlReader
from samsvar.formats.markdown.anchors import mark_anchors
from samsvar.formats.markdown.extensions import COMMON, GUARDS, MKDOCS, OBSIDIAN, WIKI
from samsvar.formats.markdown.myst import MYST
from samsvar.formats.markdown.nesting import Nesting
from samsvar.formats.markdown.offsets import code_point_offsets, encodable
from samsvar.formats.markup.attributes import read_value
from samsvar.formats.markup.front_matter import read_cell_captions, read_front_matter
from samsvar.formats.markup.masking import Mask, Rule
from samsvar.formats.markup.templates import TEMPLATES
from samsvar.formats.prose import Prose, Purpose

_OPTIONS = (
    pyromark.Options.ENABLE_TABLES
    | pyromark.Options.ENABLE_FOOTNOTES
    | pyromark.Options.ENABLE_STRIKETHROUGH
    | pyromark.Options.ENABLE_TASKLISTS
    | pyromark.Options.ENABLE_HEADING_ATTRIBUTES
    | pyromark.Options.ENABLE_GFM
)
_INLINE = {"Emphasis", "Strong", "Strikethrough", "Link", "Image"}
_CITING = {"Emphasis", "Link"}
#: An id takes the place of the one that a heading would get from its text.
_OWN_ID = re.compile(r"\{[: ]*+(?:[^{}\s]++[ ]++){0,5}#[^{}]++\}[ \t#]*+$", re.MULTILINE)
_MARKUP = re.compile(r"[\\`*_\[<>&~]")
#: A quote may end where its last paragraph does, so this is never skipped with the paragraph.
_QUOTE_END = {"End": {"BlockQuote": None}}
# The parser does not end a code block at a fence that has a tab after it.
_TAB_AFTER_FENCE = re.compile(r"(?:```|~~~) *+\t[ \t]*+")


def read(prose: Prose) -> None:
    reader = MarkdownReader(prose)
    reader.read(reader.masked((*TEMPLATES, *COMMON, *MKDOCS, *MYST, *WIKI, *OBSIDIAN)))


class MarkdownReader:
    def __init__(self, prose: Prose) -> None:
        self._prose = prose
        self._mask = Mask(prose, encodable(prose.source))
        self.html = HtmlReader(self._mask, names_headings=True)
        self._nesting = Nesting(self._mask)
        #: How many elements were open before the first tag in the current paragraph.
        self._outer_depth = 0

    def masked(self, rules: Sequence[Rule]) -> str:
        """Read the front matter, and give the text to parse."""
        start = read_front_matter(self._prose) or int(self._prose.source.startswith("\ufeff"))
        self._mask.scan(rules, GUARDS, start)
        view = self._mask.view()[start:]
        if "\t" in view:
            view = _TAB_AFTER_FENCE.sub(lambda fence: fence[0].replace("\t", " "), view)
        return "\n" * start + view

    def read(self, view: str) -> None:
        prose, mask = self._prose, self._mask
        offset = code_point_offsets(view)
        skip_to = 0
        mark_anchors(prose, view)
        events: Any = pyromark.events_with_range(view, options=_OPTIONS)
        for event, span in events:
            if span["start"] < skip_to and span["end"] <= skip_to and event != _QUOTE_END:
                continue
            start, end = offset(span["start"]), offset(span["end"])
            kind, detail = _split(event)
            if detail == "Paragraph" and kind == "Start" and not _MARKUP.search(view, start, end):
                # Most paragraphs are plain prose, and are taken whole.
                prose.end_block()
                self._nesting.enter(detail, view, start, end)
                self.html.place(self._nesting.role, in_paragraph=True)
                # The parser trims an item in a tight list, and an edit far off can make it one.
                mask.text(start, start + len(prose.source[start:end].rstrip(" \t\r\n")))
                self._end_block()
                skip_to = span["end"]
            elif kind in ("Start", "End"):
                if self._boundary(view, kind == "Start", detail, start, end):
                    skip_to = span["end"]
            elif kind == "Text" and detail == view[start:end]:
                mask.text(start, end)
            elif kind == "InlineHtml":
                self._outer_depth = self._outer_depth or self.html.depth
                self.html.read(view, start, end)
            elif mask.muted:
                continue
            elif kind == "Text":
                prose.decoded(detail, start, end)
            elif kind in ("SoftBreak", "HardBreak"):
                prose.decoded("\n", start, end)
            elif kind == "Code":
                prose.opaque(start, end)

    def _boundary(self, view: str, opens: bool, detail: Any, start: int, end: int) -> bool:
        """Handle the start or end of an element. Returns whether its contents are done with."""
        prose = self._prose
        tag, attributes = _split(detail)
        if tag in _INLINE:
            if opens and tag in _CITING:
                prose.mark(Purpose.CITATION, start, end)
            elif tag == "Image":
                prose.decoded(" ", *(start, start) if opens else (end, end))
            if self._mask.muted or tag not in ("Link", "Image"):
                return False
            if opens and attributes["link_type"] in ("Autolink", "Email"):
                prose.opaque(start, end)
                return True
            if not opens and view.endswith('")', start, end):
                title = view.rfind(' "', start, end - 2)
                if title > view.rfind("](", start, end):
                    read_value(prose, title + 2, end - 2, self._mask.text)
            return False
        self._end_block()
        if opens:
            self._nesting.enter(tag, view, start, end)
        else:
            self._nesting.leave(end)
        self.html.place(self._nesting.role, in_paragraph=tag != "HtmlBlock")
        if tag == "BlockQuote" and attributes is None:
            self.html.quote(1 if opens else -1)
        elif opens and tag == "Heading":
            # A container's first line is shown as a heading too.
            is_shown = prose.source[start] != view[start]
            if not (is_shown or _OWN_ID.search(prose.source, start, end)):
                prose.mark(Purpose.ANCHOR, start, end)
        elif opens and tag == "HtmlBlock":
            self.html.read(view, start, end)
            prose.end_block()
        elif opens and tag == "CodeBlock" and view.startswith("```{", start):
            read_cell_captions(prose, start, end)
        return opens and tag in ("CodeBlock", "HtmlBlock")

    def _end_block(self) -> None:
        """Tags that a paragraph opens and never closes go no further than that paragraph."""
        self._prose.end_block()
        if self._outer_depth:
            self.html.close_to(self._outer_depth)
            self._outer_depth = 0
        self.html.close_code()


def _split(event: Any) -> tuple[str, Any]:
    """The parser gives a name alone, or a name with its details."""
    return (event, None) if isinstance(event, str) else next(iter(event.items()))
