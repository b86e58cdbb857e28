"""A text that has been read, and is ready to be judged alone or with others."""

from collections import Counter
from collections.abc import Container, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from samsvar.findings import Location
from samsvar.rules.base import PassageRule, Remark, Surroundings
from samsvar.text.lines import Lines
from samsvar.text.prose import Block, Prose
from samsvar.variation.choices import Choice, Use
from samsvar.verdict import Ballot


class Notes(NamedTuple):
    """All that is kept of a passage. It depends on the passage's text alone."""

    remarks: Sequence[tuple[PassageRule, Remark]]
    uses: Sequence[Use]
    words: frozenset[str]
    names: frozenset[str]
    length: int


class Document:
    def __init__(self, path: str, format: str, prose: Prose, notes: Sequence[Notes]) -> None:
        self.path = path
        self.format = format
        self.source = prose.source
        self.blocks = list(zip(prose.blocks, notes, strict=True))
        self.length = sum(note.length for note in notes)
        self.names: frozenset[str] = frozenset().union(*(note.names for note in notes))

    @cached_property
    def lines(self) -> Lines:
        return Lines(self.source)

    @cached_property
    def surroundings(self) -> Surroundings:
        return Surroundings(set().union(*(note.words for _, note in self.blocks)), self.names)

    @cached_property
    def ballot(self) -> Ballot:
        firsts = {use.choice: (block, use) for block, use in reversed(self._uses)}
        places = {
            choice: self.location(*block.source_range(use.start, use.end))
            for choice, (block, use) in firsts.items()
        }
        return Ballot(Counter(use.choice for _, use in self._uses), places)

    def uses_of(self, choices: Container[Choice]) -> Iterator[tuple[Block, Use]]:
        return ((block, use) for block, use in self._uses if use.choice in choices)

    def location(self, start: int, end: int) -> Location:
        return Location(self.path, *self.lines.locate(start), *self.lines.locate(end))

    @cached_property
    def _uses(self) -> list[tuple[Block, Use]]:
        # "Lia" at the start of a sentence is the name that it is elsewhere in the text.
        return [
            (block, use)
            for block, notes in self.blocks
            for use in notes.uses
            if block.text[use.start : use.end] not in self.names
        ]
