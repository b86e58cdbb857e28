"""Checking the texts of many requests on one thread, a slice of each in turn."""

import asyncio
from collections.abc import Awaitable, Callable, Collection
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple, TypeVar

from samsvar import SamsvarError
from samsvar.checking.document import Document
from samsvar.checking.pipeline import Pipeline
from samsvar.checking.route import with_language
from samsvar.languages.language import load_language
from samsvar.rules.language import not_installed
from samsvar.settings import AUTO, LANGUAGES
from samsvar_server.lsp.configuration import LiveConfigs
from samsvar_server.lsp.reading import Reading, in_slices
from samsvar_server.project.config import Config, Overrides
from samsvar_server.terminal import complain

Result = TypeVar("Result")
FORMAT = "text"


class Refusal(Exception):
    """A request that cannot be answered. Its message goes to the client, and so names no file."""

    def __init__(self, message: str, status: int = 400) -> None:
        super().__init__(message)
        self.status = status


class Order(NamedTuple):
    """What a request asks to have checked."""

    text: str
    #: The codes of the languages that it may be in. With none, those that the settings allow.
    codes: Collection[str] = ()
    #: The language of messages. Unless it is given, that of the text.
    messages: str = ""
    #: The rules to run even if the settings have them off.
    enabled: frozenset[str] = frozenset()


class Checker:
    def __init__(self, overrides: Overrides, folder: Path) -> None:
        self.overrides, self.folder = overrides, folder
        self._configs = LiveConfigs(complain, overrides)
        # Wrong settings stop the start. Later, those that last worked hold.
        self._configs.working(folder)
        self._variant = lru_cache(maxsize=32)(_variant)
        self._worker = ThreadPoolExecutor(max_workers=1)
        self._turn = asyncio.Lock()

    async def check(
        self,
        order: Order,
        answer: Callable[[Pipeline, Document], Result],
        is_abandoned: Callable[[], Awaitable[bool]],
    ) -> Result:
        run = partial(asyncio.get_running_loop().run_in_executor, self._worker)
        reading = await run(self._begin, order)
        router = reading.config.router

        def step() -> Result:
            document = reading.read(order.text, partial(router.read, order.text, "", FORMAT))
            return answer(router.of(document.language), document)

        result: Result | None = await in_slices(partial(run, step), self._turn, is_abandoned)
        if result is None:
            raise Refusal("the client has left")
        return result

    def _begin(self, order: Order) -> Reading:
        if self._configs.reload_if_changed():
            self._variant.cache_clear()
        config = self._configs.of_folder(self.folder)
        code = self._language_of(order, config)
        if not load_language(code).lexicon_path.is_file():
            raise Refusal(not_installed(load_language(code)).text("en") + ".")
        own = self._variant(config, code, order.messages or code, order.enabled)
        try:
            _ = own.router
        except SamsvarError as error:
            self._configs.warn_once(str(error))
            raise Refusal("The server's settings are wrong; its terminal says how.", 500) from error
        return Reading(own)

    def _language_of(self, order: Order, config: Config) -> str:
        named = config.settings.language
        codes = list(order.codes or ([named] if named in LANGUAGES else LANGUAGES))
        if len(codes) == 1:
            return codes[0]
        router = self._variant(config, AUTO, "", frozenset()).router
        found = router.identify(order.text, "", FORMAT).prose.language.code
        return found if found in codes else codes[0]


def _variant(config: Config, code: str, messages: str, enabled: frozenset[str]) -> Config:
    old = config.settings
    rules = {
        rule: level for rule, level in old.rules.items() if not (level == "off" and rule in enabled)
    }
    settings = replace(with_language(old, code), messages=messages, rules=rules)
    return replace(config, settings=settings, for_paths=())
