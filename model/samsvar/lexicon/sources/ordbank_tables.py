"""The tab-separated tables of Norsk Ordbank, from an archive or a folder."""

import re
import tarfile
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from samsvar.errors import LexiconError

NAMES = ("boying", "paradigme", "paradigme_boying", "lemma", "lemma_paradigme")
_FILE_NAME = re.compile(rf"({'|'.join(NAMES)})(_2012)?\.txt", re.IGNORECASE)
#: The largest real table has a tenth of this.
_LARGEST = 200_000_000
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f]")


class Row(NamedTuple):
    #: The file and the line, for a message.
    place: str
    cells: list[str]


class TableFile(NamedTuple):
    name: str
    data: bytes

    def rows(self, columns: Sequence[str]) -> Iterator[Row]:
        """The named columns. Nothing is quoted: a " is just a letter."""
        try:
            text = self.data.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = self.data.decode("latin-1")
        heading, *lines = text.replace("\r\n", "\n").split("\n")
        names = [name.strip("' ") for name in heading.split("\t")]
        if missing := [column for column in columns if column not in names]:
            raise LexiconError(f"{self.name}:1: the heading lacks the column {missing[0]}")
        places = [names.index(column) for column in columns]
        for number, line in enumerate(lines, start=2):
            cells, place = line.split("\t"), f"{self.name}:{number}"
            if _CONTROL.search(line):
                raise LexiconError(f"{place}: holds a control character")
            if max(places) < len(cells) and not any(cells[len(names) :]):
                yield Row(place, [cells[at] for at in places])
            elif line.strip():
                raise LexiconError(
                    f"{place}: has {len(cells)} columns, and the heading {len(names)}"
                )


def open_tables(source: Path) -> dict[str, TableFile]:
    """An archive is read in memory, so the paths in it never touch the disk."""
    tables: dict[str, TableFile] = {}
    try:
        for key, table in _in_folder(source) if source.is_dir() else _in_archive(source):
            if tables.setdefault(key, table) is not table:
                raise LexiconError(f"{table.name}: a second table beside {tables[key].name}")
    except (tarfile.TarError, EOFError, zlib.error) as error:
        raise LexiconError(f"{source}: not a whole tar archive") from error
    except OSError as error:
        raise LexiconError(f"{error.filename or source}: {error.strerror or error}") from error
    for name in NAMES:
        if name not in tables:
            raise LexiconError(f"{source}: holds no {name}.txt")
    return tables


def _in_folder(folder: Path) -> Iterator[tuple[str, TableFile]]:
    for path in sorted(folder.iterdir()):
        if (match := _FILE_NAME.fullmatch(path.name)) and path.is_file():
            _require_size(str(path), path.stat().st_size)
            yield match[1].lower(), TableFile(str(path), path.read_bytes())


def _in_archive(path: Path) -> Iterator[tuple[str, TableFile]]:
    with tarfile.open(path) as archive:
        for member in archive:
            match = _FILE_NAME.fullmatch(PurePosixPath(member.name).name)
            if match and member.isfile() and (file := archive.extractfile(member)):
                _require_size(name := f"{path}: {member.name}", member.size)
                yield match[1].lower(), TableFile(name, file.read())
        # The checksum of a compressed archive comes last.
        while archive.fileobj.read(1 << 20):
            pass


def _require_size(name: str, size: int) -> None:
    if size > _LARGEST:
        raise LexiconError(f"{name}: over {_LARGEST // 1_000_000} MB, so no table of Ordbank's")
