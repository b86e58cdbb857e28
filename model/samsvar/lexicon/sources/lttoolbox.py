"""The paths of a transducer in the binary format of lttoolbox 3, which Apertium's data has."""

from collections.abc import Container, Iterator
from typing import NamedTuple

#: Four letters and eight bytes of flags stand before the file, and before each transducer.
_HEADER = 12


class _Arc(NamedTuple):
    left: str
    right: str
    target: int


class _Reader:
    def __init__(self, data: bytes) -> None:
        self._data = data
        self._at = 0

    def skip_header(self) -> None:
        self._at += _HEADER

    def number(self) -> int:
        """The top two bits of the first byte tell how many bytes follow."""
        following, value = divmod(self._data[self._at], 64)
        for byte in self._data[self._at + 1 : self._at + 1 + following]:
            value = value << 8 | byte
        self._at += 1 + following
        return value

    def text(self) -> str:
        return "".join([chr(self.number()) for _ in range(self.number())])


def read_paths(data: bytes, left_out: Container[str]) -> Iterator[tuple[str, str]]:
    """Both sides of each word, with tags in angle brackets, unless it has a symbol `left_out`."""
    reader = _Reader(data)
    reader.skip_header()
    reader.text()
    tags = [f"<{reader.text()}>" for _ in range(reader.number())]

    def symbol() -> str:
        code = reader.number() - len(tags)
        return tags[-1 - code] if code < 0 else chr(code).strip("\0")

    labels = [(symbol(), symbol()) for _ in range(reader.number())]
    for _ in range(reader.number()):
        name = reader.text()
        reader.skip_header()
        start, finals, final = reader.number(), set(), 0
        for _ in range(reader.number()):
            finals.add(final := final + reader.number())
        states: list[list[_Arc]] = [[] for _ in range(reader.number())]
        for state, arcs in enumerate(states):
            label = 0
            for _ in range(reader.number()):
                label += reader.number()
                arc = _Arc(*labels[label], (state + reader.number()) % len(states))
                if arc.left not in left_out and arc.right not in left_out:
                    arcs.append(arc)
        if name.startswith("main"):
            yield from _paths(_without_cycles(states), start, finals)


def _without_cycles(states: list[list[_Arc]]) -> list[list[_Arc]]:
    """Cycles stand for patterns, such as addresses. What they lead to may end words too."""
    forward = [[arc.target for arc in arcs] for arcs in states]
    backward: list[list[int]] = [[] for _ in states]
    for state, targets in enumerate(forward):
        for target in targets:
            backward[target].append(state)
    kept = _before_any_cycle(forward, backward) | _before_any_cycle(backward, forward)
    return [[arc for arc in arcs if arc.target in kept] for arcs in states]


def _before_any_cycle(onward: list[list[int]], inward: list[list[int]]) -> set[int]:
    waiting = list(map(len, inward))
    free = [state for state, count in enumerate(waiting) if not count]
    for state in free:
        for target in onward[state]:
            waiting[target] -= 1
            if not waiting[target]:
                free.append(target)
    return set(free)


def _paths(states: list[list[_Arc]], start: int, finals: set[int]) -> Iterator[tuple[str, str]]:
    ends: dict[int, list[tuple[str, str]]] = {}

    def ends_of(state: int) -> list[tuple[str, str]]:
        if state not in ends:
            found = [("", "")] * (state in finals)
            for left, right, target in states[state]:
                found += [(left + a, right + b) for a, b in ends_of(target)]
            # Many words share an ending, and few share more.
            if len(found) > 200:
                return found
            ends[state] = found
        return ends[state]

    for left, right, target in states[start]:
        yield from ((left + a, right + b) for a, b in ends_of(target))
        if len(ends) > 20_000:
            ends.clear()
