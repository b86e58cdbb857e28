"""The report formats. Each is a module with `render`, which gives the report in pieces."""

import re
from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import NamedTuple

from samsvar import Finding
from samsvar_server.terminal import Paint

FORMATS = ("text", "json")
_SHOWN = 45


class Entry(NamedTuple):
    """A finding, with as much of its line as a report may show."""

    finding: Finding
    before: str
    after: str

    @classmethod
    def of(cls, finding: Finding, source: str) -> "Entry":
        before = re.split("[\r\n]", source[max(0, finding.start - _SHOWN) : finding.start])[-1]
        after = re.split("[\r\n]", source[finding.end : finding.end + _SHOWN])[0]
        return cls(
            finding,
            "…" + before[1:] if len(before) == _SHOWN else before.lstrip(),
            after[:-1] + "…" if len(after) == _SHOWN else after.rstrip(),
        )


def render(format: str, entries: Iterable[Entry], paint: Paint) -> Iterator[str]:
    yield from import_module(f"{__name__}.{format}").render(entries, paint)
