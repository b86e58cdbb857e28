"""The zip archive that holds a document's parts."""

import io
import shutil
import zipfile
from collections.abc import Mapping
from typing import IO

from samsvar_server.files.decoding import FileError
from samsvar_server.files.office.xml import LimitError, as_utf8

#: The most XML that is read from a document, in bytes.
LARGEST_XML = 32 << 20
#: The most that a document may unpack to, pictures and all, if it is to be saved anew.
_LARGEST_SAVED = 512 << 20


class Archive:
    def __init__(self, data: bytes, name: str) -> None:
        self.data = data
        self._name = name
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self.names = sorted(set(self._zip.namelist()))
        self._read: dict[str, bytes] = {}
        self._room = LARGEST_XML

    def xml(self, part: str) -> bytes:
        if part not in self._read:
            member = self._zip.getinfo(part)
            self._room -= member.file_size
            if self._room < 0:
                raise LimitError(f"unpacks to more than {LARGEST_XML >> 20} MB of XML")
            with self._opened(member) as stream:
                # Never more than the archive declares, whatever the part really holds.
                self._read[part] = as_utf8(stream.read(member.file_size + 1))
        return self._read[part]

    def with_parts(self, parts: Mapping[str, bytes]) -> bytes:
        """A new archive, where all other parts are as they were, and in the same order."""
        members = self._zip.infolist()
        if sum(member.file_size for member in members) > _LARGEST_SAVED:
            raise LimitError(f"unpacks to more than {_LARGEST_SAVED >> 20} MB, too much to save")
        if (
            sum(len(xml) - len(self._read.get(part, b"")) for part, xml in parts.items())
            > self._room
        ):
            raise LimitError(f"would grow to more than {LARGEST_XML >> 20} MB of XML")
        file = io.BytesIO()
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new:
            new.comment = self._zip.comment
            for member in {member.filename: member for member in members}.values():
                copy = zipfile.ZipInfo(member.filename, member.date_time)
                copy.external_attr, copy.compress_type = member.external_attr, member.compress_type
                if member.filename in parts:
                    new.writestr(copy, parts[member.filename])
                    continue
                with self._opened(member) as source, new.open(copy, "w") as target:
                    shutil.copyfileobj(source, target)
            for name in sorted(parts.keys() - self.names):
                new.writestr(name, parts[name])
        return file.getvalue()

    def _opened(self, member: zipfile.ZipInfo) -> IO[bytes]:
        if member.flag_bits & 1:
            raise FileError(f"{self._name}: encrypted; save a copy without a password")
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("unusual compression")
        return self._zip.open(member)
