"""The report formats. Each is a module with `render`, which gives the report in pieces."""

from collections.abc import Iterable, Iterator
from importlib import import_module

from samsvar import Finding
from samsvar_server.project.results import Entry
from samsvar_server.terminal import Paint

FORMATS = ("text", "concise", "json", "github", "gitlab", "sarif")


def summary_of(finding: Finding) -> str:
    """The message with the suggestions, for a report that has no other place for them."""
    quoted = ", ".join(f"'{suggestion}'" for suggestion in finding.suggestions[:3])
    return finding.message + (f"; try {quoted}" if quoted else "")


def render(format: str, entries: Iterable[Entry], paint: Paint) -> Iterator[str]:
    yield from import_module(f"{__name__}.{format}").render(entries, paint)
