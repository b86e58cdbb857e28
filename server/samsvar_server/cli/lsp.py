"""`samsvar lsp`"""

import argparse
import os
import sys


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--stdio", action="store_true", help="accepted, since many clients pass it")
    parser.add_argument(
        "--clientProcessId", type=int, default=0, metavar="ID", help="end when this process does"
    )


def run(options: argparse.Namespace) -> int:
    # The protocol gets a private copy of standard output, so a stray print cannot corrupt it.
    protocol = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    from samsvar_server.lsp.features import create_server

    server = create_server(options.clientProcessId)
    server.start_io(stdout=protocol)
    return 0 if server.was_shut_down else 1
