"""Writing to a terminal: colour where it is wanted, and never a document's control characters."""

import math
import os
import re
import sys
import time
import unicodedata
from collections.abc import Iterable, Iterator
from typing import TextIO, TypeVar

Result = TypeVar("Result")

# Besides the control characters: line separators, and those that reorder what follows.
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_COMMAND = re.compile(r"^(?:[^\S\n]|\x1b\[[\d;]*m)*:(?=:)|#(?=#(?:vso)?\[)", re.MULTILINE)
_LOOK_ALIKES = {":": "\u2236", "#": "\u266f"}
_BAR = 24
_CODES = {"bold": "1", "dim": "2", "red": "1;31", "green": "32", "yellow": "1;33", "blue": "1;34"}


def printable(text: str) -> str:
    return _CONTROL.sub("\ufffd", text.replace("\t", " "))


def inert(text: str) -> str:
    """With look-alikes for what CI runners take for commands: `::` first on a line, and `##[`."""
    return _COMMAND.sub(lambda match: match[0][:-1] + _LOOK_ALIKES[match[0][-1]], text)


def width(text: str) -> int:
    """How many columns a printable text takes."""
    return sum(
        1 + (unicodedata.east_asian_width(character) in "WF")
        for character in text
        if unicodedata.category(character) not in ("Mn", "Me", "Cf")
    )


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def say(message: str) -> None:
    print(inert(printable(message)), file=sys.stderr)


def complain(message: str) -> None:
    say(f"samsvar: {message}")


def with_progress(results: Iterable[Result], total: int) -> Iterator[Result]:
    """Count the files on a terminal, once the run has proved to be a long one."""
    next_time = time.monotonic() + 1 if sys.stderr.isatty() else math.inf
    shown = ""
    try:
        for done, result in enumerate(results, start=1):
            if time.monotonic() > next_time:
                next_time, shown = time.monotonic() + 0.1, f"{done:,} of {counted(total, 'file')}"
                print(f"\r{shown}", end="", file=sys.stderr, flush=True)
            yield result
    finally:
        if shown:
            print(f"\r{' ' * len(shown)}\r", end="", file=sys.stderr, flush=True)


class Paint:
    def __init__(self, stream: TextIO, when: str = "auto") -> None:
        wanted = stream.isatty() and os.environ.get("TERM") != "dumb"
        wanted = bool(wanted or os.environ.get("FORCE_COLOR")) and not os.environ.get("NO_COLOR")
        self._on = wanted if when == "auto" else when == "always"

    def __call__(self, text: str, colour: str) -> str:
        return f"\x1b[{_CODES[colour]}m{text}\x1b[0m" if self._on else text


class ProgressBar:
    """Drawn on a terminal, and left out of a log."""

    def __init__(self, label: str, total: int) -> None:
        self._label, self._total, self._done = label, total, 0

    def __enter__(self) -> "ProgressBar":
        if not sys.stderr.isatty():
            say(self._label)
        self.advance(0)
        return self

    def __exit__(self, *_: object) -> None:
        if sys.stderr.isatty():
            print(file=sys.stderr)

    def advance(self, amount: int = 1) -> None:
        self._done = min(self._done + amount, self._total)
        if sys.stderr.isatty():
            bar = ("█" * (_BAR * self._done // self._total)).ljust(_BAR, "░")
            print(f"\r{bar} {printable(self._label)}", end="", file=sys.stderr, flush=True)
