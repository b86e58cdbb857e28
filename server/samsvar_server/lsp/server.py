"""The server's state, and the way from the event loop to the worker thread."""

import asyncio
import logging
from collections.abc import Callable, Coroutine
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method

import samsvar
from samsvar_server.lsp.documents import Buffer, CheckedDocument, OpenDocuments
from samsvar_server.lsp.positions import Positions, path_of

Result = TypeVar("Result")


class Protocol(LanguageServerProtocol):
    _was_initialized = _is_ending = False

    def handle_message(self, message: Any) -> None:
        """pygls acts on what comes before `initialize`, and is silent after `shutdown`."""
        method = getattr(message, "method", None)
        if method not in (None, types.EXIT) and (error := self._refusal(method)):
            if hasattr(message, "id"):
                self._send_response(message.id, error=error)
            return
        self._was_initialized |= method == types.INITIALIZE
        if method == types.SHUTDOWN:
            self._is_ending = True
            self._unfinished: list[Any] = list(self._request_futures.values())
        super().handle_message(message)

    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> Any:
        """pygls would keep its own copy of the text, and splits lines in the wrong places."""
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE], (params,), None

    async def finish_requests(self) -> None:
        """Those from before `shutdown`. pygls would cancel a command that is writing a file."""
        if tasks := [task for task in self._unfinished if asyncio.isfuture(task)]:
            await asyncio.wait(tasks)

    def _refusal(self, method: str) -> types.ResponseError | None:
        if not self._was_initialized and method != types.INITIALIZE:
            return types.ResponseError(types.ErrorCodes.ServerNotInitialized, "not yet initialized")
        if self._is_ending or (self._was_initialized and method == types.INITIALIZE):
            return types.ResponseError(types.ErrorCodes.InvalidRequest, f"too late for {method}")
        return None

    def notify_plainly(self, method: str, params: str) -> None:
        """Send what is JSON already. Typed objects cost more than the check, for many findings."""
        body = f'{{"jsonrpc":"{self.VERSION}","method":"{method}","params":{params}}}'.encode()
        if self.writer:
            self.writer.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))

    def structure_message(self, data: dict[str, Any]) -> Any:
        """pygls drops a request that it cannot read, and leaves the client waiting."""
        try:
            return super().structure_message(data)
        except JsonRpcException as error:
            if "id" in data and "method" in data:
                self._send_response(data["id"], error=error.to_response_error())
            raise

    def _execute_handler(self, msg_id: Any, *arguments: Any, **named: Any) -> None:
        """pygls keeps the future of every notification for ever: 2 kB for each keystroke."""
        super()._execute_handler(msg_id, *arguments, **named)
        if future := self._request_futures.get(msg_id):
            future.add_done_callback(lambda _: self._request_futures.pop(msg_id, None))

    def plain(self, value: object) -> Any:
        return self._converter.unstructure(value)

    def structure(self, plain: dict[str, Any], kind: type[Result]) -> Result:
        return self._converter.structure(plain, kind)


class Server(LanguageServer):
    protocol: Protocol

    def __init__(self) -> None:
        super().__init__("samsvar", samsvar.__version__, protocol_cls=Protocol)
        self.buffers: dict[str, Buffer] = {}
        self.documents = OpenDocuments(self._warn_from_worker)
        self.was_shut_down = False
        self._worker = ThreadPoolExecutor(max_workers=1)
        self._tasks: set[asyncio.Task[None]] = set()

    async def work(self, job: Callable[..., Result], *arguments: Any) -> Result:
        self._loop = asyncio.get_running_loop()
        return await self._loop.run_in_executor(self._worker, job, *arguments)

    async def with_checked(
        self, uri: str, job: Callable[[CheckedDocument], Result]
    ) -> Result | None:
        """Do something with a document's findings; None if it is not open."""
        buffer, buffers = self.buffers.get(uri), list(self.buffers.values())
        return buffer and await self.work(lambda: job(self.documents.check(buffer, buffers)))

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
        params = types.ShowMessageParams(types.MessageType.Warning, f"samsvar: {message}")
        self.window_show_message(params)

    def _warn_from_worker(self, message: str) -> None:
        self._loop.call_soon_threadsafe(self.warn, message)

    def _finished(self, task: asyncio.Task[None]) -> None:
        self._tasks.discard(task)
        if not task.cancelled() and task.exception():
            logging.getLogger(__name__).error("A background task failed", exc_info=task.exception())
