"""Putting a document together from its prose and the analyses of its blocks."""

from collections.abc import Callable, Container, Mapping, Sequence
from dataclasses import replace
from itertools import compress, count
from operator import attrgetter
from typing import NamedTuple

from samsvar.checking.analyse import Analyse, BlockAnalysis, BlockKey
from samsvar.checking.citations import titles
from samsvar.checking.document import (
    CAPITALISED,
    DOUBTED,
    MISSPELT,
    NAMES,
    Document,
    PlacedMatch,
    foreign_words,
)
from samsvar.checking.identify import WORD
from samsvar.checking.index import Index
from samsvar.formats.directives import EVERY_RULE, Directives
from samsvar.formats.lines import Lines
from samsvar.formats.prose import Block, Prose
from samsvar.languages.language import Language
from samsvar.rules import RULES
from samsvar.rules.common.rule import PassedOver
from samsvar.text.quotations import Voice, speakers_in
from samsvar.variation.votes import NOTATIONS, UNANSWERED, WORDS, Vote

#: A document is foreign with so many foreign words, and so many for each that clearly is not.
_LEAST_FOREIGN, _ODDS_FOREIGN = 15, 4
_BOXES = (WORDS, *(rule.name for rule in RULES if rule.name in rule.judges), NOTATIONS, UNANSWERED)


class Gathered(NamedTuple):
    """What some blocks give their document. The words and the votes have a row for each block."""

    matches: list[PlacedMatch]
    words: dict[str, list[Sequence[str]]]
    votes: dict[str, list[Sequence[Vote]]]


def read_document(
    prose: Prose,
    format: str,
    analyse: Analyse,
    is_own: Callable[[str, str], bool],
    earlier: Document | None = None,
) -> Document:
    """`is_own` tells whether a text is clearly not in the language with some code."""
    keys = keys_of(prose.blocks, prose.language)
    known = dict(zip(earlier.keys, earlier.analyses, strict=True)) if earlier else {}
    analyses = analysed(keys, known, analyse)
    document = _document(prose, format, prose.blocks, analyses)
    if is_mostly_foreign(document):
        document = _without_unclear(document, is_own) or document
    return replace(document, keys=keys, analyses=analyses)


def unchecked_document(prose: Prose, format: str, instead: Language) -> Document:
    """For prose in a language that is not installed. It is reported on in another."""
    passed_over, prose.language = PassedOver(prose.language.code, 0, is_installed=False), instead
    opening = next(block for block in prose.blocks if WORD.search(block.text))
    words = sum([len(WORD.findall(block.text)) for block in prose.blocks])
    document = _document(prose, format, [opening], [BlockAnalysis(foreign=words)])
    return replace(document, analyses=[], passed_over=passed_over)


def keys_of(blocks: Sequence[Block], language: Language) -> list[BlockKey]:
    texts = list(map(attrgetter("text"), blocks))
    voices = speakers_in(language).voices(texts)
    for number in compress(count(), map(attrgetter("quoted"), blocks)):
        voices[number] = Voice.QUOTED
    return list(zip(texts, voices, map(attrgetter("role"), blocks), strict=True))


def analysed(
    keys: Sequence[BlockKey], known: dict[BlockKey, BlockAnalysis], analyse: Analyse
) -> list[BlockAnalysis]:
    new = [key for key in dict.fromkeys(keys) if key not in known]
    known.update(zip(new, analyse(new), strict=True))
    return list(map(known.__getitem__, keys))


def is_mostly_foreign(document: Document) -> bool:
    return document.foreign > max(document.length / 2, _LEAST_FOREIGN)


def gather(
    blocks: Mapping[int, Block],
    analyses: Sequence[BlockAnalysis],
    names: Container[str],
    directives: Directives,
    language: Language,
) -> Gathered:
    """Without the votes that the rest of the document takes away. `blocks` are by their numbers."""
    found = Gathered([], {CAPITALISED: [], DOUBTED: [], MISSPELT: []}, {box: [] for box in _BOXES})
    for (number, block), analysis in zip(blocks.items(), analyses, strict=True):
        found.matches.extend([PlacedMatch(number, *pair) for pair in analysis.matches])
        text, votes = block.text, dict(analysis.votes)
        doubts = [
            (text[m.start : m.end].lower(), j) for _, m in analysis.matches if (j := m.judgement)
        ]
        found.words[DOUBTED].append([word for word, j in doubts if j.is_doubted] or ())
        found.words[MISSPELT].append([word for word, j in doubts if j.is_plain_slip] or ())
        words = votes.get(WORDS, ())
        capitalised = [text[vote.start : vote.end] for vote in words if text[vote.start].isupper()]
        found.words[CAPITALISED].append(capitalised or ())
        # "Lia" at the start of a sentence is the name that it is elsewhere in the text.
        if any(word in names for word in capitalised):
            words = [vote for vote in words if text[vote.start : vote.end] not in names]
        for title in titles(block, language) if words and block.spans else ():
            words = [vote for vote in words if not title.start <= vote.start < title.end]
        votes[WORDS] = words
        for box, rows in found.votes.items():
            row = votes.get(box, ())
            rows.append(_switched_on(row, block, directives) if row and directives else row)
    return found


def _switched_on(votes: Sequence[Vote], block: Block, directives: Directives) -> list[Vote]:
    starts = [block.source_range(vote.start, vote.end)[0] for vote in votes]
    return list(compress(votes, (not directives.disables(EVERY_RULE, at) for at in starts)))


def _document(
    prose: Prose,
    format: str,
    blocks: Sequence[Block],
    analyses: list[BlockAnalysis],
    names: Index[str, str] | None = None,
) -> Document:
    lines = Lines(prose.source)
    directives = Directives(lines, prose.comments)
    names = names or Index([analysis.names for analysis in analyses], str, in_order=False)
    found = gather(dict(enumerate(blocks)), analyses, names.counts, directives, prose.language)
    words = {name: Index(rows, str, in_order=False) for name, rows in found.words.items()}
    return Document(
        format=format,
        prose=prose,
        lines=lines,
        directives=directives,
        keys=[],
        analyses=analyses,
        blocks=blocks,
        texts=[block.text for block in blocks],
        matches=found.matches,
        words={NAMES: names, **words},
        votes={
            box: Index(rows, attrgetter("option"), in_order=box != UNANSWERED)
            for box, rows in found.votes.items()
        },
        length=sum([analysis.length for analysis in analyses]),
        foreign=sum([analysis.foreign for analysis in analyses]),
    )


def _without_unclear(document: Document, is_own: Callable[[str, str], bool]) -> Document | None:
    """In a foreign document, so are the headings and short lines that could be anything."""
    ((language, _),) = foreign_words(document.analyses).most_common(1)
    pairs = enumerate(zip(document.texts, document.analyses, strict=True))
    kept = {
        n: analysis for n, (text, analysis) in pairs if analysis.length and is_own(text, language)
    }
    checked = sum(analysis.length for analysis in kept.values())
    if document.foreign <= _LEAST_FOREIGN + _ODDS_FOREIGN * checked:
        return None
    # A finding about the whole text needs a block to stand in.
    opening = [analysis.language for analysis in document.analyses].index(language)
    kept = dict(sorted(({opening: BlockAnalysis()} | kept).items()))
    blocks, names = [document.blocks[number] for number in kept], document.words[NAMES]
    return replace(
        _document(document.prose, document.format, blocks, list(kept.values()), names),
        foreign=document.foreign + document.length - checked,
        passed_over=PassedOver(language, list(kept).index(opening), is_installed=True),
    )
