"""One file under review: its findings, and the changes that have been saved to it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from samsvar.checking.changes import Change
from samsvar.checking.verify import Revision
from samsvar.checking.vote_on_words import Conflicts
from samsvar.formats import format_of
from samsvar_server.batch.batch import Batch
from samsvar_server.files.decoding import Decoded, FileError
from samsvar_server.files.reading import OFFICE, is_word_file, read_bytes
from samsvar_server.files.writing import is_writable, replace_bytes
from samsvar_server.project.results import Entry, FileResult

#: A finding in any version of its file: the path, the offset in the first version, and the rule.
Identity = tuple[str, int, str]


@dataclass(frozen=True)
class Draft:
    result: FileResult
    conflicts: Conflicts | None
    #: As the review found it. A Word file's changes are all tracked against this.
    first: Decoded
    #: What the file should hold now.
    data: bytes
    #: None until it is changed, since reading a document takes time.
    revision: Revision | None = None

    @classmethod
    def of(cls, batch: Batch, result: FileResult, conflicts: Conflicts | None) -> "Draft":
        """Nobody should decide on findings that cannot be put right."""
        if not batch.may_write(result.path):
            raise FileError(f"{result.path}: lies outside the project, and is not reviewed")
        if format_of(result.path) == OFFICE and not is_word_file(result.path):
            raise FileError(f"{result.path}: can be checked but not changed, and is not reviewed")
        if not is_writable(Path(result.path)):
            raise FileError(f"{result.path}: read-only, and is not reviewed")
        data = read_bytes(result.path, batch.checker.options.limit)
        first = batch.checker.decoded(result.path, data)
        if any(first.text[f.start : f.end] != f.text for f, *_ in result.entries):
            raise FileError(f"{result.path}: changed while it was being checked")
        return cls(result, conflicts, first, data)

    def identity(self, entry: Entry) -> Identity:
        start = entry.finding.start
        origin = self.revision.origin(start) if self.revision else start
        return self.result.path, origin, entry.finding.rule

    def checked_anew(self, batch: Batch, conflicts: Conflicts | None) -> "Draft":
        """A changed file, under new settings."""
        assert self.revision
        old = self.revision.document
        document = batch.checker.read(self.result.path, Decoded(old.source, layout=old.layout))
        result = batch.checker.result(self.result.path, document, conflicts)
        return Draft(
            result, conflicts, self.first, self.data, self.revision._replace(document=document)
        )

    def changed(self, batch: Batch, texts: Mapping[Entry, str]) -> tuple["Draft", int]:
        """With those of the replacements saved that leave the markup as it is, and their number."""
        path, checker = self.result.path, batch.checker
        old = self.revision or Revision(checker.read(path, self.first))
        changes = list(_changes(old, texts))
        new = old._replace(made=frozenset()).revised(
            checker.pipeline(path, self.result.language), changes
        )
        if not new.made:
            return self, 0
        try:
            data = self.first.encode(new.document.source)
        except UnicodeEncodeError as error:
            letter, encoding = error.object[error.start], self.first.encoding
            raise FileError(f"{path}: {encoding} has no '{letter}'; save it as UTF-8") from error
        result = checker.result(path, new.document, self.conflicts)
        replace_bytes(path, self.data, data)
        return replace(self, result=result, data=data, revision=new), len(new.made)


def _changes(revision: Revision, texts: Mapping[Entry, str]) -> Iterator[Change]:
    done = 0
    for start, end, text in sorted((e.finding.start, e.finding.end, t) for e, t in texts.items()):
        if start >= done and revision.document.can_change(start, end):
            yield Change(start, done := end, revision.document.escaped(text))
