"""Each rule's last word on its matches, once the whole document is known."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import chain, filterfalse
from operator import itemgetter

from samsvar.checking.analyse import BlockKey
from samsvar.checking.document import DOUBTED, MISSPELT, NAMES, Document, PlacedMatch
from samsvar.checking.identify import WORD
from samsvar.formats import PLAIN
from samsvar.formats.lists import lists_in
from samsvar.formats.roles import Role
from samsvar.rules.common.rule import DocumentContext, ListItem, Manner, Match, Rule, ends_of
from samsvar.rules.common.tools import LanguageTools
from samsvar.variation.choices import Choice
from samsvar.variation.house_style import HouseStyle
from samsvar.variation.questions import START_COMMA, Notation
from samsvar.variation.votes import NOTATIONS, WORDS

_BEYOND_ASCII = re.compile(r"[^\W\x00-\x7f]")
#: In words: how often the hastiest writers misspell.
_HASTY = 25
_MOST_CARE = 4.0
#: The share of words in the parent language that is more than a quotation or two.
_BILINGUAL = 0.05
#: So many blocks show a text's habits, and so many must keep to one for each that does not.
_SAMPLE, _HABIT = 200, 3


class Facts:
    """The answers to what rules ask about a document. The dear ones are found when asked for."""

    def __init__(self, document: Document, tools: LanguageTools) -> None:
        self.document, self._variants = document, tools.variants
        self.choices: Mapping[Choice, int] = document.counts.by_box[WORDS]
        self.names, self.doubted = document.words[NAMES].counts, document.words[DOUBTED].counts
        has_letters = any(map(_BEYOND_ASCII.search, filterfalse(str.isascii, document.texts)))
        care = _care_in(document.length, len(document.words[MISSPELT].counts))
        parent = tools.language.parent if document.foreign else None
        in_parent = document.foreign_by_language.get(parent.code, 0) if parent else 0
        is_bilingual = in_parent > _BILINGUAL * document.length
        has_commas, first_blocks = _has_start_commas(document, tools), document.keys[:_SAMPLE]
        habits = _opens_with_capitals(first_blocks), _closes_paragraphs(first_blocks)
        self.manner = Manner(care, has_letters, is_bilingual, has_commas, *habits)

    @cached_property
    def prose(self) -> Counter[str]:
        return words_in(self.document.texts)

    @cached_property
    def by_end(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for word in self.prose:
            for end in ends_of(word):
                found.setdefault(end, []).append(word)
        return found

    @cached_property
    def code(self) -> Counter[str]:
        return words_in([self.document.prose.markup()])

    @cached_property
    def variants(self) -> Counter[str]:
        return self.forms_of(self.choices)

    def forms_of(self, choices: Iterable[Choice]) -> Counter[str]:
        return Counter(map(self._variants.text, choices))

    @cached_property
    def _names_by_key(self) -> dict[str, dict[str, int]]:
        found: dict[str, dict[str, int]] = {}
        for name, times in self.names.items():
            found.setdefault(name.lower(), {})[name] = times
        return found

    def context(self) -> DocumentContext:
        return DocumentContext(
            is_variant=lambda word: word in self.variants,
            is_name=self.names.__contains__,
            as_name=lambda key: self._names_by_key.get(key, {}),
            suspected=lambda key: self.doubted.get(key, 0),
            is_in_code=lambda key: key in self.code,
            in_prose=lambda key: self.prose[key],
            with_end=lambda end: self.by_end.get(end, ()),
            manner=lambda: self.manner,
        )


def _care_in(words: int, misspellings: int) -> float:
    """It goes in steps, so that few edits change it."""
    odds = math.log((1 + words / _HASTY) / (1 + misspellings))
    return round(2 * min(max(odds, 0.0), _MOST_CARE)) / 2


def _has_start_commas(document: Document, tools: LanguageTools) -> bool:
    if not (table := tools.language.notation.start_comma):
        return False
    counts = document.counts.by_box[NOTATIONS]
    with_comma, without = (counts.get(Notation(START_COMMA, way), 0) for way in table.examples)
    return with_comma > without


def _opens_with_capitals(blocks: Sequence[BlockKey]) -> bool:
    firsts = [text[:1] for text, _, role in blocks if role in (Role.RUNNING, Role.HEADING)]
    return sum(map(str.isupper, firsts)) >= _HABIT * max(1, sum(map(str.islower, firsts)))


def _closes_paragraphs(blocks: Sequence[BlockKey]) -> bool:
    lasts = [text.rstrip()[-1:] for text, _, role in blocks if role is Role.RUNNING]
    is_habit = sum(last in ".:!?" for last in lasts) >= _HABIT * sum(map(str.isalpha, lasts))
    return is_habit and any(role is Role.HEADING for _, _, role in blocks)


def words_in(texts: Iterable[str]) -> Counter[str]:
    """One at a time: a list of all the words of a book would take a tenth of a check's memory."""
    found = chain.from_iterable(map(WORD.finditer, texts))
    return Counter(map(str.lower, map(itemgetter(0), found)))


class Settler:
    def __init__(self, tools: LanguageTools, style: HouseStyle, rules: Sequence[Rule]) -> None:
        self._tools, self._house_style = tools, style
        self._rules = {rule.name: rule for rule in rules}

    def matches(self, document: Document) -> list[PlacedMatch]:
        """Those of the document's that hold."""
        facts = Facts(document, self._tools)
        context = facts.context()
        results = ((placed, self.settled(placed, facts, context)) for placed in document.matches)
        return [placed._replace(match=match) for placed, match in results if match]

    def settled(self, placed: PlacedMatch, facts: Facts, context: DocumentContext) -> Match | None:
        rule, match, document = self._rules[placed.rule], placed.match, facts.document
        text = document.texts[placed.block][match.start : match.end]
        # Added words slow a check, so the house's terms and those in comments count only now.
        if document.directives.words or (rule.yields_to_terms and self._house_style.terms):
            added = self._with_terms.with_words(document.directives.words).speller
            if added.is_added(text) and (match.judgement or not self._tools.speller.knows(text)):
                return None
        if not match.variants:
            return rule.settle(match, text, context)
        ranked = self._by_style(match.variants, facts.choices)
        forms = [match.suggestions[match.variants.index(choice)] for choice in ranked]
        return match._replace(suggestions=tuple(dict.fromkeys([*forms, *match.suggestions])))

    def in_document(self, document: Document) -> list[PlacedMatch]:
        rules = self._rules.values()
        return [
            PlacedMatch(n, r.name, match) for r in rules for n, match in r.in_document(document)
        ]

    def in_lists(self, document: Document, blocks: range) -> list[PlacedMatch]:
        """The blocks must hold whole lists."""
        found = []
        has_markup = document.format not in PLAIN
        for ranges in lists_in(document.blocks, blocks, document.source, has_markup):
            items = [
                ListItem(number, start, document.texts[number][start:end])
                for number, start, end in ranges
                if not document.blocks[number].quoted
            ]
            for rule in self._rules.values():
                found += [PlacedMatch(n, rule.name, m) for n, m in rule.in_list(items, document)]
        return found

    @cached_property
    def _with_terms(self) -> LanguageTools:
        return self._tools.with_words(self._house_style.term_words)

    def _by_style(self, choices: Sequence[Choice], counts: Mapping[Choice, int]) -> list[Choice]:
        """The forms that the settings allow come first, and then those like the text's own."""
        variants = self._tools.variants

        def rank(choice: Choice) -> tuple[bool, int]:
            if len(choices) == 1 or not variants.may_vary(choice.reading(self._tools.lexicon)):
                return False, 0
            answers = {p.question: p.options for p in variants.of(choice)}
            against = sum(
                times
                for other, times in counts.items()
                for p in variants.of(other)
                if p.question in answers and p.options.isdisjoint(answers[p.question])
            )
            return self._house_style.requirement(choice) is not None, against

        return sorted(choices, key=rank)
