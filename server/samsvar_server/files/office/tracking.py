"""A new text as tracked changes to a Word document."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import accumulate
from xml.sax.saxutils import escape

from samsvar.paradigms.change import shared_ends
from samsvar_server.files.office.runs import RunEditor

_TOKEN = re.compile(r"\w+|\W")


def track(editor: RunEditor, old: str, new: str) -> None:
    """The texts have the same lines, and differ only where a change can be tracked."""
    for start, end, text in _differences(old, new):
        places = [editor.place(at)[0] for at in range(start, end)]
        if len({editor.properties(place) for place in places if place}) > 1:
            # A whole word is easier to review, but one in two formats would lose the second.
            head, tail = shared_ends(old[start:end], text)
            start, end, text = start + head, end - tail, text[head : len(text) - tail]
        for at in range(start, end):
            editor.strike(at)
        is_first = end == start and old[start - 1 : start] in ("", "\n")
        beside = start if is_first else end - 1
        if text and (place := editor.place(beside)[0]):
            w = place.run.prefix
            content = f'<{w}t xml:space="preserve">{escape(text)}</{w}t>'
            run = f"<{w}r>{editor.properties(place)}{content}</{w}r>"
            signature = editor.signature(w, next(editor.ids))
            editor.mark(beside, f"<{w}ins {signature}>{run}</{w}ins>", after=not is_first)


def _differences(old: str, new: str) -> Iterator[tuple[int, int, str]]:
    """Word by word."""
    start = 0
    for before, after in zip(old.split("\n"), new.split("\n"), strict=True):
        if before != after:
            olds, news = _TOKEN.findall(before), _TOKEN.findall(after)
            offsets = list(accumulate(map(len, olds), initial=start))
            for kind, a, b, c, d in SequenceMatcher(
                None, olds, news, len(olds) > 2000
            ).get_opcodes():
                if kind != "equal":
                    yield offsets[a], offsets[b], "".join(news[c:d])
        start += len(before) + 1
