"""Stems with two spellings, and the words that they run through: fram, framover, framtid."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from samsvar.languages.language import Language
from samsvar.lexicon.store import Lexicon
from samsvar.morphology.analyser import Analyser
from samsvar.paradigms.change import shared_ends
from samsvar.paradigms.lexeme import Lexeme

#: A word whose spellings lean this much further one way than its stem's, in log odds, has a life
#: of its own: those who write "høy" may well write "høgskole".
_LEANING = 2.5
_FLOOR = 2e-8
_COMMON = 2e-6


class Stem(NamedTuple):
    #: The spellings of the family's root: {"fram", "frem"}.
    family: frozenset[str]
    #: The one that this word has.
    spelling: str
    #: The word with each of the others.
    others: tuple[tuple[str, Lexeme], ...]


class Families:
    def __init__(self, analyser: Analyser, language: Language) -> None:
        self._analyser = analyser
        self._lexicon = analyser.vocabulary.lexicon
        self._free = frozenset(language.variants.free)
        self._parent = language.parent.lexicon() if language.parent else None
        self.spellings = lru_cache(maxsize=1 << 14)(self._spellings)
        self.stems = lru_cache(maxsize=1 << 10)(self._stems)

    def _spellings(self, lexeme: Lexeme) -> list[Lexeme]:
        """All spellings of the word, or none if there is no choice to make."""
        if len(lexeme.spellings) < 2 or lexeme.lemma in self._free or len(lexeme.lemma) < 2:
            return []
        others = map(self._lexicon.lexeme, lexeme.spellings)
        found = [other for other in others if other.word_class == lexeme.word_class]
        return [] if self._parent and _differ_in_sense(self._parent, found) else found

    def frequency(self, spelling: str, family: Sequence[str]) -> float:
        """That of a spelling of a root, in the senses that have the other spellings too."""
        return sum(
            lexeme.frequency
            for key in (spelling, "-" + spelling)
            for lexeme in {r.lexeme for r in self._lexicon.readings(key.lower())}
            if lexeme.lemma == key
            and any(x != lexeme and x.lemma.strip("-") in family for x in self.spellings(lexeme))
        )

    def _stems(self, lexeme: Lexeme, apart_from: frozenset[Lexeme] = frozenset()) -> list[Stem]:
        """A stem for each family that the word is in. Sykehjem is in two."""
        rivals = [x for x in self.spellings(lexeme) if x != lexeme and x not in apart_from]
        by_root: dict[tuple[frozenset[str], str], list[tuple[str, Lexeme]]] = {}
        rootless = []
        for rival in rivals:
            root = next(self._roots(lexeme, rival), None)
            if root:
                by_root.setdefault(root[:2], []).append((root[2], rival))
            else:
                rootless.append(rival)
        stems = [Stem(*root, tuple(others)) for root, others in by_root.items()]
        # With two roots, a rival that differs in both is reached in two steps.
        if rootless and len(stems) < 2:
            family = frozenset(x.lemma for x in self.spellings(lexeme))
            stems.append(Stem(family, lexeme.lemma, tuple((x.lemma, x) for x in rivals)))
        return stems

    def _roots(self, lexeme: Lexeme, rival: Lexeme) -> Iterator[tuple[frozenset[str], str, str]]:
        """Shorter words that hold the very difference between two spellings, shortest first."""
        a, b = lexeme.lemma, rival.lemma
        head, tail = shared_ends(a, b)
        starts = [at for at in self._analyser.compounder.starts(a[: head + 2]) if at <= head]
        cuts = [(start, end) for start in starts for end in range(tail + 1) if end != 1]
        for start, end in sorted(cuts, key=lambda cut: -sum(cut)):
            mine, theirs = a[start : len(a) - end], b[start : len(b) - end]
            pair = self._pair(mine, theirs) or (start and self._pair("-" + mine, "-" + theirs))
            if pair and self._leans_alike((lexeme, rival), pair):
                family = frozenset(x.lemma.strip("-") for x in self.spellings(pair[0]))
                yield family, mine.strip("-"), theirs.strip("-")
            if pair:
                return

    def _pair(self, lemma: str, rival: str) -> tuple[Lexeme, Lexeme] | None:
        readings = sorted(self._lexicon.readings(lemma.lower()), key=lambda r: -r.lexeme.frequency)
        for lexeme in (reading.lexeme for reading in readings if reading.lexeme.lemma == lemma):
            for other in self.spellings(lexeme):
                if other.lemma == rival:
                    return lexeme, other
        return None

    def _leans_alike(self, word: Sequence[Lexeme], root: Sequence[Lexeme]) -> bool:
        def odds(pair: Sequence[Lexeme]) -> float:
            return math.log((pair[0].frequency + _FLOOR) / (pair[1].frequency + _FLOOR))

        if root[0].lemma.startswith("-") or word[0].frequency + word[1].frequency < 3e-7:
            return True
        leaning = odds(word) - odds(root)
        towards = math.copysign(1, leaning)
        is_usual_in_word, is_usual_in_root = odds(word) * towards > -0.8, odds(root) * towards > 1.5
        return abs(leaning) < _LEANING or not is_usual_in_word or is_usual_in_root


def _differ_in_sense(parent: Lexicon, spellings: Sequence[Lexeme]) -> bool:
    """A lexicon without senses has måling and maling as one word. The parent language's has two."""
    words = [
        {
            r.lexeme.spellings
            for r in parent.readings(x.lemma)
            if (r.lemma, r.word_class) == (x.lemma, x.word_class) and r.lexeme.frequency > _COMMON
        }
        for x in spellings
    ]
    return any(a and b and a.isdisjoint(b) for a, b in combinations(words, 2))
