"""One process's work on one file at a time. Its tasks and results can go between processes."""

import json
import os
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any, NamedTuple

from samsvar.checking.analyse import BlockAnalysis, BlockKey
from samsvar.checking.document import Document
from samsvar.checking.pipeline import Pipeline
from samsvar.checking.tally import Verdicts, VoteCounts
from samsvar.errors import NotInstalledError
from samsvar.formats import format_of
from samsvar.formats.prose import Prose
from samsvar.inspection.grouping import Grouper
from samsvar.inspection.sentences import Sentences
from samsvar_server.batch import records
from samsvar_server.batch.cache import Cache
from samsvar_server.batch.cache_keys import digest, of_config, of_language
from samsvar_server.files.decoding import Decoded, FileError
from samsvar_server.files.reading import DEFAULT_LIMIT, as_document, read_bytes
from samsvar_server.project.config import Configs, Overrides
from samsvar_server.project.results import Entry, FileResult

_VOTES = "votes"
#: Counts some of a document's words, each with its kind.
WordCounter = Callable[[Pipeline, Document], Counter[tuple[str, str]]]


class RunOptions(NamedTuple):
    """How files are to be read and judged."""

    overrides: Overrides
    encoding: str | None = None
    limit: int = DEFAULT_LIMIT
    #: The name that standard input goes by, and what it held.
    piped: tuple[str, bytes] | None = None
    use_cache: bool = True
    #: Whether the findings are all that is wanted, and not the text's votes for their own sake.
    only_findings: bool = False
    #: Of the files that are included as something else than their names say.
    formats: Mapping[str, str] = {}


class FileChecker:
    def __init__(self, options: RunOptions) -> None:
        self.options = options
        self.configs = Configs(options.overrides)
        self._cache = Cache() if options.use_cache else None
        #: Analyses the passages of a file in runs, in other processes too.
        self.share_out: Callable[[str, str, list[BlockKey]], Iterable[BlockAnalysis]] | None = None

    def is_piped(self, file: str) -> bool:
        return self.options.piped is not None and file == self.options.piped[0]

    def format(self, file: str) -> str:
        return self.options.formats.get(file) or format_of(file) or "text"

    def decoded(self, file: str, data: bytes | None = None) -> Decoded:
        return as_document(self._data(file) if data is None else data, file, self.options.encoding)

    def read(self, file: str, decoded: Decoded | None = None) -> Document:
        # In a locale that is not UTF-8, Python keeps a name's bytes as surrogates.
        name = file.encode("utf-8", "surrogateescape").decode("utf-8", "replace")
        elsewhere = partial(self._analysed, file)
        decoded = decoded or self.decoded(file)
        router, format = self.configs.of_file(file).router, self.format(file)
        with _as_file_error():
            document = router.read(decoded.text, name, format, elsewhere, decoded.layout)
        if document.prose.fault:
            raise FileError(f"{file}: {document.prose.fault}")
        return document

    def pipeline(self, file: str, language: str) -> Pipeline:
        with _as_file_error():
            return self.configs.of_file(file).router.of(language)

    def analyses(
        self, file: str, language: str, passages: Sequence[BlockKey]
    ) -> list[BlockAnalysis]:
        return self.pipeline(file, language).analyse(passages, self.options.only_findings)

    def prose(self, file: str) -> tuple[Pipeline, Prose]:
        config, decoded = self.configs.of_file(file), self.decoded(file)
        text, layout, format = decoded.text, decoded.layout, self.format(file)
        prose = config.router.identify(text, file, format, layout).prose
        pipeline = self.pipeline(file, prose.language.code)
        if prose.fault:
            raise FileError(f"{file}: {prose.fault}")
        return pipeline, prose

    def words(
        self, file: str, count: WordCounter
    ) -> tuple[str, Counter[tuple[str, str]]] | FileError:
        """With the code of the file's language."""
        try:
            document = self.read(file)
        except FileError as error:
            return error
        counts = count(self.pipeline(file, document.language), document)
        return document.not_installed or document.language, counts

    def votes(self, file: str) -> VoteCounts | FileError:
        try:
            data = self._data(file)
            votes = self.read(file, self.decoded(file, data)).counts.detached()
        except FileError as error:
            return error
        if self._cache:
            record = _with_language(votes.language, records.of_counts(votes))
            self._cache.put(self._key(file, data, _VOTES), record)
        return votes

    def check(self, file: str, verdicts: Verdicts | None) -> FileResult | FileError:
        try:
            data = self._data(file)
            document = self.read(file, self.decoded(file, data))
        except FileError as error:
            return error
        result = self.result(file, document, verdicts)
        if self._cache:
            record = _with_language(document.language, records.of_result(result))
            self._cache.put(self._key(file, data, _among(verdicts)), record)
        return result

    def result(self, file: str, document: Document, verdicts: Verdicts | None) -> FileResult:
        pipeline, entries = self.pipeline(file, document.language), []
        is_shared, router = verdicts is not None, self.configs.of_file(file).router
        verdicts = verdicts or pipeline.judge.verdicts({document.path: document.counts})
        if findings := pipeline.report(document, verdicts):
            sentences, grouper = Sentences(document), Grouper(pipeline, document, verdicts)
        for finding in findings:
            sentence, entry = sentences.around(finding), Entry.of(finding, document.source)
            group, sides = grouper.group_of(finding, sentence[1]), grouper.sides(finding)
            own, other = (e and router.example(document.language, e) for e in sides[:2])
            entries.append(
                entry._replace(
                    sentence=sentence,
                    group=group,
                    own_side=own,
                    other_side=other,
                    support=sides.support,
                    is_shared=is_shared,
                    language=document.language,
                )
            )
        counts = document.length, document.foreign_by_language
        return FileResult(file, entries, *counts, document.declared, document.language)

    def kept_votes(self, file: str) -> VoteCounts | None:
        record = self._kept(file, _VOTES)
        return record and records.as_counts(record)

    def kept_result(self, file: str, verdicts: Verdicts | None) -> FileResult | None:
        record = self._kept(file, _among(verdicts))
        return record and records.as_result(record)

    def _kept(self, file: str, kind: str) -> Any:
        """A pipe can be read only once, so that is left to the check."""
        if self._cache and (self.is_piped(file) or os.path.isfile(file)):  # noqa: PTH113
            with suppress(FileError):
                kept = self._cache.get(self._key(file, self._data(file), kind))
                if kept and kept == _with_language(kept[0], kept[-1]):
                    return kept[-1]
        return None

    def _analysed(self, file: str, language: str, blocks: list[BlockKey]) -> list[BlockAnalysis]:
        """In a project they are kept, since another file's edit can change this one's findings."""
        config, key = self.configs.of_file(file), ""
        if self._cache and config.project_root:
            key = digest(self._of_settings(file), of_language(language), repr(blocks))
            if (record := self._cache.get(key)) is not None:
                return records.as_analyses(record)
        analyses = list((self.share_out or self.analyses)(file, language, blocks))
        if self._cache and key:
            self._cache.put(key, records.of_analyses(analyses))
        return analyses

    def _data(self, file: str) -> bytes:
        piped = self.options.piped
        return piped[1] if piped and self.is_piped(file) else read_bytes(file, self.options.limit)

    def _key(self, file: str, data: bytes, kind: str) -> str:
        reading = f"{self.format(file)} {self.options.encoding}"
        return digest(self._of_settings(file), file, reading, kind, data)

    def _of_settings(self, file: str) -> str:
        return f"{of_config(self.configs.of_file(file))} {self.options.only_findings}"


def _with_language(code: str, record: object) -> list[object]:
    """A key is made before the text's language is known, so the entry says what it rests on."""
    return [code, of_language(code), record]


def _among(verdicts: Verdicts | None) -> str:
    return json.dumps(verdicts and records.of_verdicts(verdicts))


@contextmanager
def _as_file_error() -> Iterator[None]:
    """The files in other languages are still checked. It names no file, so it is said once."""
    try:
        yield
    except NotInstalledError as error:
        raise FileError(str(error)) from error
