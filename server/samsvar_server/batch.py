"""Checking and fixing a set of files, each under its own settings."""

import os
import sys
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from samsvar.document import Document
from samsvar.fixing import fixed
from samsvar.verdict import Ballot, Verdict
from samsvar_server.config import Config, Configs
from samsvar_server.discovery import STANDARD_INPUT, Finder
from samsvar_server.files.decoding import Decoded, FileError, decode
from samsvar_server.files.reading import read_text
from samsvar_server.reports import Entry


class Outcome(NamedTuple):
    """What checking one file gave."""

    entries: Sequence[Entry] = ()
    words: int = 0
    error: str | None = None


class Fix(NamedTuple):
    path: str
    old: Decoded
    text: str


class Batch:
    def __init__(self, paths: Sequence[str], configs: Configs) -> None:
        #: One line for each thing that could not be done.
        self.errors: list[str] = []
        self._configs = configs
        self._finder = Finder(configs, self.fail)
        self.files = self._finder.named(paths)
        # Wrong settings stop the run before any file is touched.
        for file in self.files:
            _ = self.config(file).proofreader

    def fail(self, message: str) -> None:
        if message not in self.errors:
            self.errors.append(message)

    def config(self, file: str) -> Config:
        return self._configs.of_file(file)

    def check(self) -> Iterator[Outcome]:
        projects = {
            config: self._project(config) for config in self._by_config() if config.project_root
        }
        verdicts = {c: c.proofreader.verdict(ballots) for c, ballots in projects.items() if ballots}

        def verdict_on(file: str, document: Document) -> Verdict | None:
            config = self.config(file)
            ballots = projects.get(config, {})
            if ballot_key(file) in ballots:
                return verdicts[config]
            # A file outside the project is held to it, but has no say over the others.
            return config.proofreader.verdict({**ballots, ballot_key(file): document.ballot})

        def check_one(file: str) -> Outcome:
            try:
                document = self._read(file)
            except FileError as error:
                return Outcome(error=str(error))
            findings = self.config(file).proofreader.report(document, verdict_on(file, document))
            return Outcome([Entry.of(f, document.source) for f in findings], document.length)

        for outcome in map(check_one, self.files):
            if outcome.error:
                self.fail(outcome.error)
            else:
                yield outcome

    def fixes(self) -> Iterator[Fix]:
        """The fixed text of each file, changed or not."""
        for config, files in self._by_config().items():
            ballots = self._project(config)
            members = [file for file in files if ballot_key(file) in ballots]
            for group in [members, *([file] for file in files if ballot_key(file) not in ballots)]:
                yield from self._fix_together(config, group, ballots)

    def ballots(self, files: Sequence[str]) -> dict[str, Ballot]:
        ballots = {}
        for file in files:
            try:
                ballots[ballot_key(file)] = self._read(file).ballot.detached()
            except FileError as error:
                if file in self.files:
                    self.fail(str(error))
        return ballots

    def _fix_together(
        self, config: Config, files: list[str], others: dict[str, Ballot]
    ) -> Iterator[Fix]:
        texts = {}
        for file in files:
            try:
                texts[file] = self._decoded(file)
            except FileError as error:
                self.fail(str(error))
        documents = {
            ballot_key(f): config.proofreader.read(old.text, f) for f, old in texts.items()
        }
        new = fixed(config.proofreader, documents, others) if documents else {}
        return (Fix(file, old, new[ballot_key(file)]) for file, old in texts.items())

    def _by_config(self) -> dict[Config, list[str]]:
        groups: dict[Config, list[str]] = {}
        for file in self.files:
            groups.setdefault(self.config(file), []).append(file)
        return groups

    def _project(self, config: Config) -> dict[str, Ballot]:
        named = {ballot_key(file): file for file in self.files}
        return self.ballots([named.get(ballot_key(f), f) for f in self._finder.in_project(config)])

    def _read(self, file: str) -> Document:
        return self.config(file).proofreader.read(self._decoded(file).text, file)

    def _decoded(self, file: str) -> Decoded:
        return decode(self._standard_input, file) if file == STANDARD_INPUT else read_text(file)

    @cached_property
    def _standard_input(self) -> bytes:
        return sys.stdin.buffer.read() if sys.stdin else b""


def ballot_key(file: str) -> str:
    """The same however a file is named, so that ties fall the same way from any folder."""
    return os.path.realpath(file)
