"""`samsvar check`"""

import argparse
import re
import sys

from samsvar import Checker, Finding
from samsvar_server import reports
from samsvar_server.files.decoding import FileError
from samsvar_server.files.discovery import find_files
from samsvar_server.files.reading import read_text
from samsvar_server.terminal import Paint, complain, counted, say

_SHOWN_BESIDE = 45


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="*", metavar="PATH", default=["."], help="- is stdin")
    parser.add_argument("--format", choices=reports.FORMATS, default="text")
    parser.add_argument("--color", choices=("auto", "always", "never"), default="auto")


def run(options: argparse.Namespace) -> int:
    errors: list[str] = []
    checker = Checker()
    entries = []
    files = find_files(options.paths, errors.append)
    for path in files:
        try:
            text = read_text(path).text
        except FileError as error:
            errors.append(str(error))
            continue
        entries += [_entry(finding, text) for finding in checker.check(text, path=path)]
    sys.stdout.writelines(reports.render(options.format, entries, Paint(sys.stdout, options.color)))
    for message in errors:
        complain(message)
    say(f"{counted(len(entries), 'finding')} in {counted(len(files), 'file')}.")
    return 2 if errors else int(bool(entries))


def _entry(finding: Finding, source: str) -> reports.Entry:
    before = re.split("[\r\n]", source[max(0, finding.start - _SHOWN_BESIDE) : finding.start])[-1]
    after = re.split("[\r\n]", source[finding.end : finding.end + _SHOWN_BESIDE])[0]
    return reports.Entry(
        finding,
        "…" + before[1:] if len(before) == _SHOWN_BESIDE else before.lstrip(),
        after[:-1] + "…" if len(after) == _SHOWN_BESIDE else after.rstrip(),
    )
