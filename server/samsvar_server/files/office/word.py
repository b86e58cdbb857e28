"""A Word document's paragraphs as Word shows them, with all tracked changes accepted."""

import re
from typing import NamedTuple

from samsvar.formats.prose import OPAQUE
from samsvar_server.files.office.paragraphs import Fragment, Paragraph, Place
from samsvar_server.files.office.word_styles import Styles
from samsvar_server.files.office.xml import Element

_CHARACTERS = {
    **dict.fromkeys(("tab", "ptab", "br", "cr", "sym"), " "),
    "noBreakHyphen": "-",
    "softHyphen": "\u00ad",
}
_SKIPPED = frozenset(["del", "moveFrom", "pPr", "rPr", "Fallback", "rt", "sdtPr"])
_HEADING = re.compile(r"^(?:heading ?\d|title)$", re.IGNORECASE | re.MULTILINE)
#: They repeat the headings and captions, which have had their vote.
_CONTENTS = re.compile(r"^(?:toc ?\d|table of (?:figures|contents))$", re.IGNORECASE | re.MULTILINE)
#: The result of any other field is made by Word, and would be made again.
_WRITTEN_FIELD = re.compile(r"\s*(?:HYPERLINK|FORMTEXT)\b", re.IGNORECASE)
_PLACEHOLDER = "showingPlcHdr"


class _Where(NamedTuple):
    paragraph: Paragraph | None = None
    style: str = ""
    takes_change: bool = True
    takes_comment: bool = True


class WordReader:
    def __init__(self, styles: Styles) -> None:
        self.paragraphs: list[Paragraph] = []
        self._styles = styles
        self._part = ""
        #: For each open field, its instruction so far.
        self._fields: list[str] = []
        self._comments: list[str] = []
        #: A paragraph that runs on into the next.
        self._unfinished: Paragraph | None = None

    def read(self, part: str, root: Element) -> None:
        self._part, self._fields, self._unfinished = part, [], None
        self._element(root, _Where(takes_comment=root.name not in ("hdr", "ftr")))

    def _element(self, element: Element, where: _Where) -> None:
        name = element.name
        if name in _SKIPPED or self._is_left_out(element):
            return
        if name == "p":
            self._paragraph(element, where)
        elif name == "r":
            self._run(element, where)
        elif name == "commentRangeStart":
            self._comments.append(element.attributes.get("id", ""))
        elif name == "oMath" or (
            name == "fldSimple" and not _WRITTEN_FIELD.match(element.attributes.get("instr", ""))
        ):
            self._add(Fragment(OPAQUE), where)
        elif name == "AlternateContent":
            # Each branch has the same text, for programs of different ages.
            for child in next(iter(element), ()):
                self._element(child, where)
        else:
            # A change here would alter another's, or be undone by the data that it is bound to.
            is_taken = name in ("ins", "moveTo") or element.find("sdtPr", "dataBinding")
            inner = where._replace(takes_change=False) if is_taken else where
            inner = inner._replace(takes_comment=False) if name == "txbxContent" else inner
            for child in element:
                self._element(child, inner)

    def _is_left_out(self, element: Element) -> bool:
        if element.name == "sdt":
            gallery = element.value("sdtPr", "docPartObj", "docPartGallery")
            return bool(_CONTENTS.search(gallery) or element.find("sdtPr", _PLACEHOLDER))
        return element.name == "tr" and element.find("trPr", "del") is not None

    def _paragraph(self, element: Element, where: _Where) -> None:
        style = element.value("pPr", "pStyle") or self._styles.usual
        names = self._styles.names(style)
        holders = element, *self._styles.chain(style)
        level = next(filter(None, (holder.value("pPr", "outlineLvl") for holder in holders)), "9")
        is_inner = where.paragraph is not None
        paragraph = (None if is_inner else self._unfinished) or Paragraph()
        if paragraph is not self._unfinished and not _CONTENTS.search(names):
            self.paragraphs.append(paragraph)
        paragraph.style, paragraph.is_heading = names, level != "9" or bool(_HEADING.search(names))
        for child in element:
            self._element(child, where._replace(paragraph=paragraph, style=style))
        if not is_inner:
            self._unfinished = paragraph if _runs_on(element) else None

    def _run(self, run: Element, where: _Where) -> None:
        styles = self._styles
        is_hidden = styles.is_on("vanish", run, where.style)
        language = styles.run_property("lang", run, where.style)
        for child in run:
            if child.name == "fldChar":
                self._field(child.attributes.get("fldCharType", ""))
            elif child.name == "instrText" and self._fields:
                self._fields[-1] += child.text
            elif is_hidden:
                continue
            elif child.name != "t" and child.name not in _CHARACTERS:
                self._element(child, where)
            elif styles.is_on("noProof", run, where.style) or not all(
                map(_WRITTEN_FIELD.match, self._fields)
            ):
                self._add(
                    Fragment(re.sub(r"\S", OPAQUE, _CHARACTERS.get(child.name, child.text))), where
                )
            else:
                place = Place(self._part, run, child, where.takes_change, where.takes_comment)
                tag = language.attributes["val"] if language else ""
                style = styles.names(run.value("rPr", "rStyle"))
                self._add(
                    Fragment(_CHARACTERS.get(child.name, child.text), tag, style, place), where
                )

    def _field(self, mark: str) -> None:
        if mark == "begin":
            self._fields.append("")
        elif mark == "end":
            del self._fields[-1:]

    def _add(self, fragment: Fragment, where: _Where) -> None:
        if where.paragraph and fragment.text:
            where.paragraph.fragments.append(fragment._replace(comments=tuple(self._comments)))
            self._comments.clear()


def _runs_on(paragraph: Element) -> bool:
    """Its mark is deleted or hidden, or it is a drop cap."""
    mark = paragraph.find("pPr", "rPr")
    is_gone = any(child.name in ("del", "moveFrom", "vanish") for child in mark or ())
    return is_gone or paragraph.value("pPr", "framePr", attribute="dropCap") in ("drop", "margin")
