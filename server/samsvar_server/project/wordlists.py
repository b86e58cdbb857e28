"""Reading a word list, and adding to it so that the program that made it can still read it."""

import codecs
import os
import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from samsvar.languages.language import DEFAULT_LANGUAGE, load_language
from samsvar.settings import LANGUAGES
from samsvar_server.files.decoding import Decoded, FileError, decode_setting
from samsvar_server.files.reading import read_bytes
from samsvar_server.project.word_list_formats import COUNT, Kind, as_line, entries, kind_of

#: In the first line of Aspell's list, in Vim's list, and in Hunspell's affix file.
_DECLARED = re.compile(rb"\Apersonal_ws-\S+ +\S+ +\d+ *(\S*)|^/encoding=(\S+)", re.MULTILINE)
_SET = re.compile(rb"^(?:\xef\xbb\xbf)?SET[ \t]+(\S+)", re.MULTILINE)
#: What Aspell and Hunspell take a Nordic list to be in, unless it says otherwise.
_UNDECLARED = b"iso8859-1"
#: Fewer small letters after a slash are Hunspell's flags, even if they spell a word.
_SHORTEST_MODEL = 3


def user_word_list() -> Path:
    home = os.environ.get("XDG_CONFIG_HOME") or os.environ.get("APPDATA")
    return Path(home or os.path.expanduser("~/.config"), "samsvar", "words.txt")  # noqa: PTH111


def read_words(path: str, language: str = "") -> list[str]:
    text = _read(path).text
    return _entries(kind_of(path, text), text, language)


def add_words(path: Path, words: Iterable[str]) -> None:
    """Append the words that a list lacks, in its own format, encoding and line ends."""
    from samsvar_server.files.writing import replace_text, write_atomically

    name = str(path)
    old = _read(name) if path.exists() else None
    text = old.text if old else ""
    kind = kind_of(name, text)
    known = set(_entries(kind, text))
    lines = [as_line(kind, word) for word in dict.fromkeys(words) if word not in known]
    line_end = next(iter(re.findall(r"\r\n?|\n", text)), "\n")
    if lines and text and not text.endswith(("\r", "\n")):
        text += line_end
    if kind in (Kind.HUNSPELL, Kind.ASPELL):
        text = COUNT.sub(lambda count: f"{count[1]}{int(count[2]) + len(lines)}", text)
    text += "".join(line + line_end for line in lines)
    if old:
        replace_text(name, old, text)
    else:
        write_atomically(name, text.encode())


def _entries(kind: Kind, text: str, language: str = "") -> list[str]:
    def is_modelled(entry: str) -> bool:
        from samsvar.morphology.additions import has_model

        model = entry.partition("/")[2]
        if len(model) < _SHORTEST_MODEL or not (model.isalpha() and model.islower()):
            return False
        code = language if language in LANGUAGES else DEFAULT_LANGUAGE
        return has_model(load_language(code).lexicon(), entry)

    return list(entries(kind, unicodedata.normalize("NFC", text), is_modelled))


def _read(path: str) -> Decoded:
    data = read_bytes(path)
    return decode_setting(data, path, _declared_encoding(Path(path), data))


def _declared_encoding(path: Path, data: bytes) -> str | None:
    """An editor may have saved the list as UTF-8 since, which its letters then show."""
    with suppress(UnicodeDecodeError):
        if not data.decode().isascii() or b"\0" in data:
            return None
    affixes = path.with_suffix(".aff")
    if declared := _DECLARED.search(data):
        name = declared[1] or declared[2] or _UNDECLARED
    elif path.suffix == ".dic" and affixes.is_file():
        name = next(iter(_SET.findall(read_bytes(str(affixes)))), _UNDECLARED)
    else:
        return None
    encoding = name.decode("latin-1").removeprefix("microsoft-")
    try:
        "".encode(encoding)
        return codecs.lookup(encoding).name
    except (LookupError, ValueError) as error:
        raise FileError(f"{path}: is declared to be in '{encoding}', which is unknown") from error
