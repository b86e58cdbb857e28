"""For GitHub Actions: workflow commands, which become annotations, and a summary of the step."""

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from samsvar import Finding
from samsvar_server.project.results import Entry
from samsvar_server.reports import summary_of
from samsvar_server.reports.repository import from_the_root
from samsvar_server.terminal import Paint, complain, counted, inert, printable

_COMMANDS = {"error": "error", "warning": "warning", "hint": "notice"}
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})
_MARKUP = re.compile(r"[!-/:-@\[-`{-~]")
#: GitHub drops a summary of more than 1 MiB.
_LARGEST_SUMMARY = 500_000


def render(entries: Iterable[Entry], paint: Paint, language: str) -> Iterator[str]:
    findings = [entry.finding for entry in from_the_root(entries)]
    for finding in findings:
        properties = {
            "file": finding.path,
            "line": finding.line,
            "col": finding.column,
            "endLine": finding.end_line,
            "endColumn": finding.end_column,
            "title": f"samsvar ({finding.rule})",
        }
        if finding.end_line != finding.line:  # An annotation has columns only within one line.
            del properties["col"], properties["endColumn"]
        listed = ",".join(f"{k}={str(v).translate(_IN_PROPERTY)}" for k, v in properties.items())
        # Only ten of a level become annotations, and the log shows the message alone.
        message = f"{finding.path}:{finding.line}:{finding.column}: {summary_of(finding, language)}"
        command = f"{_COMMANDS[finding.severity]} {listed}::{message.translate(_IN_MESSAGE)}"
        yield "::" + inert(printable(command)) + "\n"
    if path := os.environ.get("GITHUB_STEP_SUMMARY"):
        try:
            with Path(path).open("a", encoding="utf-8") as summary:
                summary.writelines(_step_summary(findings, language))
        except OSError as error:
            complain(f"{path}: the step summary was not written: {error.strerror}")


def _step_summary(findings: Sequence[Finding], language: str) -> Iterator[str]:
    yield f"### samsvar: {counted(len(findings), 'finding')}\n\n"
    yield "| Place | Rule | Message |\n|---|---|---|\n" if findings else ""
    size = 0
    for number, finding in enumerate(findings):
        place = f"{finding.path}:{finding.line}:{finding.column}"
        cells = place, f"{finding.severity}: {finding.rule}", summary_of(finding, language)
        row = " | ".join(_MARKUP.sub(r"\\\g<0>", printable(cell)) for cell in cells)
        if (size := size + len(row.encode())) > _LARGEST_SUMMARY:
            yield f"\nThe log has {len(findings) - number:,} more.\n"
            return
        yield f"| {row} |\n"
