"""Measuring a run, and the tables of medians and ratios that the runs add up to."""

import sys
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

from console import table
from tools import Room, Tool

from samsvar import SamsvarError

_STOPWATCH = [sys.executable, "-I", "-S", str(Path(__file__).resolve().with_name("stopwatch.py"))]
MANY_FILES, ONE_FILE, ONE_LINE = LAYOUTS = "many files", "one file", "one line"


class Run(NamedTuple):
    wall: float
    cpu: float
    megabytes: float


class Case(NamedTuple):
    words: int
    layout: str

    def __str__(self) -> str:
        return f"{self.words:,} words in {self.layout}"


#: By the name of the tool.
Runs = Mapping[str, Sequence[Run]]


def measure(room: Room, tool: Tool, files: Sequence[str]) -> Run:
    result = room.run(tool, tool.check, files, under=_STOPWATCH)
    if result.returncode:
        raise SamsvarError(f"{tool.name} cannot be timed: {result.stderr.splitlines()[-1:]}")
    status, *figures = result.stdout.split()
    tool.require_success(int(status), result.stderr)
    return Run(*map(float, figures))


def _wall(runs: Sequence[Run]) -> float:
    return median(run.wall for run in runs)


def comparison(runs: Runs) -> str:
    """Each of samsvar's median wall times is divided by that of each row."""
    ours = [name for name in runs if name.startswith("samsvar")]
    header = ["Tool", "Wall, s", "Range, s", "CPU, s", "Peak, MB"]
    rows = (
        [
            name,
            f"{_wall(own):.2f}",
            f"{min(run.wall for run in own):.2f}–{max(run.wall for run in own):.2f}",
            f"{median(run.cpu for run in own):.2f}",
            f"{max(run.megabytes for run in own):.0f}",
            *(f"{_wall(runs[our]) / _wall(own):.2f}" for our in ours),
        ]
        for name, own in runs.items()
    )
    return table([*header, *(f"{our} ÷ tool" for our in ours)], rows)


def growth(results: Mapping[Case, Runs]) -> Iterator[list[str]]:
    """For each case that another has ten times the text of: how many times the time that takes."""
    for case, runs in results.items():
        if larger := results.get(case._replace(words=10 * case.words)):
            ratios = (_wall(larger[name]) / _wall(runs[name]) for name in runs)
            yield [str(case), *(f"{ratio:.1f}" for ratio in ratios)]
