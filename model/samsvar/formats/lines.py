"""Lines and columns. A line ends at CR, LF or CRLF, and nowhere else."""

from bisect import bisect_right
from copy import copy
from itertools import accumulate, repeat
from operator import add


class Lines:
    def __init__(self, text: str) -> None:
        self.text = text
        uniform = text.replace("\r\n", " \n").replace("\r", "\n") if "\r" in text else text
        lengths = map(add, map(len, uniform.split("\n")[:-1]), repeat(1))
        self._starts: list[int] = list(accumulate(lengths, initial=0))
        #: The lines after this one start so much later. Typing in one line then moves no others.
        self._edited = self._growth = 0

    def __len__(self) -> int:
        return len(self._starts)

    def edited(self, text: str, start: int, end: int) -> "Lines":
        """Those of a text that differs from this one only in a range of this one."""
        lines, growth = copy(self), len(text) - len(self.text)
        lines.text = text
        # After a CR, an edit may part it from an LF, or bring one to it.
        left = start - (self.text[start - 1 : start] == "\r")
        (first, _), (last, _) = self.locate(left), self.locate(end)
        touched = self.text[left:end] + text[start : end + growth]
        is_in_line = "\r" not in touched and "\n" not in touched
        if is_in_line and first == self._edited:
            lines._growth += growth
            return lines
        later = map(add, self._starts[self._edited :], repeat(self._growth))
        starts = lines._starts = [*self._starts[: self._edited], *later]
        stop = starts[last] + growth if last < len(starts) else len(text)
        own = Lines(text[starts[first - 1] : stop])._starts[: -1 if last < len(starts) else None]
        starts[first - 1 : last] = [starts[first - 1] + at for at in own]
        lines._edited, lines._growth = first - 1 + len(own), growth
        return lines

    def start(self, number: int) -> int:
        return self._starts[number - 1] + (self._growth if number > self._edited else 0)

    def locate(self, offset: int) -> tuple[int, int]:
        """The line and the column, both counted from 1, in code points."""
        line = bisect_right(self._starts, offset - self._growth, self._edited)
        if line == self._edited:
            line = bisect_right(self._starts, offset, 0, line)
        return line, offset - self.start(line) + 1

    def line(self, number: int) -> str:
        """A line without its line end."""
        end = self.start(number + 1) if number < len(self) else len(self.text)
        return self.text[self.start(number) : end].rstrip("\r\n")
