"""Reading a long text in slices, so that the one worker can serve other documents in between."""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable, Iterator
from contextlib import suppress
from typing import TypeVar

from samsvar.checking.analyse import BlockAnalysis, BlockKey
from samsvar.checking.document import Document
from samsvar.checking.route import Elsewhere
from samsvar_server.project.config import Config

Result = TypeVar("Result")
#: Characters of prose: about a tenth of a second's work.
_SLICE = 6_000


class Unfinished(Exception):
    """A job has done a slice of its work and kept it. Run the job again for the next."""


async def in_slices(
    job: Callable[[], Awaitable[Result]],
    turn: asyncio.Lock,
    is_abandoned: Callable[[], Awaitable[bool]],
    when_long: Callable[[], None] = lambda: None,
) -> Result | None:
    """Run a job until it is finished. None if it is abandoned before then.

    Long jobs take turns, so that a short one waits for one slice at most.
    """
    with suppress(Unfinished):
        return await job()
    when_long()
    while True:
        async with turn:
            if await is_abandoned():
                return None
            with suppress(Unfinished):
                return await job()


class Reading:
    """The work on one text until it has become a document. The text may change meanwhile."""

    def __init__(self, config: Config) -> None:
        self.config = config
        self.is_sliced = False
        #: By the language's code and the block. They depend on nothing else, so they outlast edits.
        self._analyses: dict[tuple[str, BlockKey], BlockAnalysis] = {}
        self._slices: deque[tuple[str, list[BlockKey]]] = deque()
        self._sliced_length = 0

    def reuse(self, document: Document) -> None:
        """Take over the work on a text that may have blocks in common with this one."""
        keys = [(document.language, key) for key in document.keys]
        self._analyses.update(zip(keys, document.analyses, strict=True))

    def read(self, text: str, read: Callable[[Elsewhere], Document]) -> Document:
        """Raises `Unfinished` until at most one slice is left. `read` makes the text a document."""
        # A parse takes as long as ten slices, so what is typed meanwhile waits for the last one.
        if self._slices and abs(len(text) - self._sliced_length) <= _SLICE:
            self._analyse(*self._slices.popleft())
            raise Unfinished
        self._slices.clear()
        self._sliced_length = len(text)
        return read(self._analyses_of)

    def _analyses_of(self, code: str, blocks: list[BlockKey]) -> list[BlockAnalysis]:
        missing = [block for block in blocks if (code, block) not in self._analyses]
        slices = list(_sliced(missing))
        if len(slices) > 1:
            self._slices.extend((code, part) for part in slices)
            self.is_sliced = True
            raise Unfinished
        self._analyse(code, missing)
        return [self._analyses[code, block] for block in blocks]

    def _analyse(self, code: str, blocks: list[BlockKey]) -> None:
        analyses = self.config.router.of(code).analyse(blocks)
        self._analyses.update(zip([(code, block) for block in blocks], analyses, strict=True))


def _sliced(blocks: list[BlockKey]) -> Iterator[list[BlockKey]]:
    part: list[BlockKey] = []
    size = 0
    for block in blocks:
        if part and size + len(block[0]) > _SLICE:
            yield part
            part, size = [], 0
        part.append(block)
        size += len(block[0])
    if part:
        yield part
