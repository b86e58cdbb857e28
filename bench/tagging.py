"""How often `samsvar annotate` gives a treebank's lemma and class: python bench/tagging.py FILE

It counts nouns, verbs and adjectives, less participles and names.
"""

import argparse
import gzip
import shlex
import subprocess
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

_CLASSES = {"subst": ("NOUN",), "verb": ("VERB", "AUX"), "adj": ("ADJ",)}
_LEFT_OUT = {"prop", "perf-part", "<perf-part>", "<pres-part>"}


def by_offset(rows: list[list[str]]) -> Iterator[tuple[tuple[int, str], list[str]]]:
    """The two sides may cut tokens differently, so they are matched by their place."""
    offset = 0
    for row in rows:
        yield (offset, row[1]), row
        offset += len("".join(row[1].split()))


def rows_of(text: str) -> list[list[str]]:
    return [row for line in text.split("\n") if len(row := line.split("\t")) > 5 and row[1] != "|"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path, help="gzipped, in the Oslo-Bergen tagger's tags")
    parser.add_argument("--command", default="samsvar")
    parser.add_argument("--show", type=int, default=0, help="list so many of the commonest errors")
    options = parser.parse_args()
    treebank = gzip.decompress(options.treebank.read_bytes()).decode()
    sentences = (" ".join(row[1] for row in rows_of(block)) for block in treebank.split("\n\n"))
    command = [*shlex.split(options.command), "annotate", "-"]
    output = subprocess.check_output(command, input="\n\n".join(sentences), encoding="utf-8")
    annotated = dict(by_offset(rows_of(output)))
    errors: Counter[str] = Counter()
    total = 0
    for key, (_, form, lemma, word_class, _, features, *_) in by_offset(rows_of(treebank)):
        if (
            word_class in _CLASSES
            and _LEFT_OUT.isdisjoint(features.split("|"))
            and key in annotated
        ):
            total += 1
            got, tag = annotated[key][2:4]
            if got.lower() != lemma.lower() or tag not in _CLASSES[word_class]:
                errors[f"{form.lower()}: {lemma} {word_class}, not {got} {tag}"] += 1
    for error, times in errors.most_common(options.show):
        print(times, error)
    print(f"{1 - errors.total() / total:.2%} of {total:,} words")


if __name__ == "__main__":
    main()
