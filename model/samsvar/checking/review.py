"""The rules' last word on each match, which holds until something that it asked about changes."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property, partial
from itertools import compress, count, filterfalse
from operator import ne
from typing import NamedTuple, TypeVar

from samsvar.checking.read import Document, PlacedMatch
from samsvar.rules.rule import DocumentContext, Manner, Match, PassageRule
from samsvar.rules.tools import LanguageTools
from samsvar.rules.unknown_word import UnknownWordRule
from samsvar.spelling.evidence import care_in
from samsvar.variation.choices import Choice
from samsvar.variation.house_style import HouseStyle

_Answer = TypeVar("_Answer")
_WORD = re.compile(r"[^\W\d_]+")
_OWN_LETTER = re.compile(r"[^\W\x00-\x7f]")
#: These stand among the words that a review asked about, for the votes as a whole and the manner.
_VOTES, _MANNER = "", " "


class _Review(NamedTuple):
    #: Held so that its identity stays its own.
    match: Match
    result: Match | None
    asked: set[str]


class _Words:
    """The words of some texts, in lower case. They are gathered when first asked for."""

    def __init__(self, texts: Sequence[str]) -> None:
        self.texts = texts

    def has(self, word: str) -> bool:
        return word in self._all

    def changes_since(self, earlier: "_Words") -> set[str]:
        """All that may have come or gone."""
        old, new = earlier.texts, self.texts
        if len(old) != len(new):
            return _words_in(set(old) ^ set(new))
        changed = list(compress(count(), map(ne, old, new)))
        return _words_in(old[n] for n in changed) ^ _words_in(new[n] for n in changed)

    @cached_property
    def _all(self) -> set[str]:
        return _words_in(self.texts)


def _words_in(texts: Iterable[str]) -> set[str]:
    """One at a time: a list of all the words of a book would take a tenth of a check's memory."""
    return {match[0].lower() for text in texts for match in _WORD.finditer(text)}


class _Facts:
    """What rules may ask about a document."""

    def __init__(self, document: Document, tools: LanguageTools, earlier: "_Facts | None") -> None:
        self.counts, self.names = document.votes.counts, document.names
        self.own_words = document.directives.words
        self.suspects = Counter([m.text.lower() for m in document.matches if m.match.judgement])
        judged = ((m.text.lower(), m.match.judgement) for m in document.matches)
        wrong = {word for word, judgement in judged if judgement and judgement.severity == "error"}
        has_own_letters = any(map(_OWN_LETTER.search, filterfalse(str.isascii, document.texts)))
        self.manner = Manner(care_in(document.length, len(wrong)), has_own_letters)
        self.words = _Words(document.texts)
        self.code = _Words([document.prose.markup()])
        self.variants: set[str]
        if earlier and earlier.counts is self.counts:
            self.variants = earlier.variants
        else:
            self.variants = set(map(tools.variants.text, self.counts))
        if earlier and earlier.code.texts == self.code.texts:
            self.code = earlier.code

    @cached_property
    def _names_by_key(self) -> dict[str, dict[str, int]]:
        found: dict[str, dict[str, int]] = {}
        for name, times in self.names.items():
            found.setdefault(name.lower(), {})[name] = times
        return found

    def changes_since(self, earlier: "_Facts") -> set[str]:
        """The words for which some answer may differ."""
        changed = {word for word, _ in self.suspects.items() ^ earlier.suspects.items()}
        changed |= self.words.changes_since(earlier.words) | self.code.changes_since(earlier.code)
        if self.manner != earlier.manner:
            changed.add(_MANNER)
        if self.names is not earlier.names:
            names = {name for name, _ in self.names.items() ^ earlier.names.items()}
            changed |= {*names, *map(str.lower, names)}
        if self.counts is not earlier.counts:
            changed |= {_VOTES, *self.variants ^ earlier.variants}
        return changed

    def context(self, asked: set[str]) -> DocumentContext:
        def noting(answer: Callable[[str], _Answer]) -> Callable[[str], _Answer]:
            def ask(word: str) -> _Answer:
                asked.add(word)
                return answer(word)

            return ask

        return DocumentContext(
            noting(self.variants.__contains__),
            noting(self.names.__contains__),
            noting(lambda key: self._names_by_key.get(key, {})),
            noting(self.suspects.__getitem__),
            noting(self.code.has),
            noting(self.words.has),
            partial(noting(lambda _: self.manner), _MANNER),
        )


class Reviews(NamedTuple):
    facts: _Facts
    placed: Sequence[PlacedMatch]
    #: By the identity of the match: one analysis serves each copy of a block, and each version.
    done: Mapping[int, _Review]
    #: The blocks in which a result is not what it was in the earlier version.
    differing: set[int]

    def matches(self, blocks: range | None = None) -> list[tuple[int, str, Match]]:
        """What is left to report, each with its block's number and its rule's name."""
        wanted = [p for p in self.placed if p.block in blocks] if blocks else self.placed
        return [(p.block, p.rule, result) for p in wanted if (result := self.done[id(p.match)][1])]

    def differ_outside(self, blocks: range) -> bool:
        return not self.differing.issubset(blocks)


class Reviewer:
    def __init__(
        self, tools: LanguageTools, house_style: HouseStyle, rules: Mapping[str, PassageRule]
    ) -> None:
        self._tools = tools
        self._house_style = house_style
        self._rules = rules

    def reviews(self, document: Document, earlier: Reviews | None = None) -> Reviews:
        facts = _Facts(document, self._tools, earlier.facts if earlier else None)
        known, changed = {}, set[str]()
        if earlier and earlier.facts.own_words == facts.own_words:
            known, changed = dict(earlier.done), facts.changes_since(earlier.facts)
        done: dict[int, _Review] = {}
        reviews = Reviews(facts, document.matches, done, set())
        for placed in document.matches:
            key = id(placed.match)
            review = old = known.get(key)
            if review is None or not changed.isdisjoint(review.asked):
                review = done.get(key) or self._review(placed, facts)
                if old is None or old.result != review.result:
                    reviews.differing.add(placed.block)
            done[key] = review
        return reviews

    @cached_property
    def _with_terms(self) -> LanguageTools:
        return self._tools.with_words(self._house_style.term_words)

    def _review(self, placed: PlacedMatch, facts: _Facts) -> _Review:
        _, rule, match, text = placed
        tools, asked = self._tools, set[str]()
        is_unknown = rule == UnknownWordRule.name
        if facts.own_words or (is_unknown and self._house_style.terms):
            own = (
                self._with_terms.with_words(facts.own_words)
                if facts.own_words
                else self._with_terms
            )
            if own.speller.is_added(text) and (match.judgement or not tools.speller.knows(text)):
                return _Review(match, None, asked)
        if not match.variants:
            return _Review(
                match, self._rules[rule].review(match, text, facts.context(asked)), asked
            )
        ranked = self._by_style(match.variants, facts.counts)
        forms = [match.suggestions[match.variants.index(choice)] for choice in ranked]
        suggestions = tuple(dict.fromkeys([*forms, *match.suggestions]))
        return _Review(match, match._replace(suggestions=suggestions), {_VOTES})

    def _by_style(self, choices: Sequence[Choice], counts: Mapping[Choice, int]) -> list[Choice]:
        """The forms that the settings allow come first, and then those like the text's own."""
        variants = self._tools.variants

        def rank(choice: Choice) -> tuple[bool, int]:
            if len(choices) == 1 or not variants.may_vary(choice.reading(self._tools.lexicon)):
                return False, 0
            own = {p.question: p.options for p in variants.of(choice)}
            against = sum(
                times
                for other, times in counts.items()
                for p in variants.of(other)
                if p.question in own and p.options.isdisjoint(own[p.question])
            )
            return self._house_style.requirement(choice) is not None, against

        return sorted(choices, key=rank)
