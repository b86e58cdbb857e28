import shutil
import subprocess
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from samsvar_server.reports import patch
from support import SAMSVAR, write

pytestmark = [
    pytest.mark.usefixtures("folder"),
    pytest.mark.skipif(not shutil.which("git"), reason="git applies the patches"),
]
TEXTS = st.lists(st.sampled_from(["a\n"] * 6 + ["b\r\n", "\n", "c\r", "-- d"]), max_size=30)


def apply(data):
    subprocess.run(["git", "apply", "-p0", "--whitespace=nowarn"], input=data, check=True)


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(TEXTS, TEXTS, st.booleans())
def test_any_change_gives_a_patch_that_applies(old, new, in_place):
    before, after = "".join(old), "".join(new[: len(old)] + old[len(new) :] if in_place else new)
    write({"a.txt": before})
    if before != after:
        apply("".join([*patch.header("a.txt"), *patch.hunks(before, after)]).encode())
    assert Path("a.txt").read_bytes() == after.encode()


def test_lines_that_repeat_are_paired_by_their_place():
    before = "".join(f"{n % 5}\n" for n in range(200_000))
    lines = list(patch.hunks(before, before.replace("0", "x")))
    assert lines[:3] == ["@@ -1,199999 +1,199999 @@\n", "-0\n", "+x\n"]
    assert len(lines) == 1 + 199_999 + 40_000


def test_diff_gives_what_fix_does_whatever_the_name_and_the_encoding():
    text = "Boka er blå.\r\nBoka er ny.\nBoken er grå."
    encodings = {"del/blå bok.txt": "utf-8", 'a"\t.txt': "utf-8-sig", "b.txt": "cp1252"}
    write({name: text.encode(encoding) for name, encoding in encodings.items()})
    apply(subprocess.run([*SAMSVAR, "check", "--diff"], capture_output=True).stdout)
    for name, encoding in encodings.items():
        assert Path(name).read_bytes() == text.replace("Boken", "Boka").encode(encoding)
