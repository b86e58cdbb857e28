"""Placing the boxes of a graph in rows, so that every edge runs downward between them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import fmean

from samsvar.paradigms.tree import Node

MARGIN = 16
_GAP = 14
_ROW_GAP = 34
_SWEEPS = 8


@dataclass(eq=False)
class Box:
    """The place of a node, or with no width, of an edge where it passes a row."""

    width: float
    height: float
    #: The middle of its upper side.
    x: float = 0
    y: float = 0
    above: list["Box"] = field(default_factory=list, repr=False)
    below: list["Box"] = field(default_factory=list, repr=False)


class Layout:
    def __init__(self, children: Mapping[Node, Sequence[Node]], boxes: Mapping[Node, Box]) -> None:
        """Moves the boxes into place. A node must come after its parents in `children`."""
        depths = dict.fromkeys(children, 0)
        for node, below in children.items():
            depths.update({child: max(depths[child], depths[node] + 1) for child in below})
        bottom = max(depths.values())
        depths.update({node: bottom for node, below in children.items() if not below})
        self._rows: list[list[Box]] = [[] for _ in range(bottom + 1)]
        for node, depth in depths.items():
            self._rows[depth].append(boxes[node])
        #: For each edge, the boxes from parent to child.
        self.routes = {
            (node, child): self._route(boxes[node], boxes[child], depths[node], depths[child])
            for node, below in children.items()
            for child in below
        }
        for _ in range(_SWEEPS):
            for row in self._rows:
                _settle(row, [box.above for box in row])
            for row in reversed(self._rows):
                _settle(row, [box.below + box.above for box in row])
        self.width, self.height = self._frame()

    def _route(self, parent: Box, child: Box, start: int, end: int) -> list[Box]:
        route = [parent]
        for row in self._rows[start + 1 : end]:
            row.append(Box(0, 0))
            route.append(row[-1])
        route.append(child)
        for upper, lower in pairwise(route):
            upper.below.append(lower)
            lower.above.append(upper)
        return route

    def _frame(self) -> tuple[float, float]:
        boxes = [box for row in self._rows for box in row]
        left = min(box.x - box.width / 2 for box in boxes) - MARGIN
        y: float = MARGIN
        for row in self._rows:
            height = max(box.height for box in row)
            for box in row:
                box.height = box.height or height
                box.x, box.y = box.x - left, y + (height - box.height) / 2
            y += height + _ROW_GAP
        return max(box.x + box.width / 2 for box in boxes) + MARGIN, y - _ROW_GAP + MARGIN


def _settle(row: list[Box], neighbours: list[list[Box]]) -> None:
    """Put each box as near to the middle of its neighbours as the others in its row allow."""
    wishes = {
        box: fmean(other.x for other in others) if others else box.x
        for box, others in zip(row, neighbours, strict=True)
    }
    row.sort(key=wishes.__getitem__)
    offsets = [0.0]
    for left, right in pairwise(row):
        offsets.append(offsets[-1] + (left.width + right.width) / 2 + _GAP)
    # Boxes that would overlap form a run, which moves as one.
    runs: list[list[float]] = []
    for box, offset in zip(row, offsets, strict=True):
        runs.append([wishes[box] - offset])
        while len(runs) > 1 and fmean(runs[-2]) > fmean(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    shifts = (fmean(run) for run in runs for _ in run)
    for box, offset, shift in zip(row, offsets, shifts, strict=True):
        box.x = offset + shift
