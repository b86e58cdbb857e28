"""What git is told to ignore, for where git itself cannot be asked."""

from functools import cache
from pathlib import Path

from samsvar_server.files.git import is_repository
from samsvar_server.files.patterns import Patterns


class Gitignore:
    def __init__(self) -> None:
        self._in_force = cache(self._patterns_in)

    def ignores(self, path: Path, is_folder: bool) -> bool:
        answers = (patterns.match(path, is_folder) for patterns in self._in_force(path.parent))
        return next((match for match in answers if match is not None), False)

    def _patterns_in(self, folder: Path) -> list[Patterns]:
        """Those of the folder and of the ones above it in its repository, nearest first."""
        is_top = folder.parent == folder or is_repository(folder)
        files = [folder / ".gitignore", *([folder / ".git/info/exclude"] if is_top else [])]
        own = [Patterns(folder, lines) for file in files if (lines := _lines(file))]
        return own if is_top else own + self._in_force(folder.parent)


def _lines(file: Path) -> list[str]:
    try:
        return file.read_text(encoding="utf-8-sig", errors="surrogateescape").splitlines()
    except OSError:
        return []
