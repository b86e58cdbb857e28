"""Notebooks, Org, subtitles, catalogues, commit messages and source code."""

import json
from pathlib import Path

import pytest

from samsvar import Checker, Settings
from support import expect, found, run, write

CASES = {
    "org": [
        "#+title: En ⟦sykell⟧\n#+options: sykell\n* TODO [#A] En ⟦sykell⟧ :sykell:\nSCHEDULED: <2024-01-01 man>",
        "Se =sykell=, ~en sykell~, $sykell$, [[sykell]] og [[sykell][en *⟦sykell⟧*]].",
        ":PROPERTIES:\n:ID: sykell\n:END:\n: sykell\n# sykell\n- [X] en ⟦sykell⟧\n| a | ⟦sykell⟧ |",
        "#+BEGIN_SRC sh\nsykell\n#+END_SRC\n* COMMENT Utkast\nsykell\n* En ⟦sykell⟧",
        "# samsvar: disable-next-line\nEn sykell.",
    ],
    "subtitles": [
        "1\n00:00:01,000 --> 00:00:02,000\n{\\an8}En <i>⟦sykell⟧</i>\nog bl&aring;bær.\n",
        "WEBVTT\n\nNOTE sykell\n\nSTYLE\n::cue { sykell }\n\nsykell\n00:01.000 --> 00:02.000 line:0\n<v sykell>En ⟦sykell⟧",
    ],
    "json": [
        '{"sykell": ["En ⟦sykell⟧ til {navnn}", {"a": "<b class=\\"sykell\\">Én\\n⟦sykell⟧</b>"}]}',
        '{"@a": {"description": "en sykell"}, "a": "{n, plural, one {# ⟦sykell⟧} other {# sykler}}"}',
    ],
    "yaml": [
        "sykell: En ⟦sykell⟧ # sykell\nb: &sykell 'Det''s en ⟦sykell⟧'\nc: [\"P\\xe5 %{navnn} ⟦sykell⟧\"]",
        "a: |\n  En fin\n  ⟦sykell⟧\nb: :sykell\n# samsvar: disable-next-line\nc: En sykell",
    ],
    "properties": [
        "# sykell\nen.sykell = En fin syk\\\n    kel p\\u00e5 {0} og en ⟦sykell⟧\nb:⟦sykell⟧"
    ],
    "commit": [
        "fix(sykell): Rett en ⟦sykell⟧\n\nSe `sykell`.\n\n    sykell\n\nSigned-off-by: En sykell\n# sykell\n",
    ],
    "code": [
        'def f():\n    """Gir en ⟦sykell⟧.\n\n    >>> en sykel\n    """\n    x = "en sykkell"  # Er det ⟦desverre⟧\n',
        "# x = en_sykkel + sykell\n# samsvar: disable-next-line\n# En sykell.\n",
    ],
    "markdown": [
        "%%\nEn sykell.\n\nEn sykell.\n%%\n\nEn ⟦sykell⟧. ^sykell",
        "---\nlang: en\n---\nEn sykell.",
    ],
    "latex": [
        'Et trafi"kkaos i barne"= og ungdomsskolen, og en ⟦sykell⟧.',
        "{\\selectlanguage{english} En sykell.} En ⟦sykell⟧. \\selectlanguage{german} En sykell. \\selectlanguage{norsk} En ⟦sykell⟧.",
    ],
    "typst": [
        '#[#set text(lang: "en")\nEn sykell.]\nEn ⟦sykell⟧.\n#set text(lang: "de")\nEn sykell.\n#set text(lang: "nb")\nEn ⟦sykell⟧.'
    ],
    "po": ['msgid "a"\nmsgstr "Kjør ``en "\n"sykell`` og <a hr"\n"ef=sykell>en ⟦sykell⟧</a>"'],
}


@pytest.mark.parametrize(("format", "marked"), [(f, m) for f in CASES for m in CASES[f]])
def test_only_the_prose_is_checked(format, marked):
    expect(marked, format=format)


def test_a_notebook_names_the_cell_and_keeps_its_other_bytes(folder):
    cells = [
        {"cell_type": "code", "source": ["frem = 1"], "outputs": [{"source": "En sykell."}]},
        {"source": ["# Blå\n", "Kom fram og fram, `frem`\n", "og frem."], "cell_type": "markdown"},
    ]
    text = json.dumps({"cells": cells}, indent=1)
    write({"a.ipynb": text})
    line = text.splitlines().index('    "og frem."') + 1
    assert run("check").stdout.startswith(f"a.ipynb:{line}:9 (cell 2): warning[mixed-spelling]")
    run("check", "--fix")
    assert Path("a.ipynb").read_text() == text.replace("og frem", "og fram")


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("json", '{"a": "P\\u00e5 bordet er det melk."}'),
        ("properties", "a=P\\u00e5 bordet er det melk."),
    ],
)
def test_a_fix_is_escaped_as_the_file_is(format, text):
    fixed = Checker(Settings(prefer=["mjølk"])).fix(text, format=format)
    assert fixed == text.replace("melk", "mj\\u00f8lk")


def test_a_folder_gives_norwegian_catalogues_and_included_code(folder):
    write(dict.fromkeys(["nb.json", "en.json", "no-rules.json", "l/nb_NO/a.yml"], '["En sykell"]'))
    write(
        {"m_no.properties": "a=En sykell", "src/a.js": "// En sykell.\n", "b.js": "/* En sykell */"}
    )
    usual = ["l/nb_NO/a.yml", "m_no.properties", "nb.json"]
    assert [path for path, _ in found()] == usual
    assert found("b.js") == [("b.js", "sykell")]
    write({"samsvar.toml": 'include = ["src/"]'})
    assert [path for path, _ in found()] == [*usual, "src/a.js"]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.ipynb", '{"cells": [', "not valid JSON: Expecting value at line 1"),
        ("a.ipynb", "{}", "not a notebook"),
        ("nb.json", "[" * 100_000, "not valid JSON: it is nested too deeply"),
        ("nb.yml", "a: [b\nc: d", "not valid YAML"),
        ("a.srt", "Hei", "not subtitles"),
    ],
    ids=range(5),
)
@pytest.mark.parametrize("options", [[], ["--fix"]])
def test_a_broken_file_gets_one_line(folder, name, text, cause, options):
    write({name: text})
    result = run("check", *options)
    assert (result.returncode, result.stderr.count(f"samsvar: {name}: {cause}")) == (2, 1)


@pytest.mark.parametrize("name", ["a.py", "A.PY"])
def test_source_code_is_known_by_its_extension_in_any_case(name):
    findings = Checker().check("sykell = 1  # Vi har en sykell her.\n", path=name)
    assert [finding.column for finding in findings] == [25]
