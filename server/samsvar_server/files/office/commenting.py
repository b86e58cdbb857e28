"""Findings as comments in a Word document."""

import posixpath
import re
from collections.abc import Iterable, Mapping
from xml.sax.saxutils import escape

from samsvar_server.files.office.archive import Archive
from samsvar_server.files.office.paragraphs import Text
from samsvar_server.files.office.runs import AUTHOR, RunEditor
from samsvar_server.files.office.xml import Element, parse

_WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_STRICT_WORD = "http://purl.oclc.org/ooxml/wordprocessingml/main"
_STRICT_KINDS = "http://purl.oclc.org/ooxml/officeDocument/relationships"
_NO_RELATIONS = (
    b'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>'
)
_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"
_TYPES = "[Content_Types].xml"
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

#: A range of the text, and what to say of it.
Comment = tuple[int, int, str]


class Comments:
    """The part that holds a document's comments, and those that must point to it."""

    def __init__(self, archive: Archive, body: str, is_strict: bool) -> None:
        self._archive = archive
        self._namespace, self._kinds = (
            (_STRICT_WORD, _STRICT_KINDS) if is_strict else (_WORD, _KINDS)
        )
        self._relations_part = f"word/_rels/{posixpath.basename(body)}.rels"
        self._relations = self._read(self._relations_part, _NO_RELATIONS)
        targets = [
            relation.attributes.get("Target", "")
            for relation in parse(self._relations)
            if relation.attributes.get("Type", "").endswith("/comments")
        ]
        self._is_related = bool(targets)
        self._part = posixpath.normpath(posixpath.join("/word", *targets[:1] or ["comments.xml"]))[
            1:
        ]
        self.xml = self._read(self._part, f'<w:comments xmlns:w="{self._namespace}"/>'.encode())

    def add(
        self, editor: RunEditor, text: Text, comments: Iterable[Comment]
    ) -> tuple[dict[str, bytes], int]:
        """The changed parts, and how many comments were new."""
        root = parse(self.xml)
        own = {c.attributes.get("id") for c in root if c.attributes.get("author") == AUTHOR}
        taken = {start for start, fragment in text.fragments if own.intersection(fragment.comments)}
        added = [
            xml
            for start, end, message in comments
            if start not in taken and (xml := _anchored(editor, root, start, end, message))
        ]
        if not added:
            return {}, 0
        parts = {self._part: _appended(self.xml, "".join(added)), **self._pointers()}
        return parts | editor.edited_parts(), len(added)

    def _pointers(self) -> Mapping[str, bytes]:
        parts = {}
        if not self._is_related:
            relation = f'Id="rIdSamsvar" Type="{self._kinds}/comments" Target="comments.xml"'
            prefix = parse(self._relations).prefix
            parts[self._relations_part] = _appended(
                self._relations, f"<{prefix}Relationship {relation}/>"
            )
        types = self._read(_TYPES, b"<Types/>")
        if f'"/{self._part}"'.encode() not in types:
            override = f'Override PartName="/{self._part}" ContentType="{_CONTENT_TYPE}"'
            parts[_TYPES] = _appended(types, f"<{parse(types).prefix}{override}/>")
        return parts

    def _read(self, part: str, default: bytes) -> bytes:
        return self._archive.xml(part) if part in self._archive.names else default


def _anchored(editor: RunEditor, root: Element, start: int, end: int, message: str) -> str:
    """Mark a range, and give its comment. Nothing where Word takes none."""
    first, last = editor.place(start)[0], editor.place(end - 1)[0]
    if not (first and last and first.takes_comment):
        return ""
    number, w = next(editor.ids), first.run.prefix
    editor.mark(start, f'<{w}commentRangeStart {w}id="{number}"/>', after=False)
    reference = f'<{w}r><{w}commentReference {w}id="{number}"/></{w}r>'
    editor.mark(end - 1, f'<{w}commentRangeEnd {w}id="{number}"/>{reference}', after=True)
    w, content = root.prefix, escape(_NOT_IN_XML.sub("\ufffd", message))
    paragraph = f'<{w}p><{w}r><{w}t xml:space="preserve">{content}</{w}t></{w}r></{w}p>'
    return f"<{w}comment {editor.signature(w, number)}>{paragraph}</{w}comment>"


def _appended(xml: bytes, child: str) -> bytes:
    """With one more child last in the root."""
    root = parse(xml)
    closer = f"</{root.prefix}{root.name}>".encode()
    if root.end == root.inner:
        return xml[: root.end - 2] + b">" + child.encode() + closer + xml[root.end :]
    at = xml.rindex(b"</", 0, root.end)
    return xml[:at] + child.encode() + xml[at:]
