"""One process's work on one file at a time. Its tasks and results can go between processes."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import starmap
from typing import NamedTuple

from samsvar.checking.document import BlockAnalysis, BlockKey, Document
from samsvar.checking.pipeline import Pipeline
from samsvar.checking.voting import Conflicts, Votes
from samsvar.errors import NotInstalledError
from samsvar.formats import format_of, read_prose
from samsvar.formats.prose import Prose
from samsvar_server.files.decoding import Decoded, FileError
from samsvar_server.files.reading import DEFAULT_LIMIT, as_document, read_bytes
from samsvar_server.project.config import Configs, Overrides
from samsvar_server.project.results import Entry, FileResult


class RunOptions(NamedTuple):
    """How files are to be read and judged."""

    overrides: Overrides
    encoding: str | None = None
    limit: int = DEFAULT_LIMIT
    #: The name that standard input goes by, and what it held.
    piped: tuple[str, bytes] | None = None


class FileChecker:
    def __init__(self, options: RunOptions) -> None:
        self.options = options
        self.configs = Configs(options.overrides)
        #: Set where other processes are to share the passages of a file: analyses them.
        self.share_out: Callable[[str, str, list[BlockKey]], Iterable[BlockAnalysis]] | None = None

    def is_piped(self, file: str) -> bool:
        return self.options.piped is not None and file == self.options.piped[0]

    def decoded(self, file: str) -> Decoded:
        piped = self.options.piped
        data = piped[1] if piped and self.is_piped(file) else read_bytes(file, self.options.limit)
        return as_document(data, file, self.options.encoding)

    def read(self, file: str, decoded: Decoded | None = None) -> Document:
        # In a locale that is not UTF-8, Python keeps a name's bytes as surrogates.
        name = file.encode("utf-8", "surrogateescape").decode("utf-8", "replace")
        elsewhere = self.share_out and partial(self.share_out, file)
        decoded = decoded or self.decoded(file)
        pipelines = self.configs.of_file(file).pipelines
        with _as_file_error():
            document = pipelines.read(decoded.text, name, None, None, elsewhere, decoded.layout)
        if document.fault:
            raise FileError(f"{file}: {document.fault}")
        return document

    def pipeline(self, file: str, language: str) -> Pipeline:
        with _as_file_error():
            return self.configs.of_file(file).pipelines.of(language)

    def analyses(
        self, file: str, language: str, passages: Sequence[BlockKey]
    ) -> list[BlockAnalysis]:
        return list(starmap(self.pipeline(file, language).analyse, passages))

    def prose(self, file: str) -> tuple[Pipeline, Prose]:
        config, decoded = self.configs.of_file(file), self.decoded(file)
        text, layout, format = decoded.text, decoded.layout, format_of(file) or "text"
        pipeline = self.pipeline(file, config.pipelines.language_of(text, file, format, layout))
        language = pipeline.tools.language
        prose = read_prose(text, format, language, config.settings.macros, file, layout)
        if prose.fault:
            raise FileError(f"{file}: {prose.fault}")
        return pipeline, prose

    def unlisted_words(self, file: str) -> tuple[str, Counter[tuple[str, str]]] | FileError:
        """With the code of the file's language."""
        from samsvar.inspection.sifting import unlisted_words

        try:
            document = self.read(file)
        except FileError as error:
            return error
        return document.language, unlisted_words(self.pipeline(file, document.language), document)

    def votes(self, file: str) -> Votes | FileError:
        try:
            return self.read(file).votes.detached()
        except FileError as error:
            return error

    def check(self, file: str, conflicts: Conflicts | None) -> FileResult | FileError:
        try:
            document = self.read(file)
        except FileError as error:
            return error
        findings = self.pipeline(file, document.language).report(document, conflicts)
        entries = [Entry.of(finding, document.source) for finding in findings]
        return FileResult(
            file, entries, document.length, document.foreign, document.declared, document.language
        )


@contextmanager
def _as_file_error() -> Iterator[None]:
    """The files in other languages are still checked. It names no file, so it is said once."""
    try:
        yield
    except NotInstalledError as error:
        raise FileError(str(error)) from error
