"""Spreading files over several processes, each with a desk of its own."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from functools import partial
from typing import Any, TypeVar

from samsvar import SamsvarError
from samsvar_server.desk import Desk, Order

Result = TypeVar("Result")
_desks: list[Desk] = []


def in_parallel(
    order: Order, jobs: int, method: Callable[..., Result], tasks: Sequence[tuple[Any, ...]]
) -> Iterator[Result]:
    """The results of a method of Desk, in the order of the tasks."""
    pool = ProcessPoolExecutor(jobs, initializer=_start, initargs=(order,))
    try:
        chunk = max(1, min(16, len(tasks) // (8 * jobs)))
        yield from pool.map(partial(_call, method), tasks, chunksize=chunk)
    except BrokenExecutor as error:
        raise SamsvarError("a worker process was killed; try --jobs 1") from error
    finally:
        # After Ctrl-C, a worker may be deep in a long file.
        for worker in multiprocessing.active_children():
            worker.kill()
        pool.shutdown()


def _start(order: Order) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _desks.append(Desk(order))


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _call(method: Callable[..., Result], task: tuple[Any, ...]) -> Result:
    return method(_desks[0], *task)
