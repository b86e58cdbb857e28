"""Which findings are one decision: one misspelling, one term, one choice, one kind of comma."""

from collections.abc import Iterator

from samsvar.checking.pipeline import Pipeline
from samsvar.checking.read import Document
from samsvar.checking.vote_on_words import Conflicts
from samsvar.findings import Finding
from samsvar.rules import ABOUT_GAPS
from samsvar.rules.hyphen import HyphenRule
from samsvar.rules.term import TermRule
from samsvar.rules.unknown_word import UnknownWordRule
from samsvar.variation.notation import example_of
from samsvar.variation.notation.answers import NAMES


class Grouper:
    def __init__(self, pipeline: Pipeline, document: Document, conflicts: Conflicts) -> None:
        self._pipeline, self._conflicts = pipeline, conflicts
        self._choices = {
            (
                conflicts.choices[use.choice].rule,
                block.source_range(use.start, use.end)[0],
            ): use.choice
            for block, use in document.uses_of(conflicts.choices)
        }
        self._notations = {
            (
                conflicts.notations[use.notation].rule,
                *block.source_range(use.start, use.end),
            ): use.notation
            for block, use in document.notations_of(conflicts.notations)
            if use.notation.question != NAMES
        }

    def group_of(self, finding: Finding, words: str) -> str:
        """The same in every file. `words` is the finding's text without markup."""
        return " ".join([finding.rule, *self._traits(finding, words)])

    def own_side(self, finding: Finding) -> str:
        """The example for `prefer` that would make the finding's form the right one, if any."""
        tools = self._pipeline.tools
        if choice := self._choices.get((finding.rule, finding.start)):
            question = self._conflicts.choices[choice].wanted.question
            own = (side for side in tools.variants.of(choice) if side.question == question)
            examples = (self._pipeline.house_style.example_of(side, choice) for side in own)
            return next(filter(None, examples), "")
        if notation := self._notations.get((finding.rule, finding.start, finding.end)):
            example = example_of(notation)
            return example if tools.notations.pinned_by(example) == [notation] else ""
        return ""

    def _traits(self, finding: Finding, words: str) -> Iterator[str]:
        fix = "".join(finding.suggestions[:1]).lower()
        if choice := self._choices.get((finding.rule, finding.start)):
            wanted = self._conflicts.choices[choice].wanted
            yield from (wanted.subject, *sorted(map(str, wanted.options)))
        elif notation := self._notations.get((finding.rule, finding.start, finding.end)):
            yield from self._conflicts.notations[notation].wanted or notation
        elif finding.rule in ABOUT_GAPS:
            yield finding.message.rpartition(": ")[2]  # The reason, without the words.
        elif finding.rule == HyphenRule.name and fix == words.lower().replace("-", ""):
            yield "needless"
        elif finding.rule == TermRule.name and fix:
            readings = self._pipeline.tools.analyser.readings(last := fix.split()[-1])
            yield readings[0].lemma if readings else last
        else:
            yield words.lower()
            yield "" if finding.rule == UnknownWordRule.name else fix
