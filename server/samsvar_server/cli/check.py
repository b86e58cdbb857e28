"""`samsvar check`"""

import argparse
import sys
from dataclasses import replace

from samsvar import Settings
from samsvar.settings import STYLES
from samsvar_server import reports
from samsvar_server.batch import Batch
from samsvar_server.cli.options import add_input_arguments, exit_status, open_batch
from samsvar_server.discovery import STANDARD_INPUT
from samsvar_server.terminal import Paint, counted, say


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input_arguments(parser)
    parser.add_argument("--format", choices=reports.FORMATS, default="text")
    parser.add_argument("--style", choices=STYLES, help="use this style instead of the settings'")
    action = parser.add_mutually_exclusive_group()
    action.add_argument(
        "--fix", action="store_true", help="put variants right, and report the rest"
    )
    action.add_argument("--diff", action="store_true", help="show what --fix would change")


def run(options: argparse.Namespace) -> int:
    batch = open_batch(options, lambda settings: _adjusted(settings, options))
    if options.fix or options.diff:
        from samsvar_server.cli import fix

        if options.diff:
            return exit_status(batch, fix.show_diff(batch, Paint(sys.stdout, options.color)))
        if STANDARD_INPUT in batch.files:
            fix.fix_standard_input(batch)
            return exit_status(batch)
        fix.fix_files(batch)
    return _report(batch, options)


def _adjusted(settings: Settings, options: argparse.Namespace) -> Settings:
    return replace(settings, style=options.style or settings.style)


def _report(batch: Batch, options: argparse.Namespace) -> int:
    outcomes = list(batch.check())
    entries = [entry for outcome in outcomes for entry in outcome.entries]
    sys.stdout.writelines(reports.render(options.format, entries, Paint(sys.stdout, options.color)))
    sys.stdout.flush()
    status = exit_status(batch, bool(entries))
    words = counted(sum(outcome.words for outcome in outcomes), "word")
    summary = f"{counted(len(entries), 'finding')} in {counted(len(outcomes), 'file')} ({words})."
    fixable = sum(entry.finding.fixable for entry in entries)
    say(summary + (f" --fix puts {fixable:,} right." if fixable and not options.fix else ""))
    return status
