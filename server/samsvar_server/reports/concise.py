"""For compilers' error lists and grep: path:line:column, and a finding on each line."""

from collections.abc import Iterable, Iterator

from samsvar_server.project.results import Entry
from samsvar_server.reports import summary_of
from samsvar_server.terminal import Paint, inert, printable


def render(entries: Iterable[Entry], paint: Paint, language: str) -> Iterator[str]:
    for finding, *_ in entries:
        place = paint(printable(f"{finding.path}:{finding.line}:{finding.column}"), "bold")
        message = printable(summary_of(finding, language))
        yield inert(f"{place}: {finding.severity}[{finding.rule}] {message}\n")
