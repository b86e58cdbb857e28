"""Replacing a file so that it is whole at every moment: the old one, or the new."""

import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from samsvar_server.files.decoding import Decoded, FileError
from samsvar_server.files.metadata import succeed
from samsvar_server.files.reading import MEGABYTE, read_bytes, read_text
from samsvar_server.signals import held


def update_text(path: str, edit: Callable[[str], str]) -> None:
    """Edit a file that samsvar keeps for the user. One that does not exist starts out empty."""
    if Path(path).exists():
        old = read_text(path)
        replace_text(path, old, edit(old.text))
    else:
        write_atomically(path, edit("").encode())


def replace_text(path: str, old: Decoded, text: str) -> None:
    """Save a new text the way that the old was saved, unless the file has changed since."""
    if text == old.text:
        return
    try:
        replace_bytes(path, old.encode(old.text), old.encode(text))
    except UnicodeEncodeError as error:
        letter = error.object[error.start]
        raise FileError(f"{path}: {old.encoding} has no '{letter}'; save it as UTF-8") from error


def replace_bytes(path: str, old: bytes, new: bytes) -> None:
    if read_bytes(path, len(old) + MEGABYTE) != old:
        raise FileError(f"{path}: changed while it was being checked, and was left as it is")
    write_atomically(path, new)


def is_writable(path: Path) -> bool:
    """The system lets its administrator write to any file, but a read-only one is meant to stay."""
    return os.access(path, os.W_OK) and bool(path.stat().st_mode & 0o222)


# Ending in the middle would leave the draft behind.
@held("SIGINT", "SIGTERM", "SIGHUP")
def write_atomically(path: str, data: bytes) -> None:
    """A symbolic link stays one, and the file keeps what it has besides its bytes."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".{target.name[:100]}.{os.urandom(4).hex()}.tmp")
    try:
        old = target.stat() if target.exists() else None
        if old and not is_writable(target):
            raise FileError(f"{path}: read-only, and was left as it is")
        target.parent.mkdir(parents=True, exist_ok=True)
        mode = 0o600 if old else 0o666
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if old:
            succeed(target, draft)
        else:
            draft.replace(target)
    except OSError as error:
        kept = ", and was left as it is" if os.path.exists(target) else ""  # noqa: PTH110
        raise FileError(f"{path}: cannot be written{kept}: {error.strerror}") from error
    finally:
        with suppress(OSError):
            draft.unlink()
