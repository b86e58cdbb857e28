"""A word that is not Bokmål."""

import re
from collections.abc import Iterator

from samsvar.engine import Engine
from samsvar.house import House
from samsvar.lexicon.store import Trait
from samsvar.memo import memo
from samsvar.rules.base import PassageRule, Remark, Surroundings
from samsvar.text.passage import Passage
from samsvar.text.tokens import Kind
from samsvar.words.analyser import LONGEST_WORD
from samsvar.words.capitals import with_capitals_of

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
_GOES_ON = re.compile(r"[a-zæøå\d),;:]")
_DRAWN_OUT = re.compile(r"([aeiouyæøåhm])\1\1")


class UnknownWord(PassageRule):
    name = "unknown-word"
    summary = "A word that is not Bokmål"
    severity = "error"

    def __init__(self, engine: Engine, house: House) -> None:
        super().__init__(engine, house)
        self._after_hyphen = frozenset(engine.language.table("formation")["after_hyphen"])
        self._traits = engine.analyser.vocabulary.traits
        self._faults = memo(self._find_faults, 40_000)
        self._variants = memo(self._find_variants, 5_000)

    def remarks(self, passage: Passage) -> Iterator[Remark]:
        for at in passage.where(self._faults):
            for start, text in self._faults(passage.texts[at]):
                if not self._is_excused(passage, at, text) and not self._is_word(text):
                    start += passage.starts[at]
                    found = self.engine.speller.suggest(text.lower())
                    found = [suggestion for suggestion in found if suggestion.slip < _WORST_SLIP]
                    words, costs = tuple(s.text for s in found), tuple(s.rank for s in found)
                    message = f"'{text}' is not a known word"
                    yield Remark(start, start + len(text), message, words, costs)

    def review(self, remark: Remark, text: str, surroundings: Surroundings) -> Remark | None:
        if text in surroundings.names and not self._is_misspelled_name(text):
            return None
        pairs = zip(remark.costs, remark.suggestions, strict=True)
        ranked = sorted((cost - self._familiarity(s, surroundings), s) for cost, s in pairs)
        best = [with_capitals_of(text, s) for rank, s in ranked if rank < ranked[0][0] + _SPREAD]
        return remark._replace(suggestions=tuple(dict.fromkeys(best))[:_MOST_SUGGESTIONS])

    def _familiarity(self, suggestion: str, surroundings: Surroundings) -> float:
        variants = self._variants(suggestion)
        if len(variants) < 2:
            return 0.0
        if suggestion in surroundings.variants:
            return _FAMILIARITY
        return -_FAMILIARITY if any(form in surroundings.variants for form in variants) else 0.0

    def _find_variants(self, word: str) -> set[str]:
        is_fixed = self._traits(word) & (Trait.LISTED | Trait.VARIES) == Trait.LISTED
        readings = [] if is_fixed else self.engine.reader.readings(word)
        return self.engine.stances.alternatives(readings[0]) if readings else set()

    def _find_faults(self, text: str) -> tuple[tuple[int, str], ...]:
        """The parts of a token that may be no words, each with its offset."""
        if not text or self._traits(text.lower()) & Trait.LOWER_CASE:
            return ()
        if "-" not in text:
            # Most capitalised words are names, which the context shows sooner than an analysis.
            return () if text.islower() and self._is_word(text) else ((0, text),)
        if self.engine.analyser.vocabulary.has(text.lower()):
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
        return is_name or self.engine.knows(text)

    def _is_element(self, text: str) -> bool:
        key = text.lower()
        if not key.isalpha() or len(key) > LONGEST_WORD or self.engine.reader.readings(text):
            return True
        return len(key) in self.engine.analyser.compounder.starts(key)

    def _is_no_language(self, text: str) -> bool:
        """Letters, identifiers, other alphabets, file names and cries: x, dataSett, neeei."""
        if "." in text and not self.engine.reader.readings(text):
            nearest = self.engine.speller.suggest(text.lower())[:1]
            return not any(s.slip < 10 and "." in s.text[:-1] for s in nearest)
        return bool(
            len(text) == 1
            or len(text) > LONGEST_WORD
            or not (text[1:].islower() or text.isupper())
            or _NOT_LATIN.search(text)
            or _ROMAN_NUMERAL.fullmatch(text)
            or _DRAWN_OUT.search(text)
        )

    def _is_slip(self, text: str, most: float) -> bool:
        return self.engine.speller.is_plain_misspelling(text, most)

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
        if beside[1] == "." and len(text) <= 6 and _GOES_ON.match(passage.text_at(at + 2)):
            return True  # Writers shorten words as they need to: kap. 3, (journ. anm.)
        in_phrases = self.engine.lexicon.neighbours_of(text)
        if any(part in in_phrases for other in beside for part in other.lower().split("-")):
            return True
        return self._is_english(text) and (
            self._is_foreign(passage, at - 1) or self._is_foreign(passage, at + 1)
        )

    def _is_english(self, text: str) -> bool:
        return self.engine.lexicon.english.get(text.lower()) > 0

    def _is_foreign(self, passage: Passage, at: int) -> bool:
        """A name or an English word: "of" beside one is part of a title or a loan phrase."""
        if not 0 <= at < len(passage.texts) or passage.kinds[at] is not Kind.WORD:
            return False
        key, lexicon = passage.texts[at].lower(), self.engine.lexicon
        return passage.is_name(at) or lexicon.english.get(key) > 3 * lexicon.frequency(key)
