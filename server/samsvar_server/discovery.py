"""From the paths that the user names to the files to check."""

import os
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from samsvar.text.formats import format_of
from samsvar_server.config import Config, Configs, absolute, shown

STANDARD_INPUT = "-"
_NEVER_PROSE = {"node_modules", "__pycache__", "site-packages"}


class Finder:
    def __init__(self, configs: Configs, on_error: Callable[[str], None]) -> None:
        self._configs = configs
        self._on_error = on_error

    def named(self, paths: Sequence[str]) -> list[str]:
        """Each file once, sorted. A folder gives the files in it whose format is known."""
        found: dict[str, str] = {}
        for path in paths:
            is_folder = path != STANDARD_INPUT and os.path.isdir(path)  # noqa: PTH112
            for file in self._walk(Path(path)) if is_folder else [Path(path)]:
                found.setdefault(os.path.realpath(file), file.as_posix())
        return sorted(found.values())

    def in_project(self, config: Config) -> list[str]:
        """The files that vote together. A folder with settings of its own is another project."""
        files = self.named([shown(config.project_root)]) if config.project_root else []
        return [file for file in files if self._configs.of_file(file) is config]

    def _walk(self, folder: Path) -> Iterator[Path]:
        try:
            entries = sorted(os.scandir(folder), key=lambda entry: (entry.is_symlink(), entry.name))
        except OSError as error:
            self._on_error(f"{folder}: {error.strerror}")
            return
        here = absolute(folder)
        config = self._configs.of_folder(here)
        for entry in entries:
            path, is_folder = here / entry.name, entry.is_dir(follow_symlinks=False)
            if entry.name.startswith(".") or entry.name in _NEVER_PROSE:
                continue
            if config.excludes(path, is_folder) or path in config.dictionaries:
                continue
            if is_folder:
                yield from self._walk(folder / entry.name)
            elif format_of(entry.name):
                yield folder / entry.name
