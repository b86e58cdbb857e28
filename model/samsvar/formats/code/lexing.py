"""Where the comments and docstrings are, as Pygments finds them, and what the code calls things."""

import re
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import Any, NamedTuple

from samsvar.formats.prose import Prose

#: Pygments would take these for Rebol and Forth.
_UNAMBIGUOUS = {".r": "a.R", ".fs": "a.fsi"}
_WORD = re.compile(r"\w+")
#: What may follow a string that is a statement by itself.
_STATEMENT_END = re.compile(r"[ \t]*+(?:[#;\r\n]|\Z)")

_Token = tuple[int, Any, str]


class Lexed(NamedTuple):
    #: The range of each comment and docstring.
    notes: list[tuple[int, int]]
    names: set[str]


def lexed(prose: Prose) -> Lexed:
    found = Lexed([], set())
    try:
        from pygments.lexers import find_lexer_class_for_filename
        from pygments.token import Comment, Name, String
    except ImportError:
        prose.fault = "source code needs the package Pygments, installed beside samsvar"
        return found
    file = PurePath(prose.path or "a.py")
    name = _UNAMBIGUOUS.get(file.suffix.lower(), file.name)
    lexer = find_lexer_class_for_filename(name) or find_lexer_class_for_filename(name.lower())
    if lexer is None:
        prose.fault = "Pygments knows no language by this file name"
        return found
    source, docstring = prose.source, String.Doc
    others = [Comment.Preproc, Comment.PreprocFile, Comment.Hashbang]
    if any(base.__name__ == "CFamilyLexer" for base in lexer.__mro__):
        others.append(Comment)  # The code after #if 0.
    # A byte-order mark would keep the first line from starting with its comment.
    mark = int(source.startswith("\ufeff"))
    tokens: Iterable[_Token] = lexer().get_tokens_unprocessed("\n" * mark + source[mark:] + "\n")
    if name.lower().endswith((".py", ".pyi")):
        tokens = _without_values(tokens, source)
    try:
        for at, kind, text in tokens:
            if kind in Name:
                found.names.update(_WORD.findall(text))
            elif kind in docstring or (kind in Comment and kind not in others):
                _add(found.notes, source, at, text)
    except RecursionError:
        prose.fault = "the code is nested too deeply for Pygments"
    return found


def _add(notes: list[tuple[int, int]], source: str, start: int, text: str) -> None:
    """Some lexers give one comment in many tokens, and some misplace a token."""
    end, reached = min(start + len(text), len(source)), notes[-1][1] if notes else -1
    if reached <= start < end and source.startswith(text.removesuffix("\n"), start):
        goes_on = start == reached and not source.startswith("\n/*", start - 1)
        notes.append((notes.pop()[0] if goes_on else start, end))


def _without_values(tokens: Iterable[_Token], source: str) -> Iterator[_Token]:
    """Pygments takes any long string that starts a line for a docstring. It must be a statement."""
    from pygments.token import Comment, Punctuation, String

    depth, is_continued = 0, False
    for at, kind, text in tokens:
        if kind is String.Doc:
            if depth or is_continued or not _STATEMENT_END.match(source, at + len(text)):
                kind = String
        elif kind is Punctuation:
            depth = max(0, depth + (text in "([{") - (text in ")]}"))
        if text.strip() and kind is not String.Affix:
            is_continued = text.rstrip() == "\\" and kind not in Comment
        yield at, kind, text
