"""Telling a line that was wrapped from one that was ended, as a heading, a verse or an item is."""

import re

#: Nobody wraps narrower or wider than this.
_NARROWEST, _WIDEST = 30, 200
#: Lines that were equally long in the source differ once their markup is gone.
_FULL = 0.6
_LINE_END = re.compile(r"\r\n?|\n")
_STOP = re.compile(r"[.!?](?!\w)")


def continues_line(text: str, start: int) -> bool:
    """Whether the word that begins a line at `start` is there for want of room on the last."""
    before = _LINE_END.split(text[max(0, start - _WIDEST - 2) : start])
    line, *later = _LINE_END.split(text[start : start + 2 * _WIDEST], maxsplit=2)
    last = before[-2] if len(before) > 1 else ""
    width = len(last) + len(line.partition(" ")[0])
    if not max(_NARROWEST, _FULL * len(line)) <= width <= _WIDEST:
        return False
    # Items and verses may all be long, but each has a capital and none a stop.
    return bool(_STOP.search(line)) or any(
        other.lstrip()[:1].islower() for other in (last, line, *later[:1])
    )
