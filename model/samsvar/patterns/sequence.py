"""A row of elements, with brackets around those that a finding covers."""

import re
from collections.abc import Callable, Collection, Sequence
from operator import attrgetter
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.patterns.elements import ELEMENT, Element
from samsvar.syntax.word import Word
from samsvar.validation import Fault

#: The fewest and the most tokens that an element takes, by the mark after it.
_COUNTS = {"": (1, 1), "?": (0, 1), "*": (0, 40)}
_STEP = re.compile(rf"(\[?)({ELEMENT})([?*]?)(\]?)(?:\s+|$)")


class _Step(NamedTuple):
    element: Element
    fewest: int
    most: int


class Anchor(NamedTuple):
    """A token that must be there, and where the brackets may begin, counted from it."""

    #: As the pattern has them. With none, it is known by its shape.
    words: frozenset[str]
    shape: re.Pattern[str] | None
    offsets: range
    #: In lower case, the words that must stand just before it and just after it, if any must.
    before: frozenset[str]
    after: frozenset[str]

    def is_at(self, text: str) -> bool:
        if self.words:
            return text in self.words or text.lower() in self.words
        return bool(self.shape and self.shape.fullmatch(text))


class TokenSequence:
    def __init__(self, text: str, language: Language, in_sentence: bool = False) -> None:
        """With `in_sentence`, a sentence's ends are edges, as the passage's are."""
        self._prev = attrgetter("prev_in_sentence" if in_sentence else "prev")
        self._next = attrgetter("next_in_sentence" if in_sentence else "next")
        steps: list[_Step] = []
        opened, closed = [], []
        text, position = text.strip(), 0
        while position < len(text):
            if not (step := _STEP.match(text, position)):
                raise Fault(f"cannot read '{text[position:].split()[0]}'")
            if step[1]:
                opened.append(len(steps))
            steps.append(_Step(Element(step[2], language), *_COUNTS[step[3]]))
            if step[4]:
                closed.append(len(steps))
            position = step.end()
        if len(opened) != 1 or len(closed) != 1 or opened[0] >= closed[0]:
            raise Fault("must have one pair of brackets, around what is wrong")
        self._steps, self._first = steps, opened[0]
        self._backwards, self._forwards = steps[: self._first][::-1], steps[self._first :]
        inside = steps[self._first : closed[0]]
        if not all(step.fewest for step in inside):
            raise Fault("what is in the brackets cannot be optional")
        self.length = len(inside)
        self.first = inside[0].element

    def anchor(self, words: Collection[str] | None = None) -> Anchor:
        """The element with just these words; or else with the longest ones, which are rarest."""

        def rank(number: int) -> tuple[bool, int, bool]:
            element = self._steps[number].element
            is_asked = words is not None and element.only == frozenset(words)
            shortest = min(map(len, element.only), default=0) if words is None else 0
            return is_asked, shortest, bool(element.shape)

        number = max((n for n, step in enumerate(self._steps) if step.fewest), key=rank)
        element = self._steps[number].element
        if not (element.only or element.shape):
            raise Fault("must have a token of some words or of a shape, to be looked up by")
        between = self._steps[min(number, self._first) : max(number, self._first)]
        fewest, most = sum(s.fewest for s in between), sum(s.most for s in between)
        is_before = number < self._first
        offsets = range(fewest, most + 1) if is_before else range(-most, 1 - fewest)
        beside = self._words_at(number - 1), self._words_at(number + 1)
        return Anchor(element.only, element.shape, offsets, *beside)

    def _words_at(self, number: int) -> frozenset[str]:
        is_there = 0 <= number < len(self._steps) and self._steps[number].fewest
        return frozenset(map(str.lower, self._steps[number].element.only if is_there else ()))

    def holds(self, first: Word) -> bool:
        """With the brackets beginning at a token."""
        if not _follow(self._forwards, first, self._next):
            return False
        return _follow(self._backwards, self._prev(first), self._prev)


def _follow(steps: Sequence[_Step], word: Word, advance: Callable[[Word], Word]) -> bool:
    for number, (element, fewest, most) in enumerate(steps):
        if not fewest:
            for _ in range(most):
                if _follow(steps[number + 1 :], word, advance):
                    return True
                if word.is_edge or not element.has(word):
                    return False
                word = advance(word)
        elif element.has(word):
            word = advance(word)
        else:
            return False
    return True
