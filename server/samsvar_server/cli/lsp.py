"""`samsvar lsp`"""

import argparse
import ctypes
import gc
import os
import sys

#: The number of that option to glibc's `mallopt`.
_ARENA_MAX = -8


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--stdio", action="store_true", help="accepted, since many clients pass it")
    parser.add_argument(
        "--clientProcessId", type=int, default=0, metavar="ID", help="end when this process does"
    )


def run(options: argparse.Namespace) -> int:
    # The protocol gets a private copy of standard output, so a stray print cannot corrupt it.
    protocol = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    _share_one_heap()
    from samsvar_server.lsp.features import create_server

    gc.collect()  # Making the protocol's classes leaves ten megabytes of garbage.
    server = create_server(options.clientProcessId)
    server.start_io(stdout=protocol)
    return 0 if server.was_shut_down else 1


def _share_one_heap() -> None:
    """glibc would give each thread its own, where what one frees is of no use to the others."""
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_ARENA_MAX, 1)
