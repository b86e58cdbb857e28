"""A word that stands twice by mistake: på på."""

from collections.abc import Iterator
from itertools import compress, count
from operator import eq

from samsvar.languages.messages import Message, about
from samsvar.rules.rule import Match, PassageRule
from samsvar.rules.tools import LanguageTools
from samsvar.syntax.passage import Passage
from samsvar.variation.house_style import HouseStyle

_CLASSES = (
    "noun", "verb", "preposition", "pronoun", "determiner", "conjunction", "subjunction", "adverb",
)  # fmt: skip
_EXPRESSIVE = ("interjection", "adjective", "adverb")


class RepeatedWordRule(PassageRule):
    summary = "A word that stands twice in a row"

    def __init__(self, tools: LanguageTools, house_style: HouseStyle) -> None:
        super().__init__(tools, house_style)
        table = tools.language.repeats
        self._right = frozenset(table.right.split())
        self._particles = frozenset(table.particles.split())
        self._emphatic = frozenset(table.emphatic.split())

    def matches(self, passage: Passage) -> Iterator[Match]:
        keys = list(map(str.lower, passage.words))
        for at in compress(count(), map(eq, keys, keys[1:])):
            if keys[at] and passage.texts[at + 1].islower() and self._is_slip(passage, at):
                text = passage.texts[at]
                message = about(text, Message("stands twice in a row"))
                yield Match(passage.starts[at], passage.end(at + 1), message, (text,))

    def _is_slip(self, passage: Passage, at: int) -> bool:
        key, gap = passage.texts[at + 1], passage.gap_before(at + 1)
        if (
            key in (passage.text_at(at - 1).lower(), passage.text_at(at + 2))
            or key in self._emphatic
            or passage.is_name(at)
            or not (passage.is_whole(at) and passage.is_whole(at + 1))
            or "\t" in gap
            or (len(gap) > 2 and "\n" not in gap)  # Columns.
            or not (passage.is_word(at - 1) or passage.is_word(at + 2))
            or not passage.share(at, *_CLASSES)
            or self.tools.lexicon.phrase(key + key)
        ):
            return False
        if key in self._right or key in self._particles:
            return self._has_one_place(passage, at, key)
        is_expressive = passage.share(at, *_EXPRESSIVE, *passage.slots.imperative) > 0.5
        if is_expressive and not self.tools.clauses.adverbs.has(passage, at):
            return False
        # A noun and a verb that look alike may well meet: lærer lærer, leker leker.
        return not (passage.share(at, "noun") > 0.01 and passage.share(at, "verb") > 0.01)

    def _has_one_place(self, passage: Passage, at: int, key: str) -> bool:
        """Whether the sentence has no clause or verb that could account for the first."""
        clauses = self.tools.clauses
        if passage.share(at, *passage.slots.finite_active) > 0.5:
            return not clauses.awaits_verb(passage, at)
        if passage.share(at, "preposition") < 0.3:
            return False
        earlier = list(clauses.before(passage, at))
        # A preposition is left at the end of a relative clause, a question or an infinitive.
        is_stranded = any(
            clauses.subordinators.has(passage, other)
            or passage.share(other, *passage.slots.infinitive, *passage.slots.perfect) > 0.5
            for other in earlier[:5]
        )
        is_relative = any(
            clauses.subjects.has(passage, other) for other in earlier[1:3][: len(earlier) - 2]
        )
        after_verb = passage.share(at - 1, "verb", "pronoun") > 0.5
        return not (is_stranded or is_relative or (after_verb and key not in self._particles))
