"""An OpenDocument text's paragraphs as they are shown."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from samsvar.formats.layout import Formatting
from samsvar.formats.prose import OPAQUE
from samsvar.formats.roles import Role
from samsvar_server.files.office.paragraphs import Fragment, Paragraph
from samsvar_server.files.office.xml import Element

_SPACES = ("s", "tab", "line-break")
_SKIPPED = frozenset(
    {"tracked-changes", "annotation", "note-citation", "binary-data", "script", "ruby-text"}
    | {"desc", "title", "object", "number", "hidden-text", "automatic-styles", "styles"}
    | {"table-of-content", "illustration-index", "table-index", "alphabetical-index"}
)
#: The language of what is not to be checked.
_NONE = ("zxx", "none")
#: What elements make of the paragraphs in them. A note is running text wherever its mark is.
_ROLES = {
    **dict.fromkeys(("list-item", "list-header", "numbered-paragraph"), Role.ITEM),
    **dict.fromkeys(("master-page", "text-box", "custom-shape"), Role.LABEL),
    "table-cell": Role.CELL,
    "note": None,
}


class _Where(NamedTuple):
    paragraph: Paragraph | None = None
    language: str = ""
    style: str = ""
    shift: Formatting | None = None
    is_cited: bool = False
    role: Role | None = None


class OpenDocumentReader:
    def __init__(self, roots: Sequence[Element]) -> None:
        self.paragraphs: list[Paragraph] = []
        self._roots = roots
        self._styles: dict[str, Element] = {}

    def read(self) -> list[Paragraph]:
        common = [s for root in self._roots for s in root.find("styles") or ()]
        default = next(
            (
                s
                for s in common
                if s.name == "default-style" and s.attributes.get("family") == "paragraph"
            ),
            None,
        )
        language = default.value("text-properties", attribute="language") if default else ""
        for root in self._roots:
            # Each part names its automatic styles by itself.
            styles = [*common, *(root.find("automatic-styles") or ())]
            self._styles = {s.attributes.get("name", ""): s for s in styles if s.name == "style"}
            self._element(root, _Where(language=language))
        return self.paragraphs

    def _element(self, element: Element, where: _Where) -> None:
        name, style = element.name, element.attributes.get("style-name", "")
        chain = list(self._chain(style))
        is_hidden = "none" in (element.attributes.get("display"), _property(chain, "display"))
        if name in _SKIPPED or is_hidden:
            return
        names = "\n".join([style, *(s.attributes["name"] for s in chain)]).replace("_20_", " ")
        where = where._replace(language=_property(chain, "language") or where.language)
        if where.paragraph and (
            name == "note" or element.attributes.get("anchor-type") == "as-char"
        ):
            formatting = Formatting.RAISED if name == "note" else Formatting.PICTURE
            where.paragraph.fragments.append(Fragment("", formatting=formatting))
        if name in _ROLES:
            where = where._replace(role=_ROLES[name])
        elif name in ("p", "h"):
            paragraph = Paragraph(names, name == "h", where.role)
            # A paragraph inside this one is in a shape, unless it is in a note.
            where = _Where(paragraph, where.language, role=Role.LABEL)
            self.paragraphs += filter(None, [where.paragraph])
        elif name == "span":
            where = where._replace(style=names)
            if slant := _property(chain, "font-style"):
                where = where._replace(is_cited=slant != "normal")
        elif name == "a":
            where = where._replace(is_cited=True)
        if position := _property(chain, "text-position"):
            where = where._replace(shift=_shift(position))
        for child in [" "] if name in _SPACES else element.children:
            if isinstance(child, Element):
                self._element(child, where)
            elif where.paragraph:
                text = f" {OPAQUE} " if where.language in _NONE and child.strip() else child
                fragment = Fragment(
                    text,
                    where.language,
                    where.style,
                    formatting=where.shift,
                    is_cited=where.is_cited,
                )
                where.paragraph.fragments.append(fragment)

    def _chain(self, name: str) -> Iterator[Element]:
        for _ in range(30):
            if not name or (style := self._styles.get(name)) is None:
                return
            yield style
            name = style.attributes.get("parent-style-name", "")


def _property(chain: Sequence[Element], name: str) -> str:
    return next(filter(None, (s.value("text-properties", attribute=name) for s in chain)), "")


def _shift(position: str) -> Formatting | None:
    """From "super 58%", "-8% 80%" and the like. At full size, a few per cent is no shift."""
    if not re.match(r"su|-?[1-9]\d|-?[1-9][\d.]*% +\d\d?[.%]", position):
        return None
    return Formatting.LOWERED if position.startswith(("sub", "-")) else Formatting.RAISED
