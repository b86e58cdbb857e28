"""Files from Debian packages and Python wheels, which are pinned by their hashes."""

import hashlib
import io
import tarfile
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath
from typing import NamedTuple

from samsvar.errors import LexiconError

_MAGIC, _MEMBER_HEADER = 8, 60


class Package(NamedTuple):
    """An entry of a language's language.toml."""

    #: Under a mirror's root. A wheel has only its name.
    path: str
    size: int
    sha256: str
    #: The files to take from it, each by what it is for.
    files: Mapping[str, str]

    @property
    def name(self) -> str:
        return PurePosixPath(self.path).name

    @property
    def requirement(self) -> str:
        """For a wheel, what to ask pip for."""
        return "==".join(self.name.split("-")[:2]) if self.name.endswith(".whl") else ""

    def unpack(self, data: bytes, origin: str) -> dict[str, bytes]:
        if hashlib.sha256(data).hexdigest() != self.sha256:
            fault = f"only {len(data):,} of {self.size:,} bytes" * (len(data) < self.size)
            raise LexiconError(f"{origin}: the package is damaged: {fault or 'its hash differs'}")
        if self.requirement:
            with zipfile.ZipFile(io.BytesIO(data)) as wheel:
                return {role: wheel.read(name) for role, name in self.files.items()}
        packed = next(body for name, body in _members(data) if name.startswith(b"data.tar"))
        roles = {name: role for role, name in self.files.items()}
        with tarfile.open(fileobj=io.BytesIO(packed), mode="r|*") as archive:
            return {
                roles[name]: file.read()
                for member in archive
                if (name := PurePosixPath(member.name).name) in roles
                and member.isfile()
                and (file := archive.extractfile(member))
            }


def _members(archive: bytes) -> Iterator[tuple[bytes, bytes]]:
    """Of an ar archive. Each starts at an even offset."""
    at = _MAGIC
    while at < len(archive):
        header, at = archive[at : at + _MEMBER_HEADER], at + _MEMBER_HEADER
        size = int(header[48:58])
        yield header[:16], archive[at : at + size]
        at += size + size % 2
