"""`--output`, for the commands that make one document."""

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path

from samsvar import SamsvarError
from samsvar_server.files.writing import write_atomically
from samsvar_server.terminal import unless_logged


def add_output_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--output", default="-", metavar="FILE", help="write here, not to standard output"
    )


def require_regular(path: str, apart_from: Path | None = None) -> None:
    """Writing puts a new file in the old one's place, which would be the end of a device."""
    target = Path(path)
    if target.exists() and not target.is_file():
        raise SamsvarError(f"{path or '.'}: not a regular file")
    if apart_from and target.resolve() == apart_from.resolve():
        raise SamsvarError(f"{path}: is the input too, and would be lost")


def deliver(pieces: Iterable[str], path: str) -> None:
    if path == "-":
        sys.stdout.writelines(map(unless_logged, pieces))
    else:
        require_regular(path)
        write_atomically(path, "".join(pieces).encode(errors="backslashreplace"))
