"""The open documents and their findings. One worker thread does all that is done here."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from samsvar import Finding, SamsvarError
from samsvar.checking.pipeline import Pipeline
from samsvar.checking.read import Document
from samsvar.checking.vote_on_words import Conflicts, Votes
from samsvar.errors import LexiconError
from samsvar.formats import CATALOGUES, CODE, FORMATS, format_of
from samsvar.formats.lines import Lines
from samsvar.formats.shifted import Shifted
from samsvar_server.files.decoding import Decoded
from samsvar_server.files.reading import as_document, read_bytes
from samsvar_server.lsp.configuration import LiveConfigs, Stamp, stamp
from samsvar_server.lsp.positions import path_of
from samsvar_server.project.config import Config, absolute
from samsvar_server.project.discovery import FileFinder, file_key


class Buffer(NamedTuple):
    """One version of an open document, as the client sent it."""

    uri: str
    language_id: str
    version: int
    lines: Lines
    #: Where its settings are looked for. An unsaved buffer has its workspace's.
    folder: Path | None

    @property
    def key(self) -> str:
        path = path_of(self.uri)
        return file_key(str(path)) if path else self.uri

    @property
    def format(self) -> str:
        by_id = (name for name, known in FORMATS.items() if self.language_id in known.language_ids)
        by_name = format_of(str(path_of(self.uri) or self.uri))
        format = next(by_id, "text")
        # An editor without support for a format calls it plain text.
        return by_name if by_name and format == "text" else format


class CheckedDocument(NamedTuple):
    buffer: Buffer
    config: Config
    document: Document
    #: The votes of the rest of its project.
    others: dict[str, Votes]
    conflicts: Conflicts
    findings: Shifted[Finding]

    @property
    def pipeline(self) -> Pipeline:
        return self.config.router.of(self.document.language)


class _Indexed(NamedTuple):
    stamp: Stamp
    votes: Votes | None


class OpenDocuments:
    def __init__(self, warn: Callable[[str], None]) -> None:
        self.configs = LiveConfigs(warn)
        self._documents: dict[str, tuple[Config, Document]] = {}
        self._checked: dict[str, CheckedDocument] = {}
        self._projects: dict[Config, dict[str, _Indexed]] = {}

    def check(self, buffer: Buffer, open_buffers: Iterable[Buffer]) -> CheckedDocument:
        config = self.configs.of_folder(buffer.folder)
        document = self._read(buffer, config)
        index = self._projects.get(config, {})
        others = {key: file.votes for key, file in index.items() if file.votes}
        for other in open_buffers:
            if other.key in index:
                others[other.key] = self._read(other, config).votes
        others.pop(buffer.key, None)
        last = self._checked.get(buffer.uri)
        if last and last.document is document and _same(last.others, others):
            return last._replace(buffer=buffer)
        pipeline = config.router.of(document.language)
        conflicts = pipeline.find_conflicts({**others, buffer.key: document.votes})
        findings = pipeline.reporter.report(document, conflicts)
        checked = CheckedDocument(buffer, config, document, others, conflicts, findings)
        self._checked[buffer.uri] = checked
        return checked

    def close(self, uri: str) -> bool:
        """Forget a document, and tell whether it had a say over others."""
        config, _ = self._documents.pop(uri, (None, None))
        self._checked.pop(uri, None)
        return bool(config and config.project_root)

    def lines_of(self, uri: str) -> Lines | None:
        """The lines of an open document or of a file that votes."""
        if uri in self._documents:
            return self._documents[uri][1].lines
        with suppress(SamsvarError):
            return Lines(_on_disk(str(path_of(uri))).text)
        return None

    def survey(self, buffers: Iterable[Buffer]) -> tuple[list[tuple[Config, Path]], bool]:
        """The project files that are new or changed on disk, and whether any has gone."""
        configs = {self.configs.of_folder(buffer.folder) for buffer in buffers}
        self._projects = {c: self._projects.get(c, {}) for c in configs if c.project_root}
        stale, any_gone = [], False
        for config, index in self._projects.items():
            try:
                files = FileFinder(self.configs.configs, lambda _: None).in_project(config)
            except SamsvarError:
                continue  # Broken settings somewhere below: the index stays as it is.
            paths = {file_key(file): absolute(file) for file in files}
            for key in index.keys() - paths.keys():
                any_gone = bool(index.pop(key))
            for key, path in paths.items():
                if key not in index or index[key].stamp != stamp(path):
                    stale.append((config, path))
        return stale, any_gone

    def index(self, config: Config, path: Path) -> None:
        before, votes = stamp(path), None
        with suppress(SamsvarError):
            old, format = _on_disk(str(path)), format_of(path.name)
            votes = config.router.read(
                old.text, path.as_uri(), format, layout=old.layout
            ).votes.detached()
        if config in self._projects:
            self._projects[config][file_key(str(path))] = _Indexed(before, votes)

    def _is_left_out(self, buffer: Buffer, config: Config) -> bool:
        path = path_of(buffer.uri)
        # An editor sends all its JSON, and not just the translations.
        if buffer.format in (*CATALOGUES, CODE) and not (path and config.takes(path)):
            return True
        with suppress(SamsvarError):
            configs = self.configs.configs
            return path is not None and any(
                configs.of_folder(f).excludes(path) for f in path.parents
            )
        return False

    def _read(self, buffer: Buffer, config: Config) -> Document:
        old_config, old = self._documents.get(buffer.uri, (None, None))
        earlier = old if old_config is config else None
        text = "" if self._is_left_out(buffer, config) else buffer.lines.text
        if earlier and (earlier.source, earlier.format) == (text, buffer.format):
            return earlier
        try:
            document = config.router.read(text, buffer.uri, buffer.format, earlier)
        except LexiconError as error:
            self.configs.warn_once(str(error))
            document = config.router.main.read("", buffer.uri, buffer.format)
        for note in config.router.notes([document.language]):
            self.configs.warn_once(note.text(config.settings.messages))
        self._documents[buffer.uri] = config, document
        return document


def _on_disk(path: str) -> Decoded:
    return as_document(read_bytes(path), path)


def _same(first: dict[str, Votes], second: dict[str, Votes]) -> bool:
    return first.keys() == second.keys() and all(first[key] is second[key] for key in first)
