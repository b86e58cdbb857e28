"""What the benchmarks' command lines share: options, tables, and errors without a traceback."""

import argparse
import shlex
import shutil
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from samsvar import SamsvarError


def new_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "--samsvar",
        type=_command,
        default=[sys.executable, "-m", "samsvar_server"],
        metavar="COMMAND",
        help="how to start samsvar (default: with this Python)",
    )
    return parser


def _command(text: str) -> list[str]:
    words = shlex.split(text)
    program = shutil.which(words[0]) if words else None
    if not program:
        raise argparse.ArgumentTypeError(f"{text!r} is not a command that can be run")
    # The tools run in another folder.
    return [str(Path(program).absolute()), *words[1:]]


def count(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1 up")
    return int(text)


def counts(text: str) -> list[int]:
    return sorted({count(part) for part in text.split(",")})


def table(header: Sequence[str], rows: Iterable[Sequence[str]], labels: int = 1) -> str:
    """Markdown, with the figures that follow the label columns set to the right."""
    rule = ["---" if at < labels else "--:" for at in range(len(header))]
    return "".join(f"| {' | '.join(row)} |\n" for row in (header, rule, *rows))


def say(message: str) -> None:
    """Progress stays out of standard output, which is a Markdown page."""
    print(message, file=sys.stderr)


def run(main: Callable[[], None]) -> None:
    try:
        main()
    except (SamsvarError, OSError) as error:
        say(f"error: {error}")
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)
