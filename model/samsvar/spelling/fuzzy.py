"""What rapidfuzz does for the speller. A text of listed words does not wait for it to load."""

from collections.abc import Iterable, Sequence
from functools import cache
from types import ModuleType

_MOST_MATCHES = 60


@cache
def _rapidfuzz() -> ModuleType:
    import rapidfuzz

    return rapidfuzz


def distance(first: str, second: str) -> int:
    return int(_rapidfuzz().distance.OSA.distance(first, second))


def within(word: str, forms: Sequence[str], edits: int) -> dict[str, int]:
    """The nearest forms that are at most so many edits from a word, each with its distance."""
    if not forms:
        return {}
    rapidfuzz = _rapidfuzz()
    found = rapidfuzz.process.extract(
        word, forms, scorer=rapidfuzz.distance.OSA.distance, score_cutoff=edits, limit=_MOST_MATCHES
    )
    return {form: int(score) for form, score, _ in found}


def shared_stretches(first: str, second: str) -> Iterable[Iterable[int]]:
    """Where each starts in the first string and in the second, and its length."""
    edits = _rapidfuzz().distance.Levenshtein.editops(first, second)
    blocks: Iterable[Iterable[int]] = edits.as_matching_blocks()
    return blocks
