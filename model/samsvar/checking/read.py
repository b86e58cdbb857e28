"""A text that has been read, and is ready to be judged alone or with others."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from copy import copy
from functools import cached_property
from operator import attrgetter, itemgetter
from typing import Any, NamedTuple, TypeVar

from samsvar.checking.citations import titles
from samsvar.checking.index import Index
from samsvar.checking.vote_on_words import Votes
from samsvar.findings import Location
from samsvar.formats.directives import EVERY_RULE, Directives
from samsvar.formats.layout import Formatting
from samsvar.formats.lines import Lines
from samsvar.formats.prose import Block, Prose, Span
from samsvar.formats.rereading import Edit
from samsvar.formats.roles import Role
from samsvar.languages.messages import Message
from samsvar.rules.rule import Match
from samsvar.text.quotations import Voice, speakers_in
from samsvar.variation.choices import Choice, Use
from samsvar.variation.notation.answers import Notation, NotationUse

_Key = TypeVar("_Key", Choice, Notation)
_Use = TypeVar("_Use", Use, NotationUse)
#: A block's text, whose words it holds, and what it is in its document.
BlockKey = tuple[str, Voice, Role]
#: A document is foreign with so many foreign words, and so many for each that clearly is not.
_LEAST_FOREIGN, _ODDS_FOREIGN = 15, 4


class BlockAnalysis(NamedTuple):
    """All that is kept of a passage. It depends on the passage's text alone."""

    #: Each with its rule's name.
    matches: Sequence[tuple[str, Match]]
    uses: Sequence[Use]
    notations: Sequence[NotationUse]
    #: Words that might have had a hyphen or an explanation. They matter only if one of them has.
    unanswered: Sequence[NotationUse]
    #: The uses that have a capital, as written.
    openings: Sequence[str]
    names: Sequence[str]
    #: How many words were checked, and how many were in another language.
    length: int
    foreign: int
    #: The code of that language.
    language: str


class PlacedMatch(NamedTuple):
    block: int
    rule: str
    match: Match
    text: str


class _Gathered(NamedTuple):
    matches: list[PlacedMatch]
    choices: list[Sequence[Use]]
    notations: list[Sequence[NotationUse]]
    unanswered: list[Sequence[NotationUse]]


class Document:
    def __init__(
        self,
        path: str,
        format: str,
        prose: Prose,
        keys: list[BlockKey],
        analyses: list[BlockAnalysis],
        is_own: Callable[[str, str], bool],
        earlier: "Document | None" = None,
    ) -> None:
        """`is_own` tells whether a text is clearly not in some other language."""
        self.path = path
        self.format = format
        self.prose, self.source = prose, prose.source
        #: The code of the language that it was read in.
        self.language = prose.language.code
        self.layout, self.fault = prose.layout, prose.fault
        self.lines = Lines(prose.source)
        self.directives = Directives(self.lines, prose.comments)
        #: Of each block, for the next version of the document.
        self.keys, self.analyses = keys, analyses
        #: What the last version that was reported on has left for the next.
        self.report: Any = earlier and earlier.report
        #: Set where it differs from the version before it in one paragraph alone.
        self.edit: Edit | None = None
        #: The blocks that are checked.
        self.blocks = prose.blocks
        self.length = sum([analysis.length for analysis in analyses])
        self.foreign = sum([analysis.foreign for analysis in analyses])
        #: The language that markup gives it, where that leaves nothing to check.
        self.declared = "" if self.length else next(iter(prose.declared), "")
        self._names, self._openings = (
            Index[str, str](list(map(attrgetter(column), analyses)), str, old, in_order=False)
            for column in ("names", "openings")
            for old in [getattr(earlier, "_" + column, None)]
        )
        self._may_be_foreign = _is_mostly_foreign(self.length, self.foreign)
        self.texts = [key[0] for key in keys]
        if self._may_be_foreign:
            analyses = self._leave_out_unclear(is_own)
        self.matches, choices, notations, unanswered = self._gathered(0, analyses)
        self._choices: Index[Choice, Use] = Index(
            choices, attrgetter("choice"), earlier._choices if earlier else None
        )
        self._notations: Index[Notation, NotationUse] = Index(
            notations, attrgetter("notation"), earlier._notations if earlier else None
        )
        self._unanswered: Index[str, NotationUse] = Index(
            unanswered,
            attrgetter("notation.question"),
            earlier._unanswered if earlier else None,
            in_order=False,
        )

    def edited(
        self, prose: Prose, edit: Edit, analyse: Callable[[list[BlockKey]], list[BlockAnalysis]]
    ) -> "Document | None":
        """The next version, at the cost of the edited paragraph. None, if more has changed."""
        own = slice(edit.blocks.start, edit.blocks.stop)
        if len(prose.blocks) != len(self.keys) or self._may_be_foreign:
            return None
        texts, old = [prose.blocks[n].text for n in edit.blocks], self.analyses[own]
        if not all(map(speakers_in(prose.language).has_same_voices, self.texts[own], texts)):
            return None
        keys = [(prose.blocks[n].text, self.keys[n][1], prose.blocks[n].role) for n in edit.blocks]
        known = dict(zip(self.keys[own], old, strict=True))
        analyses = [known.get(key) or analyse([key])[0] for key in keys]
        new = copy(self)
        vars(new).pop("votes", None)
        new.length += sum([a.length for a in analyses]) - sum([a.length for a in old])
        new.foreign += sum([a.foreign for a in analyses]) - sum([a.foreign for a in old])
        new._names = self._names.edited(own.start, [a.names for a in analyses])
        new._openings = self._openings.edited(own.start, [a.openings for a in analyses])
        names = (name for a in (*old, *analyses) for name in a.names)
        changed = [name for name in names if (name in self.names) != (name in new.names)]
        if (
            not new._openings.counts.keys().isdisjoint(changed)
            or not (self.length and new.length)
            or _is_mostly_foreign(new.length, new.foreign)
        ):
            return None
        new.prose, new.source, new.blocks, new.edit = prose, prose.source, prose.blocks, edit
        new.lines = self.lines.edited(prose.source, edit.start)
        new.directives = Directives(new.lines, prose.comments)
        new.keys, new.analyses, new.texts = list(self.keys), list(self.analyses), list(self.texts)
        new.keys[own], new.analyses[own], new.texts[own] = keys, analyses, texts
        matches, choices, notations, unanswered = new._gathered(own.start, analyses)
        first, stop = (
            bisect_left(self.matches, n, key=itemgetter(0)) for n in (own.start, own.stop)
        )
        new.matches = self.matches[:first] + matches + self.matches[stop:]
        new._choices = self._choices.edited(own.start, choices)
        new._notations = self._notations.edited(own.start, notations)
        new._unanswered = self._unanswered.edited(own.start, unanswered)
        return new

    @property
    def names(self) -> Mapping[str, int]:
        """The words that are capitalised in mid-sentence."""
        return self._names.counts

    @cached_property
    def votes(self) -> Votes:
        return Votes(
            self._choices.counts,
            _FirstUses(self._choices, self.blocks, self.path, self.lines),
            self._notations.counts,
            _FirstUses(self._notations, self.blocks, self.path, self.lines),
            self._unanswered.counts,
            self.language,
            frozenset([placed.text.lower() for placed in self.matches if placed.match.judgement]),
        )

    def section_at(self, offset: int) -> Message | None:
        sections = self.prose.sections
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
        return self.prose.has_unicode_escapes and self.source.isascii() and "\\u" in self.source

    @cached_property
    def _locked(self) -> list[tuple[int, int]]:
        return sorted((s.start, s.end) for s in self.layout if s.formatting is Formatting.LOCKED)

    def uses_of(
        self, choices: Collection[Choice], blocks: range | None = None
    ) -> list[tuple[Block, Use]]:
        return [(self.blocks[number], use) for number, use in self._choices.items(choices, blocks)]

    def first_use(self, notation: Notation) -> tuple[int, NotationUse]:
        """With its block's number."""
        if notation in self._notations.counts:
            return self._notations.first(notation)
        return self._unanswered.first(notation.question)

    def location(self, block: int, start: int, end: int) -> Location:
        start, end = self.blocks[block].source_range(start, end)
        return Location(self.path, *self.lines.locate(start), *self.lines.locate(end))

    def notations_of(
        self, wanted: Collection[Notation], blocks: range | None = None
    ) -> list[tuple[Block, NotationUse]]:
        found = self._notations.items(wanted, blocks)
        found += self._unanswered.items({n.question for n in wanted if not n.option}, blocks)
        return [(self.blocks[number], use) for number, use in found]

    def _gathered(self, first: int, analyses: Sequence[BlockAnalysis]) -> _Gathered:
        """What the blocks from one on give to report, and to vote."""
        found, has_directives = _Gathered([], [], [], []), bool(self.directives)
        for number, analysis in enumerate(analyses, start=first):
            matches, uses, notations, unanswered, openings = analysis[:5]
            text = self.texts[number]
            for rule, match in matches:
                found.matches.append(
                    PlacedMatch(number, rule, match, text[match.start : match.end])
                )
            if openings and not self.names.keys().isdisjoint(openings):
                # "Lia" at the start of a sentence is the name that it is elsewhere in the text.
                uses = [use for use in uses if text[use.start : use.end] not in self.names]
            if uses and self.blocks[number].spans:
                uses = _outside(titles(self.blocks[number], self.prose.language), uses)
            if has_directives:
                uses = self._switched_on(number, uses)
                notations = self._switched_on(number, notations)
                unanswered = self._switched_on(number, unanswered)
            found.choices.append(uses)
            found.notations.append(notations)
            found.unanswered.append(unanswered)
        return found

    def _switched_on(self, number: int, uses: Sequence[_Use]) -> Sequence[_Use]:
        block, disables = self.blocks[number], self.directives.disables
        kept = [u for u in uses if not disables(EVERY_RULE, block.source_range(u.start, u.end)[0])]
        return uses if len(kept) == len(uses) else kept

    def _leave_out_unclear(self, is_own: Callable[[str, str], bool]) -> list[BlockAnalysis]:
        """In a foreign document, so are the headings and short lines that could be anything."""
        languages: Counter[str] = Counter()
        for analysis in self.analyses:
            languages[analysis.language] += analysis.foreign
        ((language, _),) = languages.most_common(1)
        pairs = zip(self.blocks, self.analyses, strict=True)
        own = [pair for pair in pairs if pair[1].length and is_own(pair[0].text, language)]
        checked = sum(analysis.length for _, analysis in own)
        if self.foreign <= _LEAST_FOREIGN + _ODDS_FOREIGN * checked:
            return self.analyses
        self.blocks, self.texts = [block for block, _ in own], [block.text for block, _ in own]
        self.length, self.foreign = checked, self.foreign + self.length - checked
        return [analysis for _, analysis in own]


def _outside(spans: Sequence[Span], uses: Sequence[Use]) -> Sequence[Use]:
    kept = [use for use in uses if not any(s.start <= use.start < s.end for s in spans)]
    return uses if len(kept) == len(uses) else kept


def _is_mostly_foreign(length: int, foreign: int) -> bool:
    return foreign > max(length / 2, _LEAST_FOREIGN)


class _FirstUses(Mapping[_Key, Location]):
    """Where each choice is first made. Few are ever asked for, so each is located when it is."""

    def __init__(
        self, index: Index[_Key, Any], blocks: Sequence[Block], path: str, lines: Lines
    ) -> None:
        self._index: Index[_Key, Any] = index
        self._blocks = blocks
        self._path = path
        self._lines = lines

    def __getitem__(self, choice: _Key) -> Location:
        number, use = self._index.first(choice)
        start, end = self._blocks[number].source_range(use.start, use.end)
        return Location(self._path, *self._lines.locate(start), *self._lines.locate(end))

    def __iter__(self) -> Iterator[_Key]:
        return iter(self._index.counts)

    def __len__(self) -> int:
        return len(self._index.counts)
