"""Findings as comments in a Word document."""

import posixpath
import re
from collections.abc import Iterable
from itertools import chain, count
from xml.sax.saxutils import escape

from samsvar_server.files.office.package import Package
from samsvar_server.files.office.runs import AUTHOR, RunEditor
from samsvar_server.files.office.xml import appended, parse

_KIND = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/comments"
_STRICT_WORD = "http://purl.oclc.org/ooxml/wordprocessingml/main"
_STRICT_KIND = "http://purl.oclc.org/ooxml/officeDocument/relationships/comments"
_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

#: A range of the text, and what to say of it.
Comment = tuple[int, int, str]


class Comments:
    """The part that holds a document's comments, and those that must point to it."""

    def __init__(self, package: Package, namespace: str) -> None:
        self._package, self._namespace = package, namespace
        targets = package.targets(package.body, "comments")
        self._is_related = bool(targets)
        self._part = targets[0] if targets else self._free_part()
        self.xml = package.xml(self._part, f'<w:comments xmlns:w="{namespace}"/>'.encode())

    def add(self, editor: RunEditor, comments: Iterable[Comment]) -> tuple[dict[str, bytes], int]:
        """The changed parts, and how many comments were new."""
        # Only their attributes are needed.
        root, text = parse(self.xml, lambda path: len(path) > 2), editor.text
        own = {c.attributes.get("id") for c in root if c.attributes.get("author") == AUTHOR}
        placed = zip(text.starts, text.fragments, strict=True)
        taken = {start for start, fragment in placed if own.intersection(fragment.comments)}
        added = [
            xml
            for start, end, message in comments
            if start not in taken and (xml := _anchored(editor, root.prefix, start, end, message))
        ]
        if not added:
            return {}, 0
        parts = {self._part: appended(self.xml, root, "".join(added)), **editor.edited_parts()}
        if not self._is_related:
            kind = _STRICT_KIND if self._namespace == _STRICT_WORD else _KIND
            parts |= self._package.relating(self._package.body, kind, self._part)
        return parts | self._package.declaring(self._part, _CONTENT_TYPE), len(added)

    def _free_part(self) -> str:
        """Beside the body. A part with the usual name may hold something else."""
        package = self._package
        folder = posixpath.dirname(package.body.replace("\\", "/"))
        parts = (package.part(f"{folder}/comments{n}.xml") for n in chain([""], count(1)))
        return next(p for p in parts if parse(package.xml(p, b"<comments/>")).name == "comments")


def _anchored(editor: RunEditor, prefix: str, start: int, end: int, message: str) -> str:
    """Mark a range, and give its comment. Nothing where Word takes none."""
    text = editor.text
    if text.locks(start, end).comment or not all(text.at(at)[0].place for at in (start, end - 1)):
        return ""
    number, first, last = next(editor.ids), editor.prefix_at(start), editor.prefix_at(end - 1)
    editor.mark(start, editor.tag("commentRangeStart", number, first), after=False)
    reference = editor.bare_run(last, editor.tag("commentReference", number, last))
    editor.mark(end - 1, editor.tag("commentRangeEnd", number, last) + reference, after=True)
    w, content = prefix, escape(_NOT_IN_XML.sub("\ufffd", message))
    paragraph = f'<{w}p><{w}r><{w}t xml:space="preserve">{content}</{w}t></{w}r></{w}p>'
    return editor.tag("comment", number, prefix, paragraph)
