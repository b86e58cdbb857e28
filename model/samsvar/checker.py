"""Text in, findings out."""

from collections.abc import Iterable, Iterator

from samsvar.document import Document, Notes
from samsvar.engine import Engine
from samsvar.findings import Finding, Location
from samsvar.language import BOKMAL
from samsvar.rules import RULES
from samsvar.rules.base import Objection, PassageRule, Remark, Rule, VariantRule
from samsvar.rules.tally import Tally, Vote
from samsvar.text.choices import Choice
from samsvar.text.formats import format_of, read_prose
from samsvar.text.prose import Block
from samsvar.words.capitals import with_capitals_of


class Checker:
    """Checks texts. It learns the words that it meets, so one checker is best used for many."""

    def __init__(self) -> None:
        self._engine = Engine(BOKMAL)
        self._rules = [rule(self._engine) for rule in RULES]

    def check(self, text: str, *, format: str | None = None, path: str = "") -> list[Finding]:
        document = self.read(text, format=format, path=path)
        return self.judge(document)

    def read(self, text: str, *, format: str | None = None, path: str = "") -> Document:
        prose = read_prose(text, format or format_of(path) or "text")
        return Document(path, prose, [self._notes(b.text, b.quoted) for b in prose.blocks])

    def judge(self, document: Document) -> list[Finding]:
        return sorted(self._findings(document), key=lambda f: f.start)

    def _findings(self, document: Document) -> Iterator[Finding]:
        for block, notes in document.blocks:
            for rule, remark in notes.remarks:
                text = block.text[remark.start : remark.end]
                if reviewed := rule.review(remark, text, document.surroundings):
                    yield self._finding(document, block, rule, reviewed, ())
        lexicon = self._engine.lexicon
        tally = Tally(
            [Vote(c, c.reading(lexicon), n) for c, n in document.counts.items()], "this text"
        )
        objections: dict[Choice, tuple[Rule, Objection]] = {}
        for judge in self._rules:
            if isinstance(judge, VariantRule):
                for choice, objection in judge.objections(tally).items():
                    objections.setdefault(choice, (judge, objection))
        for block, use in document.uses_of(objections):
            judge, objection = objections[use.choice]
            text = block.text[use.start : use.end]
            fix = with_capitals_of(text, objection.replacement)
            remark = Remark(use.start, use.end, f"'{text}' {objection.reason}", (fix,))
            related = map(document.first_use, objection.evidence[:3])
            yield self._finding(document, block, judge, remark, related)

    def _notes(self, text: str, quoted: bool) -> Notes:
        passage = self._engine.reader.passage(text, quoted)
        remarks = [
            (rule, remark)
            for rule in self._rules
            if isinstance(rule, PassageRule)
            for remark in rule.remarks(passage)
        ]
        words = list(passage.words())
        return Notes(
            remarks,
            [
                u
                for u in self._engine.variants.uses(passage)
                if not any(r.start < u.end and u.start < r.end for _, r in remarks)
            ],
            frozenset(token.text.lower() for _, token in words),
            frozenset(token.text for at, token in words if passage.is_name(at)),
            len(words),
        )

    def _finding(
        self,
        document: Document,
        block: Block,
        rule: Rule,
        remark: Remark,
        related: Iterable[Location],
    ) -> Finding:
        start, end = block.source_range(remark.start, remark.end)
        fixes = (
            block.rewritten(document.source, remark.start, remark.end, s)
            for s in remark.suggestions
        )
        return Finding(
            **document.location(start, end)._asdict(),
            start=start,
            end=end,
            rule=rule.name,
            severity=rule.severity,
            text=document.source[start:end],
            message=remark.message,
            suggestions=tuple(fix for fix in fixes if fix is not None),
            related=tuple(related),
        )
