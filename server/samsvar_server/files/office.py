"""The text of Word (.docx) and OpenDocument (.odt) files."""

import io
import re
import zipfile
import zlib
from collections.abc import Mapping
from typing import NamedTuple
from xml.parsers import expat

from samsvar_server.files.decoding import FileError

#: The most XML that a document may unpack to, in bytes.
LARGEST_XML = 128 << 20
# Word keeps both encrypted documents and old .doc files in this container.
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_WORD_BODY = re.compile(r"word/document\d*\.xml")
_WORD_EXTRAS = re.compile(r"word/(?:footnotes|endnotes|header\d*|footer\d*)\.xml")
_LINE_BREAKS = re.compile(r"[\r\n\x85\u2028\u2029]+")
_DAMAGE = (
    zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, OSError,
    ValueError, LookupError, NotImplementedError, OverflowError,
)  # fmt: skip


class _Dialect(NamedTuple):
    """Elements by their local names."""

    paragraphs: frozenset[str]
    #: The element that holds text, if text does not stand directly in paragraphs.
    text: str | None
    characters: Mapping[str, str]
    skipped: frozenset[str]


_WORD = _Dialect(
    frozenset({"p"}),
    "t",
    {
        **dict.fromkeys(("tab", "ptab", "br", "cr", "sym"), " "),
        "noBreakHyphen": "-",
        "oMath": "\ufffc",
    },
    # A text box is stored twice, the second time as a fallback.
    frozenset({"del", "moveFrom", "pPr", "Fallback", "oMath", "rt"}),
)
_OPEN_DOCUMENT = _Dialect(
    frozenset({"p", "h"}),
    None,
    dict.fromkeys(("s", "tab", "line-break"), " "),
    frozenset(
        {"tracked-changes", "annotation", "note-citation", "binary-data", "script", "ruby-text"}
        | {"desc", "title", "object", "number"}
    ),
)


def extract(data: bytes, name: str) -> str:
    """The document's text, with one paragraph on each line."""
    if data.startswith(_COMPOUND_FILE):
        raise FileError(f"{name}: encrypted, or in the old .doc format; save a plain .docx copy")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            dialect, parts = _parts(archive, name)
            reader = _Reader(dialect)
            for part in parts:
                reader.read(_unpacked(archive, part))
    except _DAMAGE as error:
        raise FileError(f"{name}: damaged, or not a .docx or .odt file ({error})") from error
    return reader.text()


def _parts(archive: zipfile.ZipFile, name: str) -> tuple[_Dialect, list[str]]:
    names = sorted(set(archive.namelist()))
    manifest = [part for part in names if part == "META-INF/manifest.xml"]
    if body := list(filter(_WORD_BODY.fullmatch, names)):
        dialect, parts = _WORD, body + list(filter(_WORD_EXTRAS.fullmatch, names))
    else:
        dialect, parts = _OPEN_DOCUMENT, [p for p in ("content.xml", "styles.xml") if p in names]
    members = [archive.getinfo(part) for part in parts + manifest]
    if sum(member.file_size for member in members) > LARGEST_XML:
        raise FileError(f"{name}: unpacks to more than {LARGEST_XML >> 20} MB of XML")
    if any(member.flag_bits & 1 for member in members) or any(
        b"encryption-data" in _unpacked(archive, part) for part in manifest
    ):
        raise FileError(f"{name}: encrypted; save a copy without a password")
    if not body and "content.xml" not in parts:
        raise ValueError("no document in the archive")
    return dialect, parts


def _unpacked(archive: zipfile.ZipFile, part: str) -> bytes:
    """Never unpacks more than the archive declares, whatever the part really holds."""
    member = archive.getinfo(part)
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("unusual compression")
    with archive.open(member) as stream:
        return stream.read(member.file_size + 1)


class _Reader:
    def __init__(self, dialect: _Dialect) -> None:
        self._dialect = dialect
        #: In the order that they start, which puts a note after the paragraph that holds it.
        self._paragraphs: list[list[str]] = []
        self._open: list[list[str]] = []
        self._skipped_depth = 0
        self._in_text = dialect.text is None

    def read(self, xml: bytes) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._characters
        parser.EntityDeclHandler = _refuse_entity
        parser.Parse(xml, True)

    def text(self) -> str:
        lines = (_LINE_BREAKS.sub(" ", "".join(runs)).strip() for runs in self._paragraphs)
        return "".join(f"{line}\n" for line in lines if line)

    def _start(self, element: str, attributes: object) -> None:
        name, dialect = element.rpartition(":")[2], self._dialect
        if self._skipped_depth:
            self._skipped_depth += 1
            return
        if name in dialect.characters and self._open:
            self._open[-1].append(dialect.characters[name])
        if name in dialect.skipped:
            self._skipped_depth = 1
        elif name in dialect.paragraphs:
            self._open.append([])
            self._paragraphs.append(self._open[-1])
        elif name == dialect.text:
            self._in_text = True

    def _end(self, element: str) -> None:
        name = element.rpartition(":")[2]
        if self._skipped_depth:
            self._skipped_depth -= 1
        elif name in self._dialect.paragraphs:
            self._open.pop()
        elif name == self._dialect.text:
            self._in_text = False

    def _characters(self, text: str) -> None:
        if self._in_text and self._open and not self._skipped_depth:
            self._open[-1].append(text)


def _refuse_entity(*declaration: object) -> None:
    """No word processor declares entities, and they can expand without bound."""
    raise ValueError("it declares XML entities")
