"""Word (.docx) and OpenDocument (.odt) files: their text, and changes to a Word file."""

import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from xml.parsers import expat

from samsvar_server.files.decoding import FileError
from samsvar_server.files.office.archive import Archive
from samsvar_server.files.office.commenting import Comment, Comments
from samsvar_server.files.office.open_document import OpenDocumentReader
from samsvar_server.files.office.paragraphs import Paragraph, Text
from samsvar_server.files.office.runs import RunEditor
from samsvar_server.files.office.tracking import track
from samsvar_server.files.office.word import WordReader
from samsvar_server.files.office.word_styles import Styles
from samsvar_server.files.office.xml import parse

# Word keeps both encrypted documents and old .doc files in this container.
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_WORD_BODY = re.compile(r"word/document\d*\.xml")
_WORD_EXTRAS = re.compile(r"word/(?:footnotes|endnotes|header\d*|footer\d*)\.xml")
_WORD_STYLES, _MANIFEST = "word/styles.xml", "META-INF/manifest.xml"
_ID = re.compile(rb"""\bid=["'](\d{1,9})["']""")
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError,
    ValueError, LookupError, NotImplementedError, OverflowError, RecursionError,
)  # fmt: skip


class OfficeFile:
    def __init__(self, data: bytes, name: str) -> None:
        if data.startswith(_COMPOUND_FILE):
            raise FileError(
                f"{name}: encrypted, or in the old .doc format; save a plain .docx copy"
            )
        self._name = name
        #: Those of a Word file that hold text, the body first.
        self._parts: dict[str, bytes] = {}
        with self._damage_named():
            self._archive = Archive(data, name)
            self.is_word = any(map(_WORD_BODY.fullmatch, self._archive.names))
            self._text = Text(self._word() if self.is_word else self._open_document())
        self.text, self.layout = self._text.text, self._text.layout

    def with_text(self, text: str) -> bytes:
        """The file, with what differs in a text as tracked changes."""
        if text == self.text:
            return self._archive.data
        with self._damage_named():
            editor = self._editor(self._comments())
            track(editor, self.text, text)
            return self._archive.with_parts(editor.edited_parts())

    def with_comments(self, comments: Iterable[Comment]) -> tuple[bytes, int]:
        """The file, and how many of the comments it did not have."""
        with self._damage_named():
            part = self._comments()
            parts, added = part.add(self._editor(part), self._text, comments)
            return self._archive.with_parts(parts) if added else self._archive.data, added

    def _comments(self) -> Comments:
        body, xml = next(iter(self._parts.items()))
        return Comments(self._archive, body, b"purl.oclc.org/ooxml/wordprocessingml" in xml[:4000])

    def _editor(self, comments: Comments) -> RunEditor:
        used = (int(n) for xml in (*self._parts.values(), comments.xml) for n in _ID.findall(xml))
        return RunEditor(self._text, self._parts, max(used, default=0) + 1)

    def _word(self) -> list[Paragraph]:
        archive, names = self._archive, self._archive.names
        reader = WordReader(
            Styles(parse(archive.xml(_WORD_STYLES)) if _WORD_STYLES in names else None)
        )
        for part in (*filter(_WORD_BODY.fullmatch, names), *filter(_WORD_EXTRAS.fullmatch, names)):
            self._parts[part] = archive.xml(part)
            reader.read(part, parse(self._parts[part]))
        return reader.paragraphs

    def _open_document(self) -> list[Paragraph]:
        archive = self._archive
        if _MANIFEST in archive.names and b"encryption-data" in archive.xml(_MANIFEST):
            raise FileError(f"{self._name}: encrypted; save a copy without a password")
        if "content.xml" not in archive.names:
            raise ValueError("no document in the archive")
        parts = [part for part in ("content.xml", "styles.xml") if part in archive.names]
        return OpenDocumentReader([parse(archive.xml(part)) for part in parts]).read()

    @contextmanager
    def _damage_named(self) -> Iterator[None]:
        try:
            yield
        except _DAMAGE as error:
            raise FileError(
                f"{self._name}: damaged, or not a .docx or .odt file ({error})"
            ) from error
