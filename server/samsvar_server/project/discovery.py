"""From the paths that the user names to the files to check."""

import os
import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from samsvar.formats import format_of
from samsvar_server.files.gitignore import Gitignore
from samsvar_server.project.config import Config, Configs, absolute, shown

STANDARD_INPUT = "-"
_NEVER_PROSE = re.compile(
    r"""node_modules | __pycache__ | site-packages
      | (?:CMakeLists|robots|(?:\w+-)?(?:requirements|constraints)(?:[-_]\w+)?)\.txt""",
    re.VERBOSE,
)
#: Hidden files, and the lock files of word processors.
_HIDDEN = (".", "~$")


class FileFinder:
    def __init__(self, configs: Configs, on_error: Callable[[str], None]) -> None:
        self._configs = configs
        self._on_error = on_error
        self._gitignore = Gitignore()

    def named(self, paths: Sequence[str], force_exclude: bool = False) -> list[str]:
        """Each file once, sorted. A folder gives the files in it whose format is known."""
        found: dict[str, str] = {}
        for path in paths:
            is_folder = path != STANDARD_INPUT and os.path.isdir(path)  # noqa: PTH112
            if not (force_exclude and not is_folder and self.is_excluded(path)):
                for file in self._walk(Path(path)) if is_folder else [Path(path)]:
                    found.setdefault(os.path.realpath(file), file.as_posix())
        return sorted(found.values())

    def is_excluded(self, file: str) -> bool:
        """By its own settings, or by those that a walk from above would have met on the way."""
        path = absolute(file)
        if _NEVER_PROSE.fullmatch(path.name):
            return True
        return any(self._configs.of_folder(folder).excludes(path) for folder in path.parents)

    def in_project(self, config: Config) -> list[str]:
        """The files that vote together. A folder with settings of its own is another project."""
        files = self.named([shown(config.project_root)]) if config.project_root else []
        return [file for file in files if self._configs.of_file(file) is config]

    def _walk(self, top: Path) -> Iterator[Path]:
        """Links to folders are not followed, so there is no loop to get caught in."""
        folders = [top]
        while folders:
            folder = folders.pop()
            try:
                entries = sorted(os.scandir(folder), key=lambda e: (e.is_symlink(), e.name))
            except OSError as error:
                self._on_error(f"{folder}: {error.strerror}")
                continue
            here = absolute(folder)
            config = self._configs.of_folder(here)
            for entry in entries:
                path, is_folder = here / entry.name, entry.is_dir(follow_symlinks=False)
                is_document = format_of(entry.name) and os.path.isfile(path)  # noqa: PTH113
                if entry.name.startswith(_HIDDEN) or _NEVER_PROSE.fullmatch(entry.name):
                    continue
                if not (is_folder or is_document) or config.excludes(path, is_folder):
                    continue
                if not self._gitignore.ignores(path, is_folder):
                    if is_folder:
                        folders.append(folder / entry.name)
                    else:
                        yield folder / entry.name


def file_key(file: str) -> str:
    """The same however a file is named, so that ties fall the same way from any folder."""
    return os.path.realpath(file)
