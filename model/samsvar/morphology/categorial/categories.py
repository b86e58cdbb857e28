r"""Categories. `y/x` makes a y of an x to its right, and `x\y` of an x to its left."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple, TypeAlias

from samsvar.errors import GrammarError

_TOKEN = re.compile(r"[()/\\*]|[^\s()/\\*]+")
#: These stand for any category that takes no argument.
_VARIABLES = frozenset("VWXYZ")


class Complex(NamedTuple):
    left: "Category"
    #: / or \ for a function, and * for two things side by side.
    operator: str
    right: "Category"


Category: TypeAlias = "str | Complex"


@cache
def category(text: str) -> Category:
    r"""Operators group to the right, so a linking element is `Y\X/X`."""
    tokens = iter([*_TOKEN.findall(text), ")", ""])
    found = _read(tokens, text)
    if next(tokens):
        raise GrammarError(f"'{text}' is not a category")
    return found


def _read(tokens: Iterator[str], text: str) -> Category:
    first = next(tokens, "")
    left = _read(tokens, text) if first == "(" else first
    operator = next(tokens, "")
    if left in ("", ")", "/", "\\", "*") or operator not in (")", "/", "\\", "*"):
        raise GrammarError(f"'{text}' is not a category")
    return left if operator == ")" else Complex(left, operator, _read(tokens, text))


def is_function(of: Category) -> bool:
    return isinstance(of, Complex) and of.operator != "*"


def applied(function: Category, slash: str, argument: Category) -> "Category | None":
    """What a function gives for an argument on the side that the slash tells, if it takes it."""
    if isinstance(function, str) or function.operator != slash or is_function(argument):
        return None
    left, _, right = function
    wanted, result = (right, left) if slash == "/" else (left, right)
    if wanted in _VARIABLES:
        return _bound(result, wanted, argument)
    return result if wanted == argument else None


def _bound(of: Category, variable: Category, value: Category) -> Category:
    if isinstance(of, str):
        return value if of == variable else of
    return Complex(_bound(of.left, variable, value), of.operator, _bound(of.right, variable, value))
