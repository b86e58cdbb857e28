"""A word that is not known."""

import re
from collections.abc import Iterator

from samsvar.lexicon.store import Trait
from samsvar.memo import memo
from samsvar.morphology.analyser import LONGEST_WORD
from samsvar.morphology.capitals import with_capitals_of
from samsvar.rules.base import DocumentContext, Match, PassageRule
from samsvar.rules.tools import LanguageTools
from samsvar.text.passage import Passage
from samsvar.text.tokens import Kind
from samsvar.variation.house_style import HouseStyle

_MOST_SUGGESTIONS = 5
#: Suggestions that rank this far behind the best one are noise.
_SPREAD = 5.0
_WORST_SLIP = 20.0
#: What it is worth that the text already uses a suggestion, or another variant of it.
_FAMILIARITY = 2.0
#: The dearest slip that makes a misspelling of what could be a name.
_SLIP_AT_START, _SLIP_IN_NAME = 9.5, 4.5
_NOT_LATIN = re.compile(r"[^\x00-\u024f]")
_ROMAN_NUMERAL = re.compile(r"x{0,3}(ix|iv|v?i{0,3})")


class UnknownWordRule(PassageRule):
    summary = "A word that is not known"
    severity = "error"

    def __init__(self, tools: LanguageTools, house_style: HouseStyle) -> None:
        super().__init__(tools, house_style)
        self._after_hyphen = frozenset(tools.language.table("formation")["after_hyphen"])
        letters = tools.language.table("letters")
        self._goes_on = re.compile(rf"[{letters['alphabet']}\d),;:]")
        self._drawn_out = re.compile(rf"([{letters['drawn_out']}])\1\1")
        self._traits = tools.analyser.vocabulary.traits
        self._faults = memo(self._find_faults, 40_000)
        self._forms = memo(self._find_variants, 5_000)

    def matches(self, passage: Passage) -> Iterator[Match]:
        for at in passage.where(self._faults):
            for start, text in self._faults(passage.texts[at]):
                if not self._is_excused(passage, at, text) and not self._is_word(text):
                    start += passage.starts[at]
                    found = self.tools.speller.suggest(text.lower())
                    found = [suggestion for suggestion in found if suggestion.slip < _WORST_SLIP]
                    words, costs = tuple(s.text for s in found), tuple(s.rank for s in found)
                    message = f"'{text}' is not a known word"
                    yield Match(start, start + len(text), message, words, costs)

    def review(self, match: Match, text: str, context: DocumentContext) -> Match | None:
        if text in context.names and not self._is_misspelled_name(text):
            return None
        pairs = zip(match.costs, match.suggestions, strict=True)
        ranked = sorted((cost - self._familiarity(s, context), s) for cost, s in pairs)
        best = [with_capitals_of(text, s) for rank, s in ranked if rank < ranked[0][0] + _SPREAD]
        return match._replace(suggestions=tuple(dict.fromkeys(best))[:_MOST_SUGGESTIONS])

    def _familiarity(self, suggestion: str, context: DocumentContext) -> float:
        variants = self._forms(suggestion)
        if len(variants) < 2:
            return 0.0
        if suggestion in context.variants:
            return _FAMILIARITY
        return -_FAMILIARITY if any(form in context.variants for form in variants) else 0.0

    def _find_variants(self, word: str) -> set[str]:
        is_fixed = self._traits(word) & (Trait.LISTED | Trait.VARIES) == Trait.LISTED
        readings = [] if is_fixed else self.tools.analyser.readings(word)
        return self.tools.variants.alternatives(readings[0]) if readings else set()

    def _find_faults(self, text: str) -> tuple[tuple[int, str], ...]:
        """The parts of a token that may be no words, each with its offset."""
        if not text or self._traits(text.lower()) & Trait.LOWER_CASE:
            return ()
        if "-" not in text:
            # Most capitalised words are names, which the context shows sooner than an analysis.
            return () if text.islower() and self._is_word(text) else ((0, text),)
        if self.tools.analyser.vocabulary.has(text.lower()):
            return ()
        faults = []
        *firsts, last = parts = list(re.finditer(r"[^-]+", text))
        if text.endswith("-"):
            firsts = parts
        elif not (last.start() and self._is_ending(last[0])) and not self._is_word(last[0]):
            faults.append(last)
        # What stands before a hyphen is often foreign, and for that very reason: indie-rock.
        faults += [p for p in firsts if not self._is_element(p[0]) and self._is_slip(p[0], 6.0)]
        if len(parts) > 2 and all(part[0].islower() for part in parts):
            faults = [part for part in faults if self._is_slip(part[0], 6.0)]
        return tuple(sorted((part.start(), part[0]) for part in faults))

    def _is_ending(self, text: str) -> bool:
        """What follows a name or an abbreviation with a hyphen: PC-en, Police-aktige."""
        return text in self._after_hyphen or bool(self._traits("-" + text))

    def _is_word(self, text: str) -> bool:
        if self._is_no_language(text):
            return True
        is_name = not text.islower() and not self._is_slip(text, _SLIP_AT_START)
        return is_name or self.tools.speller.knows(text)

    def _is_element(self, text: str) -> bool:
        key = text.lower()
        if not key.isalpha() or len(key) > LONGEST_WORD or self.tools.analyser.readings(text):
            return True
        return len(key) in self.tools.analyser.compounder.starts(key)

    def _is_no_language(self, text: str) -> bool:
        """Letters, identifiers, other alphabets, file names and cries: x, dataSett, neeei."""
        if "." in text and not self.tools.analyser.readings(text):
            nearest = self.tools.speller.suggest(text.lower())[:1]
            return not any(s.slip < 10 and "." in s.text[:-1] for s in nearest)
        return bool(
            len(text) == 1
            or len(text) > LONGEST_WORD
            or not (text[1:].islower() or text.isupper())
            or _NOT_LATIN.search(text)
            or _ROMAN_NUMERAL.fullmatch(text)
            or self._drawn_out.search(text)
        )

    def _is_slip(self, text: str, most: float) -> bool:
        return self.tools.speller.is_plain_misspelling(text, most)

    def _is_misspelled_name(self, text: str) -> bool:
        return len(text) >= 9 and self._is_slip(text, _SLIP_IN_NAME)

    def _is_excused(self, passage: Passage, at: int, text: str) -> bool:
        """Whether the context makes it a name, an abbreviation, part of a phrase, or foreign."""
        beside = passage.text_at(at - 1), passage.text_at(at + 1)
        if text[0].isupper():
            if (beside[0][:1].isupper() or beside[1][:1].isupper()) and not text.isupper():
                return True
            if passage.starts_sentence(at) and not text.isupper():
                return not self._is_slip(text, _SLIP_AT_START)
            return not self._is_misspelled_name(text)
        if beside[1] == "." and len(text) <= 6 and self._goes_on.match(passage.text_at(at + 2)):
            return True  # Writers shorten words as they need to: kap. 3, (journ. anm.)
        in_phrases = self.tools.lexicon.neighbours_of(text)
        if any(part in in_phrases for other in beside for part in other.lower().split("-")):
            return True
        return self._is_english(text) and (
            self._is_foreign(passage, at - 1) or self._is_foreign(passage, at + 1)
        )

    def _is_english(self, text: str) -> bool:
        return self.tools.lexicon.english.get(text.lower()) > 0

    def _is_foreign(self, passage: Passage, at: int) -> bool:
        """A name or an English word: "of" beside one is part of a title or a loan phrase."""
        if not 0 <= at < len(passage.texts) or passage.kinds[at] is not Kind.WORD:
            return False
        key, lexicon = passage.texts[at].lower(), self.tools.lexicon
        return passage.is_name(at) or lexicon.is_english(key)
