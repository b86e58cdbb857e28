"""JSON-RPC and the protocol's life cycle, where pygls departs from their specifications."""

import asyncio
import json
import logging
import re
from concurrent.futures import Executor
from enum import Enum
from typing import Any, BinaryIO, TypeVar

from lsprotocol import types
from lsprotocol.types import ErrorCodes
from pygls.protocol import LanguageServerProtocol, lsp_method

Result = TypeVar("Result")

_LENGTH = re.compile(rb"content-length:\s*(\d{1,10})\s*$", re.IGNORECASE)
#: These tell nothing in their `params`, which clients send as {}, [], null or not at all.
_EMPTY_PARAMS: dict[str, Any] = {types.INITIALIZED: {}, types.SHUTDOWN: None, types.EXIT: None}
_log = logging.getLogger(__name__)


class Protocol(LanguageServerProtocol):
    _was_initialized = _is_ending = False

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        # A newer client may use values that this version lacks, and that must be no error.
        for kind in vars(types).values():
            if isinstance(kind, type) and issubclass(kind, Enum):
                self._converter.register_structure_hook(kind, _member_or_value)

    async def listen(self, stream: BinaryIO, threads: Executor) -> None:
        loop = asyncio.get_running_loop()
        while (body := await loop.run_in_executor(threads, _read_body, stream)) is not None:
            self.receive(body)

    def receive(self, body: bytes) -> None:
        """A request always gets an answer. A fault of the client's is never shown to the user."""
        try:
            data = json.loads(body)
        except (ValueError, RecursionError):
            self._refuse(None, ErrorCodes.ParseError, "not valid JSON")
            return
        data = data if isinstance(data, dict) else {}
        method, id = data.get("method"), data.get("id")
        has_id, is_rpc = type(id) in (int, str), data.get("jsonrpc") == self.VERSION
        if "method" not in data and ("result" in data or "error" in data):
            if is_rpc and has_id:
                self._dispatch(data)
        elif not (is_rpc and isinstance(method, str)) or ("id" in data and not has_id):
            self._refuse(id if has_id else None, ErrorCodes.InvalidRequest, "not a request")
        elif refusal := self._refusal(method, is_request=has_id):
            if has_id:
                self._refuse(id, *refusal)
        else:
            params = _EMPTY_PARAMS.get(method, data.get("params"))
            self._dispatch(data | {"params": params})

    def _refusal(self, method: str, is_request: bool) -> tuple[ErrorCodes, str] | None:
        if method == types.EXIT and not is_request:
            return None
        if not self._was_initialized and method != types.INITIALIZE:
            return ErrorCodes.ServerNotInitialized, "not yet initialized"
        if self._is_ending or (self._was_initialized and method == types.INITIALIZE):
            return ErrorCodes.InvalidRequest, f"too late for {method}"
        served = (types.CANCEL_REQUEST, *self.fm.builtin_features, *self.fm.features)
        if method not in served or is_request != (self.get_result_type(method) is not None):
            return ErrorCodes.MethodNotFound, f"no such request: {method}"
        return None

    def _dispatch(self, data: dict[str, Any]) -> None:
        method = data.get("method")
        kind = self.get_message_type(method) if method else None
        try:
            message = self.structure(data, kind) if kind else self.structure_message(data)
        except Exception:  # The converter has no one kind of error.
            if method and "id" in data:
                self._refuse(data["id"], ErrorCodes.InvalidParams, f"invalid params for {method}")
            else:
                _log.warning("Passed over an invalid %s", method or "response")
            return
        self._was_initialized |= method == types.INITIALIZE
        if method == types.SHUTDOWN:
            self._is_ending = True
            self._unfinished: list[Any] = list(self._request_futures.values())
        try:
            self.handle_message(message)
        except BrokenPipeError:
            raise
        except Exception:  # Such as a late answer to a request that has been given up.
            _log.exception("A message could not be handled")

    def _refuse(self, id: object, code: ErrorCodes, message: str) -> None:
        error = {"code": code.value, "message": message}
        self._send_data({"jsonrpc": self.VERSION, "id": id, "error": error})

    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> Any:
        """pygls would keep its own copy of the text, and splits lines in the wrong places."""
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE], (params,), None

    async def finish_requests(self) -> None:
        """Those from before `shutdown`. pygls would cancel a command that is writing a file."""
        if tasks := [task for task in self._unfinished if asyncio.isfuture(task)]:
            await asyncio.wait(tasks)

    def notify_plainly(self, method: str, params: str) -> None:
        """Send what is JSON already. Typed objects cost more than the check, for many findings."""
        body = f'{{"jsonrpc":"{self.VERSION}","method":"{method}","params":{params}}}'.encode()
        if self.writer:
            self.writer.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))

    def _execute_handler(self, msg_id: Any, *arguments: Any, **named: Any) -> None:
        """pygls keeps the future of every notification for ever: 2 kB for each keystroke."""
        super()._execute_handler(msg_id, *arguments, **named)
        if future := self._request_futures.get(msg_id):
            future.add_done_callback(lambda _: self._request_futures.pop(msg_id, None))

    def plain(self, value: object) -> Any:
        return self._converter.unstructure(value)

    def structure(self, plain: dict[str, Any], kind: type[Result]) -> Result:
        return self._converter.structure(plain, kind)


def _read_body(stream: BinaryIO) -> bytes | None:
    """None at the end of input. As in HTTP, a header's name may be in any case."""
    length = None
    while line := stream.readline():
        if match := _LENGTH.search(line):
            length = int(match[1])
        elif length is not None and not line.strip():
            body = stream.read(length)
            return body if len(body) == length else None
    return None


def _member_or_value(value: object, kind: type[Enum]) -> object:
    return next((member for member in kind if member.value == value), value)
