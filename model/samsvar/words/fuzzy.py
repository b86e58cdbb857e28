"""What rapidfuzz does for the speller."""

from collections.abc import Iterable, Sequence

from rapidfuzz import process
from rapidfuzz.distance import OSA, Levenshtein

_MOST_MATCHES = 60

distance = OSA.distance


def within(word: str, forms: Sequence[str], edits: int) -> dict[str, int]:
    """The nearest forms that are at most so many edits from a word, each with its distance."""
    found = process.extract(word, forms, scorer=distance, score_cutoff=edits, limit=_MOST_MATCHES)
    return {form: int(score) for form, score, _ in found}


def shared_stretches(first: str, second: str) -> Iterable[Iterable[int]]:
    """Where each starts in the first string and in the second, and its length."""
    return Levenshtein.editops(first, second).as_matching_blocks()
