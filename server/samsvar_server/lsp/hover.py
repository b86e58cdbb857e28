"""Hover: what a word is, and which forms it permits."""

import re
from collections.abc import Iterator, Mapping

from lsprotocol import types

from samsvar.inspection.explaining import Entry, Explainer
from samsvar_server.lsp.documents import CheckedDocument
from samsvar_server.lsp.server import Server

_MOST_ENTRIES = 2
_PUNCTUATION = re.compile(r"[\\`*_\[\]<>|&~]")


def hover(server: Server, checked: CheckedDocument, position: types.Position) -> types.Hover | None:
    positions, tools = server.positions(checked), checked.config.pipeline.tools
    offset = positions.offset(position)
    for block, _ in checked.document.blocks:
        if not block.pieces[0].source_start <= offset <= block.pieces[-1].source_end:
            continue
        passage = tools.parser.passage(block.text)
        for at in passage.where(bool):
            start, end = block.source_range(passage.starts[at], passage.end(at))
            word = passage.texts[at]
            if start <= offset <= end and (readings := tools.speller.readings(word)):
                in_context = passage.readings(at) if tools.speller.knows(word) else []
                likely = [r for r, chance in in_context if chance > 0.02] or readings[:1]
                labels, explainer = tools.language.table("labels")["slots"], Explainer(tools)
                text = "\n\n---\n\n".join(
                    "\n".join(_lines(explainer, entry, _used(checked, entry), labels))
                    for entry in explainer.entries(likely)[:_MOST_ENTRIES]
                )
                if not tools.speller.knows(word):
                    note = tools.speller.judge(word).description
                    text = f"'{_escaped(word)}' {note}. Its forms are a guess.\n\n{text}"
                contents = types.MarkupContent(types.MarkupKind.Markdown, text)
                return types.Hover(contents, positions.range(start, end))
    return None


def _used(checked: CheckedDocument, entry: Entry) -> set[tuple[str, str]]:
    """The slots and forms that the text has voted with. A homograph of a form is no use of it."""
    lexicon = checked.config.pipeline.tools.lexicon
    spellings = entry.reading.lexeme.spellings
    choices = (c for c in checked.document.votes.counts if c.lexeme in spellings and not c.agreeing)
    return {(c.slot, c.reading(lexicon)._replace(ending="").form) for c in choices}


def _lines(
    explainer: Explainer, entry: Entry, used: set[tuple[str, str]], labels: Mapping[str, str]
) -> Iterator[str]:
    reading = entry.reading
    grammar = ", ".join(filter(None, [labels.get(reading.slot, reading.slot), reading.feature]))
    facts = [reading.word_class, grammar, ", ".join(sorted(set(entry.codes.values())))]
    yield " · ".join([f"**{_escaped(reading.lemma)}**", *filter(None, facts)])
    for structure in explainer.structures([reading])[:1]:
        yield "\nParts: " + " + ".join(map(_escaped, structure.segments))
    if sum(map(len, entry.table.values())) > 1:
        yield "\n| | Forms, with share of general use |\n|---|---|"
        for slot, variants in entry.table.items():
            cells = [
                _escaped(form)
                + (f" {share:.0%}" if len(variants) > 1 else "")
                + (" **(this text)**" if (slot, form.lower()) in used else "")
                for form, share, _, _ in variants
            ]
            yield f"| {labels.get(slot, slot)} | {', '.join(cells)} |"


def _escaped(text: str) -> str:
    return _PUNCTUATION.sub(r"\\\g<0>", text)
