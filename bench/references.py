"""Reading a CoNLL-U treebank and a list of misspellings."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from samsvar import SamsvarError
from samsvar_server.files.reading import read_bytes

_LARGEST_FILE = 1 << 30
_NAME_OR_FOREIGN = ("PROPN", "X")


class Token(NamedTuple):
    start: int
    form: str
    word_class: str

    @property
    def is_word(self) -> bool:
        return any(map(str.isalpha, self.form))

    @property
    def is_plain(self) -> bool:
        """No name, abbreviation or foreign word, and nothing that tools would split differently."""
        is_lower_case = self.form.isalpha() and self.form.islower()
        return is_lower_case and self.word_class not in _NAME_OR_FOREIGN


class Document(NamedTuple):
    #: A sentence on each line.
    text: str
    tokens: list[Token]


def _lines(path: Path) -> Iterator[tuple[int, str]]:
    try:
        text = read_bytes(str(path), _LARGEST_FILE).decode("utf-8-sig")
    except UnicodeDecodeError as error:
        raise SamsvarError(f"{path}: not UTF-8") from error
    return enumerate(re.split(r"\r?\n", text), start=1)


def read_treebank(path: Path) -> list[Document]:
    """A document starts at each `# newdoc`."""
    documents: list[list[list[list[str]]]] = [[[]]]
    for number, line in _lines(path):
        if line.startswith("# newdoc"):
            documents.append([[]])
        elif not line.strip():
            documents[-1].append([])
        elif not line.startswith("#"):
            row = line.split("\t")
            if len(row) != 10 or not re.fullmatch(r"\d+([-.]\d+)?", row[0]):
                raise SamsvarError(f"{path}:{number}: not CoNLL-U, an ID and nine more columns")
            documents[-1][-1].append(row)
    found = [d for d in map(_document, documents) if any(token.is_word for token in d.tokens)]
    if not found:
        raise SamsvarError(f"{path}: holds no sentences")
    return found


def _document(sentences: list[list[list[str]]]) -> Document:
    pieces, tokens, length = [], [], 0
    for sentence in sentences:
        written = list(_as_written(sentence))
        for row in written:
            space = "" if "SpaceAfter=No" in row[9].split("|") else " "
            pieces.append(row[1] + ("\n" if row is written[-1] else space))
            tokens.append(Token(length, row[1], row[3]))
            length += len(pieces[-1])
    return Document("".join(pieces), tokens)


def _as_written(sentence: list[list[str]]) -> Iterator[list[str]]:
    """A range such as 3-4 stands for its parts, and an empty node such as 5.1 is not written."""
    last = 0
    for row in sentence:
        if "." not in row[0] and (end := int(row[0].rpartition("-")[2])) > last:
            last = end
            yield row


def read_misspellings(path: Path) -> dict[str, set[str]]:
    """The corrections of each misspelling that is one word, from lines of `wrong<tab>right`."""
    corrections: dict[str, set[str]] = {}
    for number, line in _lines(path):
        if line.strip() and not line.startswith(("#", "!")):
            wrong, right, *_ = [*map(str.strip, line.split("\t")), ""]
            if not (wrong and right):
                raise SamsvarError(f"{path}:{number}: not a misspelling, a tab and its correction")
            if wrong != right and " " not in wrong:
                corrections.setdefault(wrong, set()).add(right)
    if not corrections:
        raise SamsvarError(f"{path}: holds no misspellings of single words")
    return corrections
