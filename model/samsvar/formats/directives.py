"""Comments that speak to samsvar: `samsvar: disable-next-line unknown-word`."""

import re
from bisect import bisect_right
from collections.abc import Collection

from samsvar.formats.lines import Lines

DIRECTIVE = re.compile(
    r"samsvar:[ \t]*(disable-next-line|disable-line|disable|enable|words)(?!\w|-\w)"
    r"((?:[ \t,]+\w[\w'’.]*(?:-\w[\w'’.]*)*)*)"
)
#: Stands for every rule, where a directive names none.
EVERY_RULE = "*"


class Directives:
    def __init__(self, lines: Lines, comments: Collection[tuple[int, int]]) -> None:
        self.words: set[str] = set()
        self._lines = lines
        self._by_line: dict[int, set[str]] = {}
        #: From each offset on: whether rules are off as a rule, and which are exceptions to that.
        self._offsets = [0]
        self._states: list[tuple[bool, frozenset[str]]] = [(False, frozenset())]
        for start, end in sorted(comments) if comments and "samsvar:" in lines.text else ():
            for match in DIRECTIVE.finditer(lines.text, start, end):
                self._obey(match[1], match[2].replace(",", " ").split(), match.start(), end)

    def __bool__(self) -> bool:
        return len(self._states) > 1 or bool(self._by_line)

    def disables(self, rule: str, offset: int) -> bool:
        all_off, exceptions = self._states[bisect_right(self._offsets, offset) - 1]
        if all_off != (rule in exceptions):
            return True
        off = self._by_line and self._by_line.get(self._lines.locate(offset)[0])
        return bool(off and (rule in off or EVERY_RULE in off))

    def _obey(self, command: str, names: list[str], offset: int, comment_end: int) -> None:
        if command == "words":
            self.words.update(names)
        elif command.endswith("line"):
            is_next = command == "disable-next-line"
            line = self._lines.locate(comment_end - 1 if is_next else offset)[0] + is_next
            # Some formats need an empty line after a comment.
            while is_next and line < len(self._lines) and not self._lines.line(line).strip():
                line += 1
            self._by_line.setdefault(line, set()).update(names or [EVERY_RULE])
        else:
            all_off, exceptions = self._states[-1]
            if not names:
                all_off, exceptions = command == "disable", frozenset()
            elif all_off == (command == "enable"):
                exceptions = exceptions.union(names)
            else:
                exceptions = exceptions.difference(names)
            self._offsets.append(offset)
            self._states.append((all_off, exceptions))
