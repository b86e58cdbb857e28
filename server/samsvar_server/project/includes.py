"""From a document's main file to all its parts."""

import glob
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Literal
from unicodedata import normalize

from samsvar.formats import CATALOGUES, CODE, format_of
from samsvar.formats.includes import Include, Variables, includes, may_include
from samsvar.formats.lines import Lines
from samsvar_server.files.decoding import FileError
from samsvar_server.files.git import repository_of
from samsvar_server.project.config import Config, absolute
from samsvar_server.project.discovery import file_key

#: Deeper than this, Python's stack would give out before a circle was seen.
_DEEPEST = 200
_FORMS: tuple[Literal["NFC", "NFD"], ...] = "NFC", "NFD"


class Parts:
    """The files that the named ones include, however indirectly."""

    def __init__(
        self,
        named: Sequence[str],
        text_of: Callable[[str], str],
        is_excluded: Callable[[str], bool],
    ) -> None:
        self._text_of, self._is_excluded = text_of, is_excluded
        self._names = {file_key(file): file for file in named}
        self._children: dict[str, list[str]] = {}
        #: What could not be followed: where text may go unchecked, and where none does.
        self.faults: list[str] = []
        self.notes: list[str] = []
        #: For each file that was not named, the one that led to it.
        self.mains: dict[str, str] = {}
        # A part's paths may count from the main file, so that must come first.
        included = {file_key(part) for file in named for part in direct_parts(file, text_of)}
        for file in sorted(named, key=lambda file: file_key(file) in included):
            self._follow([file], {})

    def documents(self) -> list[list[str]]:
        """Each as its files. Two that share a part are one."""
        merged: dict[str, set[str]] = {}
        for file, children in self._children.items():
            whole = {file}.union(*(merged.get(f, {f}) for f in (file, *children)))
            merged.update(dict.fromkeys(whole, whole))
        distinct = {id(whole): whole for whole in merged.values()}
        return [sorted(whole) for whole in distinct.values() if len(whole) > 1]

    def _follow(self, chain: list[str], variables: Variables) -> None:
        if (file := chain[-1]) in self._children or len(chain) > _DEEPEST:
            return
        children = self._children[file] = []
        for include in _includes(file, self._text_of, variables):
            paths = _candidates(include, chain)
            if not paths and not include.is_optional:
                self._report_missing(file, include)
            for path in filter(_is_prose, paths):
                if file_key(path) not in self._names and self._is_excluded(path):
                    continue
                if file_key(path) not in self._names:
                    self._names[file_key(path)], self.mains[path] = path, chain[0]
                part = self._names[file_key(path)]
                if part not in chain:
                    children.append(part)
                    self._follow([*chain, part], variables)
                elif "*" not in include.target:
                    circle = " → ".join([*chain[chain.index(part) :], part])
                    self.notes.append(
                        f"{self._place(file, include)}: includes in a circle: {circle}"
                    )

    def _report_missing(self, file: str, include: Include) -> None:
        start = f"{self._place(file, include)}: includes '{include.target}'"
        if "://" in include.target:
            self.notes.append(f"{start}, which is not fetched")
        elif set("\\{$") & set(include.target):
            self.notes.append(f"{start}, whose name is computed; name that file too")
        else:
            self.faults.append(f"{start}, which does not exist")

    def _place(self, file: str, include: Include) -> str:
        return f"{file}:{Lines(self._text_of(file)).locate(include.start)[0]}"


def direct_parts(file: str, text_of: Callable[[str], str]) -> list[str]:
    found = (path for i in _includes(file, text_of, {}) for path in _candidates(i, [file]))
    return list(filter(_is_prose, found))


def is_in_project(part: str, main: str, config: Config) -> bool:
    """That is the folder of the main file's settings, or its repository, or its own folder."""
    folder = absolute(main).parent
    top = (config.path.parent if config.path else None) or repository_of(folder) or folder
    top = top if folder.is_relative_to(absolute(top)) else folder
    return Path(file_key(part)).is_relative_to(file_key(str(top)))


def _includes(file: str, text_of: Callable[[str], str], variables: Variables) -> Iterator[Include]:
    if may_include(format := format_of(file)) and format:
        with suppress(FileError):  # The check reports it.
            yield from includes(text_of(file), format, variables)


def _candidates(include: Include, chain: Sequence[str]) -> list[str]:
    """The files that it stands for: one, unless it is a pattern."""
    folders = [Path(file).parent for file in (chain if include.is_from_main else chain[::-1])]
    if include.target.startswith("/"):  # From the project's root, which may lie further up.
        main = Path(chain[0]).parent
        above = range(len(absolute(main).parents) + 1)
        folders = [*(main.joinpath(*[".."] * steps) for steps in above[:-1]), Path("/")]
    # The disk may keep a letter and its accent apart, and the locale need not be UTF-8.
    spellings = dict.fromkeys([include.target, *(normalize(f, include.target) for f in _FORMS)])
    targets = [os.fsdecode(text.lstrip("/").encode(errors="replace")) for text in spellings]
    for folder in folders:
        for name in (target + ending for target in targets for ending in include.endings):
            path = Path(os.path.normpath(folder / name)).as_posix()
            is_pattern = "*" in name and "\0" not in name
            paths = sorted(glob.glob(path.replace("[", "[[]"))) if is_pattern else [path]  # noqa: PTH207
            if found := [p for p in paths if os.path.isfile(p)]:  # noqa: PTH113
                return found
    return []


def _is_prose(path: str) -> bool:
    return format_of(path) not in (None, CODE, *CATALOGUES)
