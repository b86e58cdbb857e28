"""What a Word run or paragraph has from its styles (ECMA-376, part 1, 17.7)."""

import re
from collections.abc import Iterable
from functools import cache

from samsvar_server.files.office.xml import Element

_MEASURE = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?)(pt)?")


def is_true(value: str) -> bool:
    return value.strip().lower() not in ("0", "false", "off")


def is_on(switch: Element | None) -> bool:
    """An element that is on unless its value says otherwise."""
    return switch is not None and is_true(switch.attributes.get("val", "1"))


class Styles:
    """A `holder` is what has properties of its own: a run, or the `pPr` of a paragraph's mark."""

    def __init__(self, root: Element | None) -> None:
        styles = [style for style in root or () if style.name == "style"]
        self._by_id = {style.attributes.get("styleId", ""): style for style in styles}
        defaults = root and root.find("docDefaults", "rPrDefault")
        self._defaults = [defaults] if defaults else []
        usual = (
            style.attributes.get("styleId", "")
            for style in reversed(styles)
            if is_true(style.attributes.get("default", "0"))
            and style.attributes.get("type", "paragraph") == "paragraph"
        )
        self.usual = next(usual, "")
        self.chain = cache(self._chain)
        self.names = cache(self._names)
        self._inherited = cache(self._levels)

    def run_property(self, name: str, holder: Element, paragraph_style: str) -> Element | None:
        """Its own goes first, then its style's, its paragraph's, and the document's."""
        levels = self._inherited(name, holder.value("rPr", "rStyle"), paragraph_style)
        return _first(name, [holder]) or next(filter(None, levels), None)

    def half_points(self, name: str, holder: Element, paragraph_style: str) -> float:
        """A measure, or 0. Strict writes it in points."""
        found = self.run_property(name, holder, paragraph_style)
        measure = _MEASURE.fullmatch(found.attributes.get("val", "")) if found else None
        return float(measure[1]) * (2 if measure[2] else 1) if measure else 0

    def is_hidden(self, holder: Element, paragraph_style: str) -> bool:
        """A toggle (17.7.3): a character style that hides shows what the paragraph's has hidden."""
        if own := holder.find("rPr", "vanish"):
            return is_on(own)
        levels = self._inherited("vanish", holder.value("rPr", "rStyle"), paragraph_style)
        character, paragraph, document = map(is_on, levels)
        return document or character != paragraph

    def is_slanted(self, run: Element) -> bool:
        """Italics of its own. Those of a paragraph's style are only the paragraph's look."""
        return is_on(_first("i", [run, *self.chain(run.value("rPr", "rStyle"))]))

    def _levels(self, name: str, style: str, paragraph_style: str) -> list[Element | None]:
        levels = self.chain(style), self.chain(paragraph_style), self._defaults
        return [_first(name, holders) for holders in levels]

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


def _first(name: str, holders: Iterable[Element]) -> Element | None:
    for holder in holders:
        found = holder.find("rPr", name)
        # A language may be given for other scripts alone.
        if found and (name != "lang" or "val" in found.attributes):
            return found
    return None
