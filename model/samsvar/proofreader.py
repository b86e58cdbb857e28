"""The steps of a check: read each text, reach a verdict on the votes, and report by it.

The public Checker, the command line and the language server all take these same steps.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path

from samsvar.document import Document, Key, Notes
from samsvar.engine import Engine
from samsvar.findings import Finding, Location
from samsvar.house import House
from samsvar.language import BOKMAL, Language
from samsvar.rules import RULES
from samsvar.rules.base import PassageRule, Remark, Surroundings, VariantRule
from samsvar.settings import Settings
from samsvar.text.formats import format_of, read_prose
from samsvar.text.prose import Block
from samsvar.verdict import Ballot, Verdict, reach_verdict

# An engine learns the words that it meets, so those with the same word list are shared.
_engine = lru_cache(maxsize=4)(Engine)


class Proofreader:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        language = Language(BOKMAL.folder, Path(settings.lexicon)) if settings.lexicon else BOKMAL
        self.engine = _engine(language, frozenset(settings.words))
        self.house = House(self.engine, settings.style, settings.prefer)
        self._severities = {rule.name: rule.severity for rule in RULES} | dict(settings.rules)
        rules = [r(self.engine, self.house) for r in RULES if self._severities[r.name] != "off"]
        self._passage_rules = {rule.name: rule for rule in rules if isinstance(rule, PassageRule)}
        self._variant_rules = [rule for rule in rules if isinstance(rule, VariantRule)]

    def read(
        self,
        text: str,
        path: str = "",
        format: str | None = None,
        earlier: Document | None = None,
        elsewhere: Callable[[list[Key]], Iterable[Notes]] | None = None,
    ) -> Document:
        """With an `earlier` version from this proofreader, only changed passages are analysed.

        `elsewhere` gives the `notes` of passages in another way, such as from several processes.
        """
        format = format or format_of(path) or "text"
        prose = read_prose(text, format, self.settings.macros)
        known = earlier.notes if earlier else {}
        keys = dict.fromkeys([(block.text, block.quoted) for block in prose.blocks])
        if elsewhere:
            known = dict(zip(keys, elsewhere(list(keys)), strict=True))
        return Document(path, format, prose, {k: known.get(k) or self.notes(*k) for k in keys})

    def verdict(self, ballots: Mapping[str, Ballot]) -> Verdict:
        """The ruling on every choice that is wrong, given the ballots of these paths."""
        scope = "this text" if len(ballots) == 1 else "this project"
        in_order = [ballots[path] for path in sorted(ballots)]
        return reach_verdict(self.engine.stances, self._variant_rules, in_order, scope)

    def report(self, document: Document, verdict: Verdict | None = None) -> list[Finding]:
        """A document's findings by a verdict; without one, it is judged alone."""
        if verdict is None:
            verdict = self.verdict({document.path: document.ballot})
        found = [*self._on_passages(document), *self.on_choices(document, verdict)]
        findings: list[Finding] = []
        for finding in sorted(found, key=lambda finding: finding.start):
            if not findings or findings[-1].end <= finding.start:
                findings.append(finding)
        return findings

    def on_choices(self, document: Document, verdict: Verdict) -> Iterator[Finding]:
        for block, use in document.uses_of(verdict):
            rule, objection, forms, related = verdict[use.choice]
            rewritten = [self.engine.use_finder.rewritten(block.text, use, form) for form in forms]
            message = f"'{block.text[use.start : use.end]}' {objection.reason}"
            remark = Remark(use.start, rewritten[0][0], message, tuple(t for _, t in rewritten))
            yield from self._finding(document, block, rule, remark, related, len(forms) == 1)

    def _on_passages(self, document: Document) -> Iterator[Finding]:
        own_words = document.directives.words
        words = frozenset([*self.settings.words, *own_words]) if own_words else None
        own = words and _engine(self.engine.language, words)
        variants = set(map(self.engine.stances.text, document.ballot.counts))
        surroundings = Surroundings(variants, document.names)
        reviews: dict[object, Remark | None] = {}
        for block, notes in document.blocks:
            for name, remark in notes.remarks:
                text, rule = block.text[remark.start : remark.end], self._passage_rules[name]
                key = name, text, remark.message, remark.suggestions
                if key not in reviews:
                    is_known = own and own.knows(text) and not self.engine.knows(text)
                    reviews[key] = None if is_known else rule.review(remark, text, surroundings)
                if reviewed := reviews[key]:
                    placed = Remark(
                        remark.start, remark.end, reviewed.message, reviewed.suggestions
                    )
                    yield from self._finding(document, block, rule.name, placed)

    def notes(self, text: str, quoted: bool) -> Notes:
        passage = self.engine.reader.passage(text, quoted)
        remarks = [
            (name, r) for name, rule in self._passage_rules.items() for r in rule.remarks(passage)
        ]
        faulty = {at for _, remark in remarks for at in range(remark.start, remark.end)}
        uses = list(self.engine.use_finder.uses(passage))
        if faulty:
            uses = [use for use in uses if use.start not in faulty and use.end - 1 not in faulty]
        return Notes(
            remarks,
            uses,
            tuple([text[use.start : use.end] for use in uses if text[use.start].isupper()]),
            tuple(passage.names()),
            len(passage.words) - passage.words.count(""),
            len(passage.foreign.tokens),
            passage.foreign.has_own,
        )

    def _finding(
        self,
        document: Document,
        block: Block,
        rule: str,
        remark: Remark,
        related: Sequence[Location] = (),
        fixable: bool = False,
    ) -> Iterator[Finding]:
        """The finding for a remark, unless a comment switches its rule off there."""
        source = document.source
        start, end = block.source_range(remark.start, remark.end)
        if document.directives and document.directives.disables(rule, start):
            return
        suggestions = remark.suggestions
        if source[start:end] != block.text[remark.start : remark.end]:
            fixes = (block.rewritten(source, remark.start, remark.end, s) for s in suggestions)
            suggestions = tuple(fix for fix in fixes if fix is not None)
        line, column = document.lines.locate(start)
        end_line, end_column = document.lines.locate(end)
        yield Finding(
            path=document.path,
            line=line,
            column=column,
            end_line=end_line,
            end_column=end_column,
            start=start,
            end=end,
            rule=rule,
            severity=self._severities[rule],
            text=source[start:end],
            message=remark.message,
            suggestions=suggestions,
            related=tuple(related),
            fixable=fixable and bool(suggestions),
        )
