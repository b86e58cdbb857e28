"""What the dictionary's running text holds besides headwords: names, pairs and bound words."""

import re
from collections import Counter, defaultdict
from collections.abc import Container, Iterable
from itertools import pairwise

from samsvar.lexicon.sources.articles import Dictionary

_WORD = re.compile(r"[^\W\d_]+(?:-[^\W\d_]+)*")


def find_names(dictionary: Dictionary, forms: Container[str], own: str, foreign: str) -> list[str]:
    """Words that are capitalised in mid-sentence and are nothing else: Norge, Bergen.

    `own` is the alphabet, and `foreign` the other letters that names have.
    """
    text = "\n".join(dictionary.examples + dictionary.definitions)
    lower_case = {word for word in _WORD.findall(text) if word.islower()}
    capitalised = rf"(?<=[{own},] )[{own.upper()}][{own}{foreign}]{{2,}}\b(?!-)"
    names = {name for name in re.findall(capitalised, text) if name.lower() not in forms}
    return sorted(name for name in names if name.lower() not in lower_case)


def count_words(texts: Iterable[str]) -> Counter[str]:
    return Counter(_WORD.findall("\n".join(texts).lower()))


def pair_frequencies(dictionary: Dictionary) -> dict[str, float]:
    """Short pairs, which writers run together. A set phrase counts double."""
    counts: Counter[str] = Counter()
    total = 0
    for texts, weight in ((dictionary.examples, 1), (dictionary.expressions, 2)):
        for text in texts:
            words = text.lower().split()
            total += len(words)
            for first, second in pairwise(words):
                if len(first) <= 5 and (first + second).isalpha():
                    counts[f"{first} {second}"] += weight
    return {pair: count / total for pair, count in counts.items() if count > 1}


def run_together(expressions: Iterable[str], openers: Container[str]) -> dict[str, str]:
    """Short set phrases that start with a function word, by their letters: ombord → om bord."""
    return {
        "".join(words): expression
        for expression in expressions
        for words in [expression.split()]
        if len(words) in (2, 3) and words[0] in openers and "".join(words).isalpha()
    }


def bound_words(expressions: Iterable[str], forms: Container[str]) -> dict[str, list[str]]:
    """The words that only set phrases have (på tide, til stede), with those beside them."""
    companions: dict[str, set[str]] = defaultdict(set)
    for expression in expressions:
        words = _WORD.findall(expression.lower())
        for at, word in enumerate(words):
            if word not in forms:
                companions[word].update(words[max(0, at - 1) : at], words[at + 1 : at + 2])
    return {word: sorted(beside) for word, beside in companions.items() if beside}
