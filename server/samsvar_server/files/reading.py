"""Reading a document from a file or from standard input."""

import sys
from pathlib import Path

from samsvar_server.files.decoding import Decoded, FileError, decode
from samsvar_server.files.discovery import STANDARD_INPUT


def read_text(path: str) -> Decoded:
    try:
        data = sys.stdin.buffer.read() if path == STANDARD_INPUT else Path(path).read_bytes()
    except OSError as error:
        raise FileError(f"{path}: {error.strerror}") from error
    return decode(data, path)
