"""A text that has been read, and is ready to be judged alone or with others."""

import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import repeat
from operator import itemgetter
from typing import NamedTuple, TypeVar

from samsvar.checking.voting import Votes
from samsvar.findings import Location
from samsvar.formats.directives import EVERY_RULE, Directives
from samsvar.formats.layout import Trait
from samsvar.formats.lines import Lines
from samsvar.formats.prose import Block, Prose
from samsvar.languages.messages import Message
from samsvar.rules.base import Match
from samsvar.text.quotations import Voice
from samsvar.variation.choices import Choice, Use
from samsvar.variation.notation import HYPHEN, Notation, NotationUse

_Key = TypeVar("_Key", Choice, Notation)
_WORD = re.compile(r"[^\W\d_]+")
#: A block's text, and whose words it holds.
BlockKey = tuple[str, Voice]
#: A document is foreign with so many foreign words, and so many for each that clearly is not.
_LEAST_FOREIGN, _ODDS_FOREIGN = 15, 4


class BlockAnalysis(NamedTuple):
    """All that is kept of a passage. It depends on the passage's text alone."""

    #: Each with its rule's name.
    matches: Sequence[tuple[str, Match]]
    uses: Sequence[Use]
    notations: Sequence[NotationUse]
    #: The uses that have a capital, as written.
    openings: Sequence[str]
    names: Sequence[str]
    #: How many words were checked, and how many were in another language.
    length: int
    foreign: int
    #: The code of that language.
    language: str


class Document:
    def __init__(
        self,
        path: str,
        format: str,
        prose: Prose,
        analyses: Sequence[tuple[BlockKey, BlockAnalysis]],
        is_own: Callable[[str, str], bool],
    ) -> None:
        """`is_own` tells whether a text is clearly not in some other language."""
        self.path = path
        self.format = format
        self.source = prose.source
        #: The code of the language that it was read in.
        self.language = prose.language.code
        self._prose = prose
        self.layout, self.fault = prose.layout, prose.fault
        #: The language that markup gives it, where that leaves nothing to check.
        has_words = any(analysis.length for _, analysis in analyses)
        self.declared = "" if has_words else next(iter(prose.declared), "")
        self.lines = Lines(prose.source)
        self.directives = Directives(self.lines, prose.comments)
        #: For the next version of the document.
        self.analyses = dict(analyses)
        self.blocks = [(block, pair[1]) for block, pair in zip(prose.blocks, analyses, strict=True)]
        self.length = sum(analysis.length for _, analysis in analyses)
        self.foreign = sum(analysis.foreign for _, analysis in analyses)
        self.names: frozenset[str] = frozenset().union(
            *(analysis.names for _, analysis in analyses)
        )
        if self.foreign > max(self.length / 2, _LEAST_FOREIGN):
            self._leave_out_unclear(is_own)
        self._uses: list[tuple[Block, Use]] = []
        for block, analysis in self.blocks:
            uses = analysis.uses
            if analysis.openings and not self.names.isdisjoint(analysis.openings):
                # "Lia" at the start of a sentence is the name that it is elsewhere in the text.
                uses = [use for use in uses if block.text[use.start : use.end] not in self.names]
            self._uses += zip(repeat(block), uses)
        self._notations = [(block, use) for block, a in self.blocks for use in a.notations]
        if self.directives:
            self._notations = [p for p in self._notations if not self._is_switched_off(*p)]
            self._uses = [pair for pair in self._uses if not self._is_switched_off(*pair)]

    @cached_property
    def votes(self) -> Votes:
        choices = {pair[1].choice: pair for pair in reversed(self._uses)}
        notations = {
            use.notation: (block, use)
            for block, use in reversed(self._notations)
            if use.notation.option or not use.notation.question.startswith(HYPHEN)
        }
        return Votes(
            Counter([use.choice for _, use in self._uses]),
            _FirstUses(choices, self.path, self.lines),
            Counter([use.notation for _, use in self._notations]),
            _FirstUses(notations, self.path, self.lines),
            self.language,
        )

    @cached_property
    def code(self) -> Container[str]:
        """The words, in lower case, of all in the source that is neither prose nor a comment."""
        return _Words(self._prose.markup)

    @cached_property
    def words(self) -> Container[str]:
        """Those of the prose, in lower case."""
        blocks = self._prose.blocks
        return _Words(lambda: (block.text for block in blocks))

    def section_at(self, offset: int) -> Message | None:
        sections = self._prose.sections
        number = bisect_right(sections, offset, key=itemgetter(0))
        return sections[number - 1][1] if number else None

    def can_change(self, start: int, end: int) -> bool:
        number = bisect_left(self._locked, (end, 0))
        return not number or self._locked[number - 1][1] <= start

    def escaped(self, text: str) -> str:
        """A file that writes all its letters as escapes gets new ones so too."""
        if not self._is_in_escapes:
            return text
        return "".join(letter if letter.isascii() else f"\\u{ord(letter):04x}" for letter in text)

    @cached_property
    def _is_in_escapes(self) -> bool:
        return self._prose.has_unicode_escapes and self.source.isascii() and "\\u" in self.source

    @cached_property
    def _locked(self) -> list[tuple[int, int]]:
        return sorted((s.start, s.end) for s in self.layout if s.trait is Trait.LOCKED)

    def uses_of(self, choices: Container[Choice]) -> Iterator[tuple[Block, Use]]:
        return (pair for pair in self._uses if pair[1].choice in choices)

    def notations_of(self, wanted: Container[Notation]) -> Iterator[tuple[Block, NotationUse]]:
        return (
            (pair for pair in self._notations if pair[1].notation in wanted) if wanted else iter(())
        )

    def _leave_out_unclear(self, is_own: Callable[[str, str], bool]) -> None:
        """In a foreign document, so are the headings and short lines that could be anything."""
        languages: Counter[str] = Counter()
        for _, analysis in self.blocks:
            languages[analysis.language] += analysis.foreign
        ((language, _),) = languages.most_common(1)
        own = [pair for pair in self.blocks if pair[1].length and is_own(pair[0].text, language)]
        checked = sum(analysis.length for _, analysis in own)
        if self.foreign > _LEAST_FOREIGN + _ODDS_FOREIGN * checked:
            self.blocks = own
            self.length, self.foreign = checked, self.foreign + self.length - checked

    def _is_switched_off(self, block: Block, use: Use | NotationUse) -> bool:
        return self.directives.disables(EVERY_RULE, block.source_range(use.start, use.end)[0])


class _Words(Container[str]):
    """The words of some texts, in lower case. They are gathered when first asked for."""

    def __init__(self, texts: Callable[[], Iterable[str]]) -> None:
        self._words = cache(lambda: set(_WORD.findall(" ".join(texts()).lower())))

    def __contains__(self, word: object) -> bool:
        return word in self._words()


class _FirstUses(Mapping[_Key, Location]):
    """Where each choice is first made. Few are ever asked for, so each is located when it is."""

    def __init__(
        self, uses: Mapping[_Key, tuple[Block, Use | NotationUse]], path: str, lines: Lines
    ) -> None:
        self._uses: Mapping[_Key, tuple[Block, Use | NotationUse]] = uses
        self._path = path
        self._lines = lines

    def __getitem__(self, choice: _Key) -> Location:
        block, use = self._uses[choice]
        start, end = block.source_range(use.start, use.end)
        return Location(self._path, *self._lines.locate(start), *self._lines.locate(end))

    def __iter__(self) -> Iterator[_Key]:
        return iter(self._uses)

    def __len__(self) -> int:
        return len(self._uses)
