"""For people: each finding with its line, and the word marked."""

from collections.abc import Iterable, Iterator

from samsvar import Finding
from samsvar.languages.messages import Message
from samsvar_server.project.results import Entry
from samsvar_server.terminal import Paint, inert, printable, width

_COLOURS = {"error": "red", "warning": "yellow", "hint": "blue"}


def render(entries: Iterable[Entry], paint: Paint, language: str) -> Iterator[str]:
    for finding, before, after, *_ in entries:
        colour = _COLOURS[finding.severity]
        place = paint(printable(f"{finding.path}:{finding.line}:{finding.column}"), "bold")
        place += printable(f" ({finding.section})") if finding.section else ""
        label = paint(f"{finding.severity}[{finding.rule}]", colour)
        before, word, after = printable(before), printable(finding.text), printable(after)
        marks = " " * width(before) + paint("^" * max(1, width(word)), colour)
        if finding.suggestions:
            marks += " " + paint(printable(", ".join(finding.suggestions)), "green")
        yield inert(
            f"{place}: {label} {printable(finding.message + _elsewhere(finding, language))}\n"
            f"    {before}{paint(word, colour)}{after}\n"
            f"    {marks}\n\n"
        )


def _elsewhere(finding: Finding, language: str) -> str:
    places = [
        f"{'' if other.path == finding.path else other.path + ':'}{other.line}:{other.column}"
        for other in finding.related
    ]
    return (
        " " + Message("(see {places})", places=", ".join(places)).text(language) if places else ""
    )
