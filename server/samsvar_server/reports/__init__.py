"""The report formats. Each is a module with `render`, which gives the report in pieces."""

from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import NamedTuple

from samsvar import Finding
from samsvar_server.terminal import Paint

FORMATS = ("text", "json")


class Entry(NamedTuple):
    """A finding, with as much of its line as a report may show."""

    finding: Finding
    before: str
    after: str


def render(format: str, entries: Iterable[Entry], paint: Paint) -> Iterator[str]:
    yield from import_module(f"{__name__}.{format}").render(entries, paint)
