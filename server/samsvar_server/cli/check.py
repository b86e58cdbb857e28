"""`samsvar check`"""

import argparse
import sys
from collections.abc import Sequence

from samsvar.settings import RULE_NAMES, SEVERITIES, STYLES, require_one_of
from samsvar_server import reports
from samsvar_server.batch.batch import Batch
from samsvar_server.cli.options import add_input_arguments, exit_status, open_batch
from samsvar_server.project.baseline import Baseline
from samsvar_server.project.config import Overrides
from samsvar_server.project.results import FileResult
from samsvar_server.terminal import Paint, counted, say

_NEVER = "never"
_LEVELS = (*SEVERITIES[1:], _NEVER)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    add = parser.add_argument
    add("--format", choices=reports.FORMATS, default="text")
    add("--style", choices=STYLES, help="use this style instead of the settings'")
    add("--select", action="append", default=[], metavar="RULES", help="run only these rules")
    add("--ignore", action="append", default=[], metavar="RULES", help="leave these rules out")
    add("--fail-on", choices=_LEVELS, default="hint", help="the least severity that gives status 1")
    add("--baseline", metavar="FILE", help="report only what this file does not hold")
    add = parser.add_mutually_exclusive_group().add_argument
    add("--write-baseline", metavar="FILE", help="record the findings instead of reporting them")
    add("--fix", action="store_true", help="put variants right, and report the rest")
    add("--diff", action="store_true", help="show what --fix would change")


def run(options: argparse.Namespace) -> int:
    select, ignore = _rules("--select", options.select), _rules("--ignore", options.ignore)
    baseline = Baseline.read(options.baseline) if options.baseline else None
    batch = open_batch(options, Overrides(style=options.style, select=select, ignore=ignore))
    if options.write_baseline:
        return _write_baseline(batch, options.write_baseline)
    if options.fix or options.diff:
        from samsvar_server.cli import fix

        if options.diff:
            return exit_status(batch, fix.show_diff(batch, Paint(sys.stdout, options.color)))
        if batch.checker.options.piped:
            fix.fix_standard_input(batch)
            return exit_status(batch)
        fix.fix_files(batch)
    return _report(batch, baseline, options)


def _rules(flag: str, lists: Sequence[str]) -> list[str]:
    names = [name for names in lists for name in names.replace(",", " ").split()]
    for name in names:
        require_one_of(flag, name, RULE_NAMES, "rule")
    return names


def _write_baseline(batch: Batch, path: str) -> int:
    baseline = Baseline.read(path, missing_ok=True)
    results = batch.check()
    baseline.write(results)
    say(f"Recorded {counted(sum(len(o.entries) for o in results), 'finding')} in {path}.")
    return exit_status(batch)


def _report(batch: Batch, baseline: Baseline | None, options: argparse.Namespace) -> int:
    results = batch.check()
    entries = [e for o in results for e in (baseline.new(o) if baseline else o.entries)]
    sys.stdout.writelines(reports.render(options.format, entries, Paint(sys.stdout, options.color)))
    sys.stdout.flush()
    failing = _LEVELS[_LEVELS.index(options.fail_on) :]
    status = exit_status(batch, any(entry.finding.severity in failing for entry in entries))
    fixable = 0 if options.fix else sum(entry.finding.fixable for entry in entries)
    say(_summary(results, len(entries), fixable))
    return status


def _summary(results: Sequence[FileResult], reported: int, fixable: int) -> str:
    words = counted(sum(result.words for result in results), "word")
    foreign = sum(result.foreign_words for result in results)
    known = sum(len(result.entries) for result in results) - reported
    sentences = [
        f"{counted(reported, 'finding')} in {counted(len(results), 'file')} ({words}).",
        f"--fix puts {fixable:,} right." if fixable else "",
        f"The baseline holds {known:,} more." if known else "",
        f"Passed over {counted(foreign, 'word')} in other languages." if foreign else "",
    ]
    return " ".join(filter(None, sentences))
