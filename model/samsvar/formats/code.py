"""The comments and docstrings of source code, as Pygments finds them."""

import re
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import Any

from samsvar.formats.markup.notes import read_note_line
from samsvar.formats.prose import Prose

_LINE = re.compile(
    r"""(?:[ \t]*+(?:[rRuU]?(?:\"\"\"|''')|/[/*][/*!]*+|<!--|\(\*|\{-|--++|[#;%*]++[!:']?))?[ \t]*+
        (?P<text>[^\r\n]*+)(?:\r?\n)?""",
    re.VERBOSE,
)
_CLOSERS = ('"""', "'''", "*/", "-->", "*)", "-}")
#: Code that is commented out or given as an example, and what is said to other tools.
_CODE = re.compile(
    r"""^(?:>>>|\.\.\.[ ]|\$[ ]|(?:import|from|def|return|const|let|var|fn|print)\b)
      | ^(?:noqa|type:|pylint|eslint|pragma|fmt:|-\*-) | ^[\w.\[\]]++[ ]?[-+:]?=[ ]? | ^[\w.]++\(
      | [;{}]$""",
    re.VERBOSE,
)


def read(prose: Prose) -> None:
    done = 0
    for start, end in _notes(prose):
        between = prose.source[done:start]
        if between.strip() or between.count("\n") > 1:
            prose.end_block()
        is_example = False
        for line in _LINE.finditer(prose.source, start, end):
            text = line["text"].rstrip()
            text = next((text.removesuffix(c) for c in _CLOSERS if text.endswith(c)), text)
            is_example = text.startswith(">>>") or (is_example and bool(text))
            if is_example or _CODE.search(text):
                prose.end_block()
            elif line[0]:
                read_note_line(prose, line.start("text"), line.start("text") + len(text))
        done = end - prose.source.endswith("\n", start, end)


def _notes(prose: Prose) -> Iterator[tuple[int, int]]:
    """Some lexers give one comment in many tokens."""
    try:
        from pygments.lexers import find_lexer_class_for_filename
        from pygments.token import Comment, String
    except ImportError:
        prose.fault = "source code needs the package Pygments, installed beside samsvar"
        return
    name = PurePath(prose.path).name or "a.py"
    lexer = find_lexer_class_for_filename(name) or find_lexer_class_for_filename(name.lower())
    if lexer is None:
        prose.fault = "Pygments knows no language by this file name"
        return
    start = end = 0
    docstring: Any = String.Doc
    others = Comment.Preproc, Comment.PreprocFile, Comment.Hashbang
    tokens: Iterable[tuple[int, Any, str]] = lexer().get_tokens_unprocessed(prose.source + "\n")
    for at, kind, text in tokens:
        is_note = kind in docstring or (kind in Comment and kind not in others)
        if is_note and at >= end and prose.source.startswith(text.removesuffix("\n"), at):
            if at > end:
                yield start, end
                start = at
            end = min(at + len(text), len(prose.source))
    yield start, end
