"""For GitHub Actions: workflow commands, which become annotations."""

from collections.abc import Iterable, Iterator

from samsvar_server.project.results import Entry
from samsvar_server.reports import summary_of
from samsvar_server.terminal import Paint, printable

_COMMANDS = {"error": "error", "warning": "warning", "hint": "notice"}
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def render(entries: Iterable[Entry], paint: Paint) -> Iterator[str]:
    for finding, _, _ in entries:
        properties = {
            "file": finding.path,
            "line": finding.line,
            "col": finding.column,
            "endLine": finding.end_line,
            "endColumn": finding.end_column,
            "title": f"samsvar ({finding.rule})",
        }
        listed = ",".join(f"{k}={str(v).translate(_IN_PROPERTY)}" for k, v in properties.items())
        message = summary_of(finding).translate(_IN_MESSAGE)
        yield printable(f"::{_COMMANDS[finding.severity]} {listed}::{message}") + "\n"
