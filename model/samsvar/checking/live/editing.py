"""The next version of a document, at the cost of the edited blocks."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from operator import itemgetter
from typing import TypeVar

from samsvar.checking.analyse import Analyse, BlockKey
from samsvar.checking.document import CAPITALISED, NAMES, Document, PlacedMatch
from samsvar.checking.read import Gathered, analysed, gather, is_mostly_foreign, keys_of
from samsvar.findings import Location
from samsvar.formats.directives import Directives
from samsvar.formats.prose import Block, Prose
from samsvar.formats.rereading import Edit, reread
from samsvar.formats.shifted import Shifted
from samsvar.text.quotations import speakers_in
from samsvar.variation.votes import Option

_Item = TypeVar("_Item")


def edited(old: Document, text: str, analyse: Analyse) -> tuple[Document, Edit] | None:
    """None, if the change may reach beyond its blocks."""
    if old.passed_over or is_mostly_foreign(old) or not old.length:
        return None
    if not (local := reread(old.prose, text, old.format)):
        return None
    prose, edit = local
    if (keys := _keys(old, prose, edit)) is None:
        return None
    gone = slice(edit.old_blocks.start, edit.old_blocks.stop)
    before = old.analyses[gone]
    after = analysed(keys, dict(zip(old.keys[gone], before, strict=True)), analyse)
    names = old.words[NAMES].edited(edit.old_blocks, [analysis.names for analysis in after])
    lines = old.lines.edited(prose.source, edit.start, edit.end)
    directives = Directives(lines, prose.comments)
    blocks = {number: prose.blocks[number] for number in edit.blocks}
    found = gather(blocks, after, names.counts, directives, prose.language)
    words = {name: old.words[name].edited(edit.old_blocks, r) for name, r in found.words.items()}
    new = replace(
        old,
        prose=prose,
        lines=lines,
        directives=directives,
        keys=_spliced(old.keys, gone, keys),
        analyses=_spliced(old.analyses, gone, after),
        blocks=prose.blocks,
        texts=_spliced(old.texts, gone, [block.text for block in blocks.values()]),
        matches=with_edited(old.matches, edit, found.matches),
        words={NAMES: names, **words},
        votes={box: old.votes[box].edited(edit.old_blocks, r) for box, r in found.votes.items()},
        length=old.length + sum([a.length for a in after]) - sum([a.length for a in before]),
        foreign=old.foreign + sum([a.foreign for a in after]) - sum([a.foreign for a in before]),
        located=_still_located(old, edit, found),
    )
    # A name that comes or goes takes votes away in other blocks, or gives them back.
    touched = {name for analysis in (*before, *after) for name in analysis.names}
    turned = [n for n in touched if (n in old.words[NAMES].counts) != (n in names.counts)]
    is_local = words[CAPITALISED].counts.keys().isdisjoint(turned)
    return (new, edit) if is_local and new.length and not is_mostly_foreign(new) else None


def in_blocks(matches: Sequence[PlacedMatch], blocks: range) -> slice:
    """Where the matches of some blocks stand, among others in the order of their blocks."""
    return slice(*(bisect_left(matches, n, key=itemgetter(0)) for n in (blocks.start, blocks.stop)))


def with_edited(old: list[PlacedMatch], edit: Edit, new: list[PlacedMatch]) -> list[PlacedMatch]:
    """With the edited blocks' matches replaced, and the later ones renumbered."""
    gone = in_blocks(old, edit.old_blocks)
    later = old[gone.stop :]
    if more := len(edit.blocks) - len(edit.old_blocks):
        later = [PlacedMatch(number + more, rule, match) for number, rule, match in later]
    return old[: gone.start] + new + later


def _spliced(items: list[_Item], gone: slice, new: list[_Item]) -> list[_Item]:
    return items[: gone.start] + new + items[gone.stop :]


def _keys(old: Document, prose: Prose, edit: Edit) -> list[BlockKey] | None:
    """Those of the edited blocks. None, if a block elsewhere gets another voice."""
    gone, come = edit.old_blocks, edit.blocks
    near = speakers_in(prose.language).reach(old.texts, gone)
    before, after = gone.start - near.start, near.stop - gone.stop
    # What lies further off is missing from both, and misleads them alike.
    was = keys_of(_unmoved(old.prose)[near.start : near.stop], prose.language)
    now = keys_of(_unmoved(prose)[near.start : come.stop + after], prose.language)
    stop = before + len(come)
    is_same = now[:before] == was[:before] and now[stop:] == was[before + len(gone) :]
    return now[before:stop] if is_same else None


def _unmoved(prose: Prose) -> Sequence[Block]:
    return prose.blocks.unmoved if isinstance(prose.blocks, Shifted) else prose.blocks


def _still_located(old: Document, edit: Edit, found: Gathered) -> dict[Option, Location]:
    """The first votes that the edit has neither moved nor got in front of."""
    first, last = (old.lines.locate(at)[0] for at in (edit.left, edit.right))
    voted = {vote.option for rows in found.votes.values() for row in rows for vote in row}
    return {
        option: place
        for option, place in old.located.items()
        if (place.end_line < first or (place.line > last and not edit.lines))
        and option not in voted
    }
