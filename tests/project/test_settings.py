import json
from pathlib import Path

import pytest

from support import found, run, write

pytestmark = pytest.mark.usefixtures("folder")


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("samsvar.toml", 'prefer = ["fram"]'),
        (".samsvar.toml", '\ufeffprefer = ["fram"]\r\n'),
        ("pyproject.toml", '[tool.samsvar]\nprefer = ["fram"]'),
    ],
)
def test_the_nearest_settings_hold(name, content):
    write({name: content, "a/pyproject.toml": "[project]", "b/samsvar.toml": ""})
    write({"a/x.txt": "Kom frem.", "b/x.txt": "Kom frem."})
    assert found() == [("a/x.txt", "frem")]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('stile = "radical"', "unknown key 'stile'; did you mean 'style'?"),
        ('style = "radikal"', "style: unknown value 'radikal'; did you mean 'radical'?"),
        ('scope = "projekt"', "scope: unknown value 'projekt'; did you mean 'project'?"),
        ("style = 3", "style: unknown value '3'; the values are auto, "),
        ('prefer = "fram"', 'prefer: must be a list of strings, such as ["fram"]'),
        ('prefer = ["framm"]', "prefer: 'framm' is not a known word; did you mean 'fram'?"),
        ('[rules]\nmixed-stil = "off"', "rules: unknown rule 'mixed-stil'; did you mean 'mixed-style'?"),
        ('[rules]\nmixed-style = "warn"', "rules.mixed-style: unknown value 'warn'; did you mean 'warning'?"),
        ('dictionaries = ["borte.txt"]', "dictionaries: borte.txt: No such file"),
        ("style = ", "not valid TOML"),
    ],
)  # fmt: skip
def test_wrong_settings_name_the_file_the_key_and_the_nearest_right_one(content, message):
    write({"samsvar.toml": content, "a.txt": "Hei."})
    result = run("check")
    assert result.returncode == 2
    assert f"samsvar: samsvar.toml: {message}" in result.stderr


def test_a_rule_can_be_softened_or_switched_off():
    write({"samsvar.toml": '[rules]\nunknown-word = "off"\nmixed-spelling = "hint"'})
    write({"a.txt": "En sykell kom fram og frem."})
    findings = json.loads(run("check", "--format", "json").stdout)
    assert [(f["rule"], f["severity"]) for f in findings] == [("mixed-spelling", "hint")]


PROJECT = {
    "samsvar.toml": 'scope = "project"\nexclude = ["utkast"]',
    "1.txt": "Vi kom fram.",
    "del/3.txt": "De kom frem.",
    "utkast/4.txt": "De kom frem, frem og frem.",
}


def test_project_scope_gives_a_file_the_same_verdict_alone_and_with_the_rest():
    write(PROJECT)
    together = run("check", "--format", "json").stdout
    assert run("check", "--format", "json", "del/3.txt").stdout == together
    (finding,) = json.loads(together)
    assert finding["message"] == "'frem' differs from 'fram', used once in this project"
    assert finding["related"] == [{"path": "1.txt", "line": 1, "column": 8}]
    assert found("3.txt", cwd="del") == [("3.txt", "frem")]


def test_project_scope_fixes_only_the_files_that_are_named():
    write({**PROJECT, "2.txt": "Vi kom fram, fram og frem."})
    assert run("check", "--fix", "del/3.txt").returncode == 0
    assert Path("del/3.txt").read_text() == "De kom fram."
    assert "frem" in Path("2.txt").read_text()
