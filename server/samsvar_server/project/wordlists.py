"""Word lists: one entry on a line, and # before a comment."""

import os
import re
import unicodedata
from collections.abc import Iterable
from pathlib import Path

from samsvar_server.files.reading import read_text

_COMMENT = re.compile(r"(^|\s)#.*")


def user_word_list() -> Path:
    home = os.environ.get("XDG_CONFIG_HOME") or os.environ.get("APPDATA")
    return Path(home or os.path.expanduser("~/.config"), "samsvar", "words.txt")  # noqa: PTH111


def read_words(path: str) -> list[str]:
    return _entries(read_text(path).text)


def add_words(path: Path, words: Iterable[str]) -> None:
    """Append the words that a list lacks, in its own encoding and with its own line ends."""
    from samsvar_server.files.writing import update_text

    def edit(text: str) -> str:
        known = set(_entries(text))
        line_end = next(iter(re.findall(r"\r\n?|\n", text)), "\n")
        lines = "".join(word + line_end for word in dict.fromkeys(words) if word not in known)
        is_open = lines and text and not text.endswith(("\r", "\n"))
        return text + (line_end if is_open else "") + lines

    update_text(str(path), edit)


def _entries(text: str) -> list[str]:
    lines = (_COMMENT.sub("", line).strip() for line in text.splitlines())
    return [unicodedata.normalize("NFC", line) for line in lines if line]
