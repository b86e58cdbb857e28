"""Reading a treebank, a list of misspellings, and sentences with their errors marked."""

import gzip
import re
import zlib
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

from samsvar import SamsvarError
from samsvar_server.files.reading import read_bytes

_LARGEST_FILE = 1 << 30
#: In Universal Dependencies, and in the Norwegian, Danish and Swedish treebanks' own tags.
_NAME_OR_FOREIGN = ("PROPN", "X", "ukjent", "NP", "UL", "PM", "UO")
_CLOSING, _OPENING = (*",.:;!?)»", "..."), tuple("(«")
#: GiellaLT's markup. The sign gives the kind of error, and a note may precede the correction.
_MARKED = re.compile(r"\{([^{}]*)\}[$¢£¥€]\{(?:[^{}|]*\|)?([^{}]*)\}")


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


class Error(NamedTuple):
    """A sentence with one error."""

    before: str
    wrong: str
    after: str
    corrections: Collection[str]

    def text(self, correction: str | None = None) -> str:
        return f"{self.before}{self.wrong if correction is None else correction}{self.after}\n"


def _lines(path: Path) -> Iterator[tuple[int, str]]:
    data = read_bytes(str(path), _LARGEST_FILE)
    try:
        text = (gzip.decompress(data) if path.suffix == ".gz" else data).decode("utf-8-sig")
    except (OSError, EOFError, zlib.error) as error:
        raise SamsvarError(f"{path}: not a whole gzip file") from error
    except UnicodeDecodeError as error:
        raise SamsvarError(f"{path}: not UTF-8") from error
    return enumerate(re.split(r"\r?\n", text), start=1)


def read_treebank(path: Path) -> list[Document]:
    """In CoNLL-U or CoNLL-X. A document starts at each `# newdoc`."""
    documents: list[list[list[list[str]]]] = [[[]]]
    for number, line in _lines(path):
        if line.startswith("# newdoc"):
            documents.append([[]])
        elif not line.strip():
            documents[-1].append([])
        elif not line.startswith("#"):
            row = line.split("\t")
            if len(row) != 10 or not re.fullmatch(r"\d+([-.]\d+)?", row[0]):
                raise SamsvarError(f"{path}:{number}: not CoNLL, an ID and nine more columns")
            documents[-1][-1].append(row)
    found = [d for d in map(_document, documents) if any(token.is_word for token in d.tokens)]
    if not found:
        raise SamsvarError(f"{path}: holds no sentences")
    return found


def _document(sentences: list[list[list[str]]]) -> Document:
    pieces, tokens, length = [], [], 0
    for sentence in sentences:
        written = list(_as_written(sentence))
        for row, following in zip(written, [*written[1:], *written[-1:]], strict=True):
            # CoNLL-X does not say where the spaces were.
            is_joined = row[1] in _OPENING or following[1] in _CLOSING
            space = "" if is_joined or "SpaceAfter=No" in row[9].split("|") else " "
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
            if row[1] != "|":  # The end of a heading, in the Norwegian treebank.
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


def read_errors(path: Path) -> list[Error]:
    """From lines such as `Vi har {en}£{et} hus.` The line's other errors are put right."""
    errors = []
    for _, line in _lines(path):
        for mark in _MARKED.finditer(line):
            sides = line[: mark.start()], line[mark.end() :]
            before, after = (_MARKED.sub(_corrected, side) for side in sides)
            # One error inside another has no correction of its own.
            if mark[1] and "{" not in before + after:
                errors.append(Error(before, mark[1], after, mark[2].split("///")))
    if not errors:
        raise SamsvarError(f"{path}: holds no errors marked as {{wrong}}${{right}}")
    return errors


def _corrected(mark: re.Match[str]) -> str:
    return mark[2].partition("///")[0]
