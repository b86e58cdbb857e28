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
        self.starts: list[int] = list(accumulate(lengths, initial=0))

    def edited(self, text: str, at: int) -> "Lines":
        """Those of a text that differs from this one only within the line that an offset is in."""
        lines, number = copy(self), bisect_right(self.starts, at)
        later = map((len(text) - len(self.text)).__add__, self.starts[number:])
        lines.text, lines.starts = text, [*self.starts[:number], *later]
        return lines

    def locate(self, offset: int) -> tuple[int, int]:
        """The line and the column, both counted from 1, in code points."""
        line = bisect_right(self.starts, offset)
        return line, offset - self.starts[line - 1] + 1

    def line(self, number: int) -> str:
        """A line without its line end."""
        end = self.starts[number] if number < len(self.starts) else len(self.text)
        return self.text[self.starts[number - 1] : end].rstrip("\r\n")
