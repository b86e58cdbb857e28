"""`samsvar check --fix` and `--diff`"""

import difflib
import os
import re
import stat
import sys

from samsvar import SamsvarError
from samsvar_server.batch.batch import Batch
from samsvar_server.files.decoding import FileError
from samsvar_server.files.writing import replace_text
from samsvar_server.terminal import Paint, counted, inert, printable, say

_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_COLOURS = {"+": "green", "-": "red", "@": "dim"}


def fix_files(batch: Batch) -> None:
    changed = 0
    for path, old, text in batch.fixes():
        try:
            replace_text(path, old, text)
        except FileError as error:
            batch.fail(str(error))
        else:
            changed += text != old.text
    say(f"Fixed {counted(changed, 'file')}.")


def fix_standard_input(batch: Batch) -> None:
    """The fixed text takes the report's place on standard output."""
    if len(batch.files) > 1:
        raise SamsvarError("--fix takes either standard input or files, not both")
    if not batch.files and batch.checker.options.piped:
        sys.stdout.buffer.write(
            batch.checker.options.piped[1]
        )  # Excluded, so it goes through as it is.
    for _, old, text in batch.fixes():
        if sys.stdout.isatty():
            print(*map(printable, text.splitlines()), sep="\n")
        else:
            sys.stdout.buffer.write(old.encode(text))


def show_diff(batch: Batch, paint: Paint) -> bool:
    """Whether anything would change. Off a terminal the lines are exact, so the patch applies."""
    changes = sorted(fix for fix in batch.fixes() if fix.text != fix.old.text)
    # A runner reads a pipe for commands. A patch that is saved to a file stays exact.
    is_runner = any(map(os.environ.get, ("GITHUB_ACTIONS", "TF_BUILD")))
    is_logged = is_runner and not stat.S_ISREG(os.fstat(sys.stdout.fileno()).st_mode)
    for path, old, text in changes:
        mark = "\ufeff" if old.byte_order_mark else ""
        before, after = _LINE.findall(mark + old.text), _LINE.findall(mark + text)
        for line in difflib.unified_diff(before, after, printable(path), printable(path)):
            shown = printable(line.rstrip("\r\n")) if sys.stdout.isatty() else line.rstrip("\n")
            shown = inert(shown) if is_logged else shown
            print(paint(shown, _COLOURS[line[0]]) if line[0] in _COLOURS else shown)
            if not line.endswith("\n"):
                print("\\ No newline at end of file")
    say(f"--fix would change {counted(len(changes), 'file')}.")
    return bool(changes)
