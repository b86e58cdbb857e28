"""How a word is put together: its segments get categories, and each proof is a reading."""

import heapq
import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.morphology.analyser import Analyser
from samsvar.morphology.categorial import terms
from samsvar.morphology.categorial.categories import category
from samsvar.morphology.categorial.proofs import Sign, proofs
from samsvar.morphology.categorial.terms import Hinge
from samsvar.paradigms.change import shared_start
from samsvar.paradigms.lexeme import Reading

#: The costs of a constituent that the dictionary lists, that is in use, and that is neither.
_LISTED, _IN_USE, _NEW = 0.0, 2.0, 4.0
_COORDINATING_COST = 1.0
_BEAM = 0.01
_STOP, _NUMBER, _ORDINAL, _ABBREVIATION, _SENTENCE = ".", "number", "ordinal", "short", "stop"
_LISTING = Sign("", category(r"Y\(Y*X)/X"), terms.link(Hinge.LISTING))


class Structure(NamedTuple):
    #: As written, linking elements included: arbeid, s, sted.
    segments: tuple[str, ...]
    term: str
    cost: float


class Stop(NamedTuple):
    """One way to read a word and the full stop after it."""

    term: str
    #: Whether the stop is the word's own, as in an ordinal or an abbreviation.
    in_word: bool
    ends_sentence: bool


class Structures:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        rules = language.formation
        self._analyser = analyser
        self._lexicon = analyser.vocabulary.lexicon
        self._coordinating = rules.coordinating
        self._stem_ending = rules.stem_ending
        self._links = rules.links

    def of(self, readings: Sequence[Reading]) -> Iterator[Structure]:
        """The structures of a word's readings, best first. None is built until it is asked for."""
        least = max((reading.weight for reading in readings if reading.parts), default=0) * _BEAM
        likely = [reading for reading in readings if reading.parts and reading.weight >= least]
        cuts = {(r.parts, r.lexeme.lemma, r.word_class): r for r in reversed(likely)}
        seen = set()
        for structure in heapq.merge(*map(self._of, cuts.values()), key=lambda s: s.cost):
            if structure.term not in seen:
                seen.add(structure.term)
                yield structure

    def stops(self, word: str) -> list[Stop]:
        """The roles of a full stop after a word: "7." is seventh, or seven and the end."""
        vocabulary = self._analyser.vocabulary
        word_roles = [Sign(word, _NUMBER if word.isdecimal() else "word", word)]
        if vocabulary.has_exactly(word + _STOP):
            short = Sign(word, category(f"word/{_ABBREVIATION}"), lambda _: word + _STOP)
            word_roles = [short, *word_roles] if vocabulary.has_exactly(word) else [short]
        own = [
            Sign(_STOP, category(rf"{_NUMBER}\{_ORDINAL}"), terms.suffix("ORDINAL")),
            Sign(_STOP, _ABBREVIATION, _STOP),
        ]
        closing = [[_LISTING], [Sign(_STOP, _SENTENCE, _STOP)]]
        # One stop may have to do both jobs: "han bor i 8."
        rows = ((True, [own]), (False, closing), (True, [own, *closing]))
        return [
            Stop(str(proof.meaning), in_word, len(rest) > 1)
            for in_word, rest in rows
            for proof in proofs([word_roles, *rest])
        ]

    def _of(self, reading: Reading) -> Iterator[Structure]:
        head = reading.lexeme
        text = reading.form[sum(map(len, reading.parts)) :]
        segments = [signs for part in reading.parts for signs in self._first_element(part)]
        if head.lemma.startswith("-"):
            # A suffix takes its stem with the linking element, if there is one.
            if len(segments) > 1 and segments[-1][0].category == category(r"Y\X/X"):
                link = segments.pop()[0].text
                segments += [[Sign(link, category(r"X\X"), lambda stem: stem)]] if link else []
            last = Sign(text, category(rf"X\{head.word_class}"), terms.suffix(head.lemma))
        else:
            last = Sign(text, head.word_class, head.lemma)
        segments.append([last])
        written = tuple(signs[0].text for signs in segments if signs[0].text)
        for proof in proofs(segments, self._cost):
            yield Structure(written, str(proof.meaning), proof.cost - math.log(reading.weight))

    def _first_element(self, part: str) -> list[list[Sign]]:
        """A prefix; or a stem, and its linking element in each role that it may have."""
        key = part.lower().removesuffix("-")
        element = self._lexicon.element(key) or self._lexicon.element(key + key[-1:])
        if element and element.lexeme is not None:
            lexeme = self._lexicon.lexeme(element.lexeme)
            lemma, word_class = lexeme.lemma, lexeme.word_class
        elif len(key) > 2 and (
            stems := self._analyser.stems(key) or self._analyser.stems(key + self._stem_ending)
        ):
            lemma, word_class = stems[0].lemma, stems[0].word_class
        else:
            lemma, word_class = part.removesuffix("-"), "prefix" if len(part) < 3 else "word"
        if word_class == "prefix":
            return [[Sign(part, category("X/X"), terms.prefix(lemma))]]
        cut = shared_start(part.lower(), lemma.lower())
        link = part[cut:] if part[cut:] in self._links else "-" * part.endswith("-")
        roles = [Sign(link, category(r"Y\X/X"), terms.link(Hinge.MODIFYING))]
        if link in ("", "-") and word_class in self._coordinating:
            hinge = terms.link(Hinge.COORDINATING)
            same = category(rf"{word_class}\{word_class}/{word_class}")
            roles.append(Sign(link, same, hinge, _COORDINATING_COST))
        return [[Sign(part.removesuffix(link), word_class, lemma)], roles]

    def _cost(self, text: str) -> float:
        key = text.lower()
        if self._analyser.vocabulary.has(key):
            return _LISTED
        return _IN_USE if self._lexicon.unlisted.get(key) else _NEW
