"""Writing files so that each step can be taken back."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from samsvar_server.files.decoding import FileError
from samsvar_server.files.writing import replace_bytes


class Write(NamedTuple):
    path: str
    #: None where there was no file.
    before: bytes | None
    after: bytes

    def undo(self) -> None:
        if self.before is not None:
            replace_bytes(self.path, self.after, self.before)
        elif _content(self.path) != self.after:
            raise FileError(f"{self.path}: has changed since, and was left as it is")
        else:
            Path(self.path).unlink()


def recorded(path: str, write: Callable[[], object]) -> Write:
    before = _content(path)
    write()
    return Write(path, before, _content(path) or b"")


def _content(path: str) -> bytes | None:
    try:
        return Path(path).read_bytes()
    except FileNotFoundError:
        return None
    except OSError as error:
        raise FileError(f"{path}: {error.strerror}") from error
