"""Count the documents that have each word: python -m training.edited_words CODE FILE.txt.xz ...

The files have a paragraph on each line, and an empty line between documents.
"""

import argparse
import lzma
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from samsvar.languages.edited import PATH, pack_counts
from samsvar.languages.language import load_language
from samsvar.settings import LANGUAGES
from training.network.corpus import is_held_back

#: A word, and whether it stands after another. A piece that a hyphen has cut off is no word.
_WORD = re.compile(r"(?:(?<=[^\W\d_]|,)( )|(?<![\w-]))([^\W\d_]{2,40})(?![\w-])")


def documents(paths: Iterable[Path], held_back: bool = False) -> Iterator[str]:
    for path in paths:
        texts = lzma.decompress(path.read_bytes()).decode().split("\n\n")
        yield from (text for number, text in enumerate(texts) if is_held_back(number) == held_back)


def words_in(text: str) -> set[str]:
    """A capital counts only inside a sentence."""
    found = _WORD.findall(text)
    return {word for before, word in found if word.islower() or (before and word.istitle())}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("code", choices=LANGUAGES)
    parser.add_argument("files", nargs="+", type=Path)
    options = parser.parse_args()
    counts: Counter[str] = Counter()
    for text in documents(options.files):
        counts.update(words_in(text))
    (load_language(options.code).folder / PATH).write_bytes(pack_counts(counts))
    print(f"Counted {len(counts):,} words.")


if __name__ == "__main__":
    main()
