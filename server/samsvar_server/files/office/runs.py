"""Cutting Word's runs, to put marks between their letters and to strike letters out."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from datetime import UTC, datetime
from itertools import count, groupby, pairwise
from xml.sax.saxutils import escape

from samsvar_server.files.office.paragraphs import Place, Text
from samsvar_server.files.office.xml import Element

AUTHOR = "samsvar"


class RunEditor:
    def __init__(self, text: Text, parts: Mapping[str, bytes], first_id: int) -> None:
        self._text = text
        self._starts = [start for start, _ in text.fragments]
        self._parts = parts
        self.ids = count(first_id)
        self._date = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
        #: For each element with text: what goes in at each offset, and which offsets go out.
        self._marks: dict[Element, dict[int, str]] = {}
        self._struck: dict[Element, set[int]] = {}
        self._runs: dict[str, dict[Element, None]] = {}

    def place(self, offset: int) -> tuple[Place | None, int]:
        """Where a letter of the text is stored, and its offset there."""
        start, fragment = self._text.fragments[bisect_right(self._starts, offset) - 1]
        return fragment.place, offset - start

    def signature(self, prefix: str, number: int) -> str:
        return f'{prefix}id="{number}" {prefix}author="{AUTHOR}" {prefix}date="{self._date}"'

    def properties(self, place: Place) -> str:
        """Without a tracked change of format, which is its author's and has an id of its own."""
        found = place.run.find("rPr")
        if found is None:
            return ""
        change = found.find("rPrChange")
        cut = (change.start, change.end) if change else (found.end, found.end)
        xml = self._parts[place.part]
        return (xml[found.start : cut[0]] + xml[cut[1] : found.end]).decode()

    def mark(self, offset: int, xml: str, after: bool) -> None:
        """Put something between runs, before or after a letter."""
        place, at = self._touched(offset)
        marks = self._marks.setdefault(place.element, {})
        marks[at + after] = marks.get(at + after, "") + xml

    def strike(self, offset: int) -> None:
        place, at = self._touched(offset)
        self._struck.setdefault(place.element, set()).add(at)

    def edited_parts(self) -> dict[str, bytes]:
        return {part: self._edited(part, 0, len(self._parts[part])) for part in self._runs}

    def _touched(self, offset: int) -> tuple[Place, int]:
        place, at = self.place(offset)
        assert place
        self._runs.setdefault(place.part, {})[place.run] = None
        return place, at

    def _edited(self, part: str, start: int, end: int) -> bytes:
        """Some bytes, with the runs in them cut. A run may hold others, in a text box."""
        xml, pieces = self._parts[part], []
        for run in sorted(self._runs[part], key=lambda run: run.start):
            if start <= run.start and run.end <= end:
                pieces += [xml[start : run.start], "".join(self._cut(part, run)).encode()]
                start = run.end
        return b"".join([*pieces, xml[start:end]])

    def _cut(self, part: str, run: Element) -> Iterator[str]:
        xml, w = self._parts[part], run.prefix
        own = run.find("rPr")
        # Only the first of the new runs has the old one's properties to the letter.
        properties = xml[own.start : own.end].decode() if own else ""
        for kind, group in groupby(self._contents(part, run), key=lambda pair: pair[0]):
            content = "".join(xml for _, xml in group)
            if kind == "mark":
                yield content
                continue
            new = f"{xml[run.start : run.inner].decode()}{properties}{content}</{w}r>"
            yield (
                f"<{w}del {self.signature(w, next(self.ids))}>{new}</{w}del>"
                if kind == "out"
                else new
            )
            properties = self._with_new_ids(properties, w)

    def _with_new_ids(self, properties: str, prefix: str) -> str:
        head, found, tail = properties.partition(f'{prefix}id="')
        return (
            f'{head}{found}{next(self.ids)}"{tail.partition(chr(34))[2]}' if found else properties
        )

    def _contents(self, part: str, run: Element) -> Iterator[tuple[str, str]]:
        """Each piece of a run, as one that stays "in", one that goes "out", or a "mark"."""
        for child in (child for child in run if child.name != "rPr"):
            marks, struck = self._marks.get(child, {}), self._struck.get(child, set())
            if not marks and not struck:
                is_plain = not any(child)
                whole = self._parts[part][child.start : child.end]
                yield (
                    "in",
                    (whole if is_plain else self._edited(part, child.start, child.end)).decode(),
                )
                continue
            text = child.text if child.name == "t" else " "
            edges = {at for at in range(1, len(text)) if (at in struck) != (at - 1 in struck)}
            for start, end in pairwise(sorted({0, len(text), *marks, *edges})):
                yield from [("mark", marks[start])] if start in marks else []
                name = run.prefix + ("delText" if start in struck else "t")
                content = f'<{name} xml:space="preserve">{escape(text[start:end])}</{name}>'
                whole = self._parts[part][child.start : child.end]
                yield (
                    "out" if start in struck else "in",
                    content if child.name == "t" else whole.decode(),
                )
            yield from [("mark", marks[len(text)])] if len(text) in marks else []
