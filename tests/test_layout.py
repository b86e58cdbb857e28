"""The engine knows no one language, and the repository opens on every system."""

import ast
import re

from samsvar.languages.language import load_language
from samsvar.paradigms.paradigm import BASE_SLOT
from samsvar.settings import LANGUAGES
from support import ROOT

#: LaTeX has commands for the letters of many alphabets, and the trainers read one treebank.
EXEMPT = ("languages/", "lexicon/sources/", "model/training/", "formats/latex/commands.py")
SOURCES = [
    path
    for top in ("model", "server")
    for path in (ROOT / top).rglob("*.py")
    if not any(part in path.as_posix() for part in EXEMPT)
]


def strings_of(path):
    """Docstrings may give examples."""
    nodes = list(ast.walk(ast.parse(path.read_bytes())))
    docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
    constants = (n.value for n in nodes if isinstance(n, ast.Constant) and n not in docstrings)
    return [value for value in constants if isinstance(value, str)]


def test_no_module_names_a_language_or_holds_its_letters():
    assert len(SOURCES) > 100
    assert [
        p.name for p in SOURCES if re.search(r"(?i)bokm[aå]l|nynorsk", p.read_text("utf-8"))
    ] == []
    assert [
        s for p in SOURCES for s in strings_of(p) if re.search("(?i)[æøåäö]|^(nb|nn|da|sv)$", s)
    ] == []


#: They turn the tags and trees of one treebank, and of its teacher, into the engine's.
OF_ONE_TREEBANK = (
    "training/treebank.py",
    "training/nordic.py",
    "network/trees.py",
    "network/gold.py",
    "network/teacher.py",
)


def holders(is_held, *exempt):
    """Each string of the engine and the trainers that passes a test, with its file."""
    exempt = ("languages/", "lexicon/sources/", *OF_ONE_TREEBANK, *exempt)
    paths = [path for top in ("model", "server") for path in (ROOT / top).rglob("*.py")]
    names = {path.relative_to(ROOT).as_posix(): path for path in paths}
    return [
        (name, string)
        for name, path in names.items()
        if not any(part in name for part in exempt)
        for string in strings_of(path)
        if is_held(string)
    ]


def test_no_module_names_a_slot_or_a_gender():
    inflections = [load_language(code).inflection for code in LANGUAGES]
    names = {name for own in inflections for name in own.slots + own.genders} - {BASE_SLOT}
    dotted = {name for name in names if "." in name}
    starts = {name.partition(".")[0] + "." for name in dotted}
    assert holders(lambda s: s in starts or not dotted.isdisjoint(s.split())) == []
    # Markup and terminals have short names of their own: the element sup, the escape n.
    assert holders(names.__contains__, "formats/", "files/office/", "terminal.py") == []


def test_no_module_holds_a_quotation_mark_of_a_language():
    closers = [load_language(code).quotations.closers for code in LANGUAGES]
    # The straight ones are everybody's, and the last is an apostrophe.
    marks = set("".join(a + b for own in closers for a, b in own.items())) - set("\"'’")
    # What these hold is settled by a markup or by an encoding.
    settled = (
        "latex/commands.py",
        "asciidoc/inline.py",
        "formats/rereading.py",
        "spelling/characters.py",
    )
    assert holders(lambda s: not marks.isdisjoint(s), *settled) == []


def test_every_file_has_a_name_that_windows_allows():
    folders = [ROOT / name for name in ("model", "server", "tests", "docs", "examples")]
    paths = [*ROOT.iterdir(), *(path for folder in folders for path in folder.rglob("*"))]
    assert [path.name for path in paths if re.search(r'[<>:"\\|?*]|[ .]$', path.name)] == []
