"""For GitLab: a Code Quality report."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator

from samsvar_server.project.results import Entry
from samsvar_server.reports import summary_of
from samsvar_server.reports.json import array
from samsvar_server.reports.repository import from_the_root
from samsvar_server.terminal import Paint

_SEVERITIES = {"error": "major", "warning": "minor", "hint": "info"}


def render(entries: Iterable[Entry], paint: Paint, language: str) -> Iterator[str]:
    return array(
        {
            "description": summary_of(finding, language),
            "check_name": finding.rule,
            "fingerprint": fingerprint,
            "severity": _SEVERITIES[finding.severity],
            "location": {"path": finding.path, "lines": {"begin": finding.line}},
        }
        for (finding, *_), fingerprint in with_fingerprints(from_the_root(entries))
    )


def with_fingerprints(entries: Iterable[Entry]) -> Iterator[tuple[Entry, str]]:
    """Each is unique, and stays the same when lines move."""
    seen: Counter[tuple[str, str, str]] = Counter()
    for entry in entries:
        key = entry.finding.path, entry.finding.rule, entry.finding.text
        seen[key] += 1
        yield entry, hashlib.sha256(ascii((key, seen[key])).encode()).hexdigest()[:32]
