"""The report formats. Each is a module with `render`, which gives the report in pieces."""

from collections.abc import Iterable, Iterator
from importlib import import_module

from samsvar import Finding
from samsvar.languages.messages import Message, quoted
from samsvar_server.project.results import Entry
from samsvar_server.terminal import Paint

FORMATS = ("text", "concise", "json", "html", "github", "gitlab", "sarif")


def summary_of(finding: Finding, language: str) -> str:
    """All that there is to say, for a report that has only one place for it."""
    return advice_on(finding, language) + (f" ({finding.section})" if finding.section else "")


def advice_on(finding: Finding, language: str) -> str:
    """The message with the suggestions."""
    forms = ", ".join(quoted(suggestion).text(language) for suggestion in finding.suggestions[:3])
    advice = Message("{message}; try {forms}", message=finding.message, forms=forms)
    return advice.text(language) if forms else finding.message


def render(format: str, entries: Iterable[Entry], paint: Paint, language: str) -> Iterator[str]:
    yield from import_module(f"{__name__}.{format}").render(entries, paint, language)
