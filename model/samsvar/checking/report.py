"""From a document's matches and a project's verdicts to findings at their places in the source."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import filterfalse

from samsvar.checking.citations import is_reference, is_term, titles
from samsvar.checking.document import Document, PlacedMatch
from samsvar.checking.resolve import Claim, resolved
from samsvar.checking.tally import Verdicts
from samsvar.findings import Finding
from samsvar.formats.escaping import escaped
from samsvar.formats.marks import as_written
from samsvar.formats.prose import OPAQUE, Block
from samsvar.languages.messages import about
from samsvar.memo import memo
from samsvar.rules import RULE_BY_NAME
from samsvar.rules.common.rule import Match, Verdict
from samsvar.rules.common.tools import LanguageTools
from samsvar.rules.term.entries import Entries
from samsvar.rules.term.finding import Finder
from samsvar.settings import Settings
from samsvar.spelling.judgement import Judgement
from samsvar.terms import Term
from samsvar.variation.choices import Choice
from samsvar.variation.notation import renotated
from samsvar.variation.questions import QUOTES, STRAIGHT, Notation
from samsvar.variation.votes import Vote

#: A message shows no more of a quotation than this.
_LONGEST_SHOWN = 30


class Reporter:
    def __init__(self, tools: LanguageTools, settings: Settings, terms: Sequence[Term]) -> None:
        self._tools, self._settings = tools, settings
        self._bans = [term for term in terms if term.avoid]
        self._is_banned = memo(self._find_ban, 5_000)

    @cached_property
    def _ban_finder(self) -> Finder:
        return Finder(self._tools, Entries(self._tools, self._bans))

    def _find_ban(self, text: str) -> bool:
        found = self._ban_finder.occurrences(self._tools.parser.passage(text))
        return any(not occurrence.entry.is_pin for occurrence in found)

    def findings(
        self,
        document: Document,
        verdicts: Verdicts,
        settled: Iterable[PlacedMatch],
        surveyed: Iterable[PlacedMatch],
        blocks: Sequence[int] | None = None,
    ) -> list[Finding]:
        """`surveyed` are the matches in lists and in the whole document. All are in `blocks`."""
        on_words: list[Claim] = []
        on_gaps: list[Claim] = []
        for placed in settled:
            match, text = placed.match, document.texts[placed.block]
            if match.judgement and text[match.start : match.end].lower() in verdicts.terms:
                continue
            if match.judgement and _is_others_spelling(document, placed, match.judgement):
                placed = placed._replace(match=match._replace(severity="hint"))
            is_gap = RULE_BY_NAME[placed.rule].is_about_gaps
            gives_way = match.is_notation or bool(match.judgement)
            for finding in self.on_match(document, placed):
                claim = Claim(finding, is_on_words=not is_gap, gives_way=gives_way)
                (on_gaps if is_gap else on_words).append(claim)
        for placed in surveyed:
            on_gaps += [Claim(f, is_on_words=False) for f in self._finding(document, placed, "")]
        return resolved([*on_words, *self.on_votes(document, verdicts, blocks), *on_gaps])

    def on_match(self, document: Document, placed: PlacedMatch) -> Iterator[Finding]:
        number, rule, match = placed
        block = document.blocks[number]
        if not (RULE_BY_NAME[rule].is_about_marks or match.is_notation):
            return self._finding(document, placed, document.escaping)
        fixes = tuple([as_written(fix, document.format) for fix in match.suggestions])
        if fixes and (
            fixes[0] == block.text[match.start : match.end]
            or not block.shows_change(match.start, match.end, match.suggestions[0])
        ):
            return iter(())
        is_sure = match.is_sure and self._settings.fix_punctuation
        match = match._replace(suggestions=fixes, is_sure=is_sure)
        return self._finding(document, placed._replace(match=match), escape_for="")

    def on_votes(
        self, document: Document, verdicts: Verdicts, blocks: Sequence[int] | None = None
    ) -> Iterator[Claim]:
        for number, vote in document.votes_for(verdicts.by_option, blocks):
            verdict, block = verdicts.by_option[vote.option], document.blocks[number]
            text, (end, fixes) = (
                block.text[vote.start : vote.end],
                self._fixes(block, vote, verdict),
            )
            if fixes == (text,):
                continue  # 15.11.2024 is right both with and without zeros.
            is_sure = vote.is_sure and verdict.is_safe
            is_sure = is_sure and not is_term(block, vote, self._tools.language)
            is_notation = isinstance(vote.option, Notation)
            text = _shortened(text) if is_notation else text
            related = verdicts.related(verdict)
            message, severity = about(text, verdict.reason), verdict.severity
            match = Match(
                vote.start,
                end,
                message,
                fixes,
                severity,
                is_sure=is_sure,
                related=related,
                kind=verdict.question,
            )
            placed = PlacedMatch(number, verdict.rule, match)
            in_source = _requoted(document, block, vote, verdict)
            for finding in self._finding(document, placed, document.escaping, in_source):
                # A quotation holds words that may have findings of their own.
                yield Claim(finding, not is_notation or text[0].isalnum(), is_notation)

    def _fixes(self, block: Block, vote: Vote, verdict: Verdict) -> tuple[int, tuple[str, ...]]:
        """Where the text to replace ends, and what may take its place."""
        if isinstance(vote.option, Choice):
            fixes = [self._tools.vote_finder.rewritten(block.text, vote, f) for f in verdict.forms]
            return fixes[0][0], tuple([text for _, text in fixes])
        if not isinstance(verdict.wanted, Notation):
            return vote.end, ()
        fix = renotated(block.text[vote.start : vote.end], verdict.wanted, vote.rewritten)
        return vote.end, (fix[0].upper() + fix[1:] if vote.starts_sentence else fix,)

    def _finding(
        self,
        document: Document,
        placed: PlacedMatch,
        escape_for: str,
        in_source: tuple[str, ...] | None = None,
    ) -> Iterator[Finding]:
        """The finding for a match, unless a comment switches its rule off there.

        Its suggestions are escaped for a format, unless they are given as they stand `in_source`.
        """
        number, rule, match = placed
        source, block = document.source, document.blocks[number]
        start, end = block.source_range(match.start, match.end)
        if document.directives and document.directives.disables(rule, start):
            return
        suggestions = match.suggestions
        # A mark beside a word that is banned is still the right mark.
        if (
            self._bans
            and not RULE_BY_NAME[rule].suggests_terms
            and not self._is_banned(block.text[match.start : match.end])
        ):
            suggestions = tuple(filterfalse(self._is_banned, suggestions))
            match = match._replace(
                is_sure=match.is_sure and suggestions[:1] == match.suggestions[:1]
            )
        is_verbatim = source[start:end] == block.text[match.start : match.end]
        if not is_verbatim or any(escaped(fix, escape_for) != fix for fix in suggestions):
            fixes = (block.rewritten(source, *match[:2], fix, escape_for) for fix in suggestions)
            suggestions = tuple(fix for fix in fixes if fix is not None)
            if any(OPAQUE in fix for fix in suggestions):
                return  # It would take the place of markup, so the words do not really meet.
        suggestions = suggestions if in_source is None else in_source
        suggestions = tuple(document.escaped(s) for s in suggestions if s != source[start:end])
        severity = self._settings.rules.get(rule) or match.severity or RULE_BY_NAME[rule].severity
        is_wanted = match.is_sure or (self._settings.fix_unsafely and severity != "hint")
        is_free = is_wanted and not document.is_set(number, match.start, match.end)
        section, messages = document.section_at(start), self._settings.messages
        is_choice = match.kind and RULE_BY_NAME[rule].judges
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
            severity=severity,
            text=source[start:end],
            message=match.message.text(messages),
            suggestions=suggestions,
            related=match.related,
            fixable=is_free and bool(suggestions) and document.can_change(start, end),
            section=section.text(messages) if section else "",
            choice=f"{document.language}: {match.kind}" if is_choice else "",
        )


def _shortened(text: str) -> str:
    text = " ".join(text.split())
    return text[: _LONGEST_SHOWN - 2] + "…" + text[-1] if len(text) > _LONGEST_SHOWN else text


def _requoted(
    document: Document, block: Block, vote: Vote, verdict: Verdict
) -> tuple[str, ...] | None:
    """For a quotation: its source with other marks, and all between them as it is.

    A straight mark ends an attribute or a string in most markup, so it is offered in no other.
    """
    wanted, source = verdict.wanted, document.source
    if not isinstance(wanted, Notation) or wanted.question != QUOTES:
        return None
    start, inner = block.source_range(vote.start, vote.start + 1)
    close, end = block.source_range(vote.end - 1, vote.end)
    marks = (source[start:inner] + source[close:end]).replace("\\", "")
    is_plain = Notation(QUOTES, marks) == vote.option
    if is_plain and (wanted.option != STRAIGHT or document.format == "text"):
        return (wanted.option[0] + source[inner:close] + wanted.option[1],)
    return ()


def _is_others_spelling(document: Document, placed: PlacedMatch, judgement: Judgement) -> bool:
    """A title may be old, or in a neighbouring language. A plain slip in one is the writer's."""
    block, at = document.blocks[placed.block], placed.match.start
    if is_reference(block):
        return True
    is_own_slip = judgement.is_plain_slip and not judgement.fault
    spans = titles(block, document.prose.language) if block.spans and not is_own_slip else ()
    return any(span.start <= at < span.end for span in spans)
