"""Text for the benchmarks, from files that the user names."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import cycle
from pathlib import Path

from samsvar import SamsvarError
from samsvar.formats import format_of, read_prose
from samsvar.formats.prose import OPAQUE
from samsvar.languages.language import load_language
from samsvar_server.files.reading import DEFAULT_LIMIT, as_document, read_bytes

#: Shorter blocks are mostly headings, cells and labels.
_SHORTEST_PARAGRAPH = 4


def paragraphs(folders: Sequence[Path]) -> list[str]:
    """Plain prose in the order of the folders, with no markup and no paragraph twice."""
    found = (text for folder in folders for file in _files(folder) for text in _prose(file))
    parts = [text for text in dict.fromkeys(found) if words_in(text) >= _SHORTEST_PARAGRAPH]
    if not parts:
        raise SamsvarError("the folders hold no prose in a format that samsvar reads")
    return parts


def _files(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise SamsvarError(f"{folder}: no such folder")
    return sorted(file for file in folder.rglob("*") if file.is_file())


def _prose(file: Path) -> Iterator[str]:
    if format := format_of(file.name):
        source = as_document(read_bytes(str(file), DEFAULT_LIMIT), str(file), None).text
        for block in read_prose(source, format, load_language(), {}).blocks:
            yield " ".join(block.text.replace(OPAQUE, " ").split())


def words_in(text: str) -> int:
    return len(re.findall(r"[^\W\d_]+", text))


def first(parts: Sequence[str], words: int) -> list[str]:
    """The paragraphs that make up about so many words. They are repeated if there are too few."""
    return next(_runs(cycle(parts), words))


def text_of(parts: Iterable[str]) -> str:
    return "\n\n".join(parts) + "\n"


def documents(parts: Sequence[str], words: int) -> list[str]:
    """The paragraphs as texts of about so many words each."""
    return [text_of(run) for run in _runs(parts, words)]


def _runs(parts: Iterable[str], words: int) -> Iterator[list[str]]:
    run, count = [], 0
    for part in parts:
        run.append(part)
        count += words_in(part)
        if count >= words:
            yield run
            run, count = [], 0
    if run:
        yield run


def describe(parts: Sequence[str], sizes: Iterable[int]) -> str:
    """How much text there is, and which sizes it must be repeated for."""
    total = sum(map(words_in, parts))
    sentences = [f"The folders hold {total:,} words of prose."]
    if repeated := [f"{size / total:.2f} times for {size:,}" for size in sizes if size > total]:
        sentences.append(f"**The text is repeated**: {' and '.join(repeated)} words.")
        sentences.append("That favours a tool that remembers words, as samsvar does.")
    return " ".join(sentences)
