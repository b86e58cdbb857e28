"""Markdown: CommonMark with tables, footnotes, front matter and HTML, parsed by pulldown-cmark."""

import re
from typing import Any

import pyromark

from samsvar.text.formats.html import HtmlReader
from samsvar.text.formats.offsets import code_point_offsets, encodable
from samsvar.text.prose import Prose

_OPTIONS = (
    pyromark.Options.ENABLE_TABLES
    | pyromark.Options.ENABLE_FOOTNOTES
    | pyromark.Options.ENABLE_STRIKETHROUGH
    | pyromark.Options.ENABLE_TASKLISTS
    | pyromark.Options.ENABLE_HEADING_ATTRIBUTES
    | pyromark.Options.ENABLE_YAML_STYLE_METADATA_BLOCKS
    | pyromark.Options.ENABLE_PLUSES_DELIMITED_METADATA_BLOCKS
    | pyromark.Options.ENABLE_GFM
)
_INLINE = {"Emphasis", "Strong", "Strikethrough", "Link", "Image"}
_SKIPPED = {"CodeBlock", "MetadataBlock", "HtmlBlock"}
_MARKUP = re.compile(r"[\\`*_\[<>&~]")
_LONE_CR = re.compile(r"\r(?!\n)")


def read(prose: Prose) -> None:
    source = _LONE_CR.sub("\n", encodable(prose.source))
    offset = code_point_offsets(source)
    html = HtmlReader(prose)
    skip_to = quotes = 0
    events: Any = pyromark.events_with_range(source, options=_OPTIONS)
    for event, span in events:
        if span["start"] < skip_to and span["end"] <= skip_to:
            continue
        start, end = offset(span["start"]), offset(span["end"])
        kind, detail = _split(event)
        if detail == "Paragraph" and kind == "Start" and not _MARKUP.search(source, start, end):
            # Most paragraphs are plain prose, and are taken whole.
            prose.end_block()
            prose.text(start, start if html.hidden else end)
            prose.end_block()
            skip_to = span["end"]
            continue
        if kind == "Text" and not html.hidden:
            if detail == source[start:end]:
                prose.text(start, end)
            else:
                prose.decoded(detail, start, end)
        elif kind in ("SoftBreak", "HardBreak"):
            prose.decoded("\n", start, end)
        elif kind == "Code":
            prose.opaque(start, end)
        elif kind == "InlineHtml":
            html.read(start, end)
        elif kind in ("Start", "End"):
            tag, attributes = _split(detail)
            if tag in _INLINE:
                if tag == "Image":
                    prose.decoded(
                        " ", start if kind == "Start" else end, start if kind == "Start" else end
                    )
                elif (
                    kind == "Start"
                    and attributes
                    and attributes["link_type"] in ("Autolink", "Email")
                ):
                    prose.opaque(start, end)
                    skip_to = span["end"]
                continue
            prose.end_block()
            if tag == "BlockQuote" and attributes is None:
                quotes += 1 if kind == "Start" else -1
                prose.quoted = quotes > 0
            elif tag in _SKIPPED and kind == "Start":
                skip_to = span["end"]
                if tag == "HtmlBlock":
                    html.read(start, end)
                    prose.end_block()
            elif kind == "End":
                html.close_inline()


def _split(event: Any) -> tuple[str, Any]:
    """The parser gives a name alone, or a name with its details."""
    return (event, None) if isinstance(event, str) else next(iter(event.items()))
