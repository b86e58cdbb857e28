import io
import json
import re
import zipfile

import openpyxl
import pytest

from support import ROOT, found, run, write

TEXT = "Åpne browseren eller webleseren i Github."


def workbook(*sheets):
    book = openpyxl.Workbook()
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"Ark {number + 1}")
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


def checked(content, name="termer.csv"):
    write({"a.txt": TEXT, name: content, "samsvar.toml": f'glossaries = ["{name}"]'})
    return run("check", "--format", "json")


@pytest.mark.parametrize(
    "content",
    [
        'use,avoid\nnettleser,"browser, webleser"\nGitHub,\n',
        "use,avoid\nnettleser,browser,webleser\nGitHub\n",
        "Våre termer;;\r\n;;\r\nUNNGÅ;Grunn;BRUK:\r\nBrowser | Webleser;;Nettleser\r\n;;\r\n-;;GitHub".encode(
            "cp1252"
        ),
        'Bruk\tIkke bruk\nnettleser\t"«browser»\nwebleser"\nGitHub\t\n'.encode("utf-16"),
        "sep=:\nnr:use:avoid 1:avoid 2\n1:nettleser:browser:webleser\n2:GitHub::\n",
        workbook(
            [["Termliste"], [], [None, "Bruk", "Unngå"], [None, "nettleser", "browser\nwebleser"]],
            [["Notater"]],
            [["use"], ["GitHub"]],
        ),
    ],
    ids=["comma", "unquoted", "windows", "tabs", "declared", "workbook"],
)
def test_a_glossary_however_it_is_saved(folder, content):
    findings = json.loads(checked(content).stdout)
    assert [(f["text"], f["suggestions"][0]) for f in findings] == [
        ("browseren", "nettleseren"),
        ("webleseren", "nettleseren"),
        ("Github", "GitHub"),
    ]


def archive(parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as zipped:
        for name, content in parts.items():
            zipped.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("nettleser;browser\n", "termer.csv: no row is a header with a column 'use' or 'avoid'"),
        ("use;avoid;fix\nbil;vogn;kanskje\n", "termer.csv:2: 'kanskje' in the column for fixing"),
        ("use;avoid;språk\nbil;vogn;norsk\n", "termer.csv:2: unknown language 'norsk'"),
        ('use;avoid\nbil;"vogn\ntog;jernhest\nfly;luftskip\n', "termer.csv:2: a cell begins with"),
        ("avoid,use\nvogn,kjerre,bil\n", "termer.csv:2: has more cells than the header"),
        (
            "use;avoid\nbil;vogn\n\nkjerre;bil\n",
            "termer.csv:2 asks for 'bil', but termer.csv:4 avoids",
        ),
        (b"\xd0\xcf\x11\xe0" + bytes(100), "in the old .xls format"),
        (archive({"content.xml": ""}), "not an Excel workbook"),
        (archive({"xl/workbook.xml": "<"}), "a damaged workbook"),
    ],
    ids=range(9),
)
def test_a_wrong_glossary_stops_the_run(folder, content, message):
    result = checked(content)
    assert (result.returncode, message in result.stderr) == (2, True), result.stderr


def test_the_cache_follows_the_glossary(folder):
    assert "browseren" in checked("use;avoid\nnettleser;browser\n").stdout
    assert "browseren" not in checked("use;avoid\nnettleser;webleser\n").stdout


def test_the_plain_language_glossary_is_off_until_it_is_named(folder):
    write({"a.txt": "Vi skriver vedrørende saken."})
    assert found() == []
    write({"samsvar.toml": 'glossaries = ["samsvar:klarsprak"]'})
    assert found() == [("a.txt", "vedrørende")]
    write({"samsvar.toml": 'glossaries = ["samsvar:klarspråk"]'})
    assert "did you mean 'samsvar:klarsprak'" in run("check").stderr


def test_the_manuals_way_from_a_spreadsheet_to_a_check(folder):
    """A block is a file if its first line names one, and else commands with what they print."""
    page = (ROOT / "docs/house-style.md").read_text(encoding="utf-8")
    commands = 0
    for name, body in re.findall(r"```\w+ ?(\S*)\n(.*?)```", page, re.DOTALL):
        if name:
            write({name: body})
        for command, output in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", body, re.MULTILINE):
            program, *arguments = command.split()
            shown = (
                run(*arguments).stdout
                if program == "samsvar"
                else (folder / arguments[0]).read_text()
            )
            assert shown == output, command
            commands += 1
    assert commands >= 5
