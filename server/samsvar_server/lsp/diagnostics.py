"""Findings as diagnostics: pushed as the user types, or pulled by a client that prefers to."""

import asyncio
import json
from functools import cache
from itertools import compress, count
from operator import not_
from typing import Any, NamedTuple

from lsprotocol import types

from samsvar import Finding, Location
from samsvar.languages.messages import Message
from samsvar_server.lsp.documents import Buffer, CheckedDocument
from samsvar_server.lsp.positions import Positions
from samsvar_server.lsp.server import Server
from samsvar_server.lsp.status import READING, STATUS, Status, status_of

_SEVERITIES = {"error": 1, "warning": 2, "hint": 4}
_INFORMATION = 3
_encode = json.JSONEncoder(check_circular=False, separators=(",", ":")).encode
_RANGE = '{"range":{"start":{"line":%d,"character":%d},"end":{"line":%d,"character":%d}},'
DEFAULT_DEBOUNCE = 0.15


class _Sent:
    """A diagnostic in JSON."""

    __slots__ = ("_finding", "_lines", "_span", "_text")

    def __init__(self, finding: Finding, lines: int, item: dict[str, Any]) -> None:
        """The item is for the finding when it has moved by so many `lines`."""
        start, end = item.pop("range").values()
        #: Held so that its identity stays its own.
        self._finding = finding
        self._lines = lines
        self._span = start["line"], start["character"], end["line"], end["character"]
        self._text = _RANGE % self._span + _encode(item)[1:]

    def text(self, lines: int) -> str:
        """When the finding has moved by so many lines in all."""
        if by := lines - self._lines:
            first, start, last, end = self._span
            self._lines, self._span = lines, (first + by, start, last + by, end)
            self._text = _RANGE % self._span + self._text[self._text.index("}},") + 3 :]
        return self._text


class _Prepared(NamedTuple):
    """What the worker hands over to be sent."""

    checked: CheckedDocument
    items: list[str]
    status: Status | None


class Diagnostics:
    def __init__(self, server: Server) -> None:
        self.debounce = DEFAULT_DEBOUNCE
        self.are_pulled = False
        self.sends_status = False
        #: VS Code keeps LSP's hints out of its list of problems, and hardly marks them.
        self.lists_hints = False
        #: The codes of the lexicons that are being installed.
        self.installing: set[str] = set()
        self._server = server
        self._pending: dict[str, asyncio.Task[None]] = {}
        self._edited: set[str] = set()
        #: By the identity of each finding.
        self._sent: dict[str, dict[int, _Sent]] = {}

    def opened(self, uri: str) -> None:
        self._restart(uri, 0, is_edit=True)

    def changed(self, uri: str) -> None:
        self._restart(uri, self.debounce, is_edit=True)

    def closed(self, uri: str) -> None:
        if task := self._pending.pop(uri, None):
            task.cancel()
        self._edited.discard(uri)
        self._sent.pop(uri, None)
        if not self.are_pulled:
            self._send(uri, None, [])

    def refresh(self, but: str | None = None) -> None:
        """Something other than their own text has changed for the open documents."""
        others = [uri for uri in self._server.buffers if uri != but]
        for uri in others:
            self._restart(uri, 0, is_edit=False)
        if self.are_pulled and others:
            self._server.workspace_diagnostic_refresh(None)

    async def pull(self, uri: str) -> dict[str, Any]:
        """Waits until the user pauses, and answers for the text as it then is."""
        while True:
            while (task := self._pending.get(uri)) and not task.done():
                await asyncio.wait([task])
            buffer = self._server.buffers.get(uri)
            items = await self._server.with_checked(buffer, self.of)
            if self._server.buffers.get(uri) is buffer:
                return {"kind": "full", "items": items or []}

    def of(
        self, checked: CheckedDocument, findings: list[Finding] | None = None
    ) -> list[dict[str, Any]]:
        server = self._server
        own = server.positions(checked)

        @cache
        def positions_in(uri: str) -> Positions | None:
            lines = server.documents.lines_of(uri)
            return Positions(lines, server.encoding) if lines else None

        @cache
        def related(place: Location) -> dict[str, Any] | None:
            positions = positions_in(place.path)
            if positions is None:
                return None
            return {
                "location": {"uri": place.path, "range": positions.span_of(place)},
                "message": Message("The form that it clashes with").text(
                    checked.config.settings.messages
                ),
            }

        severities = _SEVERITIES | ({"hint": _INFORMATION} if self.lists_hints else {})
        takes_related = any(
            server.client_can(f"text_document.{way}.related_information")
            for way in ("publish_diagnostics", "diagnostic")
        )
        return [
            {
                "range": own.span(finding.start, finding.end),
                "severity": severities[finding.severity],
                "code": finding.rule,
                "source": "samsvar",
                "message": finding.message,
            }
            | (
                {"relatedInformation": list(filter(None, map(related, finding.related)))}
                if takes_related
                else {}
            )
            for finding in (checked.findings if findings is None else findings)
        ]

    def _encoded(self, checked: CheckedDocument) -> list[str]:
        """A finding that an edit elsewhere has left alone has at most another line."""
        uri, findings = checked.buffer.uri, checked.findings
        # In a project, the places that it refers to may have moved in other files.
        known = {} if checked.others else self._sent.get(uri, {})
        keys = list(map(id, findings.unmoved))
        new = list(compress(count(), map(not_, map(known.__contains__, keys))))
        for number, item in zip(new, self.of(checked, [findings[n] for n in new]), strict=True):
            known[keys[number]] = _Sent(findings.unmoved[number], findings.lines[number], item)
        sent = list(map(known.__getitem__, keys))
        if uri in self._server.buffers:
            self._sent[uri] = dict(zip(keys, sent, strict=True))
        return list(map(_Sent.text, sent, findings.lines))

    async def _publish(self, uri: str, delay: float) -> None:
        if delay:
            await asyncio.sleep(delay)
        buffer = self._server.buffers.get(uri)
        if not buffer:
            return
        result = await self._server.with_checked(
            buffer, self._prepared, when_long=lambda: self._send_status(buffer, READING)
        )
        if not result or not self._server.is_current(buffer):
            return
        checked, items, status = result
        if not self.are_pulled:
            self._send(uri, buffer.version, items)
        self._send_status(buffer, status)
        # In a project, one document's edit can change the conflicts on the others.
        if uri in self._edited:
            self._edited.discard(uri)
            if checked.config.project_root:
                self.refresh(but=uri)

    def _prepared(self, checked: CheckedDocument) -> _Prepared:
        items = [] if self.are_pulled else self._encoded(checked)
        if not self.sends_status:
            return _Prepared(checked, items, None)
        return _Prepared(
            checked, items, status_of(checked, self._server.documents, self.installing)
        )

    def _send_status(self, buffer: Buffer, status: Status | None) -> None:
        if status and self.sends_status:
            params = {"uri": buffer.uri, "version": buffer.version, **status._asdict()}
            self._server.protocol.notify_plainly(STATUS, _encode(params))

    def _restart(self, uri: str, delay: float, is_edit: bool) -> None:
        if task := self._pending.get(uri):
            task.cancel()
        if is_edit:
            self._edited.add(uri)
        self._pending[uri] = self._server.spawn(self._publish(uri, delay))

    def _send(self, uri: str, version: int | None, items: list[str]) -> None:
        head = json.dumps({"uri": uri} | ({} if version is None else {"version": version}))
        params = f'{head[:-1]},"diagnostics":[{",".join(items)}]}}'
        self._server.protocol.notify_plainly(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS, params)
