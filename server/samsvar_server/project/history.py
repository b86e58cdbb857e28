"""Which lines have changed since a branch left another."""

import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from rapidfuzz.distance import Indel

from samsvar import SamsvarError
from samsvar.formats.lines import Lines
from samsvar_server.files.decoding import Decoded, FileError
from samsvar_server.files.git import GitError, git, repository_of
from samsvar_server.project.results import Entry, FileResult

#: Gives a file's text, or that of other bytes under its name.
_Decode = Callable[[str, bytes | None], Decoded]


class History:
    def __init__(self, reference: str, files: Sequence[str], decode: _Decode) -> None:
        """A wrong reference stops the run here, before any file is checked."""
        self._decode = decode
        self._repositories = {file: _repository(file) for file in files}
        tops = set(self._repositories.values()) or {_repository("-")}
        # A submodule has other branches, so its files are held to the commit that was recorded.
        self._bases = {top: _base(top, reference) for top in sorted(tops)}
        self._old_names = {top: _old_names(top, base) for top, base in self._bases.items()}

    def new(self, result: FileResult) -> list[Entry]:
        """The findings on changed lines. The texts are compared, so a Word file has lines too."""
        if not result.entries:
            return []
        top = self._repositories[result.path]
        name = Path(os.path.realpath(result.path)).relative_to(top).as_posix()
        name = self._old_names[top].get(name, name)
        if not self._bases[top]:
            return list(result.entries)
        try:
            data = git(top, "cat-file", "blob", f"{self._bases[top]}:{name}")
            old, new = (_lines(self._decode(result.path, d).text) for d in (data, None))
        except (GitError, FileError):
            return list(result.entries)  # It is new, or was no text then.
        changed = {edit.dest_pos + 1 for edit in Indel.editops(old, new) if edit.tag == "insert"}
        return [
            entry
            for entry in result.entries
            if not changed.isdisjoint(range(entry.finding.line, entry.finding.end_line + 1))
        ]


def _repository(file: str) -> Path:
    if top := repository_of(Path(os.path.realpath(file)).parent):
        return top
    raise SamsvarError(f"--since: {file} is not in a git repository")


def _base(top: Path, reference: str) -> str:
    try:
        return _merge_base(top, reference)
    except SamsvarError:
        if not (top / ".git").is_file() or not (outer := repository_of(top.parent)):
            raise
    try:
        entry = f"{_base(outer, reference)}:{top.relative_to(outer).as_posix()}"
        return git(outer, "rev-parse", "--verify", "--quiet", entry).decode().strip()
    except GitError:
        return ""  # The submodule is new.


def _merge_base(top: Path, reference: str) -> str:
    try:
        is_shallow = git(top, "rev-parse", "--is-shallow-repository").strip() == b"true"
    except GitError as error:
        raise SamsvarError(f"--since: {error}") from error
    deepen = (
        "this clone is shallow. Run `git fetch --unshallow`, or check out with `fetch-depth: 0` "
        "on GitHub and `GIT_DEPTH: 0` on GitLab"
    )
    try:
        wanted = f"{reference}^{{commit}}"
        commit = git(top, "rev-parse", "--verify", "--quiet", "--end-of-options", wanted)
    except GitError as error:
        advice = "fetch it with `git fetch`, or choose one that `git branch --all` lists"
        raise SamsvarError(
            f"--since: git knows no '{reference}'; {deepen if is_shallow else advice}"
        ) from error
    try:
        return git(top, "merge-base", commit.decode().strip(), "HEAD").decode().strip()
    except GitError as error:
        advice = "name the branch that this one was made from"
        raise SamsvarError(
            f"--since: '{reference}' and HEAD share no commit; {deepen if is_shallow else advice}"
        ) from error


def _old_names(top: Path, base: str) -> dict[str, str]:
    """Of the files that have been renamed, by their new names."""
    options = "--name-status", "-z", "--find-renames", "--diff-filter=R", "--no-ext-diff"
    with suppress(GitError):
        fields = [os.fsdecode(f) for f in git(top, "diff", *options, base, "--").split(b"\0")]
        return dict(zip(fields[2::3], fields[1::3], strict=False))
    return {}


def _lines(text: str) -> list[str]:
    lines = Lines(text)
    return [lines.line(number) for number in range(1, len(lines) + 1)]
