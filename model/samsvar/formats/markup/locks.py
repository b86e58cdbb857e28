"""Prose that is checked, but that a fix must leave alone, since something else may depend on it."""

from samsvar.formats.layout import Formatting, Stretch
from samsvar.formats.prose import Prose


class _Locks(list[Stretch]):
    """Those of this reading. A layout that was handed in holds those of an earlier one."""


def lock(prose: Prose, start: int, end: int) -> None:
    """Call it in source order."""
    if not isinstance(prose.layout, _Locks):
        prose.layout = _Locks()
    if prose.layout and start < prose.layout[-1].end:
        last = prose.layout.pop()
        start, end = min(start, last.start), max(end, last.end)
    prose.layout.append(Stretch(start, end, Formatting.LOCKED))
