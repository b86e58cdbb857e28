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
from samsvar_server.files.office.package import Package
from samsvar_server.files.office.paragraphs import Paragraph, Text
from samsvar_server.files.office.protection import Locks, lock_file, protection
from samsvar_server.files.office.runs import RunEditor
from samsvar_server.files.office.tracking import LockedError, track
from samsvar_server.files.office.word import WordReader
from samsvar_server.files.office.word_styles import Styles
from samsvar_server.files.office.xml import LimitError, parse

# Word keeps both encrypted documents and old .doc files in this container.
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_WORD_EXTRAS = ("endnotes", "footer", "footnotes", "header")
_MANIFEST = "META-INF/manifest.xml"
_ID = re.compile(rb"""\bid\s*=\s*["'](\d{1,9})["']""")
DAMAGE = (
    zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError,
    ValueError, LookupError, NotImplementedError, OverflowError, RecursionError,
)  # fmt: skip


class OfficeFile:
    def __init__(self, data: bytes, name: str) -> None:
        if data.startswith(_COMPOUND_FILE):
            raise FileError(
                f"{name}: encrypted, or in the old .doc format; save a plain .docx copy"
            )
        self._name, self._namespace = name, _WORD
        #: Those of a Word file that hold text, the body first.
        self._parts: dict[str, bytes] = {}
        #: The locks of the whole document.
        self.protection = Locks()
        with self._faults_named():
            self._archive = Archive(data, name)
            self._package = Package(self._archive)
            self.is_word = bool(self._package.body)
            self._text = Text(self._word() if self.is_word else self._open_document())
        self.text, self.layout, self.locks = self._text.text, self._text.layout, self._text.locks

    def with_text(self, text: str) -> bytes:
        """The file, with what differs in a text as tracked changes."""
        if text == self.text:
            return self._archive.data
        self._require_unlocked(self.protection.change)
        with self._faults_named():
            editor = self._editor(Comments(self._package, self._namespace))
            track(editor, text)
            return self._with_parts(editor.edited_parts())

    def with_comments(self, comments: Iterable[Comment]) -> tuple[bytes, int]:
        """The file, and how many of the comments it did not have."""
        self._require_unlocked(self.protection.comment)
        with self._faults_named():
            part = Comments(self._package, self._namespace)
            parts, added = part.add(self._editor(part), comments)
            return self._with_parts(parts) if added else self._archive.data, added

    def _require_unlocked(self, lock: str) -> None:
        if lock:
            raise FileError(f"{self._name}: {lock}, and was left as it is")

    def _with_parts(self, parts: dict[str, bytes]) -> bytes:
        # The other program would save its own copy over ours.
        if name := lock_file(self._name):
            self._require_unlocked(f"locked by a program that has it open (see {name})")
        return self._archive.with_parts(parts)

    def _editor(self, comments: Comments) -> RunEditor:
        parts = *self._parts.values(), comments.xml
        used = (int(found[1]) for xml in parts for found in _ID.finditer(xml))
        return RunEditor(self._text, self._parts, self._namespace, max(used, default=0) + 1)

    def _word(self) -> list[Paragraph]:
        package = self._package
        self.protection = protection(package)
        styles = next(iter(package.roots(package.of_body("styles"))), None)
        reader = WordReader(Styles(styles), self.protection)
        extras = (part for kind in _WORD_EXTRAS for part in package.of_body(kind))
        self._parts = {part: package.xml(part) for part in (package.body, *extras)}
        body, *_ = [reader.read(part, xml) for part, xml in self._parts.items()]
        if body.name != "document" and not package.is_loose:
            raise ValueError(f"its main part is a '{body.name}'")
        self._namespace = body.namespace or _WORD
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
    def _faults_named(self) -> Iterator[None]:
        try:
            yield
        except LimitError as error:
            raise FileError(f"{self._name}: {error}; split the document") from error
        except MemoryError:
            raise FileError(f"{self._name}: too large for the memory that is free") from None
        except LockedError:
            self._require_unlocked("locked where it was to be changed")
        except DAMAGE as error:
            raise FileError(
                f"{self._name}: damaged, or not a .docx or .odt file ({error})"
            ) from error
