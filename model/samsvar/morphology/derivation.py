"""Words made from other words by a productive ending, suffix or prefix."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property

from samsvar.languages.language import Language
from samsvar.languages.schema.words import Genitive, Suffix
from samsvar.memo import memo
from samsvar.morphology.genitives import Genitives
from samsvar.morphology.vocabulary import Vocabulary
from samsvar.paradigms.lexeme import Reading

Analyse = Callable[[str], Sequence[Reading]]
_SHORTEST_STEM = 3
_LONGEST_ENDING = 3
#: A rarer word is taken as this common: a text that has it will derive from it too.
_RARE = 1e-6
#: How much likelier a derived word is as a first element than as a word of its own.
_ELEMENT_BONUS = 3.0


class Deriver:
    def __init__(self, vocabulary: Vocabulary, genitives: Genitives, language: Language) -> None:
        self._genitives = genitives
        self._vocabulary = vocabulary
        self._rules = rules = language.formation
        self._endings = memo(self._find_endings, 2_500)
        self._linked = [
            (rule.suffix[1:] + rule.link, rule) for rule in rules.suffixes if rule.link is not None
        ]
        self._linked_ends = tuple(end for end, _ in self._linked)
        #: Its first group ends wherever a derived first element could.
        self.element_end = re.compile(f"(?=({'|'.join(dict.fromkeys(self._linked_ends))}))")

    def with_ending(self, word: str, analyse: Analyse) -> Iterator[Reading]:
        """Genitives and regular comparison: regjeringen-s, tydelige-re."""
        for rule, ending, after in self._endings(word[-_LONGEST_ENDING:]):
            stem = word.removesuffix(ending)
            if len(stem) < 2 or not after.search(stem):
                continue
            for reading in analyse(stem):
                if (
                    reading.word_class in rule.classes
                    and (reading.slot in rule.slots or not rule.slots)
                    and not reading.ending
                    and not reading.lexeme.forms(rule.unless_slot)
                ):
                    yield reading._replace(
                        ending=ending,
                        feature=rule.feature,
                        weight=reading.weight * rule.share,
                    )

    def _find_endings(self, tail: str) -> list[tuple[Genitive, str, re.Pattern[str]]]:
        genitives = self._genitives.endings(tail)
        endings = [(rule, ending) for ending in genitives for rule in self._rules.genitives]
        endings += [(r, r.add) for r in self._rules.endings if tail.endswith(r.add)]
        return [(rule, ending, re.compile(rule.after)) for rule, ending in endings]

    def with_suffix(self, word: str, analyse: Analyse) -> Iterator[Reading]:
        """krangl-ingen, ubønnhørlig-het."""
        for cut in range(max(_SHORTEST_STEM, len(word) - 7), len(word) - 1):
            for rule, suffix in self._suffix_forms.get(word[cut:], ()):
                weight = _stem_weight(word[:cut], rule, analyse)
                if weight:
                    yield suffix._replace(parts=(word[:cut],), weight=weight * suffix.weight)

    def with_prefix(self, word: str, analyse: Analyse) -> Iterator[Reading]:
        """u-kontroversiell."""
        for rule in self._rules.prefixes:
            stem = word.removeprefix(rule.prefix)
            if stem != word and len(stem) > _SHORTEST_STEM:
                for reading in analyse(stem):
                    if reading.slot in rule.slots and re.search(rule.lemma, reading.lemma):
                        parts = (rule.prefix, *reading.parts)
                        yield reading._replace(parts=parts, weight=reading.weight * rule.share)

    def element_cost(self, text: str) -> float | None:
        """The cost of a derived word as a first element: kranglings-."""
        if not text.endswith(self._linked_ends):
            return None
        weight = sum(
            _stem_weight(text.removesuffix(end), rule, self._vocabulary.readings)
            for end, rule in self._linked
            if text.endswith(end) and len(text) - len(end) >= _SHORTEST_STEM
        )
        return -math.log(weight) - _ELEMENT_BONUS if weight else None

    @cached_property
    def _suffix_forms(self) -> dict[str, list[tuple[Suffix, Reading]]]:
        """Every form of every suffix, weighted by its slot's share."""
        lexicon = self._vocabulary.lexicon
        forms: dict[str, list[tuple[Suffix, Reading]]] = {}
        for rule in self._rules.suffixes:
            lexeme = next(
                reading.lexeme
                for reading in lexicon.readings(rule.suffix)
                if (reading.lexeme.lemma, reading.word_class) == (rule.suffix, rule.class_)
            )
            for change, slots in lexeme.group.cells.items():
                for slot in slots:
                    reading = Reading(lexeme, slot, change, lexicon.slot_share(rule.class_, slot))
                    forms.setdefault(reading.form[1:], []).append((rule, reading))
        return forms


def _stem_weight(stem: str, rule: Suffix, analyse: Analyse) -> float:
    """How common a word is that has this stem before the rule's suffix; 0 if there is none."""
    return sum(
        rule.share * (reading.weight if reading.parts else max(reading.lexeme.frequency, _RARE))
        for restored in rule.restore
        for reading in analyse(stem + restored)
        if (reading.word_class, reading.slot) == rule.made_from and not reading.ending
    )
