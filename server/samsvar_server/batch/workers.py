"""Spreading files over several processes, each with a file checker of its own.

Each worker has its own pipe, and so can be killed at any moment. The standard pools share a
queue, which a killed worker can leave locked or with half a message in it.
"""

import multiprocessing
import os
import signal
import threading
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

from samsvar import SamsvarError
from samsvar_server.batch.file_checker import FileChecker, RunOptions
from samsvar_server.signals import held

Result = TypeVar("Result")
Tasks = Sequence[tuple[Any, ...]]


def in_parallel(
    options: RunOptions, jobs: int, method: Callable[..., Result], tasks: Tasks
) -> Iterator[Result]:
    """The results of a method of FileChecker, in the order of the tasks."""
    size = max(1, min(8, len(tasks) // (16 * jobs)))
    chunks = [tasks[at : at + size] for at in range(0, len(tasks), size)]
    with _workers(options, jobs, method) as pipes:
        for answer in _answers(pipes, chunks):
            if isinstance(answer, Exception):
                raise answer
            yield from answer


@contextmanager
def _workers(
    options: RunOptions, jobs: int, method: Callable[..., object]
) -> Iterator[list[Connection]]:
    if os.name == "posix" and multiprocessing.get_start_method() != "fork":
        from multiprocessing import resource_tracker

        # Left to the first worker, its start would let Ctrl-C through again.
        resource_tracker.ensure_running()
    workers, pipes = [], []
    try:
        # Ctrl-C goes to the workers too, and they cannot ignore it until they have started.
        with held("SIGINT"):
            for _ in range(jobs):
                ours, theirs = multiprocessing.Pipe()
                worker = multiprocessing.Process(
                    target=_serve, args=(theirs, options, method), daemon=True
                )
                try:
                    worker.start()
                except OSError as error:
                    problem = f"cannot start a worker process: {error.strerror}"
                    raise SamsvarError(f"{problem}; try --jobs 1") from error
                theirs.close()
                workers.append(worker)
                pipes.append(ours)
        yield pipes
    finally:
        # After Ctrl-C, a worker may be deep in a long file.
        with held("SIGINT"):
            for worker in workers:
                worker.kill()
            for worker in workers:
                worker.join()


def _answers(pipes: Sequence[Connection], chunks: Sequence[Tasks]) -> Iterator[Any]:
    """The answer to each chunk, in order. A worker gets its next chunk as soon as it answers."""
    waiting = enumerate(chunks)
    busy: dict[Any, int] = {}
    answers = {}

    def hand_out(pipe: Any) -> None:
        if work := next(waiting, None):
            busy[pipe], chunk = work
            pipe.send(chunk)

    try:
        for pipe in pipes:
            hand_out(pipe)
        for number in range(len(chunks)):
            while number not in answers:
                ready: list[Any] = wait(list(busy))
                for pipe in ready:
                    answers[busy.pop(pipe)] = pipe.recv()
                    hand_out(pipe)
            yield answers.pop(number)
    except (EOFError, OSError) as error:
        raise SamsvarError("a worker process was killed; try --jobs 1") from error


def _serve(pipe: Connection, options: RunOptions, method: Callable[..., object]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    checker = FileChecker(options)
    with suppress(EOFError, OSError):  # The main process is gone.
        while True:
            pipe.send(_answer(checker, method, pipe.recv()))


def _answer(
    checker: FileChecker, method: Callable[..., Result], chunk: Tasks
) -> list[Result] | Exception:
    try:
        return [method(checker, *task) for task in chunk]
    except Exception as error:
        # A traceback does not go through a pipe, but a note does.
        error.add_note(traceback.format_exc())
        return error


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
