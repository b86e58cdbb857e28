"""Count the words that tell Nynorsk from Bokmål: python -m training.nynorsk_words TREEBANK"""

import argparse
import json
from collections import Counter
from pathlib import Path

from samsvar.languages.language import load_language
from training.treebank import read_treebank


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path)
    words = [word for sentence in read_treebank(parser.parse_args().treebank) for word in sentence]
    counts = Counter(
        w.form.lower() for w in words if w.form.isalpha() and w.word_class not in ("", "name")
    )
    # One occurrence may be a slip or a quotation, and is discounted.
    shares = {
        w: float(f"{(n - 0.7) / counts.total():.1e}") for w, n in sorted(counts.items()) if n > 1
    }
    language = load_language()
    path = language.folder / language.neighbours.counted["nn"]
    path.write_text(json.dumps(shares, ensure_ascii=False, indent=0) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
