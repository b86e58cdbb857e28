"""A text that has been read, and is ready to be judged alone or with others."""

from collections import Counter
from collections.abc import Container, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import repeat
from typing import NamedTuple

from samsvar.checking.voting import Votes
from samsvar.findings import Location
from samsvar.formats.directives import EVERY_RULE, Directives
from samsvar.formats.lines import Lines
from samsvar.formats.prose import Block, Prose
from samsvar.rules.base import Match
from samsvar.variation.choices import Choice, Use

#: A block's text, and whether it is quoted.
BlockKey = tuple[str, bool]


class BlockAnalysis(NamedTuple):
    """All that is kept of a passage. It depends on the passage's text alone."""

    #: Each with its rule's name.
    matches: Sequence[tuple[str, Match]]
    uses: Sequence[Use]
    #: The uses that have a capital, as written.
    openings: Sequence[str]
    names: Sequence[str]
    #: How many words were checked, and how many were in another language.
    length: int
    foreign: int
    #: Whether it holds a clear sign of the checker's own language.
    has_own: bool


class Document:
    def __init__(
        self, path: str, format: str, prose: Prose, by_block: Mapping[BlockKey, BlockAnalysis]
    ) -> None:
        self.path = path
        self.format = format
        self.source = prose.source
        self.lines = Lines(prose.source)
        self.directives = Directives(self.lines, prose.comments)
        #: For the next version of the document.
        self.analyses = by_block
        analyses = [by_block[block.text, block.quoted] for block in prose.blocks]
        self.blocks = list(zip(prose.blocks, analyses, strict=True))
        self.length = sum(analysis.length for analysis in analyses)
        self.foreign = sum(analysis.foreign for analysis in analyses)
        if self.foreign > self.length / 2 and self.foreign > _least_foreign(analyses):
            # In a foreign document, so are the headings and short lines that could be anything.
            self.blocks = [(block, analysis) for block, analysis in self.blocks if analysis.has_own]
            checked = sum(analysis.length for _, analysis in self.blocks)
            self.length, self.foreign = checked, self.foreign + self.length - checked
        self.names: frozenset[str] = frozenset().union(*(analysis.names for analysis in analyses))
        self._uses: list[tuple[Block, Use]] = []
        for block, analysis in self.blocks:
            uses = analysis.uses
            if analysis.openings and not self.names.isdisjoint(analysis.openings):
                # "Lia" at the start of a sentence is the name that it is elsewhere in the text.
                uses = [use for use in uses if block.text[use.start : use.end] not in self.names]
            self._uses += zip(repeat(block), uses)
        if self.directives:
            self._uses = [pair for pair in self._uses if not self._is_switched_off(*pair)]

    @cached_property
    def votes(self) -> Votes:
        return Votes(
            Counter([use.choice for _, use in self._uses]),
            _FirstUses(self._uses, self.path, self.lines),
        )

    def uses_of(self, choices: Container[Choice]) -> Iterator[tuple[Block, Use]]:
        return (pair for pair in self._uses if pair[1].choice in choices)

    def _is_switched_off(self, block: Block, use: Use) -> bool:
        return self.directives.disables(EVERY_RULE, block.source_range(use.start, use.end)[0])


def _least_foreign(analyses: Sequence[BlockAnalysis]) -> int:
    """The foreign words that it takes to outweigh the passages that clearly are not."""
    return 25 + 6 * sum(analysis.length for analysis in analyses if analysis.has_own)


class _FirstUses(Mapping[Choice, Location]):
    """Where each choice is first made. Few are ever asked for, so each is located when it is."""

    def __init__(self, uses: Sequence[tuple[Block, Use]], path: str, lines: Lines) -> None:
        self._uses = {pair[1].choice: pair for pair in reversed(uses)}
        self._path = path
        self._lines = lines

    def __getitem__(self, choice: Choice) -> Location:
        block, use = self._uses[choice]
        start, end = block.source_range(use.start, use.end)
        return Location(self._path, *self._lines.locate(start), *self._lines.locate(end))

    def __iter__(self) -> Iterator[Choice]:
        return iter(self._uses)

    def __len__(self) -> int:
        return len(self._uses)
