import os
import stat
from pathlib import Path

import pytest

from support import run, write

pytestmark = pytest.mark.usefixtures("folder")
MIXED = "Boka er blå.\r\nBoka er ny.\rBoken har en sykell.\n"
FIXED = MIXED.replace("Boken", "Boka")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_only_the_fixed_range_changes(encoding):
    write({"a.txt": MIXED.encode(encoding)})
    result = run("check", "--fix")
    assert Path("a.txt").read_bytes() == FIXED.encode(encoding)
    assert (result.returncode, result.stdout.count("unknown-word")) == (1, 1)


def test_the_mode_and_a_symbolic_link_are_kept():
    write({"kilde/a.txt": MIXED})
    Path("kilde/a.txt").chmod(0o640)
    Path("lenke.txt").symlink_to("kilde/a.txt")
    run("check", "--fix", "lenke.txt")
    assert Path("lenke.txt").is_symlink()
    assert Path("kilde/a.txt").read_bytes() == FIXED.encode()
    assert stat.S_IMODE(Path("kilde/a.txt").stat().st_mode) == 0o640
    assert os.listdir("kilde") == ["a.txt"]  # noqa: PTH208


def test_a_read_only_file_is_left_as_it_is():
    write({"a.txt": MIXED})
    Path("a.txt").chmod(0o444)
    result = run("check", "--fix")
    assert (result.returncode, Path("a.txt").read_bytes()) == (2, MIXED.encode())
    assert "a.txt: read-only" in result.stderr


def test_diff_shows_the_change_and_writes_nothing():
    write({"a.txt": "Han kastet boken min."})
    result = run("check", "--diff", "--style", "radical")
    assert result.returncode == 1
    assert (
        "-Han kastet boken min.\n\\ No newline at end of file\n+Han kasta boka mi." in result.stdout
    )
    assert Path("a.txt").read_text() == "Han kastet boken min."


def test_standard_input_is_fixed_to_standard_output():
    assert run("check", "--fix", "-", input=MIXED.encode()).stdout == FIXED
