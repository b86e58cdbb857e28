"""From the paths that the user names to the files to check."""

import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from samsvar.text.formats import format_of

STANDARD_INPUT = "-"
_NEVER_PROSE = {"node_modules", "__pycache__", "site-packages"}


def find_files(paths: Sequence[str], on_error: Callable[[str], None]) -> list[str]:
    """Each file once, sorted. A folder gives the files in it whose format is known."""
    found: dict[str, str] = {}
    for path in paths:
        is_folder = path != STANDARD_INPUT and Path(path).is_dir()
        for file in _walk(Path(path), on_error) if is_folder else [Path(path)]:
            found.setdefault(os.path.realpath(file), file.as_posix())
    return sorted(found.values())


def _walk(folder: Path, on_error: Callable[[str], None]) -> Iterator[Path]:
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: (entry.is_symlink(), entry.name))
    except OSError as error:
        on_error(f"{folder}: {error.strerror}")
        return
    for entry in entries:
        if entry.name.startswith(".") or entry.name in _NEVER_PROSE:
            continue
        if entry.is_dir(follow_symlinks=False):
            yield from _walk(folder / entry.name, on_error)
        elif format_of(entry.name):
            yield folder / entry.name
