"""What a review shows, as lines of styled pieces."""

from collections.abc import Iterator, Sequence

from samsvar.languages.messages import Message, number
from samsvar_server.project.results import Entry
from samsvar_server.reports.wording import SEVERITY_NAMES, findings, rule_name
from samsvar_server.review.session import Session
from samsvar_server.terminal import printable, width

#: A style and its text.
Piece = tuple[str, str]
_COLOURS = {"error": "ansired", "warning": "ansiyellow", "hint": "ansiblue"}
_FAINT, _KEY, _FIX = "ansibrightblack", "bold", "ansigreen"
MOST_SUGGESTIONS = 9


class Screen:
    def __init__(self, session: Session, language: str, in_colour: bool) -> None:
        self._session, self._language, self._in_colour = session, language, in_colour

    def head(self, columns: int) -> list[Piece]:
        """The current place in its sentence, the reason, and the suggestions."""
        session, entry = self._session, self._session.entry
        finding, (before, words, after) = entry.finding, entry.sentence
        colour, groups = _COLOURS[finding.severity], session.state.groups
        left = Message(
            "Left: {findings} in {groups}",
            findings=findings(sum(map(len, groups))),
            groups=Message("1 group")
            if len(groups) == 1
            else Message("{count} groups", count=number(len(groups))),
        )
        kind = " · ".join(
            map(self._said, [SEVERITY_NAMES[finding.severity], rule_name(finding.rule)])
        )
        options = [
            [(_KEY, f"{rank} "), (_FIX, text)]
            for rank, text in enumerate(session.suggestions(entry)[:MOST_SUGGESTIONS], start=1)
        ]
        lines: list[list[Piece]] = [
            [(f"bold {colour}", kind), (_FAINT, f"   {self._said(left)}")],
            [("", finding.message)],
            [],
            [(_FAINT, _place(entry) + f" ({finding.section})" * bool(finding.section))],
            [("", before), (f"bold reverse {colour}", words), ("", after)],
            [],
        ]
        wrapped = [own for line in lines for own in _wrapped(_as_words(line), columns, " ")]
        return self._joined([*wrapped, *_wrapped(options, columns, "   "), []])

    def places(self, columns: int, rows: int) -> list[Piece]:
        """One line for each place in the group, as far as there is room."""
        group, at = self._session.group, self._session.state.place
        if len(group) == 1 or rows < 2:
            return []
        first = max(0, min(at - (rows - 1) // 2, len(group) - rows + 1))
        count = Message(
            "Place {number} of {count}", number=number(at + 1), count=number(len(group))
        )
        lines = [[(_FAINT, self._said(count))]]
        for n, entry in enumerate(group[first : first + rows - 1], start=first):
            lines.append([(_KEY, "> " if n == at else "  "), *self._line(entry, columns - 3)])
        return self._joined(lines)

    def foot(self, columns: int, notice: Message | None) -> list[Piece]:
        keys = [[(_KEY, key), (_FAINT, f" {self._said(does)}")] for key, does in self._keys()]
        said = _as_words([("ansicyan", self._said(notice) if notice else "")])
        return self._joined([*_wrapped(said, columns, " "), *_wrapped(keys, columns, "   ")])

    def end(self) -> list[Piece]:
        return self._joined([[(_KEY, self._said(Message("Nothing is left.")))], []])

    def _keys(self) -> Iterator[tuple[str, Message]]:
        session = self._session
        if session.group:
            count, options = len(session.group), session.suggestions(session.entry)
            if options:
                last = min(len(options), MOST_SUGGESTIONS)
                yield "1" + f"-{last}" * (last > 1), Message("change here")
            if count > 1 and options:
                yield "a", Message("change all {count}", count=number(count))
            yield "e", Message("type a correction")
            if session.can_add:
                yield "w", Message("add the word")
            if side := session.entry.own_side:
                yield "p", Message("keep and pin '{word}'", word=side)
            yield "s", Message("skip")
            yield "i", Message("ignore for good")
            if count > 1:
                yield "S I", Message("the same for all")
                yield "↑↓", Message("move")
        if session.can_undo:
            yield "u", Message("undo")
        yield "q", Message("quit")

    def _line(self, entry: Entry, columns: int) -> list[Piece]:
        before, words, after = map(printable, entry.sentence)
        fix = "".join(f" → {printable(text)}" for text in self._session.suggestions(entry)[:1])
        place = "  " + _cut(printable(_place(entry))[::-1], columns // 5)[::-1]
        room = max(0, columns - width(words + fix + place))
        before = _cut(before[::-1], max(room * 3 // 5, room - width(after)))[::-1]
        after = _cut(after, room - width(before))
        gap = " " * (room - width(before + after))
        style = f"bold {_COLOURS[entry.finding.severity]}"
        return [("", before), (style, words), (_FIX, fix), ("", after + gap), (_FAINT, place)]

    def _joined(self, lines: Sequence[Sequence[Piece]]) -> list[Piece]:
        pieces = [piece for line in lines for piece in (("", "\n"), *line)][1:]
        if self._in_colour:
            return pieces
        return [(" ".join(s for s in style.split() if "ansi" not in s), t) for style, t in pieces]

    def _said(self, message: Message) -> str:
        return message.text(self._language)


def _place(entry: Entry) -> str:
    return f"{entry.finding.path}:{entry.finding.line}"


def _cut(text: str, columns: int) -> str:
    if width(text) <= columns:
        return text
    text = text[: max(0, columns - 1)]
    while text and width(text) >= columns:
        text = text[:-1]
    return text + "…" * (columns > 0)


def _as_words(line: Sequence[Piece]) -> list[list[Piece]]:
    words: list[list[Piece]] = [[]]
    for style, text in line:
        first, *rest = printable(text).split(" ")
        words[-1].append((style, first))
        words += [[(style, word)] for word in rest]
    return words


def _wrapped(items: Sequence[Sequence[Piece]], columns: int, gap: str) -> list[list[Piece]]:
    """Lines that break between the items."""
    lines: list[list[Piece]] = [[]]
    used = 0
    for item in items:
        pieces = [(style, printable(text)) for style, text in item]
        size = sum(width(text) for _, text in pieces)
        if lines[-1] and used + len(gap) + size >= columns:
            lines.append([])
            used = 0
        if lines[-1]:
            style = lines[-1][-1][0]
            lines[-1].append((style if style == pieces[0][0] else "", gap))
            used += len(gap)
        lines[-1] += pieces
        used += size
    return lines
