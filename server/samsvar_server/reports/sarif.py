"""For code scanning: SARIF 2.1.0."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from urllib.parse import quote

import samsvar
from samsvar import Finding, Location
from samsvar.rules import RULES
from samsvar_server.project.results import Entry
from samsvar_server.reports import summary_of
from samsvar_server.reports.gitlab import with_fingerprints
from samsvar_server.reports.json import dumps
from samsvar_server.terminal import Paint

_LEVELS = {"error": "error", "warning": "warning", "hint": "note"}
# In a SARIF message, brackets make a link and braces a placeholder.
_IN_MESSAGE = str.maketrans({"[": "\\[", "]": "\\]", "\\": "\\\\", "{": "{{", "}": "}}"})


def render(entries: Iterable[Entry], paint: Paint) -> Iterator[str]:
    rules = [
        {
            "id": rule.name,
            "shortDescription": {"text": rule.summary},
            "defaultConfiguration": {"level": _LEVELS[rule.severity]},
        }
        for rule in RULES
    ]
    run = {
        "tool": {"driver": {"name": "samsvar", "version": samsvar.__version__, "rules": rules}},
        "columnKind": "unicodeCodePoints",
        "newlineSequences": ["\r\n", "\n", "\r"],
        "results": [_result(entry.finding, mark) for entry, mark in with_fingerprints(entries)],
    }
    schema = "https://json.schemastore.org/sarif-2.1.0.json"
    yield dumps({"$schema": schema, "version": "2.1.0", "runs": [run]}, indent=1) + "\n"


def _result(finding: Finding, fingerprint: str) -> dict[str, object]:
    return {
        "ruleId": finding.rule,
        "level": _LEVELS[finding.severity],
        "message": _message(summary_of(finding)),
        "locations": [_location(finding)],
        "relatedLocations": [
            {"id": number, "message": _message("The form that it clashes with"), **_location(place)}
            for number, place in enumerate(finding.related)
        ],
        "partialFingerprints": {"samsvar/v1": fingerprint},
        "fixes": [_fix(finding, suggestion) for suggestion in finding.suggestions],
    }


def _fix(finding: Finding, text: str) -> dict[str, object]:
    replacement = {"deletedRegion": _region(finding), "insertedContent": {"text": text}}
    change = {"artifactLocation": _artifact(finding.path), "replacements": [replacement]}
    return {"description": _message(f"Change to '{text}'"), "artifactChanges": [change]}


def _message(text: str) -> dict[str, str]:
    return {"text": text.translate(_IN_MESSAGE)}


def _location(place: Finding | Location) -> dict[str, object]:
    physical = {"artifactLocation": _artifact(place.path), "region": _region(place)}
    return {"physicalLocation": physical}


def _artifact(path: str) -> dict[str, str]:
    return {"uri": Path(path).as_uri() if Path(path).is_absolute() else quote(os.fsencode(path))}


def _region(place: Finding | Location) -> dict[str, int]:
    return {
        "startLine": place.line,
        "startColumn": place.column,
        "endLine": place.end_line,
        "endColumn": place.end_column,
    }
