"""A word that is likely misspelled, or a term that no list has."""

import re
from collections.abc import Iterator

from samsvar.languages.language import load_language
from samsvar.languages.messages import Message, about
from samsvar.lexicon.store import Trait
from samsvar.memo import memo
from samsvar.rules.common.passive import Passives
from samsvar.rules.common.rule import (
    UNSETTLED,
    DocumentContext,
    Limit,
    Match,
    NetworkRule,
    Suspicion,
)
from samsvar.rules.unknown_word.document import DocumentEvidence
from samsvar.rules.unknown_word.sentence import SentenceEvidence
from samsvar.settings import LANGUAGES
from samsvar.spelling.judgement import Case, Judgement, Origin
from samsvar.spelling.speller import best_of
from samsvar.syntax.categories import Category
from samsvar.syntax.passage import Passage
from samsvar.syntax.rivals import SLIP_DOUBT
from samsvar.syntax.word import Word
from samsvar.variation.votes import WORDS

#: What it is worth that the text already uses a suggestion, or another variant of it.
_FAMILIARITY = 2.0
#: Faults of single characters. Their suggestions have the right capitals.
_IN_CHARACTERS = ("garbled", "look-alike", "misread")
#: In place of the fault, for a word that the user has added.
_ADDED = "added"
_MARK_BEFORE_LETTER = re.compile(r"[.,!?][^\W\d_]")


class UnknownWordRule(NetworkRule):
    title = Message("Spelling")
    summary = "A word that is likely misspelled, or a term that no list has"
    reason = Message(
        "A misspelling distracts the reader, and a search will not find the word. If the word "
        "is right, add it to the word list."
    )
    priority = 70
    default_limits = (Limit("slip", floor=0.0, budget=0.2),)
    reads = (WORDS,)
    yields_to_terms = True
    severity = "error"

    def prepare(self) -> None:
        self._with_added, self._has_added = self.tools.speller, bool(self.tools.words)
        # What is in doubt is settled without the added words, so that these can only excuse.
        self.tools = tools = self.tools.plain
        self._sentence, self._document = SentenceEvidence(tools), DocumentEvidence(tools)
        self._crowded = re.compile(
            rf"(?<![^\s({tools.language.quotations.opening}])"
            r"([^\W\d_]{2,})([.,!?])([^\W\d_]{2,}|I)(?=[.,!?]?(?:\s|$))"
        )
        self._traits = tools.analyser.vocabulary.traits
        self._is_suspect = memo(self._may_be_wrong, 40_000)
        self._passives = Passives.of(tools)
        self._forms = memo(self._find_variants, 5_000)

    def matches(self, passage: Passage) -> Iterator[Match]:
        if self._has_added:
            passage = self.tools.parser.again(passage)
        if _MARK_BEFORE_LETTER.search(passage.text):
            yield from self._missing_spaces(passage)
        for word in passage.find(self._is_suspect):
            for offset, text, alone in self.tools.speller.parts(word.text, case_of(word)):
                if alone.is_in_doubt and self._is_for_this_rule(word, text, alone):
                    judgement = self._as_finite(self._sentence.added_to(alone, word, text), word)
                    match = self._match(passage, word.start + offset, text, judgement)
                    # An added word stays until it is settled, since it vouches for others like it.
                    if self._has_added and self._is_added(word, offset, text):
                        added = judgement._replace(fault=_ADDED)
                        match = match._replace(severity=UNSETTLED, judgement=added)
                    yield match
        for match in super().matches(passage):
            if not self._with_added.is_added(passage.text[match.start : match.end]):
                yield match

    def _missing_spaces(self, passage: Passage) -> Iterator[Match]:
        """After a stop or a comma: sent.Det, ja,men. An identifier is seldom two common words."""
        for found in self._crowded.finditer(passage.text):
            word, (first, mark, second) = passage.word_at(found.start()), found.groups()
            if (
                word.text == first
                and word.is_lower_case
                and word.is_listed
                and passage.is_prose
                and (second.islower() if mark == "," else second.istitle())
                and (len(second) == 1 or self.tools.parser.lists(second))
                and not self._with_added.is_added(found[0])
            ):
                message = about(found[0], Message("lacks a space"))
                yield Match(*found.span(), message, (f"{first}{mark} {second}",), "warning")

    def suspicions(self, passage: Passage) -> Iterator[Suspicion]:
        """An unlisted word that passes by itself may be a plain slip in its sentence: some."""
        for word in passage.suspects(SLIP_DOUBT):
            text = word.text
            is_open = word.is_lower_case and not self._traits(text.lower())
            is_open = is_open and not any(self._sentence.signs(word).values())
            is_open = is_open and word.usually(Category.GENITIVE) < 0.5
            if is_open and self._passes(text):
                for meant, odds in self.tools.rivals.of(word, self.limits["slip"]):
                    message = about(text, Message("is not a known word"))
                    match = Match(word.start, word.end, message, (meant,), "warning")
                    yield Suspicion("slip", odds, match)

    def _passes(self, text: str) -> bool:
        """As a formed word, or as English that nothing else will ask about."""
        speller = self.tools.speller
        if speller.knows(text):
            return True
        judgement = speller.judge(text)
        return judgement.origin is Origin.ENGLISH and not judgement.is_in_doubt

    def settle(self, match: Match, text: str, context: DocumentContext) -> Match | None:
        if not match.judgement:
            return match
        judgement = self.verdict_on(match.judgement, text, context)
        if not (judgement and judgement.severity):
            return None
        likely = self._with_added.with_added_suggestions(text, judgement).likely_suggestions
        ranked = [(s, p + self._familiarity(s, context)) for s, p in likely]
        suggestions = (
            [s for s, _ in ranked] if judgement.fault in _IN_CHARACTERS else best_of(text, ranked)
        )
        # There the sentence may be in the other standard on purpose.
        is_bilingual = judgement.origin is Origin.PARENT and context.manner().is_bilingual
        return match._replace(
            message=about(text, judgement.description),
            suggestions=tuple(suggestions),
            severity="hint" if is_bilingual else judgement.severity,
        )

    def verdict_on(
        self, judgement: Judgement, text: str, context: DocumentContext
    ) -> Judgement | None:
        """With all the evidence weighed. None for a word that is in no doubt after all."""
        if judgement.fault == _ADDED:
            return None
        if judgement.fault not in _IN_CHARACTERS and self._is_name(text, judgement, context):
            return None
        if not judgement.evidence:
            return judgement
        with_all = self._document.added_to(judgement, text, context)
        return with_all and self.tools.speller.weigher.in_text(with_all)

    def _is_name(self, text: str, judgement: Judgement, context: DocumentContext) -> bool:
        """Viddere, at the start of a sentence or in capitals, is the name that it is elsewhere."""
        name = text.capitalize() if text.isupper() else text
        if "inner case" in judgement.evidence or not context.is_name(name):
            return False
        return self.tools.speller.judge(name, Case.INNER).severity != "error"

    def _is_for_this_rule(self, word: Word, text: str, judgement: Judgement) -> bool:
        if judgement.fault in (*_IN_CHARACTERS, "capital"):
            return judgement.fault != "capital"  # That has a rule of its own.
        if word.is_quoted and any(judgement.fault == load_language(c).name for c in LANGUAGES):
            return False  # A quotation keeps its standard.
        is_after_name = word.prev.is_name and case_of(word) is Case.INNER
        is_name = text.istitle() and (is_after_name or word.next.text.istitle())
        if is_name and not judgement.evidence and not word.passage.is_title_case:
            return False  # The norm does not hold for names: Efter Hansen.
        if judgement.evidence and self._sentence.may_be_shortened(word, text, judgement):
            return False
        return not self._sentence.is_listed_here(word, text)

    def _as_finite(self, judgement: Judgement, word: Word) -> Judgement:
        """The other standard's passive in the present has no counterpart of one word."""
        for meant, chance in judgement.suggestions[:1]:
            if self._passives and (fixes := self._passives.rewritten(word, meant)):
                return judgement._replace(suggestions=[(fix, chance) for fix in fixes])
        return judgement

    def _is_added(self, word: Word, offset: int, text: str) -> bool:
        is_added = self._with_added.is_added
        if is_added(word.text, offset, offset + len(text)):
            return True
        if word.next.text == "." and is_added(word.text + "."):
            return True
        # The stop of an added abbreviation ends no sentence, so a capital after it is a name's.
        return (
            word.text.istitle()
            and word.prev.text == "."
            and is_added(word.prev.prev.text + ".")
            and not self.tools.speller.judge(word.text, Case.INNER).severity
        )

    def _may_be_wrong(self, text: str) -> bool:
        if not text or self.tools.speller.is_beyond_doubt(text.lower()):
            return False
        parts = self.tools.speller.parts
        # How a word with a capital is judged depends on where it stands.
        return not text.islower() or any(part.judgement.is_in_doubt for part in parts(text))

    def _match(self, passage: Passage, start: int, text: str, judgement: Judgement) -> Match:
        end = start + len(text)
        is_abbreviation = any(best[-1] == "." for best, _ in judgement.suggestions[:1])
        if is_abbreviation and passage.text.startswith(".", end):
            # The stop is the abbreviation's: feks.
            end, text = end + 1, text + "."
            kept = [(s.removesuffix(".") + ".", p) for s, p in judgement.suggestions]
            judgement = judgement._replace(suggestions=kept)
        # A word that passes by itself keeps its vote.
        severity = "" if judgement.severity else UNSETTLED
        return Match(start, end, about(text, judgement.description), (), severity, judgement)

    def _familiarity(self, suggestion: str, context: DocumentContext) -> float:
        variants = self._forms(suggestion)
        if len(variants) < 2:
            return 0.0
        if context.is_variant(suggestion):
            return _FAMILIARITY
        return -_FAMILIARITY if any(map(context.is_variant, variants)) else 0.0

    def _find_variants(self, word: str) -> set[str]:
        is_fixed = self._traits(word) & (Trait.LISTED | Trait.VARIES) == Trait.LISTED
        readings = [] if is_fixed else self.tools.analyser.readings(word)
        return self.tools.variants.alternatives(readings[0]) if readings else set()


def case_of(word: Word) -> Case:
    text = word.text
    if text[0] == "-" and text[1:2].isupper():
        is_dialogue = word.starts_sentence or word.starts_line
        return Case.FIRST if is_dialogue else Case.INNER
    if text.isupper():
        return Case.FIRST if word.is_shouted else Case.UPPER
    if not text[0].isupper():
        return Case.LOWER
    return Case.FIRST if word.starts_sentence or word.passage.is_title_case else Case.INNER
