"""A text that has been read, and is ready to be judged alone or with others."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from operator import attrgetter, itemgetter
from typing import NamedTuple

from samsvar.checking.analyse import BlockAnalysis, BlockKey
from samsvar.checking.citations import is_set
from samsvar.checking.index import Index
from samsvar.checking.tally import VoteCounts
from samsvar.findings import Location
from samsvar.formats.directives import Directives
from samsvar.formats.escaping import last_plain_character, with_unicode_escapes
from samsvar.formats.layout import Formatting
from samsvar.formats.lines import Lines
from samsvar.formats.prose import Block, Prose
from samsvar.formats.shifted import Shifted
from samsvar.languages.messages import Message
from samsvar.rules.common.rule import Match, PassedOver
from samsvar.variation.votes import Option, Vote

#: The lists of words that a document counts: those capitalised in mid-sentence, the voting words
#: that have a capital, and in lower case the unlisted words that are in doubt, or are errors.
NAMES, CAPITALISED, DOUBTED, MISSPELT = "names", "capitalised", "doubted", "misspelt"


class PlacedMatch(NamedTuple):
    block: int
    rule: str
    match: Match


@dataclass(frozen=True, eq=False)
class Document:
    format: str
    prose: Prose
    lines: Lines
    directives: Directives
    #: Of all the prose's blocks, so that a later version need not analyse them again.
    keys: list[BlockKey]
    analyses: list[BlockAnalysis]
    #: The blocks that are checked, and their texts. All else goes by their numbers here.
    blocks: Sequence[Block]
    texts: list[str]
    matches: list[PlacedMatch]
    #: By the name of the list, and of the box.
    words: Mapping[str, Index[str, str]]
    votes: Mapping[str, Index[Option, Vote]]
    #: How many words were checked, and how many were in another language.
    length: int
    foreign: int
    passed_over: PassedOver | None = None
    #: The first votes that have been located.
    located: dict[Option, Location] = field(default_factory=dict)

    @property
    def path(self) -> str:
        return self.prose.path

    @property
    def source(self) -> str:
        return self.prose.source

    @property
    def escaping(self) -> str:
        return self.prose.escaping or self.format

    @property
    def language(self) -> str:
        """The code of the one that it was read in."""
        return self.prose.language.code

    @property
    def declared(self) -> str:
        """The language that markup gives it, where that leaves nothing to check."""
        return "" if self.length or self.not_installed else next(iter(self.prose.declared), "")

    @property
    def not_installed(self) -> str:
        """The code of its language, if nothing was checked for want of that lexicon."""
        passed = self.passed_over
        return passed.language if passed and not passed.is_installed else ""

    @property
    def foreign_by_language(self) -> dict[str, int]:
        if self.passed_over:
            return {self.passed_over.language: self.foreign}
        return dict(foreign_words(self.analyses))

    @cached_property
    def counts(self) -> VoteCounts:
        by_box = {box: index.counts for box, index in self.votes.items()}
        places = _FirstPlaces(self.path, self.lines, self.blocks, self.votes, self.located)
        doubted = frozenset(self.words[DOUBTED].counts)
        return VoteCounts(by_box, places, doubted, self.language, self.not_installed)

    def votes_for(
        self, options: Collection[Option], blocks: Sequence[int] | None = None
    ) -> list[tuple[int, Vote]]:
        """Box by box, each with its block's number."""
        return [found for index in self.votes.values() for found in index.items(options, blocks)]

    def options(self, box: str) -> Collection[Option]:
        return self.votes[box].counts.keys()

    def first_vote(self, option: Option) -> tuple[int, Vote] | None:
        return _first_vote(self.votes, option)

    def place_of(self, option: Option) -> Location:
        return self.counts.places[option]

    def is_set(self, block: int, start: int, end: int) -> bool:
        return is_set(self.blocks[block], start, end, self.prose.language)

    def section_at(self, offset: int) -> Message | None:
        sections = self.prose.sections
        number = bisect_right(sections, offset, key=itemgetter(0))
        return sections[number - 1][1] if number else None

    def can_change(self, start: int, end: int) -> bool:
        number = bisect_left(self._locked, (end, 0))
        return not number or self._locked[number - 1][1] <= start

    def escaped(self, text: str) -> str:
        """With \\u00e5 for the characters that the file should not hold as they are."""
        if text.isascii() or not self.prose.has_unicode_escapes:
            return text
        return with_unicode_escapes(text, self._last_plain)

    @cached_property
    def _last_plain(self) -> str:
        return last_plain_character(self.source, self.format)

    @cached_property
    def _locked(self) -> list[tuple[int, int]]:
        layout = self.prose.layout
        return sorted((s.start, s.end) for s in layout if s.formatting is Formatting.LOCKED)


def foreign_words(analyses: Sequence[BlockAnalysis]) -> Counter[str]:
    """How many there are, by the code of their language."""
    counts: Counter[str] = Counter()
    for analysis in filter(attrgetter("foreign"), analyses):
        counts[analysis.language] += analysis.foreign
    return counts


def _first_vote(
    votes: Mapping[str, Index[Option, Vote]], option: Option
) -> tuple[int, Vote] | None:
    return next((index.first(option) for index in votes.values() if option in index.counts), None)


@dataclass(eq=False)
class _FirstPlaces(Mapping[Option, Location]):
    """Where each option is first voted for. Few are ever asked for, so each is located when it is.

    It does not hold its document, since the collector is slow to free such a cycle.
    """

    path: str
    lines: Lines
    blocks: Sequence[Block]
    votes: Mapping[str, Index[Option, Vote]]
    known: dict[Option, Location]

    def __getitem__(self, option: Option) -> Location:
        if place := self.known.get(option):
            return place
        if not (first := _first_vote(self.votes, option)):
            raise KeyError(option)
        (number, vote), blocks, shift = first, self.blocks, 0
        if isinstance(blocks, Shifted):
            shift, blocks = blocks.characters[number], blocks.unmoved
        start, end = (at + shift for at in blocks[number].source_range(vote.start, vote.end))
        self.known[option] = Location(self.path, *self.lines.locate(start), *self.lines.locate(end))
        return self.known[option]

    def __iter__(self) -> Iterator[Option]:
        return (option for index in self.votes.values() for option in index.counts)

    def __len__(self) -> int:
        return sum(len(index.counts) for index in self.votes.values())
