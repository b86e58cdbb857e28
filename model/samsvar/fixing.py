"""Applying the fixes that are certain, until none is left."""

from collections.abc import Iterable, Mapping

from samsvar.document import Document
from samsvar.findings import Finding
from samsvar.proofreader import Proofreader
from samsvar.variation.choices import Choice
from samsvar.variation.stances import Stance
from samsvar.verdict import Ballot, Ruling

_MOST_ROUNDS = 20


def fixed(
    proofreader: Proofreader, documents: Mapping[str, Document], others: Mapping[str, Ballot]
) -> dict[str, str]:
    """The fixed texts of documents that vote together, and with `others` that stay as they are.

    One fix can bring out the next (mjølken → melken → melka), so this goes on until nothing
    changes. Should the fixes go in a circle, every run ends at the same point of it.
    """
    current = dict(documents)
    history = [[document.source for document in current.values()]]
    for _ in range(_MOST_ROUNDS):
        verdict = proofreader.verdict({**others, **{key: d.ballot for key, d in current.items()}})
        texts = [
            apply_fixes(d.source, proofreader.on_choices(d, verdict)) for d in current.values()
        ]
        if texts in history:
            texts = min(history[history.index(texts) :])
            break
        history.append(texts)
        for (key, old), text in zip(current.items(), texts, strict=True):
            if text != old.source:
                current[key] = proofreader.read(text, old.path, old.format, earlier=old)
    return dict(zip(current, texts, strict=True))


def converted(
    proofreader: Proofreader, document: Document, ruling: Ruling, wanted: Mapping[Choice, Stance]
) -> list[Finding]:
    """The fixes that give choices other stances than a ruling asked for."""
    forms = {c: proofreader.engine.stances.convert(c, stance) for c, stance in wanted.items()}
    verdict = {choice: ruling._replace(forms=new) for choice, new in forms.items() if new}
    return [finding for finding in proofreader.on_choices(document, verdict) if finding.fixable]


def apply_fixes(source: str, findings: Iterable[Finding]) -> str:
    pieces, done = [], 0
    for finding in findings:
        if finding.fixable and finding.start >= done:
            pieces += [source[done : finding.start], finding.suggestions[0]]
            done = finding.end
    return "".join([*pieces, source[done:]])
