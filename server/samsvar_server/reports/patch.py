"""A change to a file as a unified diff, for `git apply -p0` and `patch -p0`."""

import os
import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import ne
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_CONTEXT = 3
_NEEDS_QUOTES = re.compile(r'[\x00-\x1f\x7f-\x9f"\\\u2028-\u202e\u2066-\u2069\ud800-\udfff]')


class _Change(NamedTuple):
    """A run of old lines, and the run of new ones that takes its place."""

    old_start: int
    old_end: int
    new_start: int
    new_end: int


def header(path: str) -> list[str]:
    """As git names a file: quoted as in C if need be, and ended by a tab if it has a space."""
    name = _NEEDS_QUOTES.sub(lambda odd: "".join(f"\\{b:03o}" for b in os.fsencode(odd[0])), path)
    name = f'"{name}"' if name != path else name + "\t" * (" " in name)
    return [f"--- {name}\n", f"+++ {name}\n"]


def hunks(before: str, after: str) -> Iterator[str]:
    """Line by line, each with its line end."""
    old, new = _LINE.findall(before), _LINE.findall(after)
    groups: list[list[_Change]] = []
    for change in _changes(old, new):
        if not groups or change.old_start - groups[-1][-1].old_end > 2 * _CONTEXT:
            groups.append([])
        groups[-1].append(change)
    for group in groups:
        yield from _hunk(old, new, group)


def _changes(old: Sequence[str], new: Sequence[str]) -> Iterator[_Change]:
    """A fix leaves each line in its place, so there is seldom anything to search for."""
    if len(old) != len(new):
        steps = Levenshtein.opcodes(old, new).as_list()
        yield from (_Change(*step[1:]) for step in steps if step[0] != "equal")
        return
    start = 0
    for differs, run in groupby(map(ne, old, new)):
        end = start + len(list(run))
        if differs:
            yield _Change(start, end, start, end)
        start = end


def _hunk(old: Sequence[str], new: Sequence[str], changes: Sequence[_Change]) -> Iterator[str]:
    first, last = changes[0], changes[-1]
    above, below = min(_CONTEXT, first.old_start), min(_CONTEXT, len(old) - last.old_end)
    old_range = _range(first.old_start - above, last.old_end + below)
    new_range = _range(first.new_start - above, last.new_end + below)
    yield f"@@ -{old_range} +{new_range} @@\n"
    at = first.old_start - above
    for change in changes:
        yield from _marked(" ", old[at : change.old_start])
        yield from _marked("-", old[change.old_start : change.old_end])
        yield from _marked("+", new[change.new_start : change.new_end])
        at = change.old_end
    yield from _marked(" ", old[at : at + below])


def _range(start: int, end: int) -> str:
    """An empty one is named by the line before it."""
    return str(end) if end - start == 1 else f"{min(start + 1, end)},{end - start}"


def _marked(mark: str, lines: Sequence[str]) -> Iterator[str]:
    for line in lines:
        if line.endswith("\n"):
            yield mark + line
        else:
            yield from (f"{mark}{line}\n", "\\ No newline at end of file\n")
