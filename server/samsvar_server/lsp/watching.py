"""Noticing changes on disk: to settings, to word lists, and to the files of a project."""

import asyncio
import itertools
from contextlib import suppress
from pathlib import Path

from lsprotocol import types
from pygls.exceptions import JsonRpcException

from samsvar.formats import CODE, FORMATS
from samsvar_server.lsp.diagnostics import Diagnostics
from samsvar_server.lsp.server import Server
from samsvar_server.project.config import Config

# Not every client reports changes, and none does for the user's own word list.
_SETTINGS_INTERVAL = 1.0
_TICKS_PER_SURVEY = 10


class Watcher:
    def __init__(self, server: Server, diagnostics: Diagnostics) -> None:
        self._server = server
        self._diagnostics = diagnostics
        self._survey_wanted = asyncio.Event()
        self._tokens = itertools.count()

    def start(self) -> None:
        server = self._server
        server.spawn(self._poll())
        server.spawn(self._keep_index())
        if server.client_can("workspace.did_change_watched_files.dynamic_registration"):
            endings = ",".join(
                e[1:] for name in FORMATS.keys() - {CODE} for e in FORMATS[name].extensions
            )
            watchers = [types.FileSystemWatcher(f"**/*.{{toml,{endings}}}")]
            options = types.DidChangeWatchedFilesRegistrationOptions(watchers)
            method = types.WORKSPACE_DID_CHANGE_WATCHED_FILES
            registration = types.Registration("samsvar-files", method, options)
            server.client_register_capability(types.RegistrationParams([registration]))

    async def look(self, at_projects: bool = True) -> None:
        if await self._server.work(self._server.documents.configs.reload_if_changed):
            self._diagnostics.refresh()
            at_projects = True
        if at_projects:
            self._survey_wanted.set()

    async def _poll(self) -> None:
        for tick in itertools.count(1):
            await asyncio.sleep(_SETTINGS_INTERVAL)
            await self.look(at_projects=tick % _TICKS_PER_SURVEY == 0)

    async def _keep_index(self) -> None:
        server = self._server
        while await self._survey_wanted.wait():
            self._survey_wanted.clear()
            stale, any_gone = await server.work(
                server.documents.survey, list(server.buffers.values())
            )
            if stale:
                await self._index(stale)
            if stale or any_gone:
                self._diagnostics.refresh()

    async def _index(self, files: list[tuple[Config, Path]]) -> None:
        """A file at a time, so that the open documents get the worker in between."""
        server, progress = self._server, self._server.work_done_progress
        token = None
        if len(files) > 1 and server.client_can("window.work_done_progress"):
            with suppress(JsonRpcException, TimeoutError):
                name = f"samsvar-index-{next(self._tokens)}"
                await asyncio.wait_for(progress.create_async(name), timeout=2)
                progress.begin(
                    name, types.WorkDoneProgressBegin("Reading the project", percentage=0)
                )
                token = name
        for done, (config, path) in enumerate(files, start=1):
            await server.work(server.documents.index, config, path)
            if token:
                percentage = 100 * done // len(files)
                progress.report(token, types.WorkDoneProgressReport(percentage=percentage))
        if token:
            progress.end(token, types.WorkDoneProgressEnd())
