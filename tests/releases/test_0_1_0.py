"""What version 0.1.0 promised to programs, and the files that it wrote."""

import json
import shutil
from inspect import Parameter, signature
from pathlib import Path

import pytest
from lsprotocol import types

import samsvar
from editor import Editor
from releases.json_shapes import shape_of
from support import found, run, write

STORED = Path(__file__).with_name("0.1.0")
JSON_KEYS = json.loads((STORED / "json_keys.json").read_text(encoding="utf-8"))
RULES = "unknown-word mixed-inflection mixed-spelling mixed-style house-style agreement split-compound genitive"
FORMATS = "text markdown mdx quarto html latex rst asciidoc typst po"
READING = "--config --force-exclude --stdin-filename --encoding --max-size --jobs --color auto always never"
FLAGS = {
    "": "--version check style words explain annotate tree export lexicon init lsp",
    "check": f"{READING} --format text concise json github gitlab sarif --style conservative moderate radical"
    " --select --ignore --fail-on hint warning error --baseline --write-baseline --fix --diff",
    "style": f"{READING} --format text json --write",
    "words": f"{READING} --format text json --write",
    "annotate": f"{READING} --all",
    "explain": "--config --format text json --color",
    "tree": "--format text json dot html --wide --output --config",
    "export forms": "--config --output",
    "export tdl": "--config",
    "lexicon build": "--ordbank --output",
    "lexicon info": "--format text json --config",
    "init": "--style auto conservative moderate radical",
    "lsp": "--stdio",
}


@pytest.mark.parametrize(
    ("call", "positional", "named"),
    [
        (samsvar.check, "text", "format"),
        (samsvar.analyse, "word", ""),
        (samsvar.inflect, "lemma slot", ""),
        (samsvar.Settings, "", "style prefer words rules macros lexicon"),
        (samsvar.Checker, "settings", ""),
        (samsvar.Checker.check, "self text", "format path"),
        (samsvar.Checker.check_together, "self texts", ""),
        (samsvar.Checker.fix, "self text", "format path"),
        (samsvar.Lexeme.form, "self paradigm slot", ""),
        (samsvar.Lexeme.forms, "self slot", ""),
        (samsvar.Location, "path line column end_line end_column", ""),
    ],
)
def test_a_call_takes_its_arguments_and_needs_no_others(call, positional, named):
    parameters, positional = signature(call).parameters, positional.split()
    assert list(parameters)[: len(positional)] == positional
    assert set(named.split()) <= parameters.keys()
    assert {n for n, p in parameters.items() if p.default is Parameter.empty} <= set(positional)


def test_a_finding():
    (finding,) = samsvar.Checker().check_together({"a.md": "Boka og boka.", "b.md": "Se\nboken."})
    place = finding.path, finding.line, finding.column, finding.end_line, finding.end_column
    assert (place, finding.start, finding.end) == (("b.md", 2, 1, 2, 6), 3, 8)
    assert (finding.rule, finding.severity, finding.fixable) == (
        "mixed-inflection",
        "warning",
        True,
    )
    assert (finding.text, finding.suggestions) == ("boken", ("boka",))
    assert "boken" in finding.message
    assert finding.related == (samsvar.Location("a.md", 1, 1, 1, 5),)
    assert isinstance(finding, samsvar.Finding)


def test_a_reading():
    reading = samsvar.analyse("soppkokebokas")[0]
    lexeme, (paradigm,) = reading.lexeme, reading.paradigms
    assert (reading.form, reading.lemma) == ("soppkokebokas", "soppkokebok")
    assert (reading.word_class, reading.slot, reading.feature) == ("noun", "sg.def", "genitive")
    assert "".join(reading.parts) + lexeme.lemma == "soppkokebok"
    assert (lexeme.word_class, paradigm.word_class, paradigm.gender) == ("noun", "noun", "f")
    assert list(paradigm.changes) == ["sg.ind", "sg.def", "pl.ind", "pl.def"]
    assert paradigm in lexeme.paradigms
    assert isinstance(paradigm.name, str)
    assert lexeme.form(paradigm, "sg.def") in lexeme.forms("sg.def")
    assert list(map(type, (reading, lexeme, paradigm))) == [
        samsvar.Reading,
        samsvar.Lexeme,
        samsvar.Paradigm,
    ]


def test_settings_and_errors():
    rules = dict.fromkeys(RULES.split(), "hint")
    checker = samsvar.Checker(samsvar.Settings(style="radical", prefer=["fram"], rules=rules))
    assert checker.fix("Han kastet boken og gikk frem.") == "Han kasta boka og gikk fram."
    with pytest.raises(samsvar.SettingsError):
        samsvar.Settings(style="vill")
    assert issubclass(samsvar.SettingsError, samsvar.SamsvarError)
    assert all(samsvar.check("", format=format) == [] for format in FORMATS.split())


@pytest.mark.parametrize("command", FLAGS)
def test_the_flags(command):
    usage = run(*command.split(), "--help").stdout.translate(str.maketrans("[]{},|", " " * 6))
    assert set(FLAGS[command].split()) - set(usage.split()) == set()


def test_the_exit_statuses(folder):
    write({"rett.txt": "En sykkel.", "feil.txt": "En sykell."})
    assert [run("check", name).returncode for name in ("rett.txt", "feil.txt", "borte.txt")] == [
        0,
        1,
        2,
    ]


@pytest.mark.parametrize("command", JSON_KEYS)
def test_the_json_keys(folder, command):
    assert set(JSON_KEYS[command]) - set(shape_of(command)) == set()


async def test_the_commands_of_the_language_server(folder):
    editor = await Editor.start(folder)
    uri = editor.open("a.txt", "Vi gikk fram og fram, og løp frem.")
    (diagnostic,) = await editor.diagnostics(uri)
    (fix_all,) = (await editor.actions(uri, "frem", ["source.fixAll.samsvar"])).values()
    await editor.execute("samsvar.addWord", uri, "snurrifax", "project")
    await editor.execute("samsvar.addWord", uri, "kvirrivitt", "user")
    await editor.execute("samsvar.pin", uri, "frem")
    await editor.stop()
    assert (diagnostic.source, diagnostic.code) == ("samsvar", "mixed-spelling")
    assert diagnostic.severity == types.DiagnosticSeverity.Warning
    assert fix_all.kind == "source.fixAll.samsvar"
    assert Path("samsvar.toml").read_text() == 'words = ["snurrifax"]\nprefer = ["frem"]\n'
    assert found("-", input=b"En kvirrivitt.") == []


@pytest.fixture
def project(folder):
    shutil.copytree(STORED / "project", folder, dirs_exist_ok=True)


def test_the_settings_and_the_word_list(project):
    text = r"En kvirrivitt, to snurrifaxer og blorpet. \begrep{sykell}{Hun kasta boken frem.}"
    write({"a.tex": text, "utkast/b.md": "En sykell.", "tur.md": ""})
    assert found() == [("a.tex", "kasta"), ("a.tex", "boken"), ("a.tex", "frem")]


def test_the_baseline(project):
    assert [text for _, text in found()] == ["desverre", "kasta", "sykell", "en"]
    assert found("--baseline", "baseline.json") == []
    write({"ny.md": "En sykell."})
    assert found("--baseline", "baseline.json") == [("ny.md", "sykell")]


def test_the_lexicon(folder):
    settings = samsvar.Settings(lexicon=str(STORED / "small.lexicon"))
    text = (
        "Vi har en glorp og en sykell. Hun leser boka og boka og boken. "
        "Vi gikk fram og frem i en hus. Vi hoppet og hoppet, og hun kasta ballen."
    )
    assert [(f.rule, f.text, f.suggestions[0]) for f in samsvar.Checker(settings).check(text)] == [
        ("unknown-word", "sykell", "sykkel"),
        ("mixed-inflection", "boken", "boka"),
        ("mixed-spelling", "frem", "fram"),
        ("agreement", "en", "et"),
        ("mixed-style", "kasta", "kastet"),
    ]
    info = json.loads(run("lexicon", "info", settings.lexicon, "--format", "json").stdout)
    assert info["lexemes"] == 33
