"""One process's work on one file at a time. Its tasks and results can go between processes."""

import os
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import starmap
from typing import NamedTuple

from samsvar.document import Document, Key, Notes
from samsvar.text.formats import format_of, read_prose
from samsvar.text.prose import Prose
from samsvar.verdict import Ballot, Verdict
from samsvar_server.config import Configs, Overrides
from samsvar_server.files.decoding import Decoded, FileError
from samsvar_server.files.reading import DEFAULT_LIMIT, as_document, read_bytes
from samsvar_server.reports import Entry


class Order(NamedTuple):
    """How files are to be read and judged."""

    overrides: Overrides
    encoding: str | None = None
    limit: int = DEFAULT_LIMIT
    #: The name that standard input goes by, and what it held.
    piped: tuple[str, bytes] | None = None


class Outcome(NamedTuple):
    """What checking one file gave."""

    path: str
    entries: Sequence[Entry]
    words: int
    foreign_words: int


class Desk:
    def __init__(self, order: Order) -> None:
        self.order = order
        self.configs = Configs(order.overrides)
        #: Set where other processes are to share the passages of a file: gives their notes.
        self.share_out: Callable[[str, list[Key]], Iterable[Notes]] | None = None

    def is_piped(self, file: str) -> bool:
        return self.order.piped is not None and file == self.order.piped[0]

    def decoded(self, file: str) -> Decoded:
        piped = self.order.piped
        data = piped[1] if piped and self.is_piped(file) else read_bytes(file, self.order.limit)
        return as_document(data, file, self.order.encoding)

    def read(self, file: str) -> Document:
        # In a locale that is not UTF-8, Python keeps a name's bytes as surrogates.
        name = file.encode("utf-8", "surrogateescape").decode("utf-8", "replace")
        elsewhere = self.share_out and partial(self.share_out, file)
        proofreader = self.configs.of_file(file).proofreader
        return proofreader.read(self.decoded(file).text, name, elsewhere=elsewhere)

    def notes(self, file: str, passages: Sequence[Key]) -> list[Notes]:
        return list(starmap(self.configs.of_file(file).proofreader.notes, passages))

    def prose(self, file: str) -> Prose:
        macros = self.configs.of_file(file).settings.macros
        return read_prose(self.decoded(file).text, format_of(file) or "text", macros)

    def unknown_words(self, file: str) -> Counter[str] | FileError:
        from samsvar.sifting import unknown_words

        try:
            return unknown_words(self.configs.of_file(file).proofreader.engine, self.read(file))
        except FileError as error:
            return error

    def ballot(self, file: str) -> Ballot | FileError:
        try:
            return self.read(file).ballot.detached()
        except FileError as error:
            return error

    def check(self, file: str, verdict: Verdict | None) -> Outcome | FileError:
        try:
            document = self.read(file)
        except FileError as error:
            return error
        findings = self.configs.of_file(file).proofreader.report(document, verdict)
        entries = [Entry.of(finding, document.source) for finding in findings]
        return Outcome(file, entries, document.length, document.foreign)


def ballot_key(file: str) -> str:
    """The same however a file is named, so that ties fall the same way from any folder."""
    return os.path.realpath(file)
