"""Hiding syntax from a parser that does not know it, without moving anything in the text."""

import re
from bisect import bisect_left
from collections.abc import Callable, Sequence
from heapq import heapify, heappop, heapreplace
from operator import attrgetter
from typing import NamedTuple

from samsvar.formats.prose import OPAQUE, Prose
from samsvar.formats.roles import Role

#: What a hole stands for when it ends the block.
BREAK = "\f"
#: What a hole stands for when it is no part of the words that touch it.
APART = f" {OPAQUE} "
_LONGEST_INDENT = 200
_START = attrgetter("start")


class Hole(NamedTuple):
    start: int
    end: int
    #: The text that it stands for, or what to do when the reading gets there.
    meaning: str | Callable[[], None]


class Rule(NamedTuple):
    #: Starts with a literal, which makes the search through ordinary text fast.
    opener: re.Pattern[str]
    #: Masks what the opener starts, and returns where it ends; or None if it starts nothing.
    apply: "Callable[[Mask, re.Match[str]], int | None]"


def rule(opener: str, meaning: str = OPAQUE) -> Rule:
    """A rule that masks just what the pattern matches."""
    return Rule(re.compile(opener), lambda mask, match: mask.hide(*match.span(), meaning))


class Mask:
    """Holes are made in source order. `view` then gives the parser's text, and `text` the prose."""

    def __init__(self, prose: Prose, source: str) -> None:
        self.prose = prose
        self.source = source
        self._holes: list[Hole] = []
        self._view: list[str] = []
        self._viewed = 0
        self._found: dict[str, tuple[int, re.Match[str] | None]] = {}
        #: Set inside an element that holds no prose.
        self.in_hidden_element = False
        #: For each fenced div that is open, whether it is in another language.
        self.foreign_divs: list[bool] = []
        #: Where the fences start that end prose, and so start no code.
        self.closing_fences: set[int] = set()
        #: By where a directive starts: where it ends, and the role of all that is in it.
        self.bodies: dict[int, tuple[int, Role]] = {}

    @property
    def muted(self) -> bool:
        """Whether the text is not prose. Holes that act still do so, as one may end it."""
        return self.in_hidden_element or (bool(self.foreign_divs) and self.foreign_divs[-1])

    def scan(self, rules: Sequence[Rule], guards: Sequence[Rule] = (), start: int = 0) -> None:
        """Apply the rules from left to right. Guards step over what no rule may touch."""
        rules = [rule for rule in rules if rule.opener.search(self.source, start)]
        rules = [*rules, *guards] if rules else []
        matches = (rule.opener.search(self.source, start) for rule in rules)
        queue = [(match.start(), rank, match) for rank, match in enumerate(matches) if match]
        heapify(queue)
        while queue:
            at, rank, match = queue[0]
            if at >= start:
                start = rules[rank].apply(self, match) or start
            resume = start if start > at else match.end()
            if following := rules[rank].opener.search(self.source, resume):
                heapreplace(queue, (following.start(), rank, following))
            else:
                heappop(queue)

    def find(self, pattern: str, start: int) -> re.Match[str] | None:
        """The next match. It is remembered, so that many unclosed openers cost one search."""
        since, match = self._found.get(pattern, (start + 1, None))
        if start < since or (match and match.start() < start):
            match = re.compile(pattern).search(self.source, start)
            self._found[pattern] = start, match
        return match

    def starts_line(self, at: int, indent: str = " \t>") -> bool:
        before = self.source[max(0, at - _LONGEST_INDENT) : at].rstrip(indent)
        return before.endswith("\n") or (not before and at < _LONGEST_INDENT)

    def hide(
        self, start: int, end: int, meaning: str | Callable[[], None] = OPAQUE, shown: str = ""
    ) -> int:
        """Make a hole, where the parser sees `shown` or else a word. Returns its end."""
        self._holes.append(Hole(start, end, meaning))
        self._view += self.source[self._viewed : start], shown or "x" * (end - start)
        self._viewed = end
        return end

    def view(self) -> str:
        return "".join([*self._view, self.source[self._viewed :]])

    def text(self, start: int, end: int) -> None:
        """Add a stretch of the source to the prose, with each hole as what it stands for."""
        holes, prose = self._holes, self.prose
        at = bisect_left(holes, start, key=_START)
        if at:
            start = max(start, holes[at - 1].end)
        while at < len(holes) and holes[at].start < end:
            left, right, meaning = holes[at]
            if right > end:
                end = left
                break
            if not self.muted:
                prose.text(start, left)
            if not isinstance(meaning, str):
                meaning()
            elif meaning == BREAK:
                prose.interrupt()
            elif not self.muted:
                prose.decoded(meaning, left, right)
            start, at = right, at + 1
        if not self.muted:
            prose.text(start, end)
