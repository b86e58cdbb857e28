"""The engine knows no one language."""

import ast
import re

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
    assert [s for p in SOURCES for s in strings_of(p) if re.search("(?i)[æøå]|^n[bn]$", s)] == []
