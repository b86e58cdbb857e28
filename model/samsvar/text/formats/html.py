"""HTML, whole or as fragments inside another format."""

import html
import re

from samsvar.text.prose import Prose

_MARKUP = re.compile(
    r"""<!--.*?(?:-->|\Z) | <[!?][^<>]*>
      | <(?P<closing>/?)(?P<name>[A-Za-z][\w:.-]*+)(?P<attributes>(?:"[^"<]*"|'[^'<]*'|[^<>])*+)>
      | (?P<entity>&\#?\w+;)""",
    re.VERBOSE | re.DOTALL,
)
_CODE = {"code", "kbd", "samp", "var", "tt"}
_HIDDEN = {"script", "style", "pre", "svg", "math", "textarea", *_CODE}
_INLINE = {
    "a", "abbr", "b", "cite", "del", "em", "font", "i", "ins", "mark", "q", "s", "small", "span",
    "strong", "u", "wbr", *_CODE,
}  # fmt: skip


class HtmlReader:
    """Remembers open elements between fragments, since Markdown hands over one tag at a time."""

    def __init__(self, prose: Prose) -> None:
        self._prose = prose
        #: The element whose contents are not prose, if one is open.
        self.hidden = ""

    def read(self, start: int, end: int) -> None:
        prose = self._prose
        for match in _MARKUP.finditer(prose.source, start, end):
            if not self.hidden:
                prose.text(start, match.start())
                if match["entity"]:
                    prose.decoded(html.unescape(match[0]), *match.span())
            if match[0].startswith("<!--") and not self.hidden:
                prose.comment(*match.span())
            elif match["name"]:
                self._tag(match)
            start = match.end()
        if not self.hidden:
            prose.text(start, end)

    def close_inline(self) -> None:
        """A `<code>` that its paragraph never closes hides no more than that paragraph."""
        if self.hidden in _CODE:
            self.hidden = ""

    def _tag(self, tag: re.Match[str]) -> None:
        name = tag["name"].lower()
        if self.hidden:
            if tag["closing"] and name == self.hidden:
                self.hidden = ""
        elif name in _HIDDEN and not tag["closing"] and not tag[0].endswith("/>"):
            self.hidden = name
            self._prose.opaque(*tag.span())
        elif name in ("br", "sup", "sub", "img"):
            self._prose.decoded("\n" if name == "br" else " ", *tag.span())
        elif name not in _INLINE:
            self._prose.end_block()
