"""The steps of a check: read each text, find the conflicts among the votes, and report.

The public Checker, the command line and the language server all take these same steps.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from operator import attrgetter

from samsvar.checking.document import BlockAnalysis, BlockKey, Document
from samsvar.checking.notating import notation_conflicts, notation_match, requoted
from samsvar.checking.voting import Conflicts, Votes, find_conflicts
from samsvar.findings import Finding, Location
from samsvar.formats import format_of, read_prose
from samsvar.formats.layout import Layout
from samsvar.formats.prose import Block
from samsvar.languages.language import Language
from samsvar.languages.messages import Message, about
from samsvar.morphology.capitals import with_capitals_of
from samsvar.paradigms.lexeme import Reading
from samsvar.rules import RULES
from samsvar.rules.base import Conflict, DocumentContext, Match, PassageRule, VariantRule
from samsvar.rules.mixed_notation import NotationConflict
from samsvar.rules.tools import LanguageTools
from samsvar.settings import Settings
from samsvar.text.quotations import Voice, voices
from samsvar.variation.choices import Choice
from samsvar.variation.notation import QUOTES, Notation

# The tools remember the words that they meet, so those with the same word list are shared.
_tools = lru_cache(maxsize=4)(LanguageTools)
_START = attrgetter("start")


class Pipeline:
    def __init__(self, language: Language, settings: Settings) -> None:
        self.settings = settings
        self.tools = _tools(language, frozenset(settings.words))
        self.house_style = self.tools.house_style(settings.style, settings.prefer)
        self._severities = {rule.name: rule.severity for rule in RULES} | dict(settings.rules)
        rules = [
            r(self.tools, self.house_style) for r in RULES if self._severities[r.name] != "off"
        ]
        self._passage_rules = {rule.name: rule for rule in rules if isinstance(rule, PassageRule)}
        self._rules = rules
        self._variant_rules = [rule for rule in rules if isinstance(rule, VariantRule)]

    def read(
        self,
        text: str,
        path: str = "",
        format: str | None = None,
        earlier: Document | None = None,
        elsewhere: Callable[[list[BlockKey]], Iterable[BlockAnalysis]] | None = None,
        layout: Layout = (),
    ) -> Document:
        """With an `earlier` version from this pipeline, only changed passages are analysed.

        `elsewhere` analyses blocks in another way, such as from several processes.
        """
        format = format or format_of(path) or "text"
        prose = read_prose(text, format, self.tools.language, self.settings.macros, path, layout)
        known = earlier.analyses if earlier else {}
        pairs = zip(prose.blocks, voices([block.text for block in prose.blocks]), strict=True)
        keys = [(block.text, Voice.QUOTED if block.quoted else voice) for block, voice in pairs]
        distinct = list(dict.fromkeys(keys))
        if elsewhere:
            known = dict(zip(distinct, elsewhere(distinct), strict=True))
        analyses = {key: known.get(key) or self.analyse(*key) for key in distinct}
        in_order = [(key, analyses[key]) for key in keys]
        return Document(path, format, prose, in_order, self.tools.parser.is_own)

    def find_conflicts(self, votes_by_file: Mapping[str, Votes]) -> Conflicts:
        """Every choice that is wrong, given the votes of these paths."""
        in_order = self.own_votes(votes_by_file)
        scope = Message("this text") if len(in_order) == 1 else Message("this project")
        return Conflicts(
            find_conflicts(self.tools.variants, self._variant_rules, in_order, scope),
            notation_conflicts(self._rules, in_order, scope),
        )

    def own_votes(self, votes_by_file: Mapping[str, Votes]) -> list[Votes]:
        """Those in this language, in the order of their paths."""
        in_order = (votes_by_file[path] for path in sorted(votes_by_file))
        return [votes for votes in in_order if votes.language == self.tools.language.code]

    def report(self, document: Document, conflicts: Conflicts | None = None) -> list[Finding]:
        """A document's findings among a project's conflicts; without them, it is judged alone."""
        if conflicts is None:
            conflicts = self.find_conflicts({document.path: document.votes})
        found = [f for placed in self.matches(document) for f in self._finding(document, *placed)]
        found += self.on_choices(document, conflicts.choices)
        on_notations = list(self.on_notations(document, conflicts.notations))
        # A quotation holds words that may have findings of their own.
        quotations = [finding for finding in on_notations if not finding.text[0].isalnum()]
        found += [finding for finding in on_notations if finding.text[0].isalnum()]
        findings: list[Finding] = []
        for finding in sorted(found, key=_START):
            if not findings or findings[-1].end <= finding.start:
                findings.append(finding)
        return sorted(findings + quotations, key=_START)

    def on_notations(
        self, document: Document, conflicts: Mapping[Notation, NotationConflict]
    ) -> Iterator[Finding]:
        for block, use in document.notations_of(conflicts):
            conflict = conflicts[use.notation]
            is_safe = use.sure and conflict.is_safe
            match, wanted = notation_match(block, use, conflict), conflict.wanted
            for finding in self._finding(
                document,
                block,
                conflict.rule,
                match,
                conflict.related,
                is_safe,
            ):
                if wanted.question == QUOTES:
                    fixes = tuple(requoted(document.source, document.format, block, use, wanted))
                    is_safe = is_safe and document.can_change(finding.start, finding.end)
                    finding = replace(
                        finding,
                        suggestions=tuple(map(document.escaped, fixes)),
                        fixable=is_safe and bool(fixes),
                    )
                yield finding

    def on_choices(
        self, document: Document, conflicts: Mapping[Choice, Conflict]
    ) -> Iterator[Finding]:
        for block, use in document.uses_of(conflicts):
            reason, _, _, rule, forms, related, is_safe = conflicts[use.choice]
            rewritten = [self.tools.use_finder.rewritten(block.text, use, form) for form in forms]
            message = about(block.text[use.start : use.end], reason)
            match = Match(use.start, rewritten[0][0], message, tuple(t for _, t in rewritten))
            yield from self._finding(document, block, rule, match, related, is_safe)

    def matches(self, document: Document) -> Iterator[tuple[Block, str, Match]]:
        """What the passage rules report in view of the whole document, with each rule's name."""
        own_words = document.directives.words
        words = frozenset([*self.settings.words, *own_words]) if own_words else None
        own = words and _tools(self.tools.language, words)
        context = self._context_of(document)
        reviews: dict[object, Match | None] = {}
        for block, analysis in document.blocks:
            for name, match in analysis.matches:
                text, rule = block.text[match.start : match.end], self._passage_rules[name]
                # The same analysis serves each copy of a block.
                key = id(match)
                if key not in reviews:
                    is_added = (
                        own and own.speller.knows(text) and not self.tools.speller.knows(text)
                    )
                    reviews[key] = None if is_added else rule.review(match, text, context)
                    if match.readings and not is_added:
                        forms = self._by_style(match.readings, document)
                        suggestions = tuple(with_capitals_of(text, form) for form in forms)
                        reviews[key] = match._replace(suggestions=suggestions)
                if reviewed := reviews[key]:
                    yield block, name, reviewed

    def _by_style(self, readings: Sequence[Reading], document: Document) -> list[str]:
        """The forms that the settings allow come first, and then those like the text's own."""
        variants = self.tools.variants

        def rank(reading: Reading) -> tuple[bool, int]:
            choice = Choice.of(reading)
            if not variants.may_vary(reading):
                return False, 0
            own = {p.question: p.options for p in variants.of(choice)}
            against = sum(
                times
                for other, times in document.votes.counts.items()
                for p in variants.of(other)
                if p.question in own and p.options.isdisjoint(own[p.question])
            )
            return self.house_style.requirement(choice) is not None, against

        return [reading.form for reading in sorted(readings, key=rank)]

    def _context_of(self, document: Document) -> DocumentContext:
        suspects = Counter(
            block.text[match.start : match.end].lower()
            for block, analysis in document.blocks
            for _, match in analysis.matches
            if match.judgement
        )
        variants = set(map(self.tools.variants.text, document.votes.counts))
        return DocumentContext(variants, document.names, suspects, document.code, document.words)

    def analyse(self, text: str, voice: Voice) -> BlockAnalysis:
        passage = self.tools.parser.passage(text, voice)
        matches = [
            (name, r) for name, rule in self._passage_rules.items() for r in rule.matches(passage)
        ]
        faulty = {at for _, match in matches for at in range(match.start, match.end)}
        uses = list(self.tools.use_finder.uses(passage))
        if faulty:
            uses = [use for use in uses if use.start not in faulty and use.end - 1 not in faulty]
        return BlockAnalysis(
            matches,
            uses,
            [use for use in self.tools.notations.uses(passage) if use.start not in faulty],
            tuple([text[use.start : use.end] for use in uses if text[use.start].isupper()]),
            tuple(passage.names()),
            len(passage.words) - passage.words.count(""),
            len(passage.foreign.tokens),
            passage.foreign.language,
        )

    def _finding(
        self,
        document: Document,
        block: Block,
        rule: str,
        match: Match,
        related: Sequence[Location] = (),
        fixable: bool = False,
    ) -> Iterator[Finding]:
        """The finding for a match, unless a comment switches its rule off there."""
        source = document.source
        start, end = block.source_range(match.start, match.end)
        if document.directives and document.directives.disables(rule, start):
            return
        suggestions = match.suggestions
        if source[start:end] != block.text[match.start : match.end]:
            fixes = (block.rewritten(source, match.start, match.end, s) for s in suggestions)
            suggestions = tuple(fix for fix in fixes if fix is not None)
        section = document.section_at(start)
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
            severity=self.settings.rules.get(rule) or match.severity or self._severities[rule],
            text=source[start:end],
            message=match.message.text(self.settings.messages),
            suggestions=tuple(map(document.escaped, suggestions)),
            related=tuple(related),
            fixable=fixable and bool(suggestions) and document.can_change(start, end),
            section=section.text(self.settings.messages) if section else "",
        )
