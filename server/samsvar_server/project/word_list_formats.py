"""The word lists of other spelling checkers, and our own: the entries that each line gives."""

import re
from collections.abc import Callable, Iterator
from enum import Enum, auto
from pathlib import PurePath

from samsvar_server.files.decoding import FileError

_COMMENT = re.compile(r"(^|\s)#.*")
_BETWEEN_ENTRIES = re.compile(r"[,;\t|]")
#: Hunspell: a tab or `po:noun` starts the morphological fields, and a slash the flags.
_FIELDS = re.compile(r"\t.*| +[a-z]{2}:.*")
_FLAGS = re.compile(r"(?<!\\)/")
#: Vim: keep the case, rare, wrong, and the regions.
_VIM_FLAGS = re.compile(r"/[=?!\d]+$")
#: `*word` in Hunspell's personal list, `!word` and `word->other` in cspell's, `word/!` in Vim's.
_FORBIDDEN = re.compile(r"\*[^\s*]+$|!|.*->|.*/[=?\d]*![=?\d]*$")
#: cspell's marks for compounds and for any case, a spreadsheet's quotes, and Vale's `(?i)`.
_MARKS = re.compile(r'^\(\?i\)|^[~+*"]+|[+*"]+$')
#: Vale's way to permit a capital: [Ss]nurrifax.
_EITHER_CASE = re.compile(r"^\[(\w)(\w)\]")
#: LibreOffice: where a word may be hyphenated.
_HYPHENATION = re.compile(r"=|\[[^\]]*\]")
_NO_LISTS = (
    (re.compile(r'\s*(?://.*\s*)*(?:\{\s*(?://.*\s*)*"|\[\s*")'), "JSON"),
    (re.compile(r"\s*<(?:\?xml|!DOCTYPE|\w+[ >])"), "XML or HTML"),
    (re.compile(r"\{\\rtf"), "rich text"),
    (re.compile(r"personal_repl-"), "Aspell's list of replacements"),
    (re.compile(r"OOoUserDict.*\s(?:.*\s){0,4}type: *negative"), "a list of wrong words"),
    (re.compile(r"WBSWG\d"), "in a binary format of OpenOffice"),
)
_NO_LIST_NAMES = {
    "*.aff": "Hunspell's affix file",
    "*.yaml": "YAML",
    "*.yml": "YAML",
    "ExcludeDictionary*.lex": "a list of wrong words",
}
#: The number of words, on the first line of Aspell's list or of Hunspell's.
COUNT = re.compile(r"\A(personal_ws-\S+ +\S+ +| *)(\d{1,9})(?![^\s])")


class Kind(Enum):
    #: Ours, Word's, cspell's, and Hunspell's personal list.
    PLAIN = auto()
    HUNSPELL = auto()
    ASPELL = auto()
    LIBREOFFICE = auto()
    VIM = auto()


def kind_of(path: str, text: str) -> Kind:
    """Raises for a file that is no list of right words."""
    name, start = PurePath(path), text[:1000].replace("\r\n", "\n")
    kinds = [what for pattern, what in _NO_LISTS if pattern.match(start)]
    kinds += [what for pattern, what in _NO_LIST_NAMES.items() if name.match(pattern)]
    if kinds:
        raise FileError(f"{path}: is {kinds[0]}; a word list is plain text, with a word on a line")
    if text.startswith("personal_ws-"):
        return Kind.ASPELL
    if text.startswith("OOoUserDict"):
        return Kind.LIBREOFFICE
    if name.suffix.lower() == ".add":
        return Kind.VIM
    # A list of our own may start with a year.
    is_counted = name.suffix.lower() == ".dic" and COUNT.match(text)
    return Kind.HUNSPELL if is_counted else Kind.PLAIN


def entries(kind: Kind, text: str, has_model: Callable[[str], bool]) -> Iterator[str]:
    """`has_model` tells our own `blorp/hus` from a word with Hunspell's flags."""
    lines = text.splitlines()
    if kind is Kind.LIBREOFFICE:
        header = lines.index("---") + 1 if "---" in lines else 1
        lines = [_HYPHENATION.sub("", line.partition("==")[0]) for line in lines[header:]]
    elif kind in (Kind.HUNSPELL, Kind.ASPELL):
        lines = lines[1:]
    for line in lines:
        line = _COMMENT.sub("", line)
        if line.startswith("/"):  # Vim's settings, and a comment in Hunspell's and cspell's lists.
            continue
        if kind is Kind.HUNSPELL:
            found = [_without_flags(_FIELDS.sub("", line).strip(), has_model)]
        else:
            found = [entry.strip() for entry in _BETWEEN_ENTRIES.split(line)]
        for entry in found:
            if not _FORBIDDEN.match(entry) and (word := _without_marks(entry, kind)):
                yield word


def as_line(kind: Kind, word: str) -> str:
    return word.replace("/", "\\/") if kind is Kind.HUNSPELL else word


def _without_flags(entry: str, has_model: Callable[[str], bool]) -> str:
    word, *flags = _FLAGS.split(entry, maxsplit=1)
    # Flags cannot be told from the rest of an abbreviation: TCP/IP.
    is_whole = flags and (entry.isupper() or has_model(entry))
    return (entry if is_whole else word).replace("\\/", "/")


def _without_marks(entry: str, kind: Kind) -> str:
    flags = _VIM_FLAGS.search(entry)
    if flags and (kind is Kind.VIM or not flags[0][1:].isdecimal()):
        entry = entry[: flags.start()]
    return _EITHER_CASE.sub(lambda pair: max(pair.groups()), _MARKS.sub("", entry)).strip()
