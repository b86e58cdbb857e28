"""Reading a text from a file."""

from pathlib import Path
from typing import BinaryIO

from samsvar.formats import format_of
from samsvar_server.files.decoding import Decoded, FileError, decode

MEGABYTE = 1_000_000
DEFAULT_LIMIT = 20 * MEGABYTE
#: The format of word processors' files, whose text is taken out.
OFFICE = "paragraphs"


def is_word_file(path: str) -> bool:
    return path.lower().endswith(".docx")


def read_text(path: str) -> Decoded:
    return decode(read_bytes(path), path)


def read_bytes(path: str, limit: int = DEFAULT_LIMIT) -> bytes:
    try:
        with Path(path).open("rb") as file:
            return read_stream(file, path, limit)
    except OSError as error:
        raise FileError(f"{path}: {error.strerror}") from error


def read_stream(stream: BinaryIO, name: str, limit: int) -> bytes:
    """Reads no further than the limit, since a pipe or a device tells no size."""
    data = bytearray()
    while chunk := stream.read(MEGABYTE // 8):
        data += chunk
        if len(data) > limit:
            raise FileError(f"{name}: over the limit of {limit / MEGABYTE:g} MB (--max-size)")
    return bytes(data)


def as_document(data: bytes, name: str, encoding: str | None = None) -> Decoded:
    if format_of(name) == OFFICE:
        from samsvar_server.files.office import OfficeFile

        file = OfficeFile(data, name)
        old = file.text

        # Few files are saved, so the way back to the XML is not kept, but found again.
        def saved(text: str) -> bytes:
            return data if text == old else OfficeFile(data, name).with_text(text)

        return Decoded(old, layout=file.layout, saved=saved)
    return decode(data, name, encoding)
