"""The server's state, and the way from the event loop to the worker thread."""

import asyncio
import logging
import sys
from collections.abc import Callable, Coroutine
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any, BinaryIO, TypeVar

from lsprotocol import types
from pygls.io_ import StdoutWriter
from pygls.lsp.server import LanguageServer

import samsvar
from samsvar_server.lsp.documents import Buffer, CheckedDocument, OpenDocuments
from samsvar_server.lsp.positions import Positions, path_of
from samsvar_server.lsp.protocol import Protocol
from samsvar_server.lsp.reading import in_slices

Result = TypeVar("Result")


class Server(LanguageServer):
    protocol: Protocol

    def __init__(self) -> None:
        super().__init__("samsvar", samsvar.__version__, protocol_cls=Protocol)
        self.buffers: dict[str, Buffer] = {}
        self.documents = OpenDocuments(self._warn_from_worker)
        self.was_shut_down = False
        self._worker = ThreadPoolExecutor(max_workers=1)
        self._turn = asyncio.Lock()
        self._tasks: set[asyncio.Task[None]] = set()

    def start_io(self, stdin: BinaryIO | None = None, stdout: BinaryIO | None = None) -> None:
        """Until `exit` or the end of input. pygls's own loop answers no malformed message."""
        self.protocol.set_writer(StdoutWriter(stdout or sys.stdout.buffer))
        with suppress(BrokenPipeError, KeyboardInterrupt, SystemExit):
            asyncio.run(self.protocol.listen(stdin or sys.stdin.buffer, self.thread_pool))

    async def work(self, job: Callable[..., Result], *arguments: Any) -> Result:
        self._loop = asyncio.get_running_loop()
        return await self._loop.run_in_executor(self._worker, job, *arguments)

    async def in_slices(
        self,
        job: Callable[[list[Buffer]], Result],
        is_wanted: Callable[[], bool] = lambda: True,
        when_long: Callable[[], None] = lambda: None,
    ) -> Result | None:
        """Run a job on the open buffers until it is finished. None if it is no longer wanted."""

        async def is_abandoned() -> bool:
            return not is_wanted()

        return await in_slices(
            lambda: self.work(job, list(self.buffers.values())), self._turn, is_abandoned, when_long
        )

    async def with_checked(
        self,
        buffer: Buffer | None,
        job: Callable[[CheckedDocument], Result],
        when_long: Callable[[], None] = lambda: None,
    ) -> Result | None:
        """Do something with a buffer's findings. None if it is edited or closed before then."""
        if not buffer or not self.is_current(buffer):
            return None
        return await self.in_slices(
            lambda buffers: job(self.documents.check(buffer, buffers)),
            lambda: self.is_current(buffer),
            when_long,
        )

    def is_current(self, buffer: Buffer) -> bool:
        return self.buffers.get(buffer.uri) is buffer

    def spawn(self, job: Coroutine[Any, Any, None]) -> asyncio.Task[None]:
        task = asyncio.create_task(job)
        self._tasks.add(task)
        task.add_done_callback(self._finished)
        return task

    def positions(self, checked: CheckedDocument) -> Positions:
        return Positions(checked.document.lines, self.encoding)

    @property
    def encoding(self) -> str:
        encoding = self.workspace.position_encoding or "utf-16"
        return str(getattr(encoding, "value", encoding))

    def folder_of(self, uri: str) -> Path | None:
        path = path_of(uri)
        return path.parent if path else next(iter(self.workspace_folders()), None)

    def workspace_folders(self) -> list[Path]:
        uris = [folder.uri for folder in self.workspace.folders.values()]
        return [path for uri in uris or [self.workspace.root_uri or ""] if (path := path_of(uri))]

    def client_can(self, capability: str) -> Any:
        """A capability by its dotted name, or None where the client leaves any step out."""
        value: Any = self.client_capabilities
        for name in capability.split("."):
            value = getattr(value, name, None)
        return value

    def warn(self, message: str) -> None:
        self.tell(types.MessageType.Warning, message)

    def tell(self, kind: types.MessageType, message: str) -> None:
        self.window_show_message(types.ShowMessageParams(kind, f"samsvar: {message}"))

    def _warn_from_worker(self, message: str) -> None:
        self._loop.call_soon_threadsafe(self.warn, message)

    def _finished(self, task: asyncio.Task[None]) -> None:
        self._tasks.discard(task)
        if not task.cancelled() and task.exception():
            logging.getLogger(__name__).error("A background task failed", exc_info=task.exception())
