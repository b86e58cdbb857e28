"""The options that the commands which read documents share."""

import argparse
from collections.abc import Callable

from samsvar import Settings
from samsvar_server.batch import Batch
from samsvar_server.config import Configs
from samsvar_server.terminal import complain


def add_input_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths",
        nargs="*",
        metavar="PATH",
        default=["."],
        help="files and folders, or - for standard input (default: .)",
    )
    parser.add_argument("--color", choices=("auto", "always", "never"), default="auto")


def open_batch(
    options: argparse.Namespace, adjust: Callable[[Settings], Settings] = lambda s: s
) -> Batch:
    return Batch(options.paths, Configs(None, adjust))


def exit_status(batch: Batch, failed: bool = False) -> int:
    for message in batch.errors:
        complain(message)
    return 2 if batch.errors else int(failed)
