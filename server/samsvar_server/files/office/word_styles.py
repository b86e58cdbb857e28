"""What a Word run or paragraph has from its styles (ECMA-376, part 1, 17.7)."""

from collections.abc import Iterator
from functools import cache

from samsvar_server.files.office.xml import Element

_OFF = ("0", "false", "off")


class Styles:
    def __init__(self, root: Element | None) -> None:
        styles = [style for style in root or () if style.name == "style"]
        self._by_id = {style.attributes.get("styleId", ""): style for style in styles}
        self._defaults = root and root.find("docDefaults", "rPrDefault")
        defaults = (s for s in styles if s.attributes.get("default", "0") not in _OFF)
        self.usual = next(
            (
                s.attributes.get("styleId", "")
                for s in defaults
                if s.attributes.get("type") == "paragraph"
            ),
            "",
        )
        self.chain = cache(self._chain)
        self.names = cache(self._names)

    def run_property(self, name: str, run: Element, paragraph_style: str) -> Element | None:
        """The run's own goes first, then its style's, its paragraph's, and the document's."""
        for holder in self._holders(run, paragraph_style):
            found = holder.find("rPr", name)
            # A language may be given for other scripts alone.
            if found and (name != "lang" or "val" in found.attributes):
                return found
        return None

    def is_on(self, name: str, run: Element, paragraph_style: str) -> bool:
        found = self.run_property(name, run, paragraph_style)
        return found is not None and found.attributes.get("val") not in _OFF

    def _holders(self, run: Element, paragraph_style: str) -> Iterator[Element]:
        yield run
        yield from self.chain(run.value("rPr", "rStyle"))
        yield from self.chain(paragraph_style)
        if self._defaults:
            yield self._defaults

    def _chain(self, style_id: str) -> list[Element]:
        """A style, and those that it is based on."""
        chain: list[Element] = []
        while (style := self._by_id.get(style_id)) and style not in chain and len(chain) < 30:
            chain.append(style)
            style_id = style.value("basedOn")
        return chain

    def _names(self, style_id: str) -> str:
        """One on each line. The id follows the language of Word, and the name mostly does not."""
        chain = self.chain(style_id)
        names = (n for s in chain for n in (s.attributes.get("styleId", ""), s.value("name")))
        return "\n".join([style_id, *names]).strip()
