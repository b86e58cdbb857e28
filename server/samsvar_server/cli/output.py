"""`--output`, for the commands that make one document."""

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path

from samsvar import SamsvarError
from samsvar_server.files.writing import write_atomically


def add_output_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--output", default="-", metavar="FILE", help="write here, not to standard output"
    )


def deliver(pieces: Iterable[str], path: str) -> None:
    if path == "-":
        sys.stdout.writelines(pieces)
    elif Path(path).exists() and not Path(path).is_file():
        # Writing puts a new file in the old one's place, which would be the end of a device.
        raise SamsvarError(f"{path or '.'}: not a regular file")
    else:
        write_atomically(path, "".join(pieces).encode(errors="backslashreplace"))
