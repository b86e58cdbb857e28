import json
import os
from pathlib import Path
from unicodedata import normalize

import pytest

from support import found, run, write

pytestmark = pytest.mark.usefixtures("folder")
#: Format 1 as released. It must open in every later release.
RELEASED = '{"files": {"a.md": {"unknown-word": {"sykell": ["00000000"]}}}, "samsvar-baseline": 1}'


def test_old_findings_pass_however_their_lines_move():
    write({"del/a.md": "Han har en sykell her.\n\nKom fram og frem.\n"})
    assert run("check", "--write-baseline", "gammel.json").returncode == 0
    write({"del/a.md": "Nytt avsnitt.\n\nKom fram\nog frem.\n\nHan har en rød sykell her.\n"})
    assert (
        found("--baseline", "gammel.json") == found("--baseline", "../gammel.json", cwd="del") == []
    )


def test_one_more_of_an_old_misspelling_is_reported_where_it_is_new():
    write({"a.md": "Han har en sykell her.\n"})
    run("check", "--write-baseline", "gammel.json")
    write({"a.md": "Ny sykell der.\n\nHan har en sykell her.\n"})
    report = run("check", "--baseline", "gammel.json", "--format", "json")
    assert [finding["line"] for finding in json.loads(report.stdout)] == [1]
    assert "The baseline holds 1 more." in report.stderr


def test_recording_some_files_keeps_the_record_of_the_others():
    write({"a.md": "En sykell.", "b.md": "En sykel.", "gammel.json": RELEASED})
    run("check", "b.md", "--write-baseline", "gammel.json")
    assert found("--baseline", "gammel.json") == []


def test_a_finding_over_two_lines_passes_with_other_line_ends():
    catalogue = 'msgid "a"\nmsgstr "En syk"\n"ell"\n'
    write({"a.po": catalogue})
    run("check", "--write-baseline", "gammel.json")
    write({"a.po": catalogue.replace("\n", "\r\n")})
    assert found() != found("--baseline", "gammel.json") == []


def test_a_recorded_name_that_no_file_can_have_is_dropped():
    write({"gammel.json": RELEASED.replace("a.md", "a" * 5000)})
    assert run("check", "--write-baseline", "gammel.json").returncode == 0
    assert json.loads(Path("gammel.json").read_text())["files"] == {}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Min roman", "not a samsvar baseline: invalid JSON at line 1, column 1"),
        ("{\n<<<<<<< HEAD\n", "a merge conflict"),
        (RELEASED.replace(": 1}", ": Infinity}"), 'a whole number in "samsvar-baseline"'),
        (RELEASED.replace(": 1}", ": 2}"), "upgrade samsvar"),
    ],
)
@pytest.mark.parametrize("flag", ["--baseline", "--write-baseline"])
def test_another_file_is_neither_used_nor_overwritten(flag, content, message):
    write({"annen.json": content})
    result = run("check", flag, "annen.json")
    assert (result.returncode, message in result.stderr) == (2, True)
    assert Path("annen.json").read_text() == content


def test_a_baseline_for_the_folder_holds_for_a_hidden_file_that_a_hook_names(folder):
    write({".github/a.md": "En sykell."})
    run("check", "--write-baseline", "b.json")
    assert run("check", "--baseline", "b.json", "--force-exclude", ".github/a.md").returncode == 0


@pytest.mark.parametrize(("recorded", "on_disk"), [("NFC", "NFD"), ("NFD", "NFC"), ("NFD", "NFD")])
def test_a_name_matches_whether_its_letters_are_composed_or_not(recorded, on_disk):
    name = "på/blå.md"
    write({normalize(on_disk, name): "En sykell.", "b.md": "En sykel."})
    write({"gammel.json": RELEASED.replace("a.md", normalize(recorded, name))})
    assert found("--baseline", "gammel.json") == [("b.md", "sykel")]
    for paths in (["b.md"], []):
        run("check", *paths, "--write-baseline", "gammel.json")
        assert list(json.loads(Path("gammel.json").read_bytes())["files"]) == ["b.md", name]
        assert found("--baseline", "gammel.json") == []


def test_two_files_that_differ_only_in_composition_keep_a_record_each():
    write({"å.md": "En sykell.", normalize("NFD", "å.md"): "En sykel."})
    run("check", "--write-baseline", "gammel.json")
    run("check", "å.md", "--write-baseline", "gammel.json")
    assert found("--baseline", "gammel.json") == []


def test_a_baseline_holds_when_it_is_named_by_way_of_a_link(folder):
    write({"ekte/a.md": "En sykell.", "ekte/gammel.json": RELEASED})
    Path("lenke").symlink_to("ekte")
    assert found("--baseline", str(folder / "lenke/gammel.json"), cwd="lenke") == []


def test_a_name_matches_in_a_locale_that_is_not_utf_8():
    write({"blå.md": "En sykell.", "gammel.json": RELEASED.replace("a.md", "blå.md")})
    plain = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert found(env=plain) != found("--baseline", "gammel.json", env=plain) == []
