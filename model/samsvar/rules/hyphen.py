"""A hyphen that is missing: PC'en, 1990tallet, IT system. Patterns find 17 åring."""

import re
from collections.abc import Iterator

from samsvar.languages.messages import Message
from samsvar.rules.rule import Match, PassageRule
from samsvar.rules.tools import LanguageTools
from samsvar.syntax.passage import Passage
from samsvar.variation.house_style import HouseStyle

_REASONS = {
    "ending": Message("initials take a hyphen before an ending"),
    "number": Message("a number is joined to its word with a hyphen"),
    "initials": Message("initials are joined to a noun with a hyphen"),
}
_SURELY = 0.9


class HyphenRule(PassageRule):
    summary = "A missing hyphen after initials, a number or a compass point"

    def __init__(self, tools: LanguageTools, house_style: HouseStyle) -> None:
        super().__init__(tools, house_style)
        table = tools.language.hyphens
        self._initials = frozenset(table.initials.split())
        marks = tools.language.quotations
        capital = f"[{tools.language.letters.alphabet.upper()}]"
        self._pattern = re.compile(
            rf"""(?<![^\s({marks.opening}])(?:
                (?P<ending>(?:{capital}{{2,5}}|(?i:{_one_of(table.initials)})(?=['’´`]))['’´`]?)(?:{_one_of(table.endings)})
              | (?P<number>\d{{1,3}}['’]?(?={_one_of(table.after_number)})|(?:\d\d)?\d0['’]?)
                  (?:{_one_of(table.after_number)}|{_one_of(table.after_year)})
              | (?P<initials>{capital}{{2,5}}[ ])[^\W\d_]{{3,}}
            )(?![^\s.,;:!?){marks.closing}]|\.\w)""",
            re.VERBOSE,
        )
        self._may_match = re.compile(rf"\d[^\W\d]|{capital}{{2}}|['’´`]")

    def matches(self, passage: Passage) -> Iterator[Match]:
        found = self._pattern.finditer(passage.text) if self._may_match.search(passage.text) else ()
        for match in found:
            kind, at = match.lastgroup, passage.token_at(match.start())
            assert kind
            if at not in passage.foreign.tokens and self._lacks_hyphen(passage, at, match):
                fix = match[kind].rstrip(" '’´`") + "-" + match[0][len(match[kind]) :]
                yield Match(
                    *match.span(),
                    Message("'{text}': {reason}", text=match[0], reason=_REASONS[kind]),
                    (fix,),
                )

    def _lacks_hyphen(self, passage: Passage, at: int, match: re.Match[str]) -> bool:
        if first := match["ending"]:
            # DEn is a slip of the shift key, and other words in mixed case may be names.
            return not first.isalpha() or first in self._initials
        return not match["initials"] or self._begins_compound(passage, at)

    def _begins_compound(self, passage: Passage, at: int) -> bool:
        """Whether the noun has nothing to do in the sentence but to end the compound."""
        noun = at + 1
        if not passage.is_plain_word(noun) or passage.is_name(at - 1) or passage.is_shouted(at):
            return False
        if passage.share(noun, "noun") < _SURELY or not self.tools.speller.knows(
            passage.texts[noun]
        ):
            return False
        if self.tools.lexicon.is_loan(passage.texts[noun]) or passage.is_foreign_sign(noun + 1):
            return False
        if passage.texts[at] in self._initials:
            # An adverbial may end in them, before the verb's object: så på TV nyheter.
            is_governed = passage.share(at - 1, "preposition") > 0.5
            return not is_governed or passage.share(noun, *passage.slots.indefinite_singular) < 0.5
        # En NRK journalist; but not "gir NAV penger".
        before = passage.text_at(at - 1).lower()
        return (
            self.tools.concord.is_article(before)
            and passage.share(noun, *passage.slots.indefinite_singular) > 0.3
        )


def _one_of(words: str) -> str:
    return "|".join(words.split())
