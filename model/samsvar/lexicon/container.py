"""The lexicon file: a magic string, a format version, a directory and named sections."""

import json
import mmap
import os
import struct
import sys
from collections.abc import Mapping
from typing import NamedTuple
from zlib import crc32

from samsvar.errors import LexiconError

FORMAT_VERSION = 3
_MAGIC = b"samsvar\0"
_HEADER = struct.Struct("<8sIIQI")  # magic, version, directory size, file size, checksum


class Section(NamedTuple):
    data: mmap.mmap | bytes
    start: int
    end: int

    def read(self) -> bytes:
        return self.data[self.start : self.end]


def pack(sections: Mapping[str, bytes]) -> bytes:
    directory = json.dumps({name: len(data) for name, data in sections.items()}).encode()
    body = b"".join([directory, *sections.values()])
    size = _HEADER.size + len(body)
    return _HEADER.pack(_MAGIC, FORMAT_VERSION, len(directory), size, crc32(body)) + body


def _checksum(data: mmap.mmap | bytes) -> int:
    with memoryview(data) as view:
        return crc32(view[_HEADER.size :])


def open_sections(path: str | os.PathLike[str], verify: bool = True) -> dict[str, Section]:
    """Without `verify` the file is mapped, and only the pages that lookups touch are read.

    With it, all are read anyway, and a copy leaves the file free to be replaced or written over.
    Windows lets no mapped file be replaced, not even by an upgrade, so there none is mapped.
    """
    data: mmap.mmap | bytes
    try:
        with open(path, "rb", buffering=0) as file:  # noqa: PTH123
            header = file.read(_HEADER.size)
            if not header.startswith(_MAGIC):
                raise LexiconError(f"{path}: not a samsvar lexicon")
            if len(header) < _HEADER.size:
                raise LexiconError(f"{path}: the lexicon is damaged: only {len(header)} bytes")
            if verify or sys.platform == "win32":
                file.seek(0)
                data = file.read()
            else:
                data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    except OSError as error:
        raise LexiconError(f"{path}: cannot open the lexicon: {error.strerror}") from error
    _, version, directory_size, file_size, checksum = _HEADER.unpack(header)
    if version > FORMAT_VERSION:
        raise LexiconError(
            f"{path}: the lexicon has format {version}, and this samsvar reads up to "
            f"{FORMAT_VERSION}; upgrade samsvar"
        )
    if len(data) != file_size:
        raise LexiconError(f"{path}: the lexicon is damaged: {len(data)} of {file_size} bytes")
    if verify and _checksum(data) != checksum:
        raise LexiconError(f"{path}: the lexicon is damaged: its checksum differs")
    start = _HEADER.size + directory_size
    sections = {}
    try:
        for name, size in json.loads(data[_HEADER.size : start]).items():
            sections[name] = Section(data, start, start + size)
            start += size
    except (ValueError, TypeError, AttributeError) as error:
        raise LexiconError(f"{path}: the lexicon is damaged: unreadable directory") from error
    return sections
