import json
import os

import pytest

from support import found, run, write

pytestmark = pytest.mark.usefixtures("folder")
TEXT = "«Blåbær» – søte bær.\nEn ørliten sykell kom fram og frem.\n"


def findings(*arguments, **options):
    return json.loads(run("check", "--format", "json", *arguments, **options).stdout)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_any_way_of_saving_gives_the_findings_of_the_clean_file(encoding, line_end):
    write({"a.md": TEXT.replace("\n", line_end).encode(encoding)})
    assert [(f["line"], f["column"], f["text"]) for f in findings()] == [
        (2, 12, "sykell"),
        (2, 31, "frem"),
    ]


def test_the_locale_changes_nothing():
    write({"blå.TXT": TEXT})
    plain = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert findings(env=plain) == findings() != []


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (
            "En blå sykell.".encode("mac-roman"),
            "a.txt:1: the encoding is ambiguous; name it with --encoding",
        ),
        (
            "Blå.\n".encode() + "Blå.".encode("cp1252"),
            "a.txt:2: the file mixes UTF-8 with another encoding",
        ),
        (bytes(range(256)) * 20, "a.txt: a binary file"),
        (b"%PDF-1.4\n1 0 obj\n", "a.txt: a binary file"),
        ("Blå".encode("utf-16")[:-1], "not valid utf-16-le"),
    ],
)
def test_what_cannot_be_read_gets_a_message_with_the_cause(data, message):
    write({"a.txt": data})
    result = run("check")
    assert (result.returncode, message in result.stderr) == (2, True)


def test_an_encoding_can_be_named():
    write({"a.txt": "En blå sykell.".encode("mac-roman")})
    assert found("--encoding", "mac-roman") == [("a.txt", "sykell")]
    assert "unknown encoding 'rot13'" in run("check", "--encoding", "rot13").stderr


def test_the_size_limit_can_be_set():
    write({"a.txt": "En sykell. " * 200})
    assert "a.txt: over the limit of 0.001 MB" in run("check", "--max-size", "0.001").stderr


@pytest.mark.parametrize("format", ["text", "concise", "json", "github", "gitlab", "sarif"])
def test_control_characters_never_reach_the_terminal(format):
    write({"a\x1b[31m\x9b.txt": "\x1b]0;x\x07 En sykell \x9b2J\u202e."})
    output = run("check", "--format", format).stdout
    assert "sykell" in output
    assert not set(output) & set("\x1b\x07\x9b\u202e")


@pytest.mark.parametrize(
    "text", ["a" * 100_000, "([{" * 10_000, "x-" * 50_000, "a." * 50_000], ids=len
)
def test_extreme_text_does_not_hide_what_follows(text):
    write({"a.txt": f"{text} En sykell."})
    assert found() == [("a.txt", "sykell")]
