"""Applying the fixes that are certain, until none is left."""

from collections.abc import Iterable, Mapping

from samsvar.checking.document import Document
from samsvar.checking.pipeline import Pipeline
from samsvar.checking.voting import Conflicts, Votes
from samsvar.findings import Finding
from samsvar.formats.layout import after_edits
from samsvar.rules.base import Conflict
from samsvar.variation.choices import Choice
from samsvar.variation.preferences import Preference

_MOST_ROUNDS = 20


def fixed(
    pipeline: Pipeline, documents: Mapping[str, Document], others: Mapping[str, Votes]
) -> dict[str, str]:
    """The fixed texts of documents that vote together, and with `others` that stay as they are.

    One fix can bring out the next (mjølken → melken → melka), so this goes on until nothing
    changes. Should the fixes go in a circle, every run ends at the same point of it.
    """
    current = dict(documents)
    history = [[document.source for document in current.values()]]
    for _ in range(_MOST_ROUNDS):
        conflicts = pipeline.find_conflicts(
            {**others, **{key: d.votes for key, d in current.items()}}
        )
        edits = [_edits(_variants(pipeline, d, conflicts)) for d in current.values()]
        texts = list(map(_edited, (d.source for d in current.values()), edits))
        if texts in history:
            texts = min(history[history.index(texts) :])
            break
        history.append(texts)
        for (key, old), text, made in zip(current.items(), texts, edits, strict=True):
            if text != old.source:
                current[key] = pipeline.read(
                    text, old.path, old.format, old, layout=after_edits(old.layout, made)
                )
    return dict(zip(current, texts, strict=True))


def _variants(pipeline: Pipeline, document: Document, conflicts: Conflicts) -> list[Finding]:
    found = [
        *pipeline.reporter.on_choices(document, conflicts.choices),
        *pipeline.reporter.on_notations(document, conflicts.notations),
    ]
    return sorted(found, key=lambda finding: finding.start)


def converted(
    pipeline: Pipeline, document: Document, conflict: Conflict, wanted: Mapping[Choice, Preference]
) -> list[Finding]:
    """The fixes that give choices other preferences than a conflict asked for.

    The user asks for these and sees the result, so they need not be safe unseen.
    """
    forms = {c: pipeline.tools.variants.convert(c, preference) for c, preference in wanted.items()}
    conflicts = {
        choice: conflict._replace(forms=new, is_safe=len(new) == 1)
        for choice, new in forms.items()
        if new
    }
    return [
        finding for finding in pipeline.reporter.on_choices(document, conflicts) if finding.fixable
    ]


def _edits(findings: Iterable[Finding]) -> list[tuple[int, int, str]]:
    edits, done = [], 0
    for finding in findings:
        if finding.fixable and finding.start >= done:
            edits.append((finding.start, done := finding.end, finding.suggestions[0]))
    return edits


def _edited(source: str, edits: Iterable[tuple[int, int, str]]) -> str:
    pieces, done = [], 0
    for start, end, text in edits:
        pieces += [source[done:start], text]
        done = end
    return "".join([*pieces, source[done:]])
