"""Putting off Ctrl-C and its like until a short step is done."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def held(*names: str) -> Iterator[None]:
    """The signals arrive when the block ends. A process started in it never gets them.

    They go by name because Windows lacks some. It cannot hold any of them back.
    """
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [])
    try:
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.Signals[name] for name in names])
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
