"""`samsvar check --comments`"""

from collections.abc import Sequence
from itertools import groupby

from samsvar import Finding
from samsvar_server.batch.batch import Batch
from samsvar_server.files.decoding import FileError
from samsvar_server.files.office import OfficeFile
from samsvar_server.files.reading import is_word_file, read_bytes
from samsvar_server.files.writing import replace_bytes
from samsvar_server.project.results import Entry
from samsvar_server.reports import advice_on
from samsvar_server.terminal import counted, say


def add_comments(batch: Batch, entries: Sequence[Entry]) -> None:
    """To each Word file that has findings."""
    added = 0
    for path, findings in groupby((entry.finding for entry in entries), lambda f: f.path):
        if is_word_file(path) and not batch.checker.is_piped(path):
            try:
                added += _comment(batch, path, list(findings))
            except FileError as error:
                batch.fail(str(error))
    say(f"Added {counted(added, 'comment')} to Word files.")


def _comment(batch: Batch, path: str, findings: Sequence[Finding]) -> int:
    data = read_bytes(path, batch.checker.options.limit)
    file, language = OfficeFile(data, path), batch.config(path).settings.messages
    if any(file.text[f.start : f.end] != f.text for f in findings):
        raise FileError(f"{path}: changed while it was being checked, and was left as it is")
    new, added = file.with_comments((f.start, f.end, advice_on(f, language)) for f in findings)
    if added:
        replace_bytes(path, data, new)
    return added
