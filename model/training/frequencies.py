"""Count a language's words: python -m training.frequencies CODE TREEBANK CORPUS.txt.xz ..."""

import argparse
import json
import lzma
import re
from collections import Counter
from pathlib import Path

from samsvar.languages.language import load_language
from samsvar.settings import LANGUAGES
from training.edited_words import documents
from training.treebank import read_treebank

#: A word in lower case, or one that starts a sentence.
_WORD = re.compile(r"(?<![\w-])(?:(?<![\w,] )|(?=\w)(?![A-ZÀ-Þ]))([^\W\d_]{1,40})(?![\w-])")
#: The treebank is small, but has the everyday words that the corpus lacks.
_TREEBANK_SHARE = 0.4
#: One occurrence in the treebank may be chance, and one document in the corpus may misspell.
_DISCOUNT, _FEWEST_DOCUMENTS = 0.9, 2


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("code", choices=LANGUAGES)
    parser.add_argument("treebank", type=Path)
    parser.add_argument("corpus", type=Path, nargs="+")
    options = parser.parse_args()
    tokens, spread = Counter[str](), Counter[str]()
    for text in documents(options.corpus):
        words = [word.lower() for word in _WORD.findall(text)]
        tokens.update(words)
        spread.update(set(words))
    tagged = Counter(
        word.form.lower()
        for sentence in read_treebank(options.treebank)
        for word in sentence
        if word.form.isalpha() and word.word_class not in ("", "name")
    )
    formal, everyday = (1 - _TREEBANK_SHARE) / tokens.total(), _TREEBANK_SHARE / tagged.total()
    shares = {
        word: float(f"{tokens[word] * formal + max(tagged[word] - _DISCOUNT, 0) * everyday:.1e}")
        for word in sorted(tokens.keys() | tagged.keys())
        if spread[word] + tagged[word] >= _FEWEST_DOCUMENTS
    }
    language = load_language(options.code)
    packed = lzma.compress(json.dumps(shares, ensure_ascii=False).encode())
    (language.folder / language.about.counted).write_bytes(packed)
    print(f"Counted {len(shares):,} words.")


if __name__ == "__main__":
    main()
