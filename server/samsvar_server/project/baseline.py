"""A record of old findings, so that only new ones fail a build."""

import json
import operator
import os
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from samsvar import SamsvarError
from samsvar_server.files.reading import DEFAULT_LIMIT, as_document, read_bytes
from samsvar_server.project.config import absolute
from samsvar_server.project.results import Entry, FileResult

VERSION = 1

#: Path → rule → the word → a digest of the words beside it, for each time that it was found.
_Files = dict[str, dict[str, dict[str, list[str]]]]


class Baseline:
    def __init__(self, path: str, files: _Files) -> None:
        self._path = path
        self._folder = absolute(path).parent
        self._files = files

    @classmethod
    def read(cls, path: str, missing_ok: bool = False) -> "Baseline":
        if missing_ok and not (Path(path).is_file() and Path(path).stat().st_size):
            return cls(path, {})
        text = as_document(read_bytes(path, 50 * DEFAULT_LIMIT), path).text
        try:
            stored = json.loads(text)
            if operator.index(stored["samsvar-baseline"]) > VERSION:
                raise SamsvarError(f"{path}: a baseline in a newer format; upgrade samsvar")
            files = {
                file: {
                    rule: {w: list(map(str, at)) for w, at in words.items()}
                    for rule, words in rules.items()
                }
                for file, rules in stored["files"].items()
            }
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
            cause = _cause(text, error)
            raise SamsvarError(f"{path}: not a samsvar baseline: {cause}") from error
        return cls(path, files)

    def new(self, result: FileResult) -> list[Entry]:
        """The findings beyond those on record. Where a word has more, its context tells which."""
        rules = self._files.get(self._name(result.path), {})
        contexts = Counter(
            (rule, word, context)
            for rule, words in rules.items()
            for word, recorded in words.items()
            for context in recorded
        )
        moved = []
        for entry in result.entries:
            key = entry.finding.rule, _word(entry), entry.context
            if contexts[key]:
                contexts[key] -= 1
            else:
                moved.append(entry)
        unclaimed = Counter(key[:2] for key in contexts.elements())
        new = []
        for entry in moved:
            unclaimed[entry.finding.rule, _word(entry)] -= 1
            if unclaimed[entry.finding.rule, _word(entry)] < 0:
                new.append(entry)
        return new

    def write(self, results: Sequence[FileResult]) -> None:
        """Record these files anew, and keep the record of others that still exist."""
        from samsvar_server.files.writing import write_atomically

        files = {
            name: rules
            for name, rules in self._files.items()
            # Unlike Path.exists, this takes a name that is too long for one that is not there.
            if os.path.exists(self._folder / name)  # noqa: PTH110
        }
        for result in results:
            rules = files[self._name(result.path)] = {}
            for entry in result.entries:
                words = rules.setdefault(entry.finding.rule, {})
                words.setdefault(_word(entry), []).append(entry.context)
        stored = {"samsvar-baseline": VERSION, "files": {n: r for n, r in files.items() if r}}
        text = json.dumps(stored, ensure_ascii=False, indent=1, sort_keys=True) + "\n"
        write_atomically(self._path, text.encode("utf-8", "backslashreplace"))

    def _name(self, path: str) -> str:
        return Path(os.path.relpath(absolute(path), self._folder)).as_posix()


def _word(entry: Entry) -> str:
    """A finding may span lines, whose ends and indentation differ between checkouts."""
    return " ".join(entry.finding.text.split())


def _cause(text: str, error: Exception) -> str:
    if not text.strip():
        return "the file is empty"
    if "\n<<<<<<< " in text:
        return "it holds a merge conflict; take either side, and record it anew"
    if isinstance(error, json.JSONDecodeError):
        return f"invalid JSON at line {error.lineno}, column {error.colno}"
    return 'it needs a whole number in "samsvar-baseline" and the findings in "files"'
