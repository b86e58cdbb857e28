"""Lines and columns. A line ends at CR, LF or CRLF, and nowhere else."""

from bisect import bisect_right
from itertools import accumulate


class Lines:
    def __init__(self, text: str) -> None:
        self.text = text
        uniform = text.replace("\r\n", " \n").replace("\r", "\n")
        self.starts = list(accumulate((len(x) + 1 for x in uniform.split("\n")[:-1]), initial=0))

    def locate(self, offset: int) -> tuple[int, int]:
        """The line and the column, both counted from 1, in code points."""
        line = bisect_right(self.starts, offset)
        return line, offset - self.starts[line - 1] + 1

    def line(self, number: int) -> str:
        """A line without its line end."""
        end = self.starts[number] if number < len(self.starts) else len(self.text)
        return self.text[self.starts[number - 1] : end].rstrip("\r\n")
