"""Reporting only on the blocks whose findings an edit may have changed."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import replace
from operator import attrgetter, itemgetter
from typing import NamedTuple

from samsvar.checking.document import Document, PlacedMatch
from samsvar.checking.live.editing import in_blocks, with_edited
from samsvar.checking.live.settling import Settlement, settle
from samsvar.checking.pipeline import Pipeline
from samsvar.checking.tally import Verdicts
from samsvar.findings import Finding, Location
from samsvar.formats import PLAIN
from samsvar.formats.lists import lists_in
from samsvar.formats.rereading import Edit
from samsvar.formats.roles import Role
from samsvar.formats.shifted import Shifted
from samsvar.variation.votes import Option

#: What findings take from a verdict.
_SHOWN = attrgetter(
    "reason", "rule", "forms", "wanted", "witnesses", "is_safe", "severity", "question"
)
_BLOCK = itemgetter(0)


class Report(NamedTuple):
    document: Document
    verdicts: Verdicts
    settlement: Settlement
    #: Both are in the order of their blocks.
    in_lists: list[PlacedMatch]
    in_document: list[PlacedMatch]
    findings: Shifted[Finding]


def next_report(
    pipeline: Pipeline,
    document: Document,
    verdicts: Verdicts,
    last: Report | None,
    edit: Edit | None,
) -> Report:
    """`edit` leads from the last report's version to this one, if any one edit does."""
    settler, report = pipeline.settler, pipeline.reporter.findings
    settlement = settle(pipeline, document, last.settlement if last else None, edit)
    in_document = sorted(settler.in_document(document), key=_BLOCK)
    moves = None
    if last and edit and verdicts.terms == last.verdicts.terms:
        moves = _moves(last.verdicts, verdicts, document.lines.locate(edit.start))
    if not (last and edit) or moves is None:
        in_lists = sorted(settler.in_lists(document, range(len(document.texts))), key=_BLOCK)
        found = report(
            document, verdicts, settlement.holding(document.matches), in_lists + in_document
        )
        return Report(document, verdicts, settlement, in_lists, in_document, Shifted(found, _moved))
    listed, in_lists = _with_its_lists(document, edit.blocks), with_edited(last.in_lists, edit, [])
    stale = in_blocks(in_lists, listed)
    fresh = sorted(settler.in_lists(document, listed), key=_BLOCK)
    surveyed = *in_lists[stale], *fresh, *in_document, *with_edited(last.in_document, edit, [])
    in_lists[stale] = fresh
    turned = _turned(last.verdicts, verdicts)
    blocks = {*edit.blocks, *settlement.differing, *map(_BLOCK, surveyed)}
    numbers = sorted(blocks.union(map(_BLOCK, document.votes_for(turned))))
    matches = [document.matches[in_blocks(document.matches, range(n, n + 1))] for n in numbers]
    settled = settlement.holding(placed for row in matches for placed in row)
    wanted = set(numbers)
    surveyed_here = [placed for placed in in_lists + in_document if placed.block in wanted]
    found = report(document, verdicts, settled, surveyed_here, numbers)
    kept = _with_moved_witnesses(_after(last.findings, edit, document), moves)
    findings = _spliced(kept, found, document, numbers)
    return Report(document, verdicts, settlement, in_lists, in_document, findings)


def _with_its_lists(document: Document, blocks: range) -> range:
    """Out to a block on each side that ends any list."""

    def is_listed(number: int) -> bool:
        if not 0 <= number < len(document.keys):
            return False
        alone = range(number, number + 1)
        has_lines = document.format in PLAIN and any(lists_in(document.blocks, alone, "", False))
        return has_lines or document.keys[number][2] is Role.ITEM

    first, stop = blocks.start, blocks.stop
    while is_listed(first - 1):
        first -= 1
    while is_listed(stop):
        stop += 1
    return range(first, stop)


def _turned(old: Verdicts, new: Verdicts) -> set[Option]:
    """The options whose votes give other findings."""
    turned = set(old.by_option).symmetric_difference(new.by_option)
    for option, verdict in new.by_option.items():
        earlier = old.by_option.get(option, verdict)
        if earlier is not verdict and _SHOWN(earlier) != _SHOWN(verdict):
            turned.add(option)
    return turned


def _moves(
    old: Verdicts, new: Verdicts, edited: tuple[int, int]
) -> dict[Location, Location] | None:
    """Where witnesses have gone, after an edit at a line and a column.

    None if two that had the same place have gone different ways.
    """
    pairs = {(old.places[w], place) for w, place in new.places.items() if w in old.places}
    if len(dict(pairs)) < len(pairs):
        return None
    # A place after the edit on its line may have moved in the units that editors count in.
    return {
        was: now
        for was, now in pairs
        if now != was or (now.line <= edited[0] and (now.end_line, now.end_column) > edited)
    }


def _with_moved_witnesses(
    findings: Shifted[Finding], moves: Mapping[Location, Location]
) -> Shifted[Finding]:
    if not moves:
        return findings
    findings = copy(findings)
    is_kept = moves.keys().isdisjoint
    findings.unmoved = [
        f if is_kept(f.related) else replace(f, related=tuple([moves.get(p, p) for p in f.related]))
        for f in findings.unmoved
    ]
    return findings


def _after(findings: Shifted[Finding], edit: Edit, document: Document) -> Shifted[Finding]:
    """Those outside the edited lines, where they now stand."""
    first, stop = (_first_from(findings, at) for at in (edit.left, edit.right))
    growth = len(document.source) - len(edit.source)
    return findings.moved(stop, growth, edit.lines).replaced([(range(first, stop), [])])


def _spliced(
    old: Shifted[Finding], new: list[Finding], document: Document, blocks: Sequence[int]
) -> Shifted[Finding]:
    """With the new findings in the place of those that some blocks had."""
    changes = []
    for number in blocks:
        pieces = document.blocks[number].pieces
        edges = pieces[0].source_start, pieces[-1].source_end
        first, stop = (bisect_left(new, at, key=attrgetter("start")) for at in edges)
        changes.append((range(*(_first_from(old, at) for at in edges)), new[first:stop]))
    return old.replaced(changes)


def _first_from(findings: Shifted[Finding], offset: int) -> int:
    unmoved, shifts = findings.unmoved, findings.characters
    return bisect_left(range(len(unmoved)), offset, key=lambda n: unmoved[n].start + shifts[n])


def _moved(finding: Finding, characters: int, lines: int) -> Finding:
    return replace(
        finding,
        start=finding.start + characters,
        end=finding.end + characters,
        line=finding.line + lines,
        end_line=finding.end_line + lines,
    )
