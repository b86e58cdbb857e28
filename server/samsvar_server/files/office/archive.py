"""The zip archive that holds a document's parts."""

import io
import zipfile
from collections.abc import Mapping

from samsvar_server.files.decoding import FileError
from samsvar_server.files.office.xml import as_utf8

#: The most XML that a document may unpack to, in bytes. With its pictures, four times as much.
LARGEST_XML = 128 << 20


class Archive:
    def __init__(self, data: bytes, name: str) -> None:
        self.data = data
        self._name = name
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self.names = sorted(set(self._zip.namelist()))
        self._room = LARGEST_XML

    def xml(self, part: str) -> bytes:
        self._room -= self._zip.getinfo(part).file_size
        if self._room < 0:
            raise FileError(f"{self._name}: unpacks to more than {LARGEST_XML >> 20} MB of XML")
        return as_utf8(self._unpacked(self._zip.getinfo(part)))

    def with_parts(self, parts: Mapping[str, bytes]) -> bytes:
        """A new archive, where all other parts are as they were, and in the same order."""
        members = self._zip.infolist()
        if sum(member.file_size for member in members) > 4 * LARGEST_XML:
            raise FileError(f"{self._name}: unpacks to too much to be saved anew")
        file = io.BytesIO()
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new:
            for member in {member.filename: member for member in members}.values():
                copy = zipfile.ZipInfo(member.filename, member.date_time)
                copy.external_attr = member.external_attr
                content = parts.get(member.filename) or self._unpacked(member)
                new.writestr(copy, content, member.compress_type)
            for name in sorted(parts.keys() - self.names):
                new.writestr(name, parts[name])
        return file.getvalue()

    def _unpacked(self, member: zipfile.ZipInfo) -> bytes:
        """Never unpacks more than the archive declares, whatever the part really holds."""
        if member.flag_bits & 1:
            raise FileError(f"{self._name}: encrypted; save a copy without a password")
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("unusual compression")
        with self._zip.open(member) as stream:
            return stream.read(member.file_size + 1)
