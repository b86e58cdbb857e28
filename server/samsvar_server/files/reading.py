"""Reading a text from a file."""

from pathlib import Path

from samsvar_server.files.decoding import Decoded, FileError, decode


def read_text(path: str) -> Decoded:
    try:
        data = Path(path).read_bytes()
    except OSError as error:
        raise FileError(f"{path}: {error.strerror}") from error
    return decode(data, path)
