import os
import subprocess
import sys

import pytest

pty = pytest.importorskip("pty")

SLOW_WORK = """
import time
from samsvar_server.terminal import with_progress

print(*with_progress((time.sleep(1.1) or n for n in "a"), "{} of 1".format))
"""


def test_long_work_shows_progress_on_a_terminal_and_clears_it():
    ours, theirs = pty.openpty()
    result = subprocess.run(
        [sys.executable, "-c", SLOW_WORK], stdout=subprocess.PIPE, stderr=theirs
    )
    shown = os.read(ours, 1000)
    os.close(theirs)
    os.close(ours)
    assert (result.stdout, shown) == (b"a\n", b"\r1 of 1\x1b[K\r\x1b[K")


def test_a_log_gets_no_progress():
    result = subprocess.run([sys.executable, "-c", SLOW_WORK], capture_output=True)
    assert (result.stdout, result.stderr) == (b"a\n", b"")
