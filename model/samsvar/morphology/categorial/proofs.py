"""Proving that a row of segments makes a word, in each way that it does."""

import heapq
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from samsvar.morphology.categorial.categories import Category, applied, is_function
from samsvar.morphology.categorial.terms import Meaning


class Sign(NamedTuple):
    """A segment in one of its roles, or a proof over several."""

    text: str
    category: Category
    meaning: Meaning
    cost: float = 0.0


def proofs(
    segments: Sequence[Sequence[Sign]], cost_of: Callable[[str], float] = lambda text: 0.0
) -> Iterator[Sign]:
    """The proofs, cheapest first. `cost_of` prices each constituent by its text.

    Their number grows by the Catalan numbers, so each stretch keeps only as many as have been
    asked for.
    """
    given, most = 0, 2
    while True:
        found = _cheapest(segments, cost_of, most)
        yield from found[given:]
        if len(found) < most:
            return
        given, most = most, most * 4


def _cheapest(
    segments: Sequence[Sequence[Sign]], cost_of: Callable[[str], float], most: int
) -> list[Sign]:
    @cache
    def over(start: int, end: int) -> list[Sign]:
        if end - start == 1:
            return list(segments[start])
        by_category: dict[Category, list[Sign]] = {}
        for middle in range(start + 1, end):
            for left in over(start, middle):
                for right in over(middle, end):
                    for sign in _combined(left, right, cost_of):
                        by_category.setdefault(sign.category, []).append(sign)
        return [sign for signs in by_category.values() for sign in _first(signs, most)]

    return _first([s for s in over(0, len(segments)) if not is_function(s.category)], most)


def _first(signs: list[Sign], most: int) -> list[Sign]:
    return heapq.nsmallest(most, signs, key=lambda sign: sign.cost)


def _combined(left: Sign, right: Sign, cost_of: Callable[[str], float]) -> Iterator[Sign]:
    for function, slash, argument in ((left, "/", right), (right, "\\", left)):
        result = applied(function.category, slash, argument.category)
        if result is not None and callable(function.meaning):
            text = left.text + right.text
            cost = left.cost + right.cost + (0.0 if is_function(result) else cost_of(text))
            yield Sign(text, result, function.meaning(argument.meaning), cost)
