"""Settling only the matches that are new, or that asked about a word whose facts have changed."""

from collections import Counter
from collections.abc import Callable, Container, Iterable, Mapping
from itertools import compress
from operator import attrgetter, not_
from typing import Any, NamedTuple

from samsvar.checking.document import Document, PlacedMatch
from samsvar.checking.pipeline import Pipeline
from samsvar.checking.settle import Facts, words_in
from samsvar.formats.rereading import Edit
from samsvar.rules.common.rule import DocumentContext, Match, ends_of

#: These stand among the words that were asked about, for the votes as a whole and the manner.
_VOTES, _MANNER = "", " "


class _Outcome(NamedTuple):
    #: Held so that no other object can get its identity.
    match: Match
    result: Match | None
    asked: set[str]


class Settlement(NamedTuple):
    facts: Facts
    #: By the identity of the match: one analysis serves each copy of a block, and each version.
    outcomes: Mapping[int, _Outcome]
    #: The blocks in which a result is not what it was in the earlier version.
    differing: set[int]

    def holding(self, matches: Iterable[PlacedMatch]) -> list[PlacedMatch]:
        results = ((placed, self.outcomes[id(placed.match)].result) for placed in matches)
        return [placed._replace(match=result) for placed, result in results if result]


def settle(
    pipeline: Pipeline, document: Document, last: Settlement | None, edit: Edit | None
) -> Settlement:
    """`edit` leads from the last version to this one, if any one edit does."""
    facts = Facts(document, pipeline.tools)
    known: Mapping[int, _Outcome] = {}
    changed: set[str] = set()
    if last and last.facts.document.directives.words == document.directives.words:
        known, changed = last.outcomes, _follow(last.facts, facts, edit)
    keys = list(map(id, map(attrgetter("match"), document.matches)))
    # A book has thousands, of which an edit touches a few, so they are sifted without a loop.
    outcomes = dict(known)
    still_hold = map(changed.isdisjoint, map(attrgetter("asked"), known.values()))
    for key in compress(known, map(not_, still_hold)) if changed else ():
        del outcomes[key]
    if len(outcomes) > 2 * len(keys):
        outcomes = {key: outcomes[key] for key in keys if key in outcomes}
    context, differing = facts.context(), set()
    for placed in list(compress(document.matches, map(not_, map(outcomes.__contains__, keys)))):
        if (key := id(placed.match)) not in outcomes:
            asked = {_VOTES} if placed.match.variants else set()
            watched = DocumentContext(*(_noting(answer, asked) for answer in context))
            result = pipeline.settler.settled(placed, facts, watched)
            outcomes[key] = _Outcome(placed.match, result, asked)
        if key not in known or known[key].result != outcomes[key].result:
            differing.add(placed.block)
    return Settlement(facts, outcomes, differing)


def _noting(answer: Callable[..., Any], asked: set[str]) -> Callable[..., Any]:
    def ask(*word: str) -> Any:
        asked.update(word or [_MANNER])
        return answer(*word)

    return ask


def _follow(old: Facts, new: Facts, edit: Edit | None) -> set[str]:
    """Carry over the counts that have been made, and give the words whose answers may differ."""
    changed: set[str] = set()

    def carry(name: str, gone: Counter[str], come: Counter[str]) -> list[str]:
        """Gives the words whose counts have changed."""
        before: Counter[str] = getattr(old, name)
        turning = [word for word in {*gone, *come} if gone[word] != come[word]]
        counts = before.copy() if turning else before
        for word in turning:
            counts[word] += come[word] - gone[word]
            if not counts[word]:
                del counts[word]
        changed.update(word for word in turning if (word in before) != (word in counts))
        setattr(new, name, counts)
        return turning

    is_counted = vars(old).__contains__
    if is_counted("prose"):
        gone_words, new_words = map(words_in, _changed_texts(old.document, new.document, edit))
        recounted = carry("prose", gone_words, new_words)
        turned = [word for word in recounted if word in changed]
        changed.update(recounted, *map(ends_of, turned))
        if is_counted("by_end"):
            new.by_end = _by_end(old.by_end, turned, new.prose)
    if is_counted("code") and edit:
        carry("code", words_in(edit.markup[:1]), words_in(edit.markup[1:]))
    elif is_counted("code"):
        changed |= old.code.keys() ^ new.code.keys()
    gone, come = set(), set()
    if new.choices is not old.choices:
        changed.add(_VOTES)
        was, now = set(old.choices), set(new.choices)
        gone, come = was - now, now - was
    if is_counted("variants"):
        carry("variants", new.forms_of(gone), new.forms_of(come))
    for before, after in ((old.doubted, new.doubted), (old.names, new.names)):
        if after is not before:
            words = {word for word, _ in before.items() ^ after.items()}
            changed |= {*words, *map(str.lower, words)}
    return changed | {_MANNER} if new.manner != old.manner else changed


def _by_end(
    before: dict[str, list[str]], turned: Iterable[str], prose: Container[str]
) -> dict[str, list[str]]:
    """`turned` are the words that have come into the prose, or gone from it."""
    after = dict(before)
    for word in turned:
        for end in ends_of(word):
            others = [other for other in after.get(end, ()) if other != word]
            after[end] = [*others, word] if word in prose else others
    return after


def _changed_texts(old: Document, new: Document, edit: Edit | None) -> list[Iterable[str]]:
    """Those of the blocks that have gone, and of those that have come."""
    if edit:
        return [[old.texts[n] for n in edit.old_blocks], [new.texts[n] for n in edit.blocks]]
    before, after = Counter(old.texts), Counter(new.texts)
    return [(before - after).elements(), (after - before).elements()]
